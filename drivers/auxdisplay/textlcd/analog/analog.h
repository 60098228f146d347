/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel's supply, contrast and lights. Each structure starts as all zeros.
 *
 * They have no lock of their own. Once the panel is running, the caller holds its
 * hardware lock and may sleep, unless a function says otherwise.
 */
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

/**
 * struct textlcd_supply - the switch in the panel's supply
 * @vdd: the regulator, or NULL if the panel always has power
 */
struct textlcd_supply {
	struct regulator *vdd;
};

int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev);
int textlcd_supply_on(struct textlcd_supply *supply);
bool textlcd_supply_off(struct textlcd_supply *supply);

/**
 * struct textlcd_contrast - the source of V0, the contrast voltage
 * @pwm: a filtered PWM, or NULL
 * @channel: a DAC or a digital potentiometer, or NULL
 * @bus: the bus if the controller makes V0 itself, or else NULL
 * @failure: what to log when textlcd_contrast_set() fails
 * @full_scale: the highest raw value of @channel or @bus
 * @range_percent: the output for the faintest and for the darkest contrast
 * @level: the contrast that is in effect, or -1 if that is unknown
 */
struct textlcd_contrast {
	struct pwm_device *pwm;
	struct iio_channel *channel;
	struct textlcd_bus *bus;
	const char *failure;
	u32 full_scale, range_percent[2];
	int level;
};

/* Returns whether the driver can set the contrast. This never changes, and needs no lock. */
static inline bool textlcd_contrast_wired(const struct textlcd_contrast *contrast)
{
	return contrast->pwm || contrast->channel || contrast->bus;
}

/* Makes the next textlcd_contrast_set() send its level, even if that has not changed. */
static inline void textlcd_contrast_invalidate(struct textlcd_contrast *contrast)
{
	contrast->level = -1;
}

int textlcd_contrast_get(struct textlcd_contrast *contrast, struct textlcd_bus *bus);
int textlcd_contrast_set(struct textlcd_contrast *contrast, int level);
void textlcd_contrast_park(struct textlcd_contrast *contrast);
void textlcd_contrast_off(struct textlcd_contrast *contrast);

/* A light has one colour, switches red, green and blue, or dims each of them. */
enum textlcd_colors {
	TEXTLCD_ONE_COLOR,
	TEXTLCD_SWITCHED_COLORS,
	TEXTLCD_MIXED_COLORS,
};

/* A panel can have one light of each kind. */
#define TEXTLCD_LIGHT_KINDS	4

/**
 * struct textlcd_lights - all the lights of a panel, which are set together
 * @each: the lights
 * @count: the number of lights
 * @dim: at least one of them has levels between off and full
 * @colors: the best that one of them can do
 * @stale: the next textlcd_lights_set() sets them all, whether changed or not
 * @failure: what to log after textlcd_lights_set() has failed
 *
 * @count, @dim and @colors do not change after the probe, and need no lock.
 */
struct textlcd_lights {
	struct textlcd_light *each[TEXTLCD_LIGHT_KINDS];
	unsigned int count;
	bool dim;
	enum textlcd_colors colors;
	bool stale;
	const char *failure;
};

void textlcd_lights_add(struct textlcd_lights *lights, struct textlcd_light *light);
int textlcd_lights_get(struct textlcd_lights *lights, struct textlcd_bus *bus);
u32 textlcd_lights_nearest(const struct textlcd_lights *lights, u32 color);
int textlcd_lights_set(struct textlcd_lights *lights, int level, u32 color);
int textlcd_lights_external_level(struct textlcd_lights *lights);
void textlcd_lights_prepare_shutdown(struct textlcd_lights *lights);
void textlcd_lights_shutdown(struct textlcd_lights *lights);

/* These are the lights that models.def can name. They need CONFIG_TEXTLCD_I2C. */
extern const struct textlcd_light_chip textlcd_pca9633, textlcd_pca9633_mono, textlcd_sgm31323,
	textlcd_dfrobot_v2, textlcd_sn3193_dfrobot, textlcd_sn3193_waveshare;

struct textlcd_light *devm_textlcd_light_chip_get(struct textlcd_bus *bus, struct i2c_client *panel,
						  const struct textlcd_light_chip *chip,
						  u8 address);

#endif
