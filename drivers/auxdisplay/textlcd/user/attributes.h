/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ATTRIBUTES_H
#define TEXTLCD_ATTRIBUTES_H

#include "last_words.h"
#include "node.h"

/* The device that has the attributes, and what they show besides its panel */
struct textlcd_attributes {
	struct textlcd_node node;
	struct textlcd_last_words last_words;
	const char *label;
};

extern const struct attribute_group *textlcd_attribute_groups[];

#endif
