// SPDX-License-Identifier: GPL-2.0
/* The attributes; see Documentation/ABI/testing/sysfs-class-misc-textlcd */

#include <linux/device.h>
#include <linux/string.h>

#include "../core.h"
#include "../text/dump.h"
#include "../text/line.h"
#include "../text/scan.h"
#include "../text/setting.h"

struct setting_attribute {
	struct device_attribute attribute;
	enum textlcd_setting setting;
};

static struct textlcd *to_panel(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct textlcd, misc);
}

static enum textlcd_setting to_setting(struct device_attribute *attribute)
{
	return container_of(attribute, struct setting_attribute, attribute)->setting;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	struct textlcd *lcd = to_panel(dev);
	char value[TEXTLCD_SETTING_SIZE];

	if (to_setting(attribute) == TEXTLCD_BACKLIGHT)
		textlcd_follow_light(lcd);

	guard(mutex)(&lcd->screen_lock);
	textlcd_setting_get(&lcd->screen, to_setting(attribute), value);
	return sysfs_emit(buffer, "%s\n", value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attribute,
			     const char *buffer, size_t count)
{
	struct textlcd *lcd = to_panel(dev);
	int err;

	if (to_setting(attribute) == TEXTLCD_BACKLIGHT)
		textlcd_follow_light(lcd);

	mutex_lock(&lcd->screen_lock);
	err = textlcd_setting_set(&lcd->screen, to_setting(attribute), buffer);
	mutex_unlock(&lcd->screen_lock);

	if (!err)
		err = textlcd_flush(lcd);
	return err ?: count;
}

#define SETTING(_name, _mode, _setting)						\
	static struct setting_attribute setting_##_name = {			\
		__ATTR(_name, _mode, setting_show, setting_store), _setting	\
	}

SETTING(columns, 0444, TEXTLCD_COLUMNS);
SETTING(rows, 0444, TEXTLCD_ROWS);
SETTING(contrast, 0644, TEXTLCD_CONTRAST);
SETTING(backlight, 0644, TEXTLCD_BACKLIGHT);
SETTING(display, 0644, TEXTLCD_DISPLAY);
SETTING(cursor, 0644, TEXTLCD_CURSOR);
SETTING(cursor_position, 0644, TEXTLCD_CURSOR_POSITION);
SETTING(charset, 0644, TEXTLCD_CHARSET);
SETTING(wrap, 0644, TEXTLCD_WRAP);
SETTING(scroll, 0644, TEXTLCD_SCROLL);
SETTING(glyph0, 0644, TEXTLCD_GLYPH0);
SETTING(glyph1, 0644, TEXTLCD_GLYPH0 + 1);
SETTING(glyph2, 0644, TEXTLCD_GLYPH0 + 2);
SETTING(glyph3, 0644, TEXTLCD_GLYPH0 + 3);
SETTING(glyph4, 0644, TEXTLCD_GLYPH0 + 4);
SETTING(glyph5, 0644, TEXTLCD_GLYPH0 + 5);
SETTING(glyph6, 0644, TEXTLCD_GLYPH0 + 6);
SETTING(glyph7, 0644, TEXTLCD_GLYPH0 + 7);

struct row_attribute {
	struct device_attribute attribute;
	unsigned int row;
};

static unsigned int to_row(struct device_attribute *attribute)
{
	return container_of(attribute, struct row_attribute, attribute)->row;
}

static ssize_t row_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	struct textlcd *lcd = to_panel(dev);

	BUILD_BUG_ON(TEXTLCD_DUMP_SIZE >= PAGE_SIZE);
	guard(mutex)(&lcd->screen_lock);
	return textlcd_dump_row(&lcd->screen, to_row(attribute), buffer);
}

/* The length without any line ends and empty lines after it; -EINVAL for a second line */
static ssize_t one_line(const char *text, size_t length)
{
	while (length && (text[length - 1] == '\n' || text[length - 1] == '\r'))
		length--;
	return memchr(text, '\n', length) ? -EINVAL : length;
}

static ssize_t row_store(struct device *dev, struct device_attribute *attribute,
			 const char *buffer, size_t count)
{
	ssize_t length = one_line(buffer, count);
	struct textlcd *lcd = to_panel(dev);

	if (length < 0)
		return length;

	mutex_lock(&lcd->screen_lock);
	textlcd_line_set(&lcd->screen, to_row(attribute), buffer, length);
	mutex_unlock(&lcd->screen_lock);
	return textlcd_flush(lcd) ?: count;
}

static struct row_attribute rows[TEXTLCD_MAX_ROWS] = {
	{ __ATTR(row0, 0644, row_show, row_store), 0 },
	{ __ATTR(row1, 0644, row_show, row_store), 1 },
	{ __ATTR(row2, 0644, row_show, row_store), 2 },
	{ __ATTR(row3, 0644, row_show, row_store), 3 },
};

static ssize_t label_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	return sysfs_emit(buffer, "%s\n", to_panel(dev)->props.label);
}
static DEVICE_ATTR_RO(label);

