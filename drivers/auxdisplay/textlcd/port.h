/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PORT_H
#define TEXTLCD_PORT_H

#include <linux/device.h>

#if IS_REACHABLE(CONFIG_I2C)
extern struct i2c_driver textlcd_port_driver;

struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev);
#else
static inline struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev)
{
	return ERR_PTR(dev_err_probe(dev, -ENODEV, "backpack needs a kernel with CONFIG_I2C\n"));
}
#endif

#endif
