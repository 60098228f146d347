// SPDX-License-Identifier: GPL-2.0
/* A panel's creation, lifetime and power */

#include <linux/device.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "private.h"

#define DEFAULT_ALERT_MS	5000
#define DEFAULT_REFRESH_MS	10000

static void release(struct kref *refs)
{
	struct textlcd_panel *panel = container_of(refs, struct textlcd_panel, refs);

	textlcd_alerts_dismiss(panel);
	mutex_destroy(&panel->turn_lock);
	mutex_destroy(&panel->hardware_lock);
	mutex_destroy(&panel->screen_lock);
	kvfree(panel);
}

/**
 * textlcd_panel_get() - keep a panel's memory alive past unbind
 * @panel: the panel
 */
void textlcd_panel_get(struct textlcd_panel *panel)
{
	kref_get(&panel->refs);
}

/**
 * textlcd_panel_put() - drop a reference from textlcd_panel_get()
 * @panel: the panel
 */
void textlcd_panel_put(struct textlcd_panel *panel)
{
	kref_put(&panel->refs, release);
}

/**
 * textlcd_panel_geometry() - give a panel's size
 * @panel: the panel
 *
 * Return: the size, which never changes.
 */
const struct textlcd_geometry *textlcd_panel_geometry(const struct textlcd_panel *panel)
{
	return &panel->main.screen.geometry;
}

/**
 * textlcd_panel_has() - tell what a panel has
 * @panel: the panel
 * @features: a mask of TEXTLCD_HAS_*
 *
 * Return: whether it has all of them.
 */
bool textlcd_panel_has(const struct textlcd_panel *panel, unsigned int features)
{
	return (panel->settings.features & features) == features;
}

/**
 * textlcd_panel_is_gone() - tell whether a panel has been unbound or shut down
 * @panel: the panel
 * @file: the file that asks
 * @table: a poll table to wake when that happens, or NULL
 *
 * Return: whether it has.
 */
bool textlcd_panel_is_gone(struct textlcd_panel *panel, struct file *file, poll_table *table)
{
	poll_wait(file, &panel->stop_wait, table);
	return READ_ONCE(panel->stopped);
}

/**
 * textlcd_panel_read() - give the text of the screen that is on top
 * @panel: the panel
 * @row: one row, or %TEXTLCD_ALL_ROWS
 * @text: receives a line for each row
 *
 * Return: the number of bytes in @text, or -ENODEV if the panel is gone.
 */
ssize_t textlcd_panel_read(struct textlcd_panel *panel, int row, char text[TEXTLCD_DUMP_SIZE])
{
	const struct textlcd_screen *screen;

	guard(mutex)(&panel->screen_lock);
	if (panel->stopped)
		return -ENODEV;

	screen = &textlcd_top_plane(panel)->screen;
	if (row == TEXTLCD_ALL_ROWS)
		return textlcd_dump(screen, text);
	return textlcd_dump_row(screen, row, text);
}

/**
 * textlcd_panel_buttons() - read the buttons of a panel with %TEXTLCD_HAS_BUTTONS
 * @panel: the panel
 *
 * Return: a mask of the buttons that are pressed, or 0 if they cannot be read.
 */
unsigned int textlcd_panel_buttons(struct textlcd_panel *panel)
{
	struct textlcd_bus *bus = panel->hardware.controllers.bus;
	int pressed = 0;

	textlcd_lock_hardware(panel);
	if (!panel->stopped && !textlcd_hardware_unreachable(&panel->hardware))
		pressed = bus->ops->buttons(bus);
	mutex_unlock(&panel->hardware_lock);
	return max(pressed, 0);
}

/**
 * textlcd_panel_power_off() - power a panel down
 * @panel: the panel
 *
 * The next flush powers it up and redraws it.
 */
void textlcd_panel_power_off(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->hardware_lock);

	/* A level that someone else has set must come back at resume. */
	mutex_lock(&panel->screen_lock);
	textlcd_follow_light(panel);
	mutex_unlock(&panel->screen_lock);

	textlcd_marquee_timer_set(panel, 0);
	textlcd_hardware_off(&panel->hardware);
}

/* From here on the display stays as it is, and open files get -ENODEV. */
void textlcd_panel_stop(struct textlcd_panel *panel)
{
	mutex_lock(&panel->hardware_lock);
	textlcd_marquee_timer_set(panel, 0);
	mutex_lock(&panel->screen_lock);
	WRITE_ONCE(panel->stopped, true);
	mutex_unlock(&panel->screen_lock);
	mutex_unlock(&panel->hardware_lock);

	textlcd_timers_cancel(panel);
	wake_up_all(&panel->stop_wait);
}

