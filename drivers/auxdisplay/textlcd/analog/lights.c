// SPDX-License-Identifier: GPL-2.0
/*
 * A panel's lights. The first half of this file has three kinds: a GPIO, the
 * bus's own light, and a backlight device. light_chip.c has the fourth. The
 * second half gives all that a panel has the same level and colour.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math64.h>
#include <linux/property.h>

#include "../bus/bus.h"
#include "light.h"

/* This kind of light is switched by backlight-gpios. */
struct gpio_light {
	struct textlcd_light light;
	struct gpio_desc *gpio;
};

static struct gpio_desc *gpio_of(struct textlcd_light *light)
{
	return container_of(light, struct gpio_light, light)->gpio;
}

static int gpio_light_set(struct textlcd_light *light, int level)
{
	struct gpio_desc *gpio = gpio_of(light);

	/* An expander is probably on the bus that is stuck, and would cost another timeout. */
	if (light->bus->error == -ETIMEDOUT && gpiod_cansleep(gpio))
		return -ETIMEDOUT;

	/* Unlike gpiod_set_value(), this reports an expander's failure on every kernel. */
	return gpiod_direction_output(gpio, !!level);
}

/* A PCF857x raises all its pins at shutdown, which changes a light whose pin is low. */
static struct device *gpio_light_changed_at_shutdown_by(struct textlcd_light *light)
{
	struct gpio_desc *gpio = gpio_of(light);
	bool pin_is_low = !!light->level == !!gpiod_is_active_low(gpio);

	if (!gpiod_cansleep(gpio) || light->level < 0 || !pin_is_low)
		return NULL;
	/* Setting the light again also lowers E. With eight data lines, that is a stray byte. */
	if (light->bus->eight_bits)
		return NULL;
	return textlcd_gpio_provider(gpio);
}

static const struct textlcd_light_ops gpio_light_ops = {
	.set = gpio_light_set,
	.changed_at_shutdown_by = gpio_light_changed_at_shutdown_by,
};

