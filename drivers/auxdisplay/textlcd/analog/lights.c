// SPDX-License-Identifier: GPL-2.0
/* Sets every light that a panel has to one level */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "../bus/bus.h"
#include "light.h"

struct gpio_light {
	struct textlcd_light light;
	struct textlcd_bus *bus;
	struct gpio_desc *gpio;
};

static struct gpio_light *to_gpio_light(struct textlcd_light *light)
{
	return container_of(light, struct gpio_light, light);
}

/* Unlike gpiod_set_value(), this reports an expander's failure on every kernel. */
static int gpio_light_set(struct textlcd_light *light, int level)
{
	struct gpio_light *self = to_gpio_light(light);

	/* An expander is probably on the bus that is stuck, and would cost another timeout. */
	if (self->bus->error == -ETIMEDOUT && gpiod_cansleep(self->gpio))
		return -ETIMEDOUT;
	return gpiod_direction_output(self->gpio, !!level);
}

/* An expander that shuts down raises every pin, which is wrong only for a light that is low. */
static struct device *gpio_light_rival(struct textlcd_light *light)
{
	struct gpio_light *self = to_gpio_light(light);

	/* Putting it right lowers E too, and on eight wires that would be a whole stray byte. */
	if (!gpiod_cansleep(self->gpio) || self->bus->eight_bits || light->level < 0 ||
	    !!light->level != !!gpiod_is_active_low(self->gpio))
		return NULL;
	return gpio_device_to_device(gpiod_to_gpio_device(self->gpio))->parent;
}

static void gpio_light_outlast(struct textlcd_light *light)
{
	gpio_light_set(light, light->level);
}

static const struct textlcd_light_ops gpio_light_ops = {
	.set = gpio_light_set,
	.rival = gpio_light_rival,
	.outlast = gpio_light_outlast,
};

static struct textlcd_light *devm_textlcd_light_gpio_get(struct textlcd_bus *bus)
{
	struct gpio_desc *gpio = devm_gpiod_get_optional(bus->dev, "backlight", GPIOD_OUT_LOW);
	struct gpio_light *self;

	if (IS_ERR(gpio)) {
		dev_err_probe(bus->dev, PTR_ERR(gpio),
			      "backlight-gpios: cannot get the line; it must exist and be free\n");
		return ERR_CAST(gpio);
	}
	if (!gpio)
		return NULL;
	gpiod_set_consumer_name(gpio, "textlcd backlight");

	self = devm_kzalloc(bus->dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return ERR_PTR(-ENOMEM);
	self->light.ops = &gpio_light_ops;
	self->light.failure = "backlight-gpios: cannot set the line";
	self->gpio = gpio;
	self->bus = bus;
	return &self->light;
}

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

static struct textlcd_light *devm_textlcd_light_bus_get(struct textlcd_bus *bus)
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

static struct textlcd_light *devm_textlcd_light_dimmer_get(struct textlcd_bus *bus)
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

/* @light is NULL if the panel has none of its kind, and may be an ERR_PTR(). */
int textlcd_lights_add(struct textlcd_lights *lights, struct textlcd_light *light)
{
	if (IS_ERR_OR_NULL(light))
		return PTR_ERR_OR_ZERO(light);

	light->level = -1;
	lights->dim |= light->dims;
	lights->colors = max(lights->colors, light->colors);
	lights->each[lights->count++] = light;
	return 0;
}

/* Adds those that the node or the bus has. */
int textlcd_lights_get(struct textlcd_lights *lights, struct textlcd_bus *bus)
{
	lights->bus = bus;
	return textlcd_lights_add(lights, devm_textlcd_light_gpio_get(bus)) ?:
	       textlcd_lights_add(lights, devm_textlcd_light_bus_get(bus)) ?:
	       textlcd_lights_add(lights, devm_textlcd_light_dimmer_get(bus));
}

/* A part that only switches is on if it is half as bright as the brightest. */
u32 textlcd_lights_nearest(const struct textlcd_lights *lights, u32 color)
{
	u32 brightest = max3(color >> 16, color >> 8 & 0xff, color & 0xff), nearest = 0;

	if (lights->colors != TEXTLCD_SWITCHED_COLORS || !color)
		return color;
	for (unsigned int shift = 0; shift <= 16; shift += 8)
		if (2 * (color >> shift & 0xff) >= brightest)
			nearest |= 0xff << shift;
	return nearest;
}

struct set_args {
	struct textlcd_light *light;
	int level;
};

static int do_set(struct textlcd_bus *bus, void *arg)
{
	const struct set_args *args = arg;

	return args->light->ops->set(args->light, args->level);
}

/* Any kind of light may be behind an I2C adapter that a signal interrupts. */
static int set_light(struct textlcd_bus *bus, struct textlcd_light *light, int level)
{
	struct set_args args = { light, level };
	int err = textlcd_bus_call(bus, do_set, &args);

	if (err == TEXTLCD_RESEND)
		err = textlcd_bus_call(bus, do_set, &args);
	return err;
}

/* Returns NULL, or what failed. */
const char *textlcd_lights_set(struct textlcd_lights *lights, int level, u32 color)
{
	const char *failure = NULL;

	for (unsigned int i = 0; i < lights->count; i++) {
		struct textlcd_light *light = lights->each[i];
		int own = light->dims || !level ? level : TEXTLCD_FULL_LEVEL;

		if (own == light->level && color == light->color && !lights->doubted)
			continue;
		light->color = color;
		light->level = set_light(lights->bus, light, own) ? -1 : own;
		if (light->level < 0)
			failure = light->failure;
	}
	lights->doubted = false;
	return failure;
}

/* Returns the level that someone else has given one of them since the last look, or -1. */
int textlcd_lights_follow(struct textlcd_lights *lights)
{
	for (unsigned int i = 0; i < lights->count; i++) {
		struct textlcd_light *light = lights->each[i];
		int level;

		if (!light->ops->follow || light->level < 0)
			continue;
		level = light->ops->follow(light);
		if (level >= 0) {
			light->level = level;
			return level;
		}
	}
	return -1;
}

static struct device *rival_of(struct textlcd_light *light)
{
	return light->ops->rival ? light->ops->rival(light) : NULL;
}

/*
 * For a reboot notifier. Devices shut down from the end of their list, so this
 * has the rivals shut down before the panel, while the PWM or bus behind them works.
 */
void textlcd_lights_go_last(struct textlcd_lights *lights)
{
	for (unsigned int i = 0; i < lights->count; i++) {
		struct device *rival = rival_of(lights->each[i]);

		if (rival && device_move(rival, rival->parent, DPM_ORDER_DEV_LAST))
			dev_warn(rival, "the panel's light may not last through the shutdown\n");
	}
}

/* For the panel's own shutdown, which follows */
void textlcd_lights_outlast(struct textlcd_lights *lights)
{
	for (unsigned int i = 0; i < lights->count; i++)
		if (rival_of(lights->each[i]))
			lights->each[i]->ops->outlast(lights->each[i]);
}
