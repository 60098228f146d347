/* SPDX-License-Identifier: GPL-2.0 */
/* A light, whatever switches it */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <uapi/linux/textlcd.h>

#include "analog.h"

struct device;
struct textlcd_light;

/**
 * struct textlcd_light_ops - one kind of light
 * @set: gives it @level, which may be the one that it has, and its own @color; returns an errno
 * @follow: returns the level that someone else has given it since, or -1; optional
 * @rival: returns the device whose own shutdown undoes it, or NULL; optional
 * @outlast: puts it right after that shutdown; required with @rival
 */
struct textlcd_light_ops {
	int (*set)(struct textlcd_light *light, int level);
	int (*follow)(struct textlcd_light *light);
	struct device *(*rival)(struct textlcd_light *light);
	void (*outlast)(struct textlcd_light *light);
};

/**
 * struct textlcd_light - a light behind the glass
 * @ops: its kind
 * @failure: what to tell the user if it cannot be set
 * @dims: it has levels between 0 and TEXTLCD_FULL_LEVEL
 * @colors: what it makes of red, green and blue
 * @level: the one that it has, or -1
 * @color: 0xRRGGBB, if it has colours
 */
struct textlcd_light {
	const struct textlcd_light_ops *ops;
	const char *failure;
	bool dims;
	enum textlcd_colors colors;
	int level;
	u32 color;
};

#endif
