# SPDX-License-Identifier: GPL-2.0
# The tests of text, which run on the host. Give OUTPUT, and KSELFTEST as for selftests/Makefile.
TOP := $(abspath ../../..)
DRIVER := $(TOP)/drivers/auxdisplay/textlcd
SIMULATOR := $(TOP)/drivers/gpio/hd44780-sim

object = $(patsubst $(TOP)/%.c,$(OUTPUT)/%.o,$(abspath $(wildcard $1)))

PROGRAMS := $(patsubst %.c,$(OUTPUT)/%,$(wildcard *.c))
PURE := $(call object,$(filter-out %/tables.c,$(wildcard $(DRIVER)/text/*.c $(DRIVER)/render/*.c)))
KERNEL_CODE := $(PURE) $(OUTPUT)/tables.o $(call object,lib/*.c) \
	$(call object,$(filter-out %/parallel.c,$(wildcard $(SIMULATOR)/chip/*.c))) \
	$(call object,$(SIMULATOR)/glass/*.c $(SIMULATOR)/record/*.c)
LIBRARY := $(call object,../../lib/sim.c ../../lib/util.c)

# Each kernel header that this code includes leads to lib/kernel.h, but for the C library's own.
INCLUDED := $(sort $(shell sed -n 's/^.include <\(linux.*\)>/\1/p' \
	$(DRIVER)/text/*.[ch] $(DRIVER)/render/*.[ch] $(SIMULATOR)/chip/*.[ch] \
	$(SIMULATOR)/glass/*.[ch] $(SIMULATOR)/record/*.[ch]))
HEADERS := $(addprefix $(OUTPUT)/,$(filter-out linux/errno.h,$(INCLUDED)))

CC := gcc
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all
CFLAGS := -g -Wall -Werror -MMD -MP -funsigned-char -iquote $(TOP)/selftests

all: $(PROGRAMS)

$(KERNEL_CODE): CFLAGS += $(SANITIZE) -Wno-format -I$(OUTPUT) -I$(TOP)/include \
	-iquote $(DRIVER) -iquote $(DRIVER)/text -iquote $(SIMULATOR)
$(KERNEL_CODE): | $(HEADERS)
$(PURE): CFLAGS += --coverage
# The harness would end each test without writing down which lines ran.
$(call object,*.c): CFLAGS += -D_exit=exit -I$(KSELFTEST) -I$(TOP)/include/uapi

$(HEADERS):
	@mkdir -p $(@D)
	echo '#include "host/text/lib/kernel.h"' >$@

$(OUTPUT)/tables.c: $(DRIVER)/text/mktables.awk \
		$(sort $(wildcard $(DRIVER)/text/data/*.txt $(DRIVER)/text/data/rom/*.txt))
	LC_ALL=C awk -f $^ >$@

$(OUTPUT)/tables.o: $(OUTPUT)/tables.c
	$(CC) $(CFLAGS) -c -o $@ $<

$(OUTPUT)/%.o: $(TOP)/%.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(PROGRAMS): $(OUTPUT)/%: $(OUTPUT)/selftests/host/text/%.o $(KERNEL_CODE) $(LIBRARY)
	$(CC) $(SANITIZE) --coverage -o $@ $^

.DELETE_ON_ERROR:
-include $(patsubst %.o,%.d,$(KERNEL_CODE) $(LIBRARY) $(call object,*.c))
