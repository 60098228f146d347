// SPDX-License-Identifier: GPL-2.0
/* Names and registers a panel's character devices: /dev/lcd, and one for each row */

#include <linux/device.h>
#include <linux/idr.h>

#include "private.h"

/**
 * struct lcd_device - /dev/lcd, /dev/lcd1 or a later one
 * @node: the character device
 * @id: the number in its name. The first panel has 0, and no number in its name.
 * @name: its name
 */
struct lcd_device {
	struct textlcd_node node;
	int id;
	char name[sizeof("lcd2147483647")];
};

static DEFINE_IDA(textlcd_ida);

static int register_lcd(struct lcd_device *lcd, unsigned int lowest_id)
{
	struct miscdevice *misc = &lcd->node.misc;
	int err;

	lcd->id = ida_alloc_min(&textlcd_ida, lowest_id, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;

	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->id);
	misc->name = lcd->id ? lcd->name : "lcd";
	misc->minor = lcd->id ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	err = misc_register(misc);
	if (err)
		ida_free(&textlcd_ida, lcd->id);
	return err;
}

static void deregister_lcd(void *data)
{
	struct lcd_device *lcd = data;

	misc_deregister(&lcd->node.misc);
	ida_free(&textlcd_ida, lcd->id);
}

static int devm_register_lcd(struct device *dev, struct lcd_device *lcd, unsigned int lowest_id)
{
	struct miscdevice *misc = &lcd->node.misc;
	int err;

	misc->parent = dev;
	misc->fops = &textlcd_fops;
	misc->groups = devm_textlcd_sysfs_groups(dev, lcd->node.panel);
	if (!misc->groups)
		return -ENOMEM;

	err = register_lcd(lcd, lowest_id);
	/* charlcd may have /dev/lcd for a panel of its own. */
	if (err == -EBUSY)
		err = register_lcd(lcd, 1);
	if (err)
		return dev_err_probe(dev, err, "cannot register the character device\n");
	return devm_add_action_or_reset(dev, deregister_lcd, lcd);
}

static void deregister_row(void *misc)
{
	misc_deregister(misc);
}

static int devm_register_row(struct device *dev, struct lcd_device *lcd, unsigned int row)
{
	struct textlcd_node *node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);
	const char *name = lcd->id ? lcd->name : "", *dash = lcd->id ? "-" : "";
	struct miscdevice *misc;
	int err;

	if (!node)
		return -ENOMEM;
	node->panel = lcd->node.panel;
	node->row = row;

	/* Programs take every misc device whose name starts with "lcd" for a panel. */
	misc = &node->misc;
	misc->name = devm_kasprintf(dev, GFP_KERNEL, "textlcd-%s%srow%u", name, dash, row);
	misc->nodename = devm_kasprintf(dev, GFP_KERNEL, "textlcd/%s%srow%u", name, dash, row);
	if (!misc->name || !misc->nodename)
		return -ENOMEM;
	misc->minor = MISC_DYNAMIC_MINOR;
	misc->fops = &textlcd_fops;
	misc->parent = lcd->node.misc.this_device;

	err = misc_register(misc);
	if (err)
		return dev_err_probe(dev, err, "cannot register row %u's device\n", row);
	return devm_add_action_or_reset(dev, deregister_row, misc);
}

/**
 * devm_textlcd_register_devices() - offer a panel to programs, until it is unbound
 * @dev: the device that the driver is bound to
 * @panel: its panel
 * @lowest_id: 1 if /dev/lcd is kept for another panel, or else 0
 *
 * Return: 0, or a negative errno.
 */
int devm_textlcd_register_devices(struct device *dev, struct textlcd_panel *panel,
				  unsigned int lowest_id)
{
	struct lcd_device *lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	int err;

	if (!lcd)
		return -ENOMEM;
	lcd->node.panel = panel;
	lcd->node.row = TEXTLCD_ALL_ROWS;

	err = devm_textlcd_buttons_register(dev, panel);
	if (err)
		return err;
	err = devm_register_lcd(dev, lcd, lowest_id);
	if (err)
		return err;

	for (unsigned int row = 0; row < textlcd_panel_geometry(panel)->rows; row++) {
		err = devm_register_row(dev, lcd, row);
		if (err)
			return err;
	}
	return 0;
}
