// SPDX-License-Identifier: GPL-2.0
/*
 * Names and registers a panel's character devices.
 *
 * /dev/lcd and the rows are misc devices. The alert and the idle screen have a major
 * number and a class of their own, because Linux 6.1 has few misc minors to spare.
 */

#include <linux/device.h>
#include <linux/idr.h>
#include <linux/major.h>
#include <linux/miscdevice.h>

#include "private.h"

#define SCREEN_MINORS	(MINORMASK + 1)

struct misc_node {
	struct miscdevice misc;
	struct textlcd_node node;
};

struct screen_node {
	dev_t devt;
	struct textlcd_node node;
};

/**
 * struct lcd_device - /dev/lcd, /dev/lcd1 or a later one
 * @device: the character device
 * @id: the number in its name. The first panel has 0, and no number in its name.
 * @name: its name
 */
struct lcd_device {
	struct misc_node device;
	int id;
	char name[sizeof("lcd2147483647")];
};

static DEFINE_IDA(textlcd_ida);

static struct class screen_class = { .name = "textlcd" };
static int screen_major;
/* The lock protects the nodes that are in this map, by their minor numbers. */
static DEFINE_IDR(screen_nodes);
static DEFINE_MUTEX(screen_nodes_lock);

/* Copies what the device that is being opened stands for, and takes a reference to its panel. */
int textlcd_node_get(struct inode *inode, struct file *file, struct textlcd_node *node)
{
	const struct textlcd_node *found;

	guard(mutex)(&screen_nodes_lock);

	/* misc_open() holds off misc_deregister(), so a misc device is still there. */
	if (imajor(inode) == MISC_MAJOR)
		found = &container_of(file->private_data, struct misc_node, misc)->node;
	else
		found = idr_find(&screen_nodes, iminor(inode));
	if (!found)
		return -ENODEV;

	*node = *found;
	textlcd_panel_get(node->panel);
	return 0;
}

static int register_lcd(struct lcd_device *lcd, unsigned int lowest_id)
{
	struct miscdevice *misc = &lcd->device.misc;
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

	misc_deregister(&lcd->device.misc);
	ida_free(&textlcd_ida, lcd->id);
}

static int devm_register_lcd(struct device *dev, struct lcd_device *lcd, unsigned int lowest_id)
{
	struct miscdevice *misc = &lcd->device.misc;
	int err;

	misc->parent = dev;
	misc->fops = &textlcd_fops;
	misc->groups = devm_textlcd_sysfs_groups(dev, lcd->device.node.panel);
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
	struct misc_node *device = devm_kzalloc(dev, sizeof(*device), GFP_KERNEL);
	const char *name = lcd->id ? lcd->name : "", *dash = lcd->id ? "-" : "";
	struct miscdevice *misc;
	int err;

	if (!device)
		return -ENOMEM;
	device->node = lcd->device.node;
	device->node.row = row;

	/* Programs take every misc device whose name starts with "lcd" for a panel. */
	misc = &device->misc;
	misc->name = devm_kasprintf(dev, GFP_KERNEL, "textlcd-%s%srow%u", name, dash, row);
	misc->nodename = devm_kasprintf(dev, GFP_KERNEL, "textlcd/%s%srow%u", name, dash, row);
	if (!misc->name || !misc->nodename)
		return -ENOMEM;
	misc->minor = MISC_DYNAMIC_MINOR;
	misc->fops = &textlcd_fops;
	misc->parent = lcd->device.misc.this_device;

	err = misc_register(misc);
	if (err)
		return dev_err_probe(dev, err, "cannot register row %u's device\n", row);
	return devm_add_action_or_reset(dev, deregister_row, misc);
}

static int add_screen_minor(struct screen_node *screen)
{
	int minor;

	guard(mutex)(&screen_nodes_lock);
	minor = idr_alloc(&screen_nodes, &screen->node, 0, SCREEN_MINORS, GFP_KERNEL);
	if (minor < 0)
		return minor;
	screen->devt = MKDEV(screen_major, minor);
	return 0;
}

static void deregister_screen(void *data)
{
	struct screen_node *screen = data;

	device_destroy(&screen_class, screen->devt);

	guard(mutex)(&screen_nodes_lock);
	idr_remove(&screen_nodes, MINOR(screen->devt));
}

static int devm_register_screen(struct device *dev, struct lcd_device *lcd,
				enum textlcd_screen_kind kind, const char *suffix)
{
	struct screen_node *screen = devm_kzalloc(dev, sizeof(*screen), GFP_KERNEL);
	struct miscdevice *parent = &lcd->device.misc;
	struct device *created;
	int err;

	if (!screen)
		return -ENOMEM;
	screen->node = lcd->device.node;
	screen->node.screen = kind;

	err = add_screen_minor(screen);
	if (err)
		return err;
	err = devm_add_action_or_reset(dev, deregister_screen, screen);
	if (err)
		return err;

	created = device_create(&screen_class, parent->this_device, screen->devt, NULL,
				"textlcd/%s-%s", parent->name, suffix);
	if (IS_ERR(created))
		return dev_err_probe(dev, PTR_ERR(created), "cannot register the %s device\n",
				     suffix);
	return 0;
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
	lcd->device.node.panel = panel;
	lcd->device.node.screen = TEXTLCD_MAIN;
	lcd->device.node.row = TEXTLCD_ALL_ROWS;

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

	err = devm_register_screen(dev, lcd, TEXTLCD_ALERT, "alert");
	if (err)
		return err;
	return devm_register_screen(dev, lcd, TEXTLCD_IDLE, "idle");
}

/**
 * textlcd_devices_init() - register what all panels' devices share
 *
 * Return: 0, or a negative errno.
 */
int textlcd_devices_init(void)
{
	int err;

	screen_major = __register_chrdev(0, 0, SCREEN_MINORS, "textlcd", &textlcd_fops);
	if (screen_major < 0)
		return screen_major;

	err = class_register(&screen_class);
	if (err)
		__unregister_chrdev(screen_major, 0, SCREEN_MINORS, "textlcd");
	return err;
}

/**
 * textlcd_devices_exit() - undo textlcd_devices_init(), once every panel is unbound
 */
void textlcd_devices_exit(void)
{
	class_unregister(&screen_class);
	__unregister_chrdev(screen_major, 0, SCREEN_MINORS, "textlcd");
	idr_destroy(&screen_nodes);
}
