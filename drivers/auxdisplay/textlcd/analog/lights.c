// SPDX-License-Identifier: GPL-2.0
/* The backlight: a switch, a backlight device, or both */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "lights.h"
#include "../bus/bus.h"
#include "../text/screen.h"

int textlcd_backlight_get(struct textlcd_backlight *light, struct textlcd_bus *bus)
{
	struct device *dev = bus->dev;

	light->bus = bus->has_light ? bus : NULL;
	light->switched = -1;
	light->dimmed = -1;
	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio),
				     "backlight-gpios: cannot get the line; it must exist and be free\n");
	if (light->gpio)
		gpiod_set_consumer_name(light->gpio, "textlcd backlight");

	if (!device_property_present(dev, "backlight"))
		return 0;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		light->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(light->dimmer))
		return dev_err_probe(dev, light->dimmer ? PTR_ERR(light->dimmer) : -EINVAL,
				     "backlight must be the phandle of a backlight device\n");
	return 0;
}

/* It is never blanked: that would keep its own brightness attribute from lighting it. */
static int set_dimmer(struct textlcd_backlight *light, int level)
{
	struct backlight_device *dimmer = light->dimmer;
	int err;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !dimmer)
		return 0;

	/* Setting the same level anew could round another's finer one, or undo a newer one. */
	if (level == light->dimmed) {
		err = light->doubted ? backlight_update_status(dimmer) : 0;
	} else {
		/* Rounded up, so that no level but 0 is dark. */
		light->left_at = DIV_ROUND_UP_ULL((u64)dimmer->props.max_brightness * level,
						  TEXTLCD_FULL_LEVEL);
		err = backlight_device_set_brightness(dimmer, light->left_at) ?:
		      backlight_enable(dimmer);
	}
	light->dimmed = err ? -1 : level;
	return err;
}

static int set_switch(struct textlcd_backlight *light, bool on)
{
	int err = 0;

	if (on == light->switched && !light->doubted)
		return 0;

	/* Unlike gpiod_set_value(), this reports an expander's failure on every kernel. */
	if (light->gpio)
		err = gpiod_direction_output(light->gpio, on);
	if (light->bus)
		err = textlcd_bus_set_light(light->bus, on) ?: err;
	light->switched = err ? -1 : on;
	return err;
}

/* Returns NULL, or what failed. */
const char *textlcd_backlight_set(struct textlcd_backlight *light, int level)
{
	const char *failure = NULL;

	if (set_switch(light, level))
		failure = "backlight-gpios: cannot set the line";
	if (set_dimmer(light, level))
		failure = "backlight: cannot set the brightness";
	light->doubted = false;
	return failure;
}

/* Returns the level that someone else has given the dimmer since we last looked, or -1. */
int textlcd_backlight_follow(struct textlcd_backlight *light)
{
	struct backlight_device *dimmer = light->dimmer;
	int brightness;

	if (!dimmer || light->dimmed < 0 || dimmer->props.state & BL_CORE_SUSPENDED)
		return -1;

	brightness = backlight_get_brightness(dimmer);
	if (brightness == light->left_at)
		return -1;
	light->left_at = brightness;
	light->dimmed = DIV_ROUND_CLOSEST_ULL((u64)brightness * TEXTLCD_FULL_LEVEL,
					      dimmer->props.max_brightness ?: 1) ?: !!brightness;
	return light->dimmed;
}
