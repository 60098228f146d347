/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/ktime.h>

#include "board.h"

struct gpio_desc;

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
 * struct textlcd_bus - the wires to the controllers
 * @lines: NULL where not wired
 * @levels: what was last driven, a bit a line
 * @data_lines: mask of the data lines that are wired
 * @slow: a GPIO call may be a transfer to an expander
 * @setup_ns: from a change of RS or R/W until E rises
 * @pulse_ns: E high
 * @recovery_ns: from the fall of E until any line changes
 * @fell_at: when E last fell
 * @error: the first failure; nothing is driven until textlcd_bus_idle()
 */
struct textlcd_bus {
	struct gpio_desc *lines[TEXTLCD_LINES];
	unsigned long levels, data_lines;
	bool slow;
	u32 setup_ns, pulse_ns, recovery_ns;
	ktime_t fell_at;
	int error;
};

int textlcd_bus_get(struct textlcd_bus *bus, struct device *dev, const struct textlcd_board *board);
void textlcd_bus_idle(struct textlcd_bus *bus);
void textlcd_bus_pulse(struct textlcd_bus *bus, unsigned int chip, bool rs, u8 data);
void textlcd_bus_write(struct textlcd_bus *bus, unsigned int chip, bool rs, u8 byte);

#endif
