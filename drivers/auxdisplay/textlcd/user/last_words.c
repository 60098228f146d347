// SPDX-License-Identifier: GPL-2.0
/* The last words at halt, power-off and reboot */

#include <linux/reboot.h>
#include <linux/string.h>

#include "../panel/panel.h"
#include "../text/stream.h"
#include "user.h"

/* The shutdown_message that stands for saying which of the three it is */
#define AUTOMATIC	"auto"

static const char before_announcement[] = TEXTLCD_CLEAR TEXTLCD_DISPLAY_ON TEXTLCD_CURSOR_OFF
					  TEXTLCD_BLINK_OFF TEXTLCD_BACKLIGHT_ON;

static const char *announcement(unsigned long event)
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

static void write_message(struct textlcd_last_words *words, unsigned long event)
{
	struct textlcd_panel *panel = words->panel;
	const char *message = words->message;
	size_t length;

	guard(mutex)(&panel->screen_lock);

	length = words->length;
	if (length == strlen(AUTOMATIC) && !memcmp(message, AUTOMATIC, length)) {
		textlcd_stream_run(&panel->screen, before_announcement,
				   strlen(before_announcement));
		message = announcement(event);
		length = strlen(message);
	}
	textlcd_stream_run(&panel->screen, message, length);
}

/* A notifier, unlike ->shutdown(), runs while an expander's bus is certain to work. */
static int notify(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct textlcd_last_words *words = container_of(notifier, typeof(*words), notifier);
	struct textlcd_panel *panel = words->panel;

	write_message(words, event);
	textlcd_panel_flush(panel);
	textlcd_panel_stop(panel);

	guard(mutex)(&panel->hardware_lock);
	textlcd_lights_prepare_shutdown(&panel->hardware.lights);
	return NOTIFY_DONE;
}

int devm_textlcd_last_words_register(struct device *dev, struct textlcd_last_words *words,
				     struct textlcd_panel *panel)
{
	words->panel = panel;
	words->length = strscpy(words->message, AUTOMATIC, sizeof(words->message));
	words->notifier.notifier_call = notify;
	return devm_register_reboot_notifier(dev, &words->notifier);
}
