/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/types.h>

struct backlight_device;
struct gpio_desc;
struct textlcd_bus;

/**
 * struct textlcd_backlight - the light behind the glass
 * @gpio: an on/off switch, or NULL
 * @bus: the bus, if it has such a switch; or NULL
 * @dimmer: a backlight device, or NULL
 * @switched: the state of the switches, or -1
 * @dimmed: the level of @dimmer, or -1
 * @left_at: @dimmer's own brightness when it had that level
 * @doubted: all are to be sent again, changed or not
 */
struct textlcd_backlight {
	struct gpio_desc *gpio;
	struct textlcd_bus *bus;
	struct backlight_device *dimmer;
	int switched, dimmed, left_at;
	bool doubted;
};

static inline bool textlcd_backlight_wired(const struct textlcd_backlight *light)
{
	return light->gpio || light->bus || light->dimmer;
}

int textlcd_backlight_get(struct textlcd_backlight *light, struct textlcd_bus *bus);
const char *textlcd_backlight_set(struct textlcd_backlight *light, int level);
int textlcd_backlight_follow(struct textlcd_backlight *light);

#endif
