// SPDX-License-Identifier: GPL-2.0
/* A light that a GPIO switches */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

#include "../bus/bus.h"
#include "light.h"
#include "light_gpio.h"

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

struct textlcd_light *devm_textlcd_light_gpio_get(struct textlcd_bus *bus)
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
