/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHTS_H
#define TEXTLCD_LIGHTS_H

#include "light.h"

struct textlcd_bus;

#define TEXTLCD_LIGHT_KINDS	4

/**
 * struct textlcd_lights - all the lights of a panel, under the hardware's lock
 * @bus: the panel's
 * @each: of them
 * @count: of @each; never changes
 * @dim: one of them dims; never changes
 * @colors: the most that one of them has; never changes
 * @doubted: all are to be set again, changed or not
 */
struct textlcd_lights {
	struct textlcd_bus *bus;
	struct textlcd_light *each[TEXTLCD_LIGHT_KINDS];
	unsigned int count;
	bool dim;
	enum textlcd_colors colors;
	bool doubted;
};

int textlcd_lights_add(struct textlcd_lights *lights, struct textlcd_light *light);
int textlcd_lights_get(struct textlcd_lights *lights, struct textlcd_bus *bus);
u32 textlcd_lights_nearest(const struct textlcd_lights *lights, u32 color);
const char *textlcd_lights_set(struct textlcd_lights *lights, int level, u32 color);
int textlcd_lights_follow(struct textlcd_lights *lights);
void textlcd_lights_go_last(struct textlcd_lights *lights);
void textlcd_lights_outlast(struct textlcd_lights *lights);

#endif
