/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MCP230XX_H
#define TEXTLCD_MCP230XX_H

struct device;
struct i2c_client;

struct textlcd_bus *devm_textlcd_mcp23008_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_mcp23017_alloc(struct device *dev, struct i2c_client *client);

#endif
