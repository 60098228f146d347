/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SUPPLY_H
#define TEXTLCD_SUPPLY_H

#include <linux/types.h>

struct device;
struct regulator;

/* The hardware's lock guards it. Without @vdd, the panel keeps its power. */
struct textlcd_supply {
	struct regulator *vdd;
};

int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev);
int textlcd_supply_on(struct textlcd_supply *supply);
bool textlcd_supply_off(struct textlcd_supply *supply);

#endif
