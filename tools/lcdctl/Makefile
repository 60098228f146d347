# SPDX-License-Identifier: GPL-2.0
OUTPUT ?= ../../build
# The major version of libgpiod
GPIOD ?= $(shell pkg-config --modversion libgpiod | cut -d. -f1)
GPIOD_FLAGS ?= $(shell pkg-config --cflags --libs-only-L libgpiod)
CFLAGS ?= -O2 -g

SOURCES := $(filter-out holder_%,$(wildcard *.c)) holder_v$(GPIOD).c

$(OUTPUT)/lcdctl: $(SOURCES) $(wildcard *.h)
	@mkdir -p $(@D)
	$(CC) -Wall -Wextra -D_GNU_SOURCE -I../../include/uapi $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) \
		$(GPIOD_FLAGS) -o $@ $(SOURCES) -lgpiod
