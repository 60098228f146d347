/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_CHIP_H
#define TEXTLCD_LIGHT_CHIP_H

#include <linux/types.h>

struct i2c_client;
struct textlcd_bus;
struct textlcd_light_chip;

extern const struct textlcd_light_chip textlcd_pca9633, textlcd_pca9633_mono, textlcd_sgm31323,
	textlcd_dfrobot_v2, textlcd_sn3193_dfrobot, textlcd_sn3193_waveshare;

struct textlcd_light *devm_textlcd_light_chip_get(struct textlcd_bus *bus, struct i2c_client *panel,
						  const struct textlcd_light_chip *chip,
						  u8 address);

#endif
