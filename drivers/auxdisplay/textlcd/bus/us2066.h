/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_US2066_H
#define TEXTLCD_US2066_H

struct device;
struct i2c_client;

struct textlcd_bus *devm_textlcd_us2066_alloc(struct device *dev, struct i2c_client *client);

#endif
