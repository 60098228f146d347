/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_BUS_H
#define TEXTLCD_LIGHT_BUS_H

struct textlcd_bus;

struct textlcd_light *devm_textlcd_light_bus_get(struct textlcd_bus *bus);

#endif
