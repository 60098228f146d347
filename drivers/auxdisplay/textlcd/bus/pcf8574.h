/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PCF8574_H
#define TEXTLCD_PCF8574_H

struct device;
struct i2c_client;

struct textlcd_bus *devm_textlcd_pcf8574_alloc(struct device *dev, struct i2c_client *client);

#endif
