// SPDX-License-Identifier: GPL-2.0
/* A light that the panel's own bus sets: a backpack's, or an OLED's own glow */

#include <linux/device.h>

#include "../bus/bus.h"
#include "light.h"
#include "light_bus.h"

struct bus_light {
	struct textlcd_light light;
	struct textlcd_bus *bus;
};

static int bus_light_set(struct textlcd_light *light, int level)
{
	struct bus_light *self = container_of(light, struct bus_light, light);

	return textlcd_bus_set_light(self->bus, level, light->color);
}

static const struct textlcd_light_ops bus_light_ops = {
	.set = bus_light_set,
};

struct textlcd_light *devm_textlcd_light_bus_get(struct textlcd_bus *bus)
{
	struct bus_light *self;

	if (!bus->has_light)
		return NULL;

	self = devm_kzalloc(bus->dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);
	self->light.ops = &bus_light_ops;
	self->light.failure = bus->failure;
	self->light.dims = bus->light_dims;
	self->light.colors = bus->has_colors ? TEXTLCD_SWITCHED_COLORS : TEXTLCD_ONE_COLOR;
	self->bus = bus;
	return &self->light;
}
