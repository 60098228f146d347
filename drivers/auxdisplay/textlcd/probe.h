/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PROBE_H
#define TEXTLCD_PROBE_H

#include <linux/pm.h>

struct textlcd_bus;
struct textlcd_light;
struct textlcd_model;

/* What the platform driver and the I2C driver have in common */
int textlcd_probe(struct textlcd_bus *bus, struct textlcd_light *light,
		  const struct textlcd_model *model);
void textlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

#endif
