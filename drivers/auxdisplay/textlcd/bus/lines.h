/* SPDX-License-Identifier: GPL-2.0 */
/* What lines.c offers to gpio.c */
#ifndef TEXTLCD_LINES_H
#define TEXTLCD_LINES_H

#include "bus.h"

/* Lines change in this order when their provider cannot change them together. */
enum textlcd_line {
	TEXTLCD_LINE_DB0,
	TEXTLCD_LINE_DB4 = 4,
	TEXTLCD_LINE_RS = 8,
	TEXTLCD_LINE_RW,
	TEXTLCD_LINE_E,
	TEXTLCD_LINES = TEXTLCD_LINE_E + TEXTLCD_MAX_CHIPS
};

/**
 * struct textlcd_lines - the GPIOs that reach the controllers
 * @descs: each line's GPIO, or NULL if it is not wired
 * @levels: the level that each line was last given
 * @data_lines: the data lines that are wired
 * @may_post: the lines whose writes may be posted, and so arrive after the call returns
 * @posted: those of them that have been written since the last flush_posted()
 * @same_provider: for each line in @may_post, all the lines of its GPIO chip
 * @can_sleep: a GPIO call may be a transfer to an expander
 * @data_is_input: the data lines are inputs
 * @hold_pending: the hold time since E fell may not have passed yet
 * @cycle_ns: the least time from one rise of E to the next
 * @setup_ns: the least time from a change of RS or R/W until E rises
 * @pulse_ns: the least time that E is high
 * @low_ns: the least time that E is low
 * @hold_ns: the least time from the fall of E until any line changes
 * @rose_at: when E last rose
 * @fell_at: when E last fell
 * @error: the first error, after which nothing is driven until textlcd_lines_idle()
 *
 * A set of lines is a mask, with the bits of &enum textlcd_line.
 */
struct textlcd_lines {
	struct gpio_desc *descs[TEXTLCD_LINES];
	unsigned long levels, data_lines, may_post, posted;
	u16 same_provider[TEXTLCD_LINES];
	bool can_sleep, data_is_input, hold_pending;
	u32 cycle_ns, setup_ns, pulse_ns, low_ns, hold_ns;
	ktime_t rose_at, fell_at;
	int error;
};

int textlcd_lines_get(struct textlcd_lines *lines, const struct textlcd_bus *bus, bool has_rw);
void textlcd_lines_idle(struct textlcd_lines *lines);
void textlcd_lines_wait(struct textlcd_lines *lines, ktime_t since, u32 ns);

/* Setting RS, R/W and the direction is a call of its own, so that it can overlap a wait. */
void textlcd_lines_begin_write(struct textlcd_lines *lines, bool rs, u8 first);
void textlcd_lines_pulse(struct textlcd_lines *lines, unsigned int chip, u8 data);
void textlcd_lines_write(struct textlcd_lines *lines, unsigned int chip, u8 byte);

void textlcd_lines_begin_read(struct textlcd_lines *lines, bool rs);
u8 textlcd_lines_read(struct textlcd_lines *lines, unsigned int chip);
bool textlcd_lines_poll(struct textlcd_lines *lines, unsigned int chip, ktime_t *when);

#endif
