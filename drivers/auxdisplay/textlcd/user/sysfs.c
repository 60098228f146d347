// SPDX-License-Identifier: GPL-2.0
/* The attributes; see Documentation/ABI/testing/sysfs-class-misc-textlcd */

#include <linux/device.h>
#include <linux/string.h>

#include "../panel/panel.h"
#include "../text/scan.h"
#include "../text/screen.h"
#include "../text/settings.h"
#include "../text/stream.h"
#include "user.h"

struct setting_attribute {
	struct device_attribute attribute;
	enum textlcd_setting setting;
};

static struct textlcd_attributes *to_attributes(struct device *dev)
{
	struct miscdevice *misc = dev_get_drvdata(dev);

	return container_of(misc, struct textlcd_attributes, node.misc);
}

static struct textlcd_panel *to_panel(struct device *dev)
{
	return to_attributes(dev)->node.panel;
}

static enum textlcd_setting to_setting(struct device_attribute *attribute)
{
	return container_of(attribute, struct setting_attribute, attribute)->setting;
}

static ssize_t setting_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	struct textlcd_panel *panel = to_panel(dev);
	char value[TEXTLCD_SETTING_SIZE];

	if (to_setting(attribute) == TEXTLCD_BACKLIGHT)
		textlcd_panel_follow_light(panel);

	guard(mutex)(&panel->screen_lock);
	textlcd_setting_get(&panel->screen, to_setting(attribute), value);
	return sysfs_emit(buffer, "%s\n", value);
}

static ssize_t setting_store(struct device *dev, struct device_attribute *attribute,
			     const char *buffer, size_t count)
{
	struct textlcd_panel *panel = to_panel(dev);
	int err;

	if (to_setting(attribute) == TEXTLCD_BACKLIGHT)
		textlcd_panel_follow_light(panel);

	mutex_lock(&panel->screen_lock);
	err = textlcd_setting_set(&panel->screen, to_setting(attribute), buffer);
	panel->changes += !err && to_setting(attribute) != TEXTLCD_CONTRAST;
	mutex_unlock(&panel->screen_lock);

	if (!err)
		err = textlcd_panel_flush(panel);
	if (!err && to_setting(attribute) == TEXTLCD_CONTRAST &&
	    READ_ONCE(panel->hardware.contrast_failure))
		err = -EIO;
	if (!err && to_setting(attribute) == TEXTLCD_BACKLIGHT &&
	    READ_ONCE(panel->hardware.light_failure))
		err = -EIO;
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
	struct textlcd_panel *panel = to_panel(dev);

	BUILD_BUG_ON(TEXTLCD_DUMP_SIZE >= PAGE_SIZE);
	guard(mutex)(&panel->screen_lock);
	return textlcd_dump_row(&panel->screen, to_row(attribute), buffer);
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
	struct textlcd_panel *panel = to_panel(dev);

	if (length < 0)
		return length;

	mutex_lock(&panel->screen_lock);
	textlcd_line_set(&panel->screen, to_row(attribute), buffer, length);
	panel->changes++;
	mutex_unlock(&panel->screen_lock);
	return textlcd_panel_flush(panel) ?: count;
}

static struct row_attribute rows[TEXTLCD_MAX_ROWS] = {
	{ __ATTR(row0, 0644, row_show, row_store), 0 },
	{ __ATTR(row1, 0644, row_show, row_store), 1 },
	{ __ATTR(row2, 0644, row_show, row_store), 2 },
	{ __ATTR(row3, 0644, row_show, row_store), 3 },
};

static ssize_t label_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	return sysfs_emit(buffer, "%s\n", to_attributes(dev)->label);
}
static DEVICE_ATTR_RO(label);