static int add_gpio_light(struct textlcd_lights *lights, struct textlcd_bus *bus)
{
	struct gpio_desc *gpio = devm_gpiod_get_optional(bus->dev, "backlight", GPIOD_OUT_LOW);
	struct gpio_light *self;
	int err;

	if (IS_ERR(gpio))
		return dev_err_probe(bus->dev, PTR_ERR(gpio),
				     "backlight-gpios: cannot get the line; it must exist and be free\n");
	if (!gpio)
		return 0;
	gpiod_set_consumer_name(gpio, "textlcd backlight");

	err = textlcd_gpio_link(bus->dev, gpio);
	if (err)
		return err;

	self = devm_kzalloc(bus->dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;
	self->light.ops = &gpio_light_ops;
	self->light.bus = bus;
	self->light.failure = "backlight-gpios: cannot set the line";
	self->gpio = gpio;
	textlcd_lights_add(lights, &self->light);
	return 0;
}

/* This kind of light is set by the bus: it is a backpack's, or an OLED's brightness. */
static int bus_light_set(struct textlcd_light *light, int level)
{
	return textlcd_bus_set_light(light->bus, level, light->color);
}

static const struct textlcd_light_ops bus_light_ops = {
	.set = bus_light_set,
};

static int add_bus_light(struct textlcd_lights *lights, struct textlcd_bus *bus)
{
	struct textlcd_light *light;

	if (!bus->has_light)
		return 0;

	light = devm_kzalloc(bus->dev, sizeof(*light), GFP_KERNEL);
	if (!light)
		return -ENOMEM;
	light->ops = &bus_light_ops;
	light->bus = bus;
	light->failure = bus->failure;
	light->dims = bus->light_dims;
	light->colors = bus->has_colors ? TEXTLCD_SWITCHED_COLORS : TEXTLCD_ONE_COLOR;
	textlcd_lights_add(lights, light);
	return 0;
}

/**
 * struct dimmer - a light that is a backlight device, which other programs can set too
 * @light: what every light has
 * @device: the backlight device
 * @brightness: the device's brightness that stands for the light's level
 */
struct dimmer {
	struct textlcd_light light;
	struct backlight_device *device;
	int brightness;
};

static struct dimmer *to_dimmer(struct textlcd_light *light)
{
	return container_of(light, struct dimmer, light);
}

/* The device is never blanked, as its own brightness attribute could then not light it. */
static int dimmer_set(struct textlcd_light *light, int level)
{
	struct dimmer *self = to_dimmer(light);
	int err;

	/* Someone else may have set a finer or a newer brightness, which must be kept. */
	if (level == light->level)
		return backlight_update_status(self->device);

	/* Rounding up keeps every level but 0 lit. */
	self->brightness = DIV_ROUND_UP_ULL((u64)self->device->props.max_brightness * level,
					    TEXTLCD_FULL_LEVEL);
	err = backlight_device_set_brightness(self->device, self->brightness);
	if (err)
		return err;
	return backlight_enable(self->device);
}

static int dimmer_external_level(struct textlcd_light *light)
{
	struct dimmer *self = to_dimmer(light);
	int brightness = backlight_get_brightness(self->device);
	int max_brightness = max(self->device->props.max_brightness, 1);
	int level;

	if (brightness == self->brightness || self->device->props.state & BL_CORE_SUSPENDED)
		return -1;

	self->brightness = brightness;
	level = DIV_ROUND_CLOSEST_ULL((u64)brightness * TEXTLCD_FULL_LEVEL, max_brightness);
	return brightness ? max(level, 1) : 0;
}

/* pwm-backlight goes dark at shutdown. */
static struct device *dimmer_changed_at_shutdown_by(struct textlcd_light *light)
{
	return to_dimmer(light)->device->dev.parent;
}

static const struct textlcd_light_ops dimmer_ops = {
	.set = dimmer_set,
	.external_level = dimmer_external_level,
	.changed_at_shutdown_by = dimmer_changed_at_shutdown_by,
};

static int add_dimmer(struct textlcd_lights *lights, struct textlcd_bus *bus)
{
	struct backlight_device *device = NULL;
	struct device *dev = bus->dev;
	struct dimmer *self;

	if (!device_property_present(dev, "backlight"))
		return 0;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		device = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(device))
		return dev_err_probe(dev, device ? PTR_ERR(device) : -EINVAL,
				     "backlight must be the phandle of a backlight device\n");

	self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	if (!self)
		return -ENOMEM;
	self->light.ops = &dimmer_ops;
	self->light.bus = bus;
	self->light.failure = "backlight: cannot set the brightness";
	self->light.dims = true;
	self->device = device;
	textlcd_lights_add(lights, &self->light);
	return 0;
}

/**
 * textlcd_lights_add() - add a light during the probe
 * @lights: the panel's lights
 * @light: a light of a kind that the panel does not have yet
 */
void textlcd_lights_add(struct textlcd_lights *lights, struct textlcd_light *light)
{
	light->level = -1;
	lights->dim |= light->dims;
	lights->colors = max(lights->colors, light->colors);
	lights->each[lights->count++] = light;
}

/**
 * textlcd_lights_get() - add the lights that the properties name, and the bus's own
 * @lights: the panel's lights
 * @bus: the panel's bus, whose device holds the resources
 *
 * Return: 0, or a negative errno with the reason logged.
 */
int textlcd_lights_get(struct textlcd_lights *lights, struct textlcd_bus *bus)
{
	int err;

	err = add_gpio_light(lights, bus);
	if (err)
		return err;

	err = add_bus_light(lights, bus);
	if (err)
		return err;

	return add_dimmer(lights, bus);
}

/**
 * textlcd_lights_nearest() - find the nearest colour that the lights can show
 * @lights: the panel's lights, which need not be locked
 * @color: the colour that is wanted, as 0xRRGGBB
 *
 * If red, green and blue can only be switched, each is on if it is at least half
 * as bright as the brightest of them.
 *
 * Return: the colour, as 0xRRGGBB.
 */
