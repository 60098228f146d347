// SPDX-License-Identifier: GPL-2.0
/* Sets every light that a panel has to one level */

#include <linux/device.h>

#include "../bus/bus.h"
#include "light_bus.h"
#include "light_dimmer.h"
#include "light_gpio.h"
#include "lights.h"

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
