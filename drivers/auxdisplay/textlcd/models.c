// SPDX-License-Identifier: GPL-2.0
/* The controllers with a parallel bus. Those on I2C are in i2c.c, which not every kernel builds. */

#include <linux/module.h>

#include "models.h"

static const struct textlcd_chip hd44780 = { .timing = TEXTLCD_HD44780_TIMING };

static const struct textlcd_chip ws0010 = {
	.timing = { .power_up_ms = 500, .exec_us = 100, .clear_us = 6200 },
	.ws0010 = true,
};

const struct of_device_id textlcd_parallel_models[] = {
#define PARALLEL(name, chip) { .compatible = name, .data = TEXTLCD_MODEL(chip, 0, 0, NULL) },
#include "models.def"
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_parallel_models);
