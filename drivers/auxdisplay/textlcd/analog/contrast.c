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

/* An output is a percentage of full scale times TEXTLCD_FULL_LEVEL, so that none is rounded. */
#define FULL_OUTPUT	(100 * TEXTLCD_FULL_LEVEL)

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

	contrast->failure = "pwms: cannot set the contrast";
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

	contrast->failure = "io-channels: cannot set the contrast";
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

/**
 * textlcd_contrast_get() - find the source of V0, if the driver can set it
 * @contrast: the panel's contrast
 * @bus: the panel's bus, whose device has the properties and holds the resources
 *
 * Return: 0, or a negative errno with the reason logged.
 */
int textlcd_contrast_get(struct textlcd_contrast *contrast, struct textlcd_bus *bus)
{
	struct device *dev = bus->dev;
	bool pwm = device_property_present(dev, "pwms");
	bool channel = device_property_present(dev, "io-channels");
	int err;

	textlcd_contrast_invalidate(contrast);
	if (pwm && channel)
		return dev_err_probe(dev, -EINVAL, "only one of pwms and io-channels is allowed\n");
	if (bus->highest_contrast && (pwm || channel))
		return dev_err_probe(dev, -EINVAL,
				     "%s: this controller has a contrast of its own\n",
				     pwm ? "pwms" : "io-channels");

	if (bus->highest_contrast) {
		contrast->bus = bus;
		contrast->failure = bus->failure;
		contrast->full_scale = bus->highest_contrast;
	}

	err = read_range(contrast, dev);
	if (err)
		return err;

	if (pwm)
		return get_pwm(contrast, dev);
	if (channel)
		return get_channel(contrast, dev);
	return 0;
}

static int set_output(struct textlcd_contrast *contrast, u32 output)
{
	int raw = DIV_ROUND_CLOSEST_ULL((u64)contrast->full_scale * output, FULL_OUTPUT);
	struct pwm_state state;

	if (contrast->bus)
		return textlcd_bus_set_contrast(contrast->bus, raw);
	if (IS_REACHABLE(CONFIG_IIO) && contrast->channel)
		return iio_write_channel_raw(contrast->channel, raw);

	pwm_init_state(contrast->pwm, &state);
	pwm_set_relative_duty_cycle(&state, output, FULL_OUTPUT);
	state.enabled = true;
	return pwm_apply_might_sleep(contrast->pwm, &state);
}

/**
 * textlcd_contrast_set() - set the contrast, unless it is in effect already
 * @contrast: the panel's contrast
 * @level: from 0, the faintest, to %TEXTLCD_FULL_LEVEL
 *
 * Return: 0, or a negative errno, which &textlcd_contrast.failure describes.
 */
int textlcd_contrast_set(struct textlcd_contrast *contrast, int level)
{
	const u32 *range = contrast->range_percent;
	int err;

	if (!textlcd_contrast_wired(contrast) || level == contrast->level)
		return 0;

	err = set_output(contrast, range[0] * (TEXTLCD_FULL_LEVEL - level) + range[1] * level);
	if (err < 0) {
		textlcd_contrast_invalidate(contrast);
		return err;
	}

	contrast->level = level;
	return 0;
}

/**
 * textlcd_contrast_park() - leave the contrast at its faintest while the panel is unused
 * @contrast: the panel's contrast
 *
 * This is for a panel that keeps its power, and would turn black with V0 at 0 V.
 * A PWM must not be left running, and a Raspberry Pi 5's stops when it is freed.
 * So it is stopped here, with the polarity that makes it rest at the faint end.
 */
void textlcd_contrast_park(struct textlcd_contrast *contrast)
{
	struct pwm_state state;

	if (contrast->pwm) {
		pwm_init_state(contrast->pwm, &state);
		state.enabled = false;
		if (contrast->range_percent[0] > contrast->range_percent[1])
			state.polarity = state.polarity == PWM_POLARITY_NORMAL ?
					 PWM_POLARITY_INVERSED : PWM_POLARITY_NORMAL;
		textlcd_contrast_invalidate(contrast);
		if (!pwm_apply_might_sleep(contrast->pwm, &state))
			return;
	}
	textlcd_contrast_set(contrast, 0);
}

/**
 * textlcd_contrast_off() - bring V0 to 0 V before the panel's supply is switched off
 * @contrast: the panel's contrast
 *
 * V0 must never be higher than the supply.
 */
void textlcd_contrast_off(struct textlcd_contrast *contrast)
{
	if (contrast->pwm)
		pwm_disable(contrast->pwm);
	else if (contrast->channel)
		set_output(contrast, 0);
	textlcd_contrast_invalidate(contrast);
}

MODULE_IMPORT_NS("IIO_CONSUMER");