u32 textlcd_lights_nearest(const struct textlcd_lights *lights, u32 color)
{
	u32 brightest = max3(color >> 16, color >> 8 & 0xff, color & 0xff);
	u32 nearest = 0;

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
static int set_light(struct textlcd_light *light, int level)
{
	struct set_args args = { light, level };
	int err = textlcd_bus_call(light->bus, do_set, &args);

	if (err == TEXTLCD_RESEND)
		err = textlcd_bus_call(light->bus, do_set, &args);
	return err;
}

/**
 * textlcd_lights_set() - give every light a level and a colour
 * @lights: the panel's lights
 * @level: from 0 to %TEXTLCD_FULL_LEVEL; a light that only switches is on above 0
 * @color: 0xRRGGBB
 *
 * A light that has them already is skipped, unless &textlcd_lights.stale is set.
 * One that fails does not hold up the others.
 *
 * Return: 0, or a negative errno, which &textlcd_lights.failure then describes.
 */
int textlcd_lights_set(struct textlcd_lights *lights, int level, u32 color)
{
	int result = 0;

	for (unsigned int i = 0; i < lights->count; i++) {
		struct textlcd_light *light = lights->each[i];
		int own_level = light->dims || !level ? level : TEXTLCD_FULL_LEVEL;
		int err;

		if (own_level == light->level && color == light->color && !lights->stale)
			continue;

		light->color = color;
		err = set_light(light, own_level);
		light->level = err ? -1 : own_level;
		if (err) {
			lights->failure = light->failure;
			result = err;
		}
	}
	lights->stale = false;
	return result;
}

/**
 * textlcd_lights_external_level() - find out whether someone else has set a light
 * @lights: the panel's lights
 *
 * A backlight device has a brightness attribute of its own. Each change of it is
 * reported once.
 *
 * Return: the new level, or -1 if there is none.
 */
int textlcd_lights_external_level(struct textlcd_lights *lights)
{
	for (unsigned int i = 0; i < lights->count; i++) {
		struct textlcd_light *light = lights->each[i];
		int level;

		if (!light->ops->external_level || light->level < 0)
			continue;
		level = light->ops->external_level(light);
		if (level >= 0) {
			light->level = level;
			return level;
		}
	}
	return -1;
}

static struct device *changed_at_shutdown_by(struct textlcd_light *light)
{
	if (!light->ops->changed_at_shutdown_by)
		return NULL;
	return light->ops->changed_at_shutdown_by(light);
}

/**
 * textlcd_lights_prepare_shutdown() - have the lights' providers shut down before the panel
 * @lights: the panel's lights
 *
 * The shutdown message has to stay readable after a halt, but the shutdown of
 * pwm-backlight or gpio-pcf857x changes the light. The panel can undo that only
 * if it shuts down after such a provider, and before the PWM or the I2C adapter
 * behind it. A device link cannot ask for that order: the panel is the provider's
 * consumer, and a link the other way would be a cycle.
 *
 * So this moves the provider to the end of the list of devices, where shutdown
 * begins. It keeps its parent. This is the driver's only use of device_move().
 *
 * Context: A reboot notifier, after which the order matters to nothing else.
 */
void textlcd_lights_prepare_shutdown(struct textlcd_lights *lights)
{
	for (unsigned int i = 0; i < lights->count; i++) {
		struct device *provider = changed_at_shutdown_by(lights->each[i]);

		if (provider && device_move(provider, provider->parent, DPM_ORDER_DEV_LAST))
			dev_warn(provider, "the panel's light may not last through the shutdown\n");
	}
}

/**
 * textlcd_lights_shutdown() - undo what the providers' shutdown has done to the lights
 * @lights: the panel's lights
 *
 * Context: The panel's own shutdown, after textlcd_lights_prepare_shutdown().
 */
void textlcd_lights_shutdown(struct textlcd_lights *lights)
{
	for (unsigned int i = 0; i < lights->count; i++) {
		struct textlcd_light *light = lights->each[i];

		if (changed_at_shutdown_by(light))
			light->ops->set(light, light->level);
	}
}
