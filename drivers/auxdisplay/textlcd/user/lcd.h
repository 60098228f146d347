/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LCD_H
#define TEXTLCD_LCD_H

struct device;
struct textlcd_node;

int devm_textlcd_lcd_register(struct device *dev, struct textlcd_node *node,
			      unsigned int lowest_id);

#endif
