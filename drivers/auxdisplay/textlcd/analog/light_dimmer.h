/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_DIMMER_H
#define TEXTLCD_LIGHT_DIMMER_H

struct textlcd_bus;

struct textlcd_light *devm_textlcd_light_dimmer_get(struct textlcd_bus *bus);

#endif
