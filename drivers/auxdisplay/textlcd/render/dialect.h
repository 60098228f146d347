/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DIALECT_H
#define TEXTLCD_DIALECT_H

#include <linux/types.h>

/**
 * struct textlcd_dialect - how a board's controllers are spoken to
 * @eight_bits: all eight data lines are wired
 * @ws0010: the controller is a WS0010
 * @clear_cost: how many bytes could be sent in the time that Clear takes
 */
struct textlcd_dialect {
	bool eight_bits, ws0010;
	unsigned int clear_cost;
};

#endif