/* Takes 0, or from @least. */
static int parse_ms(const char *buffer, size_t count, u32 least, u32 *ms)
{
	size_t length = textlcd_line_length(buffer, count);
	char digits[24] = {};

	if (length >= sizeof(digits))
		return -EINVAL;
	memcpy(digits, buffer, length);
	return kstrtou32(digits, 10, ms) || (*ms && *ms < least) ? -EINVAL : 0;
}

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	return sysfs_emit(buffer, "%u\n", READ_ONCE(to_panel(dev)->refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attribute,
				const char *buffer, size_t count)
{
	u32 refresh_ms;

	if (parse_ms(buffer, count, TEXTLCD_MIN_REFRESH_MS, &refresh_ms))
		return -EINVAL;
	textlcd_set_refresh(to_panel(dev), refresh_ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t marquee_ms_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	struct textlcd *lcd = to_panel(dev);

	guard(mutex)(&lcd->screen_lock);
	return sysfs_emit(buffer, "%u\n", lcd->screen.marquee_ms);
}

static ssize_t marquee_ms_store(struct device *dev, struct device_attribute *attribute,
				const char *buffer, size_t count)
{
	struct textlcd *lcd = to_panel(dev);
	u32 marquee_ms;

	if (parse_ms(buffer, count, TEXTLCD_MIN_MARQUEE_MS, &marquee_ms))
		return -EINVAL;

	mutex_lock(&lcd->screen_lock);
	textlcd_screen_set_marquee(&lcd->screen, marquee_ms);
	mutex_unlock(&lcd->screen_lock);
	return textlcd_flush(lcd) ?: count;
}
static DEVICE_ATTR_RW(marquee_ms);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attribute,
					 char *buffer)
{
	return sysfs_emit(buffer, "%u\n", READ_ONCE(to_panel(dev)->lighting.timeout_ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attribute,
					  const char *buffer, size_t count)
{
	struct textlcd *lcd = to_panel(dev);
	u32 timeout_ms;

	if (parse_ms(buffer, count, 1, &timeout_ms))
		return -EINVAL;
	textlcd_set_light_timeout(lcd, timeout_ms);
	return textlcd_flush(lcd) ?: count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	return sysfs_emit(buffer, "%lu\n", READ_ONCE(to_panel(dev)->sync.repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t shutdown_message_show(struct device *dev, struct device_attribute *attribute,
				     char *buffer)
{
	struct textlcd *lcd = to_panel(dev);

	guard(mutex)(&lcd->screen_lock);
	memcpy(buffer, lcd->shutdown.message, lcd->shutdown.length);
	buffer[lcd->shutdown.length] = '\n';
	return lcd->shutdown.length + 1;
}

static ssize_t shutdown_message_store(struct device *dev, struct device_attribute *attribute,
				      const char *buffer, size_t count)
{
	size_t length = textlcd_line_length(buffer, count);
	struct textlcd *lcd = to_panel(dev);

	if (length > sizeof(lcd->shutdown.message))
		return -EINVAL;

	guard(mutex)(&lcd->screen_lock);
	memcpy(lcd->shutdown.message, buffer, length);
	lcd->shutdown.length = length;
	return count;
}
static DEVICE_ATTR_RW(shutdown_message);

static struct attribute *textlcd_attributes[] = {
	&setting_columns.attribute.attr,
	&setting_rows.attribute.attr,
	&setting_contrast.attribute.attr,
	&setting_backlight.attribute.attr,
	&setting_display.attribute.attr,
	&setting_cursor.attribute.attr,
	&setting_cursor_position.attribute.attr,
	&setting_charset.attribute.attr,
	&setting_wrap.attribute.attr,
	&setting_scroll.attribute.attr,
	&setting_glyph0.attribute.attr,
	&setting_glyph1.attribute.attr,
	&setting_glyph2.attribute.attr,
	&setting_glyph3.attribute.attr,
	&setting_glyph4.attribute.attr,
	&setting_glyph5.attribute.attr,
	&setting_glyph6.attribute.attr,
	&setting_glyph7.attribute.attr,
	&rows[0].attribute.attr,
	&rows[1].attribute.attr,
	&rows[2].attribute.attr,
	&rows[3].attribute.attr,
	&dev_attr_marquee_ms.attr,
	&dev_attr_backlight_timeout_ms.attr,
	&dev_attr_label.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_repairs.attr,
	&dev_attr_shutdown_message.attr,
	NULL
};

static umode_t textlcd_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct textlcd *lcd = to_panel(kobj_to_dev(kobj));
	unsigned int row;

	for (row = lcd->props.geometry.rows; row < TEXTLCD_MAX_ROWS; row++)
		if (attr == &rows[row].attribute.attr)
			return 0;
	if (attr == &setting_contrast.attribute.attr && !textlcd_contrast_wired(&lcd->contrast))
		return 0;
	if ((attr == &setting_backlight.attribute.attr ||
	     attr == &dev_attr_backlight_timeout_ms.attr) && !lcd->lights.count)
		return 0;
	if (attr == &dev_attr_repairs.attr && !lcd->sync.bus->readable)
		return 0;
	return attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attributes,
	.is_visible = textlcd_attribute_mode,
};

const struct attribute_group *textlcd_sysfs_groups[] = { &textlcd_group, NULL };
