/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The textlcd-configfs module. configfs.c keeps the values that the user writes,
 * and configfs_device.c makes a device of them. The module calls nothing in the
 * driver, which finds that device as it finds any other.
 */
#ifndef TEXTLCD_CONFIGFS_H
#define TEXTLCD_CONFIGFS_H

#include <linux/completion.h>
#include <linux/notifier.h>
#include <linux/property.h>

struct gpiod_lookup_table;

enum textlcd_config_id {
#define ATTRIBUTE(id, ...) TEXTLCD_CONFIG_##id,
#include "configfs.def"
	TEXTLCD_CONFIG_IDS
};

enum textlcd_config_kind {
	TEXTLCD_KIND_NUMBERS,
	TEXTLCD_KIND_SWITCH,
	TEXTLCD_KIND_STRING,
	TEXTLCD_KIND_LINE,
};

struct textlcd_config_attribute {
	const char *name;
	enum textlcd_config_kind kind;
};

extern const struct textlcd_config_attribute textlcd_config_attributes[TEXTLCD_CONFIG_IDS];

/**
 * struct textlcd_config_value - what has been written to an attribute
 * @text: the value as it was written, or NULL if the attribute is unset
 * @numbers: the numbers of a list, or a line's number on its chip
 * @count: how many @numbers there are
 * @on: a switch is on
 * @chip: the label of a line's chip
 * @active_low: a line is active low
 */
struct textlcd_config_value {
	char *text;
	u32 numbers[4];
	unsigned int count;
	bool on;
	char *chip;
	bool active_low;
};

/**
 * struct textlcd_config - a panel's description, and the device that is made of it
 * @values: the attributes. @properties and @lookup point into them, so they must
 *	not change until textlcd_config_remove_device().
 * @error: why textlcd_config_add_device() last failed, or ""
 * @dev_name: the name of the device that it last made, or ""
 * @properties: the properties of @node
 * @node: the device's software node
 * @lookup: the device's GPIOs
 * @bus: the device's bus, or NULL if there is nothing to remove
 * @notifier: follows the device on @bus, and alone changes the next four members
 * @dev: the device, or NULL if it has not been added or has been removed
 * @probed: a driver has tried to bind to @dev
 * @bound: a driver is bound to @dev
 * @removed: completes when @dev has been removed, whoever has done it
 */
struct textlcd_config {
	struct textlcd_config_value values[TEXTLCD_CONFIG_IDS];
	char error[128];
	char dev_name[32];

	struct property_entry properties[TEXTLCD_CONFIG_IDS - TEXTLCD_CONFIG_COMPATIBLE + 1];
	struct software_node node;
	struct gpiod_lookup_table *lookup;

	const struct bus_type *bus;
	struct notifier_block notifier;
	struct device *dev;
	bool probed, bound;
	struct completion removed;
};

static inline bool textlcd_config_is_live(const struct textlcd_config *config)
{
	return READ_ONCE(config->bound);
}

int textlcd_config_add_device(struct textlcd_config *config);
void textlcd_config_remove_device(struct textlcd_config *config);

#endif
