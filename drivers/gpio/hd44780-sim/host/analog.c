// SPDX-License-Identifier: GPL-2.0
/* The sources of V0 and of the backlight's current: two PWMs, a potentiometer and a DAC */

#include <linux/device.h>
#include <linux/iio/iio.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/version.h>

#include "host.h"

#define FULL_SCALE	10000

enum { PWM_V0, PWM_DIMMER, PWM_CHANNELS };
enum { IIO_POTENTIOMETER, IIO_DAC };

static const int iio_ranges[][3] = {
	[IIO_POTENTIOMETER] = { 0, 1, 256 },
	[IIO_DAC] = { 0, 1, 4095 },
};

/* A PWM chip has no private data in Linux 6.1, so this uses the parent device's. */
static struct sim_analog *analog_of(struct device *dev)
{
	return dev_get_drvdata(dev);
}

/* A powered panel turns black when V0 is at 0 V or not driven, so that is counted. */
static void set_v0(struct sim_analog *analog, int share)
{
	struct sim_chipset *set = &analog->host->pins.set;

	set->record.count.v0_drops += set->powered && share <= 0;
	analog->v0 = share;
}

static int apply_pwm(struct sim_analog *analog, unsigned int channel,
		     const struct pwm_state *state)
{
	int share = state->enabled ? div64_u64(state->duty_cycle * FULL_SCALE, state->period) : 0;

	if (READ_ONCE(analog->error) ||
	    (channel == PWM_DIMMER && READ_ONCE(analog->light_error)))
		return -EIO;
	if (state->polarity == PWM_POLARITY_INVERSED)
		share = FULL_SCALE - share;

	sim_lock(analog->host);
	if (channel == PWM_V0) {
		set_v0(analog, state->enabled || share ? share : -1);
	} else {
		analog->host->pins.set.record.count.light_changes += analog->dimmer != share;
		analog->dimmer = share;
	}
	sim_unlock(analog->host);
	return 0;
}

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
#define pwmchip_parent(chip) ((chip)->dev)

static struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm, size_t private)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	return apply_pwm(analog_of(pwmchip_parent(chip)), pwm->hwpwm, state);
}

/* As on a Raspberry Pi 5, a PWM that is freed stops, and keeps its polarity. */
static void sim_pwm_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	sim_pwm_apply(chip, pwm, &(struct pwm_state){ .polarity = pwm->state.polarity });
}

static const struct pwm_ops sim_pwm_ops = {
	.free = sim_pwm_free,
	.apply = sim_pwm_apply,
};

static int add_pwm(struct sim_analog *analog)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(analog->host->dev, PWM_CHANNELS, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &sim_pwm_ops;
	return devm_pwmchip_add(analog->host->dev, chip);
}

static int sim_iio_write(struct iio_dev *iio, const struct iio_chan_spec *channel, int value,
			 int fraction, long mask)
{
	struct sim_analog *analog = analog_of(iio->dev.parent);
	int top = iio_ranges[channel->channel][2];

	if (value < 0 || value > top)
		return -EINVAL;
	if (READ_ONCE(analog->error))
		return -EIO;

	sim_lock(analog->host);
	set_v0(analog, DIV_ROUND_CLOSEST(value * FULL_SCALE, top));
	analog->v0_from_converter = true;
	sim_unlock(analog->host);
	return 0;
}

static int sim_iio_range(struct iio_dev *iio, const struct iio_chan_spec *channel,
			 const int **values, int *type, int *length, long mask)
{
	*values = iio_ranges[channel->channel];
	*type = IIO_VAL_INT;
	*length = 3;
	return IIO_AVAIL_RANGE;
}

static const struct iio_info sim_iio_info = {
	.write_raw = sim_iio_write,
	.read_avail = sim_iio_range,
};

static const struct iio_chan_spec sim_iio_channels[] = {
	{
		.type = IIO_RESISTANCE, .indexed = 1, .output = 1, .channel = IIO_POTENTIOMETER,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
		.info_mask_separate_available = BIT(IIO_CHAN_INFO_RAW),
	}, {
		/* Like most DAC drivers, this channel does not report its range. */
		.type = IIO_VOLTAGE, .indexed = 1, .output = 1, .channel = IIO_DAC,
		.info_mask_separate = BIT(IIO_CHAN_INFO_RAW),
	},
};

static int add_iio(struct sim_analog *analog)
{
	struct iio_dev *iio = devm_iio_device_alloc(analog->host->dev, 0);

	if (!iio)
		return -ENOMEM;
	iio->name = "hd44780-sim";
	iio->info = &sim_iio_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = sim_iio_channels;
	iio->num_channels = ARRAY_SIZE(sim_iio_channels);
	return devm_iio_device_register(analog->host->dev, iio);
}

void sim_analog_init(struct sim_analog *analog, struct sim_host *host)
{
	*analog = (struct sim_analog){ .host = host, .v0 = -1, .dimmer = -1 };
	dev_set_drvdata(host->dev, analog);
}

void sim_analog_reset(struct sim_analog *analog)
{
	if (analog->v0_from_converter)
		analog->v0 = FULL_SCALE / 2;
}

int sim_analog_add(struct sim_analog *analog)
{
	int err = 0;

	if (device_property_present(analog->host->dev, "#pwm-cells"))
		err = add_pwm(analog);
	if (!err && device_property_present(analog->host->dev, "#io-channel-cells"))
		err = add_iio(analog);
	return err;
}
