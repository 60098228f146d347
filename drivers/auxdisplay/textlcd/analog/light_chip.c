// SPDX-License-Identifier: GPL-2.0
/*
 * A light that has a chip of its own, on the panel's I2C bus. The sequences are
 * those of the modules' makers. Linux has LED drivers for some of these chips,
 * but distributions leave them out, and they cannot restore a chip after a
 * loss of power.
 */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "../bus/bus.h"
#include "../messages.h"
#include "light.h"

#define PCA9633_MODE1			0x00
#define PCA9633_MODE1_AWAKE		0x00
#define PCA9633_MODE2			0x01
#define PCA9633_MODE2_DMBLNK		BIT(5)
#define PCA9633_PWM(n)			(0x02 + (n))
#define PCA9633_LEDOUT			0x08
#define PCA9633_LEDOUT_ALL_GROUP_PWM	0xff

/* The SGM31323's registers are those of the KTD2026. */
#define SGM31323_CONTROL		0x00
#define SGM31323_CONTROL_RESET		0x07
#define SGM31323_CHANNELS		0x04
#define SGM31323_CHANNEL_ON(n)		BIT(2 * (n))
#define SGM31323_CURRENT(n)		(0x06 + (n))
#define SGM31323_MAX_CURRENT		191

/* DFRobot does not say which chip its RGB module V2.0 has. */
#define DFROBOT_V2_RED			0x01
#define DFROBOT_V2_GREEN		0x02
#define DFROBOT_V2_BLUE			0x03

#define SN3193_SHUTDOWN			0x00
#define SN3193_SHUTDOWN_OUTPUTS_ON	BIT(5)
#define SN3193_BREATHING		0x01
#define SN3193_LED_MODE			0x02
#define SN3193_LED_MODE_PWM		0x00
#define SN3193_CURRENT			0x03
#define SN3193_CURRENT_42_MA		0x00
#define SN3193_CURRENT_10_MA		0x04
#define SN3193_PWM1			0x04
#define SN3193_UPDATE			0x07
#define SN3193_LED_CONTROL		0x1d
#define SN3193_LED_CONTROL_OUT1		BIT(0)
#define SN3193_RESET			0x2f

/* The slowest of these chips needs this long after a reset, or to wake up. */
#define WAKE_US		500
#define TRIES		2

struct reg_write {
	u8 reg, value;
};

/**
 * struct textlcd_light_chip - how one kind of module works its light
 * @reset: resets the chip, or is NULL. It is sent only once, as it darkens the light.
 * @start: is sent before each change, in case the power has gone. Its first
 *	write wakes the chip.
 * @num_start: the length of @start
 * @levels: the registers for red, green and blue, or for the one colour
 * @num_levels: 3 or 1
 * @max_level: the value of those registers for full brightness
 * @enables: a register with SGM31323_CHANNEL_ON() bits, or 0. Such a chip
 *	still glows at level 0.
 * @update: a register that must be written for new levels to count, or 0
 * @ignores_color: it has one colour, but accepts any
 */
struct textlcd_light_chip {
	const struct reg_write *reset, *start;
	u8 num_start, levels[3], num_levels, max_level, enables, update;
	bool ignores_color;
};

static const struct reg_write pca9633_start[] = {
	{ PCA9633_MODE1, PCA9633_MODE1_AWAKE },
	{ PCA9633_LEDOUT, PCA9633_LEDOUT_ALL_GROUP_PWM },
	{ PCA9633_MODE2, PCA9633_MODE2_DMBLNK },
};

const struct textlcd_light_chip textlcd_pca9633 = {
	.start = pca9633_start,
	.num_start = ARRAY_SIZE(pca9633_start),
	.levels = { PCA9633_PWM(2), PCA9633_PWM(1), PCA9633_PWM(0) },
	.num_levels = 3,
	.max_level = U8_MAX,
};

const struct textlcd_light_chip textlcd_pca9633_mono = {
	.start = pca9633_start,
	.num_start = ARRAY_SIZE(pca9633_start),
	.levels = { PCA9633_PWM(0) },
	.num_levels = 1,
	.max_level = U8_MAX,
};

static const struct reg_write sgm31323_reset = { SGM31323_CONTROL, SGM31323_CONTROL_RESET };

const struct textlcd_light_chip textlcd_sgm31323 = {
	.reset = &sgm31323_reset,
	.levels = { SGM31323_CURRENT(0), SGM31323_CURRENT(1), SGM31323_CURRENT(2) },
	.num_levels = 3,
	.max_level = SGM31323_MAX_CURRENT,
	.enables = SGM31323_CHANNELS,
};

const struct textlcd_light_chip textlcd_dfrobot_v2 = {
	.levels = { DFROBOT_V2_RED, DFROBOT_V2_GREEN, DFROBOT_V2_BLUE },
	.num_levels = 3,
	.max_level = U8_MAX,
};

static const struct reg_write sn3193_reset = { SN3193_RESET, 0 };

static const struct reg_write sn3193_dfrobot_start[] = {
	{ SN3193_SHUTDOWN, SN3193_SHUTDOWN_OUTPUTS_ON },
	{ SN3193_BREATHING, 0 },
	/* DFRobot sets bit 0 too, which has no known meaning. */
	{ SN3193_LED_MODE, SN3193_LED_MODE_PWM | BIT(0) },
	{ SN3193_CURRENT, SN3193_CURRENT_10_MA },
};

/* Released versions offered backlight_color for this module, so it must not fail. */
const struct textlcd_light_chip textlcd_sn3193_dfrobot = {
	.reset = &sn3193_reset,
	.start = sn3193_dfrobot_start,
	.num_start = ARRAY_SIZE(sn3193_dfrobot_start),
	.levels = { SN3193_PWM1 },
	.num_levels = 1,
	.max_level = U8_MAX,
	.update = SN3193_UPDATE,
	.ignores_color = true,
};

