/* SPDX-License-Identifier: GPL-2.0 */
/* The devices through which programs reach a panel */
#ifndef TEXTLCD_USER_H
#define TEXTLCD_USER_H

struct device;
struct textlcd_panel;

int textlcd_devices_init(void);
void textlcd_devices_exit(void);
int devm_textlcd_register_devices(struct device *dev, struct textlcd_panel *panel,
				  unsigned int lowest_id);

#endif
