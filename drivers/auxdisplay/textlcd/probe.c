// SPDX-License-Identifier: GPL-2.0
/* Puts a panel's parts together, whichever driver has found it */

#include <linux/device.h>
#include <linux/utsname.h>

#include "driver.h"
#include "panel/panel.h"
#include "text/stream.h"
#include "user/user.h"

static int textlcd_suspend(struct device *dev)
{
	textlcd_panel_off(dev_get_drvdata(dev));
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	return textlcd_panel_flush(dev_get_drvdata(dev));
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};

/* The last words are on the glass by now. */
void textlcd_shutdown(struct device *dev)
{
	struct textlcd_panel *panel = dev_get_drvdata(dev);

	guard(mutex)(&panel->hardware_lock);
	textlcd_lights_shutdown(&panel->hardware.lights);
}

static void set_up_screen(struct textlcd_screen *screen, const struct textlcd_geometry *geometry,
			  const struct textlcd_properties *props)
{
	const char *message = props->boot_message;
	char release[TEXTLCD_MAX_COLUMNS + 1];

	textlcd_screen_init(screen, geometry);
	screen->rom = props->rom;
	screen->contrast = props->default_contrast;
	screen->color = props->color;
	screen->marquee_ms = props->marquee_ms;

	if (!message) {
		snprintf(release, sizeof(release), "Linux-%s", init_utsname()->release);
		message = release;
	}
	textlcd_stream_run(screen, message, strlen(message));
	textlcd_screen_mark_boot_message(screen);
}

static int devm_open_ways_in(struct device *dev, struct textlcd_panel *panel,
			     const struct textlcd_properties *props)
{
	struct textlcd_attributes *attributes = devm_kzalloc(dev, sizeof(*attributes), GFP_KERNEL);

	if (!attributes)
		return -ENOMEM;
	attributes->label = props->label;
	attributes->node.panel = panel;
	attributes->node.misc.groups = textlcd_attribute_groups;

	return devm_textlcd_last_words_register(dev, &attributes->last_words, panel) ?:
	       devm_textlcd_buttons_register(panel) ?:
	       devm_textlcd_lcd_register(dev, &attributes->node, props->lowest_id) ?:
	       devm_textlcd_rows_register(&attributes->node);
}

/* @light is the model's own, or NULL. It and @bus may be the error that making them gave. */
int textlcd_probe(struct textlcd_bus *bus, struct textlcd_light *light,
		  const struct textlcd_model *model)
{
	struct textlcd_properties props = {};
	struct textlcd_panel *panel;
	int err;

	err = PTR_ERR_OR_ZERO(bus) ?: textlcd_properties_read(&props, bus, model);
	if (err)
		return err;

	panel = devm_textlcd_panel_alloc(bus->dev);
	if (!panel)
		return -ENOMEM;
	dev_set_drvdata(bus->dev, panel);
	set_up_screen(&panel->screen, &bus->geometry, &props);
	textlcd_light_timeout_set(&panel->light_timeout, props.backlight_timeout_ms);

	return textlcd_lights_add(&panel->hardware.lights, light) ?:
	       devm_textlcd_panel_start(panel, bus, model->chip->ws0010) ?:
	       devm_open_ways_in(bus->dev, panel, &props);
}