static const struct reg_write sn3193_waveshare_start[] = {
	{ SN3193_SHUTDOWN, SN3193_SHUTDOWN_OUTPUTS_ON },
	{ SN3193_LED_MODE, SN3193_LED_MODE_PWM },
	{ SN3193_CURRENT, SN3193_CURRENT_42_MA },
	{ SN3193_LED_CONTROL, SN3193_LED_CONTROL_OUT1 },
};

const struct textlcd_light_chip textlcd_sn3193_waveshare = {
	.start = sn3193_waveshare_start,
	.num_start = ARRAY_SIZE(sn3193_waveshare_start),
	.levels = { SN3193_PWM1 },
	.num_levels = 1,
	.max_level = U8_MAX,
	.update = SN3193_UPDATE,
};

/**
 * struct chip_light - one such light
 * @light: what all lights have
 * @chip: how to work it
 * @client: its address
 * @error: the adapter has failed during this change, so nothing more is sent
 * @was_reset: the chip has taken a level since its reset
 * @warned: the log says that it does not answer
 */
struct chip_light {
	struct textlcd_light light;
	const struct textlcd_light_chip *chip;
	struct i2c_client *client;
	int error;
	bool was_reset, warned;
};

/* Returns whether the chip acknowledged the write. */
static bool write_register(struct chip_light *self, u8 reg, u8 value)
{
	unsigned long began = jiffies;
	int err;

	if (self->error)
		return false;

	err = i2c_smbus_write_byte_data(self->client, reg, value);
	if (textlcd_is_interruption(err) || textlcd_i2c_is_stuck(self->client, err, began))
		self->error = err;
	return !err;
}

/* Returns whether the chip acknowledged all of its start sequence. */
static bool start_chip(struct chip_light *self)
{
	const struct textlcd_light_chip *chip = self->chip;
	bool acknowledged = true;

	/* A reset can take effect before its acknowledge is due. */
	if (chip->reset && !self->was_reset) {
		write_register(self, chip->reset->reg, chip->reset->value);
		fsleep(WAKE_US);
	}

	for (unsigned int i = 0; i < chip->num_start; i++) {
		acknowledged &= write_register(self, chip->start[i].reg, chip->start[i].value);
		if (i == 0)
			fsleep(WAKE_US);
	}
	return acknowledged;
}

/* Returns whether the chip acknowledged every write. */
static bool write_levels(struct chip_light *self, int level)
{
	const struct textlcd_light_chip *chip = self->chip;
	u32 color = chip->num_levels > 1 ? self->light.color : 0xffffff;
	u8 enables = 0;

	for (unsigned int i = 0; i < chip->num_levels; i++) {
		u8 component = color >> (16 - 8 * i);
		/* Rounding up keeps every level but 0 lit. */
		u8 value = DIV_ROUND_UP(component * level * chip->max_level,
					U8_MAX * TEXTLCD_FULL_LEVEL);

		if (!write_register(self, chip->levels[i], value))
			return false;
		if (value)
			enables |= SGM31323_CHANNEL_ON(i);
	}

	if (chip->enables && !write_register(self, chip->enables, enables))
		return false;
	return !chip->update || write_register(self, chip->update, 0);
}

static int chip_light_set(struct textlcd_light *light, int level)
{
	struct chip_light *self = container_of(light, struct chip_light, light);

	if (light->bus->error)
		return light->bus->error;

	self->error = 0;
	for (unsigned int try = 1; try <= TRIES; try++) {
		bool started = start_chip(self);

		if (write_levels(self, level)) {
			self->was_reset = true;
			/* Some chips never acknowledge one of the writes that start them. */
			if (started || try == TRIES)
				return 0;
		}
		if (self->error)
			return self->error;
	}

	/* The panel is of use without its light, so this is left to the next repair. */
	if (!self->warned)
		dev_warn(light->bus->dev, TEXTLCD_MSG_LIGHT "%02x does not answer\n",
			 self->client->addr);
	self->warned = true;
	return 0;
}

static const struct textlcd_light_ops chip_light_ops = {
	.set = chip_light_set,
};

/**
 * devm_textlcd_light_chip_get() - claim the chip of a module's light
 * @bus: the panel's bus, whose device holds the resources
 * @panel: the module's controller, which is on the same adapter
 * @chip: how to work the light
 * @address: the chip's address
 *
 * Return: a light for textlcd_lights_add(), NULL if another driver has the
 * address, or an ERR_PTR().
 */
struct textlcd_light *devm_textlcd_light_chip_get(struct textlcd_bus *bus, struct i2c_client *panel,
						  const struct textlcd_light_chip *chip, u8 address)
{
	struct chip_light *self = devm_kzalloc(bus->dev, sizeof(*self), GFP_KERNEL);

	if (!self)
		return ERR_PTR(-ENOMEM);

	self->client = devm_i2c_new_dummy_device(bus->dev, panel->adapter, address);
	if (PTR_ERR_OR_ZERO(self->client) == -EBUSY) {
		dev_warn(bus->dev, TEXTLCD_MSG_LIGHT "%02x is " TEXTLCD_MSG_LIGHT_TAKEN "\n",
			 address);
		return NULL;
	}
	if (IS_ERR(self->client))
		return ERR_CAST(self->client);

	self->light.ops = &chip_light_ops;
	self->light.bus = bus;
	self->light.failure = TEXTLCD_MSG_TIMED_OUT;
	self->light.dims = true;
	if (chip->num_levels > 1 || chip->ignores_color)
		self->light.colors = TEXTLCD_MIXED_COLORS;
	self->chip = chip;
	return &self->light;
}
