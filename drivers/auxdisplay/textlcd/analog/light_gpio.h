/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_GPIO_H
#define TEXTLCD_LIGHT_GPIO_H

struct textlcd_bus;

struct textlcd_light *devm_textlcd_light_gpio_get(struct textlcd_bus *bus);

#endif
