// SPDX-License-Identifier: GPL-2.0
/* Draws the shutdown message at halt, power-off and reboot, and keeps it on the panel */

#include <linux/reboot.h>
#include <linux/string.h>

#include "private.h"

/* With this as its shutdown_message, a panel says which of the three it is. */
#define AUTOMATIC	"auto"

static const char clear_and_light[] = TEXTLCD_CLEAR TEXTLCD_DISPLAY_ON TEXTLCD_CURSOR_OFF
				      TEXTLCD_BLINK_OFF TEXTLCD_BACKLIGHT_ON;

static const char *automatic_message(unsigned long event)
{
	switch (event) {
	case SYS_HALT:
		return "System halted";
	case SYS_POWER_OFF:
		return "Power off";
	default:
		return "Rebooting";
	}
}

static void draw_message(struct textlcd_panel *panel, unsigned long event)
{
	const char *message = panel->settings.shutdown_message;
	struct textlcd_screen *screen = &panel->main.screen, *top;
	size_t length;

	guard(mutex)(&panel->screen_lock);

	/* The message expects the main screen's glyphs and modes, but goes over what shows. */
	length = panel->settings.shutdown_length;
	top = &textlcd_top_plane(panel)->screen;
	if (top != screen && !memchr(message, '\f', length))
		textlcd_screen_copy(screen, top);
	panel->shutting_down = true;

	if (length == strlen(AUTOMATIC) && !memcmp(message, AUTOMATIC, length)) {
		textlcd_stream_run(screen, clear_and_light, strlen(clear_and_light));
		message = automatic_message(event);
		length = strlen(message);
	}
	textlcd_stream_run(screen, message, length);
}

/* A notifier, unlike ->shutdown(), runs while an expander's bus is certain to work. */
static int reboot_notify(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct textlcd_panel *panel = container_of(notifier, struct textlcd_panel, reboot_notifier);

	draw_message(panel, event);
	textlcd_panel_flush(panel);
	textlcd_panel_stop(panel);

	guard(mutex)(&panel->hardware_lock);
	textlcd_lights_prepare_shutdown(&panel->hardware.lights);
	return NOTIFY_DONE;
}

/**
 * textlcd_panel_shutdown() - keep the light as the shutdown message has left it
 * @panel: the panel
 *
 * This is the driver's ->shutdown(). The message is on the panel by then.
 */
void textlcd_panel_shutdown(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->hardware_lock);
	textlcd_lights_shutdown(&panel->hardware.lights);
}

int devm_textlcd_shutdown_message_register(struct device *dev, struct textlcd_panel *panel)
{
	panel->settings.shutdown_length = strlen(AUTOMATIC);
	memcpy(panel->settings.shutdown_message, AUTOMATIC, strlen(AUTOMATIC));
	panel->reboot_notifier.notifier_call = reboot_notify;
	return devm_register_reboot_notifier(dev, &panel->reboot_notifier);
}
