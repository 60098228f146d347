/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PCF8574_H
#define TEXTLCD_PCF8574_H

#include <linux/types.h>

struct device;
struct i2c_client;

bool textlcd_pcf8574_may_be_present(struct i2c_client *client);
struct textlcd_bus *devm_textlcd_pcf8574_alloc(struct device *dev, struct i2c_client *client);

#endif
