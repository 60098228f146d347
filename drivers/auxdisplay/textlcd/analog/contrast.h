/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONTRAST_H
#define TEXTLCD_CONTRAST_H

#include <linux/types.h>

struct iio_channel;
struct pwm_device;
struct textlcd_bus;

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

#endif