static void stop_action(void *panel)
{
	textlcd_panel_stop(panel);
	textlcd_panel_power_off(panel);
}

static void put_action(void *panel)
{
	textlcd_panel_put(panel);
}

static struct textlcd_panel *devm_alloc_panel(struct device *dev)
{
	struct textlcd_panel *panel = kvzalloc(sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return NULL;

	kref_init(&panel->refs);
	mutex_init(&panel->screen_lock);
	mutex_init(&panel->hardware_lock);
	mutex_init(&panel->turn_lock);
	INIT_LIST_HEAD(&panel->alerts);
	init_waitqueue_head(&panel->stop_wait);
	textlcd_timers_init(panel);
	if (devm_add_action_or_reset(dev, put_action, panel))
		return NULL;
	return panel;
}

static void init_settings(struct textlcd_panel *panel, const struct textlcd_panel_config *config)
{
	struct textlcd_settings *settings = &panel->settings;
	struct textlcd_hardware *hw = &panel->hardware;

	settings->features = textlcd_hardware_features(hw);
	settings->label = config->label;
	settings->rom = config->rom;
	settings->switches.display = true;
	settings->switches.light = true;
	settings->brightness = TEXTLCD_FULL_LEVEL;
	settings->color = textlcd_lights_nearest(&hw->lights, config->color);
	settings->backlight_timeout_ms = config->backlight_timeout_ms;
	settings->contrast = config->contrast;
	settings->marquee_ms = config->marquee_ms;
	settings->alert_ms = DEFAULT_ALERT_MS;
	settings->refresh_ms = DEFAULT_REFRESH_MS;
	settings->bus_max_hz = hw->controllers.bus->max_hz;
	panel->light_set_at = ktime_get();
}

static void draw_boot_message(struct textlcd_screen *screen, const char *message)
{
	char release[TEXTLCD_MAX_COLUMNS + 1];

	if (!message) {
		snprintf(release, sizeof(release), "Linux-%s", init_utsname()->release);
		message = release;
	}
	textlcd_stream_run(screen, message, strlen(message));
	textlcd_screen_mark_boot_message(screen);
}

static int first_flush(struct textlcd_panel *panel, struct textlcd_bus *bus)
{
	ktime_t began = ktime_get();

	guard(mutex)(&panel->hardware_lock);
	if (textlcd_flush_locked(panel) || textlcd_hardware_level_failed(&panel->hardware))
		return dev_err_probe(bus->dev, bus->error ?: -EIO, "%s\n",
				     textlcd_hardware_describe_failure(&panel->hardware));

	/* Until there has been a repair, the initialisation tells how long one takes. */
	guard(mutex)(&panel->screen_lock);
	panel->repair_timer.wake_ms = bus->timing.power_up_ms + bus->timing.settle_ms;
	textlcd_repair_timer_restart(panel, began);
	return 0;
}

/**
 * devm_textlcd_panel_create() - claim a panel's hardware, and show its boot message
 * @bus: the bus, with its geometry and timing filled in
 * @light: the module's own light chip, or NULL
 * @config: how the panel starts
 *
 * The panel is stopped and powered down when the bus's device is unbound.
 *
 * Return: the panel, or an error pointer.
 */
struct textlcd_panel *devm_textlcd_panel_create(struct textlcd_bus *bus,
						struct textlcd_light *light,
						const struct textlcd_panel_config *config)
{
	struct textlcd_panel *panel = devm_alloc_panel(bus->dev);
	int err;

	if (!panel)
		return ERR_PTR(-ENOMEM);

	err = textlcd_hardware_get(&panel->hardware, bus, light, config->ws0010);
	if (err)
		return ERR_PTR(err);

	init_settings(panel, config);
	textlcd_screens_init(panel, &bus->geometry);
	draw_boot_message(&panel->main.screen, config->boot_message);

	err = devm_add_action_or_reset(bus->dev, stop_action, panel);
	if (err)
		return ERR_PTR(err);
	err = first_flush(panel, bus);
	if (err)
		return ERR_PTR(err);
	err = devm_textlcd_shutdown_message_register(bus->dev, panel);
	if (err)
		return ERR_PTR(err);
	return panel;
}
