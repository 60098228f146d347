# SPDX-License-Identifier: GPL-2.0
# The programs that run in the guest. KSELFTEST is a kernel's tools/testing/selftests.
KSELFTEST ?= ..

TEST_GEN_PROGS := $(basename $(filter-out gpiod.c,$(wildcard *.c))) gpiod_v1 gpiod_v2
LOCAL_HDRS := $(wildcard lib/*.h)
CFLAGS += -O1 -Wall -I$(KSELFTEST) -I../include/uapi
OVERRIDE_TARGETS := 1

include $(KSELFTEST)/lib.mk

$(OUTPUT)/panel.o: lib/panel.c $(LOCAL_HDRS)
	$(CC) $(CFLAGS) -c -o $@ $<

$(OUTPUT)/gpiod_v%: gpiod.c lib/lines_v%.c $(OUTPUT)/panel.o
	$(CC) $(CFLAGS) $(GPIOD_FLAGS) -o $@ $^ -lgpiod

$(OUTPUT)/bench: ../tools/bench/bench.c $(OUTPUT)/panel.o
	$(CC) $(CFLAGS) -Ilib -static -s -o $@ $^

$(OUTPUT)/countdown: ../examples/countdown.c
	$(CC) $(CFLAGS) -static -s -o $@ $^

$(OUTPUT)/%: %.c $(OUTPUT)/panel.o
	$(CC) $(CFLAGS) -static -s -o $@ $^
