// SPDX-License-Identifier: GPL-2.0
/* A backlight device, which other programs can set too */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "../bus/bus.h"
#include "light.h"
#include "light_dimmer.h"

struct dimmer {
	struct textlcd_light light;
	struct backlight_device *device;
	/* Its own brightness when it had the light's level */
	int left_at;
};

static struct dimmer *to_dimmer(struct textlcd_light *light)
{
	return container_of(light, struct dimmer, light);
}

/* It is never blanked: that would keep its own brightness attribute from lighting it. */
static int dimmer_set(struct textlcd_light *light, int level)
{
	struct dimmer *self = to_dimmer(light);

	/* Setting the same level anew could round another's finer one, or undo a newer one. */
	if (level == light->level)
		return backlight_update_status(self->device);

	/* Rounded up, so that no level but 0 is dark. */
	self->left_at = DIV_ROUND_UP_ULL((u64)self->device->props.max_brightness * level,
					 TEXTLCD_FULL_LEVEL);
	return backlight_device_set_brightness(self->device, self->left_at) ?:
	       backlight_enable(self->device);
}

static int dimmer_follow(struct textlcd_light *light)
{
	struct dimmer *self = to_dimmer(light);
	int brightness = backlight_get_brightness(self->device);

	if (brightness == self->left_at || self->device->props.state & BL_CORE_SUSPENDED)
		return -1;
	self->left_at = brightness;
	return DIV_ROUND_CLOSEST_ULL((u64)brightness * TEXTLCD_FULL_LEVEL,
				     self->device->props.max_brightness ?: 1) ?: !!brightness;
}

/* pwm-backlight goes dark at shutdown. */
static struct device *dimmer_rival(struct textlcd_light *light)
{
	return to_dimmer(light)->device->dev.parent;
}

static void dimmer_outlast(struct textlcd_light *light)
{
	backlight_update_status(to_dimmer(light)->device);
}

static const struct textlcd_light_ops dimmer_ops = {
	.set = dimmer_set,
	.follow = dimmer_follow,
	.rival = dimmer_rival,
	.outlast = dimmer_outlast,
};

struct textlcd_light *devm_textlcd_light_dimmer_get(struct textlcd_bus *bus)
{
	struct backlight_device *device = NULL;
	struct device *dev = bus->dev;
	struct dimmer *self;

	if (!device_property_present(dev, "backlight"))
		return NULL;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		device = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(device)) {
		device = device ?: ERR_PTR(-EINVAL);
		dev_err_probe(dev, PTR_ERR(device),
			      "backlight must be the phandle of a backlight device\n");
		return ERR_CAST(device);
	}

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);
	self->light.ops = &dimmer_ops;
	self->light.failure = "backlight: cannot set the brightness";
	self->light.dims = true;
	self->device = device;
	return &self->light;
}
