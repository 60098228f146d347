/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/device.h>

#if IS_REACHABLE(CONFIG_I2C)
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev);
#else
static inline int textlcd_i2c_register(void) { return 0; }
static inline void textlcd_i2c_unregister(void) { }
static inline struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev)
{
	return ERR_PTR(dev_err_probe(dev, -ENODEV, "backpack needs a kernel with CONFIG_I2C\n"));
}
#endif

#endif
