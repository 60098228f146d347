// SPDX-License-Identifier: GPL-2.0
/* Offers in sysfs those of the attributes in text/attributes.c that a panel has */

#include <linux/device.h>
#include <linux/sysfs.h>

#include "private.h"

struct attribute_file {
	struct device_attribute dev_attr;
	struct textlcd_panel *panel;
	const struct textlcd_attribute *attr;
};

struct panel_groups {
	const struct attribute_group *list[2];
	struct attribute_group group;
	struct attribute *attrs[];
};

static ssize_t attribute_show(struct device *dev, struct device_attribute *dev_attr, char *buf)
{
	struct attribute_file *file = container_of(dev_attr, struct attribute_file, dev_attr);

	return textlcd_panel_show_attribute(file->panel, file->attr, buf);
}

static ssize_t attribute_store(struct device *dev, struct device_attribute *dev_attr,
			       const char *buf, size_t count)
{
	struct attribute_file *file = container_of(dev_attr, struct attribute_file, dev_attr);
	int err = textlcd_panel_store_attribute(file->panel, file->attr, buf, count);

	if (err)
		return err;
	return count;
}

static struct attribute *init_file(struct attribute_file *file, struct textlcd_panel *panel,
				   const struct textlcd_attribute *attr)
{
	struct device_attribute *dev_attr = &file->dev_attr;

	file->panel = panel;
	file->attr = attr;
	sysfs_attr_init(&dev_attr->attr);
	dev_attr->attr.name = attr->name;
	dev_attr->attr.mode = attr->store ? 0644 : 0444;
	dev_attr->show = attribute_show;
	dev_attr->store = attr->store ? attribute_store : NULL;
	return &dev_attr->attr;
}

/* Returns the groups for the panel's misc device, or NULL if memory is short. */
const struct attribute_group **devm_textlcd_sysfs_groups(struct device *dev,
							 struct textlcd_panel *panel)
{
	const struct textlcd_attribute *attr;
	struct attribute_file *files;
	struct panel_groups *groups;
	size_t most = 0, count = 0;

	while (textlcd_attributes[most].name)
		most++;
	files = devm_kcalloc(dev, most, sizeof(*files), GFP_KERNEL);
	groups = devm_kzalloc(dev, struct_size(groups, attrs, most + 1), GFP_KERNEL);
	if (!files || !groups)
		return NULL;

	for (attr = textlcd_attributes; attr->name; attr++) {
		if (!textlcd_panel_has(panel, attr->needs))
			continue;
		groups->attrs[count] = init_file(&files[count], panel, attr);
		count++;
	}
	groups->group.attrs = groups->attrs;
	groups->list[0] = &groups->group;
	return groups->list;
}
