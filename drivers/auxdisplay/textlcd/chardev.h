/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CHARDEV_H
#define TEXTLCD_CHARDEV_H

struct device;
struct textlcd;

int devm_textlcd_chardev_register(struct textlcd *lcd, struct device *dev);

#endif
