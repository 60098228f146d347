// SPDX-License-Identifier: GPL-2.0
/* A light that the panel's own bus switches, as a backpack does */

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
	return textlcd_bus_set_light(container_of(light, struct bus_light, light)->bus, level, 0);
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
	self->bus = bus;
	return &self->light;
}
