/* SPDX-License-Identifier: GPL-2.0 */
/* The devices through which programs reach a panel */
#ifndef TEXTLCD_USER_H
#define TEXTLCD_USER_H

#include <linux/miscdevice.h>
#include <linux/notifier.h>
#include <uapi/linux/textlcd.h>

struct textlcd_panel;

#define TEXTLCD_ALL_ROWS	(-1)

/* A character device, for one @row of a panel or for TEXTLCD_ALL_ROWS. It never changes. */
struct textlcd_node {
	struct miscdevice misc;
	struct textlcd_panel *panel;
	int row;
};

struct device;
struct textlcd_panel;

/* The screen's lock guards @message, which is no string: code 0 is a glyph. */
struct textlcd_last_words {
	struct notifier_block notifier;
	struct textlcd_panel *panel;
	char message[TEXTLCD_MAX_SHUTDOWN_MESSAGE];
	size_t length;
};

int devm_textlcd_last_words_register(struct device *dev, struct textlcd_last_words *words,
				     struct textlcd_panel *panel);

/* The device that has the attributes, and what they show besides its panel */
struct textlcd_attributes {
	struct textlcd_node node;
	struct textlcd_last_words last_words;
	const char *label;
};

extern const struct attribute_group *textlcd_attribute_groups[];

struct textlcd_panel;

int devm_textlcd_buttons_register(struct textlcd_panel *panel);

struct device;
struct textlcd_node;

int devm_textlcd_lcd_register(struct device *dev, struct textlcd_node *node,
			      unsigned int lowest_id);

struct textlcd_node;

int devm_textlcd_rows_register(struct textlcd_node *lcd);

#endif
