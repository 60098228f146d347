/* SPDX-License-Identifier: GPL-2.0 */
/* What each kind of light offers to lights.c */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <uapi/linux/textlcd.h>

#include "analog.h"

/**
 * struct textlcd_light_ops - the operations of one kind of light
 * @set: gives the light @level and &textlcd_light.color, and returns an errno.
 *	It may have that level already.
 * @external_level: returns the level that someone else has given the light
 *	since the last call or @set, or -1. Optional.
 * @changed_at_shutdown_by: returns the device whose shutdown would change the
 *	light from its present level, or NULL. Optional.
 */
struct textlcd_light_ops {
	int (*set)(struct textlcd_light *light, int level);
	int (*external_level)(struct textlcd_light *light);
	struct device *(*changed_at_shutdown_by)(struct textlcd_light *light);
};

/**
 * struct textlcd_light - what every kind of light has
 * @ops: the operations of its kind
 * @bus: the panel's bus
 * @failure: what to log if it cannot be set
 * @dims: it has levels between 0 and TEXTLCD_FULL_LEVEL
 * @colors: what it can do with red, green and blue
 * @level: the level that it has, or -1 if that is unknown
 * @color: its colour as 0xRRGGBB, which a light of one colour ignores
 */
struct textlcd_light {
	const struct textlcd_light_ops *ops;
	struct textlcd_bus *bus;
	const char *failure;
	bool dims;
	enum textlcd_colors colors;
	int level;
	u32 color;
};

#endif
