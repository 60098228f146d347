/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GPIO_H
#define TEXTLCD_GPIO_H

struct device;

struct textlcd_bus *devm_textlcd_gpio_alloc(struct device *dev);

#endif