/* Takes 0, or from @least. */
static int parse_number(const char *buffer, size_t count, u32 least, u32 *number)
{
	size_t length = textlcd_line_length(buffer, count);
	char digits[24] = {};

	if (length >= sizeof(digits))
		return -EINVAL;
	memcpy(digits, buffer, length);
	return kstrtou32(digits, 10, number) || (*number && *number < least) ? -EINVAL : 0;
}

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	return sysfs_emit(buffer, "%u\n", READ_ONCE(to_panel(dev)->repair_timer.refresh_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attribute,
				const char *buffer, size_t count)
{
	struct textlcd_panel *panel = to_panel(dev);
	u32 refresh_ms;

	if (parse_number(buffer, count, TEXTLCD_MIN_REFRESH_MS, &refresh_ms))
		return -EINVAL;

	mutex_lock(&panel->screen_lock);
	textlcd_repair_timer_set_refresh(&panel->repair_timer, refresh_ms);
	mutex_unlock(&panel->screen_lock);

	/* From the return on, the bus is quiet. */
	if (!refresh_ms)
		flush_work(&panel->repair_timer.work.work);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t marquee_ms_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	struct textlcd_panel *panel = to_panel(dev);

	guard(mutex)(&panel->screen_lock);
	return sysfs_emit(buffer, "%u\n", panel->screen.marquee_ms);
}

static ssize_t marquee_ms_store(struct device *dev, struct device_attribute *attribute,
				const char *buffer, size_t count)
{
	struct textlcd_panel *panel = to_panel(dev);
	u32 marquee_ms;

	if (parse_number(buffer, count, TEXTLCD_MIN_MARQUEE_MS, &marquee_ms))
		return -EINVAL;

	mutex_lock(&panel->screen_lock);
	textlcd_screen_set_marquee(&panel->screen, marquee_ms);
	mutex_unlock(&panel->screen_lock);
	return textlcd_panel_flush(panel) ?: count;
}
static DEVICE_ATTR_RW(marquee_ms);

static ssize_t backlight_timeout_ms_show(struct device *dev, struct device_attribute *attribute,
					 char *buffer)
{
	return sysfs_emit(buffer, "%u\n", READ_ONCE(to_panel(dev)->light_timeout.ms));
}

static ssize_t backlight_timeout_ms_store(struct device *dev, struct device_attribute *attribute,
					  const char *buffer, size_t count)
{
	struct textlcd_panel *panel = to_panel(dev);
	u32 timeout_ms;

	if (parse_number(buffer, count, 1, &timeout_ms))
		return -EINVAL;

	mutex_lock(&panel->screen_lock);
	textlcd_light_timeout_set(&panel->light_timeout, timeout_ms);
	mutex_unlock(&panel->screen_lock);
	return textlcd_panel_flush(panel) ?: count;
}
static DEVICE_ATTR_RW(backlight_timeout_ms);

static ssize_t backlight_color_show(struct device *dev, struct device_attribute *attribute,
				    char *buffer)
{
	struct textlcd_panel *panel = to_panel(dev);

	guard(mutex)(&panel->screen_lock);
	return sysfs_emit(buffer, "%06x\n", panel->screen.color);
}

static ssize_t backlight_color_store(struct device *dev, struct device_attribute *attribute,
				     const char *buffer, size_t count)
{
	struct textlcd_panel *panel = to_panel(dev);
	u8 rgb[3];

	if (textlcd_line_length(buffer, count) != 2 * sizeof(rgb) ||
	    hex2bin(rgb, buffer, sizeof(rgb)))
		return -EINVAL;

	mutex_lock(&panel->screen_lock);
	panel->screen.color = textlcd_lights_nearest(&panel->hardware.lights,
						     rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
	mutex_unlock(&panel->screen_lock);
	return textlcd_panel_flush(panel) ?: count;
}
static DEVICE_ATTR_RW(backlight_color);

static ssize_t bus_max_hz_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	return sysfs_emit(buffer, "%u\n", READ_ONCE(to_panel(dev)->hardware.controllers.bus->max_hz));
}

static ssize_t bus_max_hz_store(struct device *dev, struct device_attribute *attribute,
				const char *buffer, size_t count)
{
	struct textlcd_panel *panel = to_panel(dev);
	u32 hz;

	if (parse_number(buffer, count, TEXTLCD_LOWEST_HZ, &hz) || !hz || hz > TEXTLCD_HIGHEST_HZ)
		return -EINVAL;

	guard(mutex)(&panel->hardware_lock);
	textlcd_controllers_set_max_hz(&panel->hardware.controllers, hz);
	return count;
}
static DEVICE_ATTR_RW(bus_max_hz);

static ssize_t repairs_show(struct device *dev, struct device_attribute *attribute, char *buffer)
{
	return sysfs_emit(buffer, "%lu\n", READ_ONCE(to_panel(dev)->hardware.controllers.repairs));
}
static DEVICE_ATTR_RO(repairs);

static ssize_t shutdown_message_show(struct device *dev, struct device_attribute *attribute,
				     char *buffer)
{
	struct textlcd_last_words *words = &to_attributes(dev)->last_words;

	guard(mutex)(&words->panel->screen_lock);
	memcpy(buffer, words->message, words->length);
	buffer[words->length] = '\n';
	return words->length + 1;
}

static ssize_t shutdown_message_store(struct device *dev, struct device_attribute *attribute,
				      const char *buffer, size_t count)
{
	struct textlcd_last_words *words = &to_attributes(dev)->last_words;
	size_t length = textlcd_line_length(buffer, count);

	if (length > sizeof(words->message))
		return -EINVAL;

	guard(mutex)(&words->panel->screen_lock);
	memcpy(words->message, buffer, length);
	words->length = length;
	return count;
}
static DEVICE_ATTR_RW(shutdown_message);

static struct attribute *textlcd_attrs[] = {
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
	&dev_attr_backlight_color.attr,
	&dev_attr_label.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_bus_max_hz.attr,
	&dev_attr_repairs.attr,
	&dev_attr_shutdown_message.attr,
	NULL
};

static umode_t textlcd_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct textlcd_panel *panel = to_panel(kobj_to_dev(kobj));
	const struct textlcd_hardware *hw = &panel->hardware;
	unsigned int row;

	for (row = panel->screen.geometry.rows; row < TEXTLCD_MAX_ROWS; row++)
		if (attr == &rows[row].attribute.attr)
			return 0;
	if (attr == &setting_contrast.attribute.attr && !textlcd_contrast_wired(&hw->contrast))
		return 0;
	if ((attr == &setting_backlight.attribute.attr ||
	     attr == &dev_attr_backlight_timeout_ms.attr) && !hw->lights.count)
		return 0;
	if (attr == &dev_attr_backlight_color.attr && !hw->lights.colors)
		return 0;
	if (attr == &dev_attr_repairs.attr && !hw->controllers.bus->readable)
		return 0;
	if (attr == &dev_attr_bus_max_hz.attr && !hw->controllers.bus->max_hz)
		return 0;
	return attr->mode;
}

static const struct attribute_group textlcd_group = {
	.attrs = textlcd_attrs,
	.is_visible = textlcd_attribute_mode,
};

const struct attribute_group *textlcd_attribute_groups[] = { &textlcd_group, NULL };
