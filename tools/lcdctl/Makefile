# SPDX-License-Identifier: GPL-2.0
OUTPUT ?= ../../build
PKG_CONFIG ?= pkg-config
# The major version of libgpiod
GPIOD ?= $(shell $(PKG_CONFIG) --modversion libgpiod | cut -d. -f1)
GPIOD_FLAGS ?= $(shell $(PKG_CONFIG) --cflags --libs-only-L libgpiod)
INIH_FLAGS ?= $(shell $(PKG_CONFIG) --cflags --libs-only-L inih)
CFLAGS ?= -O2 -g

ifeq ($(GPIOD),)
$(error $(PKG_CONFIG) finds no libgpiod; install its development files (Debian's libgpiod-dev))
endif

DRIVER := ../../drivers/auxdisplay/textlcd
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../../debian/changelog)
# The driver's ROMs are the files of one folder.
ROMS := $(wildcard $(DRIVER)/text/data/rom/*.txt)
DEFINES := -D_GNU_SOURCE -DVERSION='"$(VERSION)"' -DROMS='"$(sort $(basename $(notdir $(ROMS))))"'

SOURCES := $(sort $(shell find . -name '*.c' \( ! -name 'gpiod_v*' -o -name gpiod_v$(GPIOD).c \)))

# Cells are counted by the driver's own code. lib/kernel/ has the kernel's headers for it.
TEXT := $(DRIVER)/text
SOURCES += $(TEXT)/charset.c $(OUTPUT)/lcdctl-tables.c
INCLUDES := -iquote lib -iquote $(TEXT) -iquote $(DRIVER) -isystem lib/kernel \
	-iquote $(OUTPUT) -I../../include -I../../include/uapi

$(OUTPUT)/lcdctl: $(SOURCES) $(shell find . $(TEXT) -name '*.h' -o -name '*.def') \
		$(OUTPUT)/lcdctl-keys.h $(DRIVER)/models.def $(DRIVER)/messages.h ../../debian/changelog
	$(CC) -Wall -Wextra $(DEFINES) $(INCLUDES) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		$(GPIOD_FLAGS) $(INIH_FLAGS) -o $@ $(SOURCES) -lgpiod -linih

$(OUTPUT)/lcdctl-tables.c: $(TEXT)/mktables.awk $(sort $(shell find $(TEXT)/data -name '*.txt'))
	@mkdir -p $(@D)
	LC_ALL=C awk -f $^ >$@

# The names of the keys come from the kernel's header.
$(OUTPUT)/lcdctl-keys.h:
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) -E -dD -include linux/input-event-codes.h -x c /dev/null | \
		awk '$$2 ~ /^(KEY|BTN)_/ && $$3 ~ /^[0-9]/ { print "KEY(" $$2 ")"; n++ } END { exit !n }' >$@

.DELETE_ON_ERROR:
