// SPDX-License-Identifier: GPL-2.0
/* Sets every light that a panel has to one level */

#include <linux/device.h>

#include "light.h"
#include "light_bus.h"
#include "light_dimmer.h"
#include "light_gpio.h"
#include "lights.h"

/* Each returns NULL if the panel has none of its kind, or an ERR_PTR(). */
static struct textlcd_light *(*const kinds[TEXTLCD_LIGHT_KINDS])(struct textlcd_bus *bus) = {
	devm_textlcd_light_gpio_get,
	devm_textlcd_light_bus_get,
	devm_textlcd_light_dimmer_get,
};

int textlcd_lights_get(struct textlcd_lights *lights, struct textlcd_bus *bus)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(kinds); i++) {
		struct textlcd_light *light = kinds[i](bus);

		if (IS_ERR(light))
			return PTR_ERR(light);
		if (!light)
			continue;
		light->level = -1;
		lights->dim |= light->dims;
		lights->each[lights->count++] = light;
	}
	return 0;
}

/* Returns NULL, or what failed. */
const char *textlcd_lights_set(struct textlcd_lights *lights, int level)
{
	const char *failure = NULL;

	for (unsigned int i = 0; i < lights->count; i++) {
		struct textlcd_light *light = lights->each[i];
		int own = light->dims || !level ? level : TEXTLCD_FULL_LEVEL;

		if (own == light->level && !lights->doubted)
			continue;
		light->level = light->ops->set(light, own) ? -1 : own;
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
