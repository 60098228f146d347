/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;

/**
 * struct textlcd_backlight - the light behind the glass
 * @gpio: an on/off switch, or NULL
 * @dimmer: a backlight device, or NULL
 * @shown: the level in effect, or -1
 */
struct textlcd_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *dimmer;
	int shown;
};

static inline bool textlcd_backlight_wired(const struct textlcd_backlight *light)
{
	return light->gpio || light->dimmer;
}

int textlcd_backlight_get(struct textlcd_backlight *light, struct device *dev);
int textlcd_backlight_set(struct textlcd_backlight *light, int level);

#endif
