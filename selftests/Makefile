# SPDX-License-Identifier: GPL-2.0
# The programs that run in the guest. KSELFTEST is a kernel's tools/testing/selftests.
KSELFTEST ?= ..

SOURCES := $(wildcard guest/*/*.c)
NAMES := $(basename $(notdir $(SOURCES)))
source = $(filter %/$1.c,$(SOURCES))
$(foreach name,$(NAMES),$(if $(word 2,$(call source,$(name))), \
	$(error two programs have one name: $(call source,$(name)))))

PLAIN := $(filter-out gpiod,$(NAMES))
TEST_GEN_PROGS := $(PLAIN) gpiod_v1 gpiod_v2
LOCAL_HDRS := $(wildcard lib/*.h guest/*/*.h)
CFLAGS += -O1 -Wall -iquote . -I$(KSELFTEST) -I../include/uapi
OVERRIDE_TARGETS := 1

include $(KSELFTEST)/lib.mk

LIBRARY := $(patsubst %.c,$(OUTPUT)/%.o,$(wildcard lib/*.c))

$(LIBRARY): $(OUTPUT)/%.o: %.c $(LOCAL_HDRS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(OUTPUT)/bench: ../tools/bench/bench.c ../tools/bench/pages.h $(LIBRARY)
	$(CC) $(CFLAGS) -static -s -o $@ $< $(LIBRARY)

$(OUTPUT)/countdown: ../examples/countdown.c
	$(CC) $(CFLAGS) -static -s -o $@ $^

# NAME.c may keep its tests in a folder NAME/. The harness lists tests in static
# variables, so they are all compiled as one unit.
parts = $(sort $(wildcard $(basename $(call source,$1))/*.[ch]))
unit = $(addprefix -include ,$(filter %.c,$(call parts,$1))) $(call source,$1)

$(OUTPUT)/gpiod_v%: $(call source,gpiod) $(call parts,gpiod) $(OUTPUT)/lines_v%.o $(LIBRARY)
	$(CC) $(CFLAGS) $(GPIOD_FLAGS) -o $@ $(call unit,gpiod) $(filter %.o,$^) -lgpiod

$(OUTPUT)/lines_v1.o $(OUTPUT)/lines_v2.o: $(OUTPUT)/lines_%.o: lib/lines/%.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) $(GPIOD_FLAGS) -c -o $@ $<

.SECONDEXPANSION:
$(PLAIN:%=$(OUTPUT)/%): $(OUTPUT)/%: $$(call source,$$*) $$(call parts,$$*) $(LIBRARY)
	$(CC) $(CFLAGS) -static -s -o $@ $(call unit,$*) $(LIBRARY)
