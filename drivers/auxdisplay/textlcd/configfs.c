// SPDX-License-Identifier: GPL-2.0
/*
 * Describes a panel through configfs, on a machine whose firmware does not; see
 * Documentation/ABI/testing/configfs-textlcd. This file checks only the form of
 * each value. What the values mean is for the driver to check.
 */

#include <linux/configfs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "configfs.h"

/* configfs cuts a write short at a page, so a limit below that keeps values whole. */
#define MAX_VALUE_SIZE	2048

/* This is a panel's directory. */
struct panel_item {
	struct config_item item;
	/* This guards config. */
	struct mutex lock;
	struct textlcd_config config;
};

const struct textlcd_config_attribute textlcd_config_attributes[TEXTLCD_CONFIG_IDS] = {
#define ATTRIBUTE(id, name, kind) \
	[TEXTLCD_CONFIG_##id] = { name, TEXTLCD_KIND_##kind },
#include "configfs.def"
};

static struct panel_item *to_panel(struct config_item *item)
{
	return container_of(item, struct panel_item, item);
}

/* A leading zero does not make a number octal. */
static int parse_number(const char *text, u32 *number)
{
	return kstrtou32(text, strncasecmp(text, "0x", 2) ? 10 : 16, number) ? -EINVAL : 0;
}

static int parse_numbers(struct textlcd_config_value *value)
{
	char *copy = kstrdup(value->text, GFP_KERNEL);
	char *rest = copy, *word;
	int err = 0;

	if (!copy)
		return -ENOMEM;

	while (!err && (word = strsep(&rest, " \t"))) {
		if (!*word)
			continue;
		if (value->count < ARRAY_SIZE(value->numbers))
			err = parse_number(word, &value->numbers[value->count++]);
		else
			err = -EINVAL;
	}
	kfree(copy);
	return value->count ? err : -EINVAL;
}

/* A line is [!]LABEL:NUMBER, and a label such as INT34C5:00 has a colon of its own. */
static int parse_line(struct textlcd_config_value *value)
{
	const char *label = value->text, *colon = strrchr(label, ':');

	value->active_low = *label == '!';
	if (value->active_low)
		label++;
	if (!colon || colon == label || strchr(label, '\n'))
		return -EINVAL;

	value->chip = kmemdup_nul(label, colon - label, GFP_KERNEL);
	if (!value->chip)
		return -ENOMEM;
	return parse_number(colon + 1, &value->numbers[0]);
}

/* @value starts as all zeros. It has to be freed even after an error. */
static int parse_value(struct textlcd_config_value *value, enum textlcd_config_kind kind,
		       const char *page, size_t size)
{
	if (size && page[size - 1] == '\n')
		size--;
	if (!size)
		return 0;
	if (size > MAX_VALUE_SIZE)
		return -E2BIG;
	if (memchr(page, '\0', size))
		return -EINVAL;

	value->text = kmemdup_nul(page, size, GFP_KERNEL);
	if (!value->text)
		return -ENOMEM;

	switch (kind) {
	case TEXTLCD_KIND_NUMBERS:
		return parse_numbers(value);
	case TEXTLCD_KIND_SWITCH:
		return kstrtobool(value->text, &value->on);
	case TEXTLCD_KIND_LINE:
		return parse_line(value);
	default:
		return 0;
	}
}

static void free_value(struct textlcd_config_value *value)
{
	kfree(value->text);
	kfree(value->chip);
}

/* On success, @value receives the old value. */
static int swap_value(struct panel_item *panel, enum textlcd_config_id id,
		      struct textlcd_config_value *value)
{
	guard(mutex)(&panel->lock);

	if (textlcd_config_is_live(&panel->config))
		return -EBUSY;

	/* A device that has lost its driver still points to the old value. */
	textlcd_config_remove_device(&panel->config);
	swap(panel->config.values[id], *value);
	return 0;
}

static ssize_t store_value(struct config_item *item, enum textlcd_config_id id, const char *page,
			   size_t size)
{
	struct textlcd_config_value value = {};
	int err;

	err = parse_value(&value, textlcd_config_attributes[id].kind, page, size);
	if (!err)
		err = swap_value(to_panel(item), id, &value);
	free_value(&value);
	return err ?: size;
}

static ssize_t show_value(struct config_item *item, enum textlcd_config_id id, char *page)
{
	struct panel_item *panel = to_panel(item);

	guard(mutex)(&panel->lock);
	return sprintf(page, "%s\n", panel->config.values[id].text ?: "");
}

/* configfs does not tell show() and store() their attribute, so each needs a pair of its own. */
#define ATTRIBUTE(id, ...)								\
static ssize_t show_##id(struct config_item *item, char *page)				\
{											\
	return show_value(item, TEXTLCD_CONFIG_##id, page);				\
}											\
											\
static ssize_t store_##id(struct config_item *item, const char *page, size_t size)	\
{											\
	return store_value(item, TEXTLCD_CONFIG_##id, page, size);			\
}

#include "configfs.def"

static struct configfs_attribute value_attrs[TEXTLCD_CONFIG_IDS] = {
#define ATTRIBUTE(id, name, ...) {							\
	.ca_name = name, .ca_mode = 0644, .ca_owner = THIS_MODULE,			\
	.show = show_##id, .store = store_##id,						\
},
#include "configfs.def"
};

static ssize_t panel_live_show(struct config_item *item, char *page)
{
	struct panel_item *panel = to_panel(item);

	guard(mutex)(&panel->lock);
	return sprintf(page, "%d\n", textlcd_config_is_live(&panel->config));
}

static ssize_t panel_live_store(struct config_item *item, const char *page, size_t size)
{
	struct panel_item *panel = to_panel(item);
	bool live;
	int err;

	err = kstrtobool(page, &live);
	if (err)
		return err;

	guard(mutex)(&panel->lock);

	if (live && textlcd_config_is_live(&panel->config))
		return size;

	/* A device that has lost its driver is made afresh. */
	textlcd_config_remove_device(&panel->config);
	if (live)
		err = textlcd_config_add_device(&panel->config);
	return err ?: size;
}
CONFIGFS_ATTR(panel_, live);

static ssize_t panel_error_show(struct config_item *item, char *page)
{
	struct panel_item *panel = to_panel(item);

	guard(mutex)(&panel->lock);
	return sprintf(page, "%s\n", panel->config.error);
}
CONFIGFS_ATTR_RO(panel_, error);

static ssize_t panel_dev_name_show(struct config_item *item, char *page)
{
	struct panel_item *panel = to_panel(item);

	guard(mutex)(&panel->lock);
	return sprintf(page, "%s\n", panel->config.dev_name);
}
CONFIGFS_ATTR_RO(panel_, dev_name);

/* textlcd_configfs_init() puts those of value_attrs before these. */
static struct configfs_attribute *panel_attrs[] = {
	[TEXTLCD_CONFIG_IDS] = &panel_attr_live,
	&panel_attr_error,
	&panel_attr_dev_name,
	NULL
};

static void panel_release(struct config_item *item)
{
	struct panel_item *panel = to_panel(item);

	for (unsigned int id = 0; id < TEXTLCD_CONFIG_IDS; id++)
		free_value(&panel->config.values[id]);
	mutex_destroy(&panel->lock);
	kfree(panel);
}

static struct configfs_item_operations panel_item_ops = {
	.release = panel_release,
};

static const struct config_item_type panel_type = {
	.ct_item_ops = &panel_item_ops,
	.ct_attrs = panel_attrs,
	.ct_owner = THIS_MODULE,
};

static struct config_item *make_panel(struct config_group *group, const char *name)
{
	struct panel_item *panel = kzalloc(sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return ERR_PTR(-ENOMEM);

	mutex_init(&panel->lock);
	config_item_init_type_name(&panel->item, name, &panel_type);
	return &panel->item;
}

/* The device goes here, and not at the release, so that it has gone when rmdir returns. */
static void drop_panel(struct config_group *group, struct config_item *item)
{
	struct panel_item *panel = to_panel(item);

	mutex_lock(&panel->lock);
	textlcd_config_remove_device(&panel->config);
	mutex_unlock(&panel->lock);
	config_item_put(item);
}

static struct configfs_group_operations root_ops = {
	.make_item = make_panel,
	.drop_item = drop_panel,
};

static const struct config_item_type root_type = {
	.ct_group_ops = &root_ops,
	.ct_owner = THIS_MODULE,
};

static struct configfs_subsystem subsystem = {
	.su_group.cg_item = {
		.ci_namebuf = "textlcd",
		.ci_type = &root_type,
	},
	.su_mutex = __MUTEX_INITIALIZER(subsystem.su_mutex),
};

static int __init textlcd_configfs_init(void)
{
	for (unsigned int id = 0; id < TEXTLCD_CONFIG_IDS; id++)
		panel_attrs[id] = &value_attrs[id];

	config_group_init(&subsystem.su_group);
	return configfs_register_subsystem(&subsystem);
}
module_init(textlcd_configfs_init);

static void __exit textlcd_configfs_exit(void)
{
	configfs_unregister_subsystem(&subsystem);
}
module_exit(textlcd_configfs_exit);

MODULE_DESCRIPTION("Describes character LCDs to textlcd through configfs");
MODULE_SOFTDEP("pre: textlcd");
MODULE_LICENSE("GPL");
