// SPDX-License-Identifier: GPL-2.0
/* The backlight: a GPIO, a backlight device, or both */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "backlight.h"
#include "screen.h"

int textlcd_backlight_get(struct textlcd_backlight *light, struct device *dev)
{
	light->shown = -1;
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

static int dim(struct backlight_device *dimmer, int level)
{
	/* Rounded up, so that no level but 0 is dark. */
	u32 brightness = DIV_ROUND_UP_ULL((u64)dimmer->props.max_brightness * level,
					  TEXTLCD_FULL_LEVEL);

	if (!level)
		return backlight_disable(dimmer);
	return backlight_device_set_brightness(dimmer, brightness) ?: backlight_enable(dimmer);
}

int textlcd_backlight_set(struct textlcd_backlight *light, int level)
{
	int err = 0;

	if (level == light->shown)
		return 0;

	/* Unlike gpiod_set_value(), this reports an expander's failure on every kernel. */
	if (light->gpio)
		err = gpiod_direction_output(light->gpio, level > 0);
	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) && light->dimmer && !err)
		err = dim(light->dimmer, level);
	light->shown = err ? -1 : level;
	return err;
}
