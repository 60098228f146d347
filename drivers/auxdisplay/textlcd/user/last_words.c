// SPDX-License-Identifier: GPL-2.0
/* The last words at halt, power-off and reboot */

#include <linux/reboot.h>
#include <linux/string.h>

#include "../core.h"
#include "../text/parser.h"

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

static void write_message(struct textlcd *lcd, unsigned long event)
{
	const char *message = lcd->shutdown.message;
	size_t length;

	guard(mutex)(&lcd->screen_lock);

	length = lcd->shutdown.length;
	if (length == strlen(AUTOMATIC) && !memcmp(message, AUTOMATIC, length)) {
		textlcd_stream_run(&lcd->screen, before_announcement, strlen(before_announcement));
		message = announcement(event);
		length = strlen(message);
	}
	textlcd_stream_run(&lcd->screen, message, length);
}

/* A notifier, unlike ->shutdown(), runs while an expander's bus is certain to work. */
static int notify(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct textlcd *lcd = container_of(notifier, struct textlcd, shutdown.notifier);

	write_message(lcd, event);
	textlcd_flush(lcd);
	textlcd_stop(lcd);
	textlcd_lights_go_last(&lcd->lights);
	return NOTIFY_DONE;
}

int devm_textlcd_shutdown_register(struct textlcd *lcd, struct device *dev)
{
	struct textlcd_shutdown *shutdown = &lcd->shutdown;

	shutdown->length = strscpy(shutdown->message, AUTOMATIC, sizeof(shutdown->message));
	shutdown->notifier.notifier_call = notify;
	return devm_register_reboot_notifier(dev, &shutdown->notifier);
}
