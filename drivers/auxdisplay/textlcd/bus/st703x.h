/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ST703X_H
#define TEXTLCD_ST703X_H

struct device;
struct i2c_client;

struct textlcd_bus *devm_textlcd_st703x_alloc(struct device *dev, struct i2c_client *client);

#endif
