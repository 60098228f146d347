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

#include <linux/fs.h>

#include "../panel/panel.h"
#include "user.h"

/**
 * struct textlcd_node - what a character device stands for
 * @panel: its panel
 * @screen: the screen that it writes to
 * @row: its row, or %TEXTLCD_ALL_ROWS
 */
struct textlcd_node {
	struct textlcd_panel *panel;
	enum textlcd_screen_kind screen;
	int row;
};

extern const struct file_operations textlcd_fops;

int textlcd_node_get(struct inode *inode, struct file *file, struct textlcd_node *node);
const struct attribute_group **devm_textlcd_sysfs_groups(struct device *dev,
							 struct textlcd_panel *panel);
int devm_textlcd_buttons_register(struct device *dev, struct textlcd_panel *panel);

#endif
