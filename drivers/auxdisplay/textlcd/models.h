/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MODELS_H
#define TEXTLCD_MODELS_H

#include <linux/mod_devicetable.h>

#include "bus/timing.h"

struct device;
struct i2c_client;

/* The SPLC780D1's maximum over its temperature range. The popular 37 us is only typical. */
#define TEXTLCD_HD44780_TIMING	{ .power_up_ms = 40, .exec_us = 100, .clear_us = 4100 }

/**
 * struct textlcd_chip - the chip that textlcd talks to
 * @timing: the defaults
 * @alloc: makes its bus, if it is on I2C
 * @ws0010: it has an init sequence of its own
 * @few_glyph_codes: codes 8 to 15 are not the glyphs again
 */
struct textlcd_chip {
	struct textlcd_timing timing;
	struct textlcd_bus *(*alloc)(struct device *dev, struct i2c_client *client);
	bool ws0010, few_glyph_codes;
};

/**
 * struct textlcd_model - what an entry of models.def stands for
 * @chip: its controller
 * @columns: the default, or 0 if the node has to say
 * @rows: likewise
 * @rom: the default character-rom, or NULL
 * @light: the chip that works its light, or NULL
 * @light_address: that chip's
 */
struct textlcd_model {
	const struct textlcd_chip *chip;
	u8 columns, rows;
	const char *rom;
	const struct textlcd_light_chip *light;
	u8 light_address;
};

#define TEXTLCD_MODEL(its_chip, across, down, its_rom, ...)				\
	(&(const struct textlcd_model){ .chip = &(its_chip), .columns = across,		\
					.rows = down, .rom = its_rom, __VA_ARGS__ })

#define LIGHT(chip, address)	.light = &textlcd_##chip, .light_address = address

extern const struct of_device_id textlcd_parallel_models[];

#endif
