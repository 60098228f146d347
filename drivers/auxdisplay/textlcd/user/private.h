/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What programs see of a panel:
 *
 *	devices.c	registers its character devices
 *	file.c		handles the system calls on them
 *	sysfs.c		offers its attributes
 *	buttons.c	offers its buttons as an input device
 */
#ifndef TEXTLCD_USER_PRIVATE_H
#define TEXTLCD_USER_PRIVATE_H

#include <linux/miscdevice.h>

#include "../panel/panel.h"
#include "user.h"

/**
 * struct textlcd_node - a character device, which does not change once it is registered
 * @misc: the device
 * @panel: its panel
 * @row: the row that it stands for, or %TEXTLCD_ALL_ROWS
 */
struct textlcd_node {
	struct miscdevice misc;
	struct textlcd_panel *panel;
	int row;
};

extern const struct file_operations textlcd_fops;

const struct attribute_group **devm_textlcd_sysfs_groups(struct device *dev,
							 struct textlcd_panel *panel);
int devm_textlcd_buttons_register(struct device *dev, struct textlcd_panel *panel);

#endif
