// SPDX-License-Identifier: GPL-2.0
/* Contrast: V0 from a PWM, a DAC or a digital potentiometer */

#include <linux/device.h>
#include <linux/iio/consumer.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <uapi/linux/textlcd.h>

#include "../bus/bus.h"
#include "analog.h"

/* A share of full scale is a percentage with a step for each level. */
#define WHOLE_SHARE	(100 * TEXTLCD_FULL_LEVEL)

static int read_range(struct textlcd_contrast *contrast, struct device *dev)
{
	static const char name[] = "contrast-range-percent";
	u32 *range = contrast->range_percent;

	/* A lower V0 is darker, but a controller's own contrast counts upwards. */
	range[0] = contrast->bus ? 0 : 40;
	range[1] = contrast->bus ? 100 : 0;
	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != 2 ||
	     device_property_read_u32_array(dev, name, range, 2) ||
	     range[0] > 100 || range[1] > 100))
		return dev_err_probe(dev, -EINVAL, "%s must be two numbers from 0 to 100\n", name);
	return 0;
}

static int get_pwm(struct textlcd_contrast *contrast, struct device *dev)
{
	struct pwm_state state;

	contrast->pwm = devm_pwm_get(dev, NULL);
	if (IS_ERR(contrast->pwm))
		return dev_err_probe(dev, PTR_ERR(contrast->pwm),
				     "pwms: cannot get the PWM; it must exist and be free\n");

	pwm_init_state(contrast->pwm, &state);
	if (!state.period)
		return dev_err_probe(dev, -EINVAL, "pwms must give a period above 0\n");
	return 0;
}

static int get_channel(struct textlcd_contrast *contrast, struct device *dev)
{
	int highest;

	if (!IS_REACHABLE(CONFIG_IIO))
		return dev_err_probe(dev, -ENODEV, "io-channels needs a kernel with CONFIG_IIO\n");

	contrast->channel = devm_iio_channel_get(dev, NULL);
	if (IS_ERR(contrast->channel))
		return dev_err_probe(dev, PTR_ERR(contrast->channel),
				     "io-channels: cannot get the channel; it must exist\n");

	/* Many DAC drivers do not tell their range; the property is then required. */
	if (iio_read_max_channel_raw(contrast->channel, &highest) >= 0)
		contrast->full_scale = highest;
	return textlcd_property_number(dev, "contrast-full-scale", 1, INT_MAX,
				       &contrast->full_scale);
}

int textlcd_contrast_get(struct textlcd_contrast *contrast, struct textlcd_bus *bus)
{
	struct device *dev = bus->dev;
	bool pwm = device_property_present(dev, "pwms");
	bool channel = device_property_present(dev, "io-channels");
	int err;

	contrast->shown = -1;
	if (pwm && channel)
		return dev_err_probe(dev, -EINVAL, "only one of pwms and io-channels is allowed\n");
	if (bus->highest_contrast && (pwm || channel))
		return dev_err_probe(dev, -EINVAL,
				     "%s: this controller has a contrast of its own\n",
				     pwm ? "pwms" : "io-channels");

	if (bus->highest_contrast) {
		contrast->bus = bus;
		contrast->full_scale = bus->highest_contrast;
	}

	err = read_range(contrast, dev);
	if (err || (!pwm && !channel))
		return err;
	return pwm ? get_pwm(contrast, dev) : get_channel(contrast, dev);
}

static int set_share(struct textlcd_contrast *contrast, u32 share)
{
	int raw = DIV_ROUND_CLOSEST_ULL((u64)contrast->full_scale * share, WHOLE_SHARE);
	struct pwm_state state;

	if (contrast->bus)
		return textlcd_bus_set_contrast(contrast->bus, raw);
	if (IS_REACHABLE(CONFIG_IIO) && contrast->channel)
		return iio_write_channel_raw(contrast->channel, raw);

	pwm_init_state(contrast->pwm, &state);
	pwm_set_relative_duty_cycle(&state, share, WHOLE_SHARE);
	state.enabled = true;
	return pwm_apply_might_sleep(contrast->pwm, &state);
}

/* Returns NULL, or what failed. */
const char *textlcd_contrast_set(struct textlcd_contrast *contrast, int level)
{
	const u32 *range = contrast->range_percent;

	if (!textlcd_contrast_wired(contrast) || level == contrast->shown)
		return NULL;

	contrast->shown = level;
	if (set_share(contrast, range[0] * (TEXTLCD_FULL_LEVEL - level) + range[1] * level) >= 0)
		return NULL;
	contrast->shown = -1;
	if (contrast->bus)
		return contrast->bus->failure;
	return contrast->pwm ? "pwms: cannot set the contrast" :
			       "io-channels: cannot set the contrast";
}

/* A converter that has lost its power has lost its value too. */
void textlcd_contrast_doubt(struct textlcd_contrast *contrast)
{
	contrast->shown = -1;
}

/*
 * For a panel that keeps its power, and would turn black with no V0. A PWM must
 * not be left running, and a Pi 5's stops when it is freed. So it is stopped
 * here, with the polarity that makes it rest at the faint end.
 */
void textlcd_contrast_rest(struct textlcd_contrast *contrast)
{
	struct pwm_state state;

	if (contrast->pwm) {
		pwm_init_state(contrast->pwm, &state);
		state.enabled = false;
		if (contrast->range_percent[0] > contrast->range_percent[1])
			state.polarity = state.polarity == PWM_POLARITY_NORMAL ?
					 PWM_POLARITY_INVERSED : PWM_POLARITY_NORMAL;
		contrast->shown = -1;
		if (!pwm_apply_might_sleep(contrast->pwm, &state))
			return;
	}
	textlcd_contrast_set(contrast, 0);
}

/* Stops feeding V0, which must not exceed a supply that is about to go. */
void textlcd_contrast_off(struct textlcd_contrast *contrast)
{
	if (contrast->pwm)
		pwm_disable(contrast->pwm);
	else if (contrast->channel)
		set_share(contrast, 0);
	contrast->shown = -1;
}

MODULE_IMPORT_NS("IIO_CONSUMER");
