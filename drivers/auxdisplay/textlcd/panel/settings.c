// SPDX-License-Identifier: GPL-2.0
/* Reads and writes the attributes of text/attributes.c, and makes the hardware follow them */

#include "private.h"

/*
 * Someone else may have set the backlight device, so the light's attributes catch up
 * with it first. If the light failed last time, the next flush then tries it again.
 */
static void catch_up_with_light(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->hardware_lock);
	guard(mutex)(&panel->screen_lock);
	textlcd_follow_light(panel);
	if (panel->hardware.light_failed)
		textlcd_hardware_invalidate_light(&panel->hardware);
}

/**
 * textlcd_panel_show_attribute() - print an attribute's value
 * @panel: the panel
 * @attr: the attribute
 * @buf: the page that sysfs has given
 *
 * Return: the number of bytes in @buf.
 */
int textlcd_panel_show_attribute(struct textlcd_panel *panel, const struct textlcd_attribute *attr,
				 char *buf)
{
	BUILD_BUG_ON(TEXTLCD_DUMP_SIZE >= PAGE_SIZE || TEXTLCD_MAX_SHUTDOWN_MESSAGE >= PAGE_SIZE);

	if (attr->affects & TEXTLCD_AFFECTS_LIGHT)
		catch_up_with_light(panel);

	guard(mutex)(&panel->screen_lock);
	if (attr->shows_top)
		return attr->show(attr, &textlcd_top_plane(panel)->screen, buf);
	return attr->show(attr, &panel->main.screen, buf);
}

static int store(struct textlcd_panel *panel, const struct textlcd_attribute *attr,
		 const char *buf, size_t count)
{
	struct textlcd_settings *settings = &panel->settings;
	int err;

	guard(mutex)(&panel->screen_lock);
	if (!textlcd_takes_writes(panel))
		return -ENODEV;
	err = attr->store(attr, &panel->main.screen, buf, count);
	if (err)
		return err;

	if (attr->affects & TEXTLCD_AFFECTS_SCREEN)
		panel->main.writes++;
	if (attr->affects & TEXTLCD_AFFECTS_LIGHT)
		settings->color = textlcd_lights_nearest(&panel->hardware.lights, settings->color);
	if (attr->affects & TEXTLCD_AFFECTS_REPAIR)
		textlcd_repair_timer_arm(panel);
	return 0;
}

/* Once a write of 0 to refresh_ms has returned, the bus must be quiet. */
static void wait_if_repairs_are_off(struct textlcd_panel *panel)
{
	bool are_off;

	mutex_lock(&panel->screen_lock);
	are_off = !panel->settings.refresh_ms;
	mutex_unlock(&panel->screen_lock);
	if (are_off)
		flush_work(&panel->repair_timer.work.work);
}

static void retime_bus(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->hardware_lock);
	guard(mutex)(&panel->screen_lock);
	textlcd_controllers_set_max_hz(&panel->hardware.controllers, panel->settings.bus_max_hz);
}

/* A contrast or light that fails is reported to whoever sets it, and not to writers of text. */
static int flush_and_check(struct textlcd_panel *panel, unsigned int affects)
{
	int err = textlcd_panel_flush(panel);

	if (err)
		return err;
	if (affects & TEXTLCD_AFFECTS_CONTRAST && READ_ONCE(panel->hardware.contrast_failed))
		return -EIO;
	if (affects & TEXTLCD_AFFECTS_LIGHT && READ_ONCE(panel->hardware.light_failed))
		return -EIO;
	return 0;
}

/**
 * textlcd_panel_store_attribute() - set an attribute, and wait until the panel shows it
 * @panel: the panel
 * @attr: the attribute
 * @buf: the value, with a terminator after it
 * @count: its length
 *
 * Return: 0, -EINVAL for a bad value, or an errno of textlcd_panel_flush().
 */
int textlcd_panel_store_attribute(struct textlcd_panel *panel, const struct textlcd_attribute *attr,
				  const char *buf, size_t count)
{
	int err;

	if (attr->affects & TEXTLCD_AFFECTS_LIGHT)
		catch_up_with_light(panel);

	err = store(panel, attr, buf, count);
	if (err)
		return err;

	if (attr->affects & TEXTLCD_AFFECTS_REPAIR)
		wait_if_repairs_are_off(panel);
	else if (attr->affects & TEXTLCD_AFFECTS_BUS)
		retime_bus(panel);
	else if (attr->affects)
		return flush_and_check(panel, attr->affects);
	return 0;
}
