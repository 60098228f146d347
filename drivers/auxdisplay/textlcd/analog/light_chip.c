// SPDX-License-Identifier: GPL-2.0
/* A light that has a chip of its own, on the panel's I2C bus */

#include <linux/delay.h>
#include <linux/i2c.h>

#include "../bus/bus.h"
#include "../messages.h"
#include "light.h"
#include "light_chip.h"

/* What the slowest of them needs after a reset, or to wake up */
#define WAKE_US		500
#define TRIES		2

struct setting {
	u8 number, value;
};

/**
 * struct textlcd_light_chip - how to work one; a member that is all 0 stands for none
 * @reset: sent only once, since it darkens a light that is on
 * @start: sent before each change, in case the power has gone; the first wakes it
 * @starts: how many of @start there are
 * @levels: the registers of red, green and blue, or of the one colour
 * @enables: a register with two bits for each colour, since a level of 0 still glows
 * @commit: a register whose writing makes the levels count
 */
struct textlcd_light_chip {
	struct setting reset, start[4];
	u8 starts, levels[3], enables, commit;
};

const struct textlcd_light_chip textlcd_pca9633 = {
	.start = { { 0x00, 0x00 }, { 0x08, 0xff }, { 0x01, 0x20 } },
	.starts = 3,
	.levels = { 0x04, 0x03, 0x02 },
};

const struct textlcd_light_chip textlcd_sgm31323 = {
	.reset = { 0x00, 0x07 },
	.levels = { 0x06, 0x07, 0x08 },
	.enables = 0x04,
};

const struct textlcd_light_chip textlcd_dfrobot_v2 = {
	.levels = { 0x01, 0x02, 0x03 },
};

const struct textlcd_light_chip textlcd_sn3193 = {
	.reset = { 0x2f, 0x00 },
	.start = { { 0x00, 0x20 }, { 0x01, 0x00 }, { 0x02, 0x01 }, { 0x03, 0x04 } },
	.starts = 4,
	.levels = { 0x06, 0x05, 0x04 },
	.commit = 0x07,
};

const struct textlcd_light_chip textlcd_sn3193_mono = {
	.start = { { 0x00, 0x20 }, { 0x02, 0x00 }, { 0x03, 0x00 }, { 0x1d, 0x01 } },
	.starts = 4,
	.levels = { 0x04 },
	.commit = 0x07,
};

struct chip_light {
	struct textlcd_light light;
	const struct textlcd_light_chip *chip;
	struct textlcd_bus *bus;
	struct i2c_client *client;
	bool was_reset, warned;
};

static int put(struct chip_light *self, u8 number, u8 value)
{
	return i2c_smbus_write_byte_data(self->client, number, value);
}

static int start(struct chip_light *self)
{
	const struct textlcd_light_chip *chip = self->chip;
	int err = 0;

	if (!self->was_reset && (chip->reset.number || chip->reset.value)) {
		err = put(self, chip->reset.number, chip->reset.value);
		self->was_reset = !err;
		fsleep(WAKE_US);
	}
	for (unsigned int i = 0; i < chip->starts && !err; i++) {
		err = put(self, chip->start[i].number, chip->start[i].value);
		if (!i)
			fsleep(WAKE_US);
	}
	return err;
}

static int put_levels(struct chip_light *self, int level)
{
	const struct textlcd_light_chip *chip = self->chip;
	u32 color = self->light.colors ? self->light.color : 0xff0000;
	u8 enabled = 0;
	int err = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(chip->levels) && chip->levels[i] && !err; i++) {
		/* Rounded up, so that no level but 0 is dark. */
		u8 part = DIV_ROUND_UP((color >> (16 - 8 * i) & 0xff) * level, TEXTLCD_FULL_LEVEL);

		enabled |= !!part << 2 * i;
		err = put(self, chip->levels[i], part);
	}
	if (!err && chip->enables)
		err = put(self, chip->enables, enabled);
	if (!err && chip->commit)
		err = put(self, chip->commit, 0);
	return err;
}

/* The panel is of use without its light, so a failure is left to the next repair. */
static int chip_light_set(struct textlcd_light *light, int level)
{
	struct chip_light *self = container_of(light, struct chip_light, light);

	if (self->bus->error)
		return self->bus->error;

	for (unsigned int try = 0; try < TRIES; try++)
		if (!start(self) && !put_levels(self, level))
			return 0;
	if (!self->warned)
		dev_warn(self->bus->dev, TEXTLCD_MSG_LIGHT "%02x does not answer\n",
			 self->client->addr);
	self->warned = true;
	return 0;
}

static const struct textlcd_light_ops chip_light_ops = {
	.set = chip_light_set,
};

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
	self->light.failure = bus->failure;
	self->light.dims = true;
	self->light.colors = chip->levels[1] ? TEXTLCD_MIXED_COLORS : TEXTLCD_ONE_COLOR;
	self->chip = chip;
	self->bus = bus;
	return &self->light;
}
