/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's supply, contrast and lights */
#ifndef TEXTLCD_ANALOG_H
#define TEXTLCD_ANALOG_H

#include <linux/types.h>

struct device;
struct i2c_client;
struct iio_channel;
struct pwm_device;
struct regulator;
struct textlcd_bus;
struct textlcd_light;
struct textlcd_light_chip;

enum textlcd_colors {
	TEXTLCD_ONE_COLOR,
	TEXTLCD_SWITCHED_COLORS,
	TEXTLCD_MIXED_COLORS,
};

/* The hardware's lock guards it. Without @vdd, the panel keeps its power. */
struct textlcd_supply {
	struct regulator *vdd;
};

int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev);
int textlcd_supply_on(struct textlcd_supply *supply);
bool textlcd_supply_off(struct textlcd_supply *supply);

/**
 * struct textlcd_contrast - the source of V0, under the hardware's lock
 * @pwm: a filtered PWM, or NULL
 * @channel: a DAC or potentiometer, or NULL
 * @bus: the bus, if the controller makes V0 itself; or NULL
 * @full_scale: the highest raw value of @channel or @bus
 * @range_percent: V0 at the faintest and at the darkest
 * @shown: the contrast in effect, or -1
 */
struct textlcd_contrast {
	struct pwm_device *pwm;
	struct iio_channel *channel;
	struct textlcd_bus *bus;
	u32 full_scale, range_percent[2];
	int shown;
};

static inline bool textlcd_contrast_wired(const struct textlcd_contrast *contrast)
{
	return contrast->pwm || contrast->channel || contrast->bus;
}

int textlcd_contrast_get(struct textlcd_contrast *contrast, struct textlcd_bus *bus);
const char *textlcd_contrast_set(struct textlcd_contrast *contrast, int level);
void textlcd_contrast_doubt(struct textlcd_contrast *contrast);
void textlcd_contrast_rest(struct textlcd_contrast *contrast);
void textlcd_contrast_off(struct textlcd_contrast *contrast);

#define TEXTLCD_LIGHT_KINDS	4

/**
 * struct textlcd_lights - all the lights of a panel, under the hardware's lock
 * @bus: the panel's
 * @each: of them
 * @count: of @each; never changes
 * @dim: one of them dims; never changes
 * @colors: the most that one of them has; never changes
 * @doubted: all are to be set again, changed or not
 */
struct textlcd_lights {
	struct textlcd_bus *bus;
	struct textlcd_light *each[TEXTLCD_LIGHT_KINDS];
	unsigned int count;
	bool dim;
	enum textlcd_colors colors;
	bool doubted;
};

int textlcd_lights_add(struct textlcd_lights *lights, struct textlcd_light *light);
int textlcd_lights_get(struct textlcd_lights *lights, struct textlcd_bus *bus);
u32 textlcd_lights_nearest(const struct textlcd_lights *lights, u32 color);
const char *textlcd_lights_set(struct textlcd_lights *lights, int level, u32 color);
int textlcd_lights_follow(struct textlcd_lights *lights);
void textlcd_lights_go_last(struct textlcd_lights *lights);
void textlcd_lights_outlast(struct textlcd_lights *lights);

extern const struct textlcd_light_chip textlcd_pca9633, textlcd_pca9633_mono, textlcd_sgm31323,
	textlcd_dfrobot_v2, textlcd_sn3193_dfrobot, textlcd_sn3193_waveshare;

struct textlcd_light *devm_textlcd_light_chip_get(struct textlcd_bus *bus, struct i2c_client *panel,
						  const struct textlcd_light_chip *chip,
						  u8 address);

#endif
