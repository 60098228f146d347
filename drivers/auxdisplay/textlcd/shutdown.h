/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SHUTDOWN_H
#define TEXTLCD_SHUTDOWN_H

#include <linux/notifier.h>
#include <uapi/linux/textlcd.h>

struct device;
struct textlcd;

struct textlcd_shutdown {
	struct notifier_block notifier;
	/* Not a string: code 0 is a glyph. */
	char message[TEXTLCD_MAX_SHUTDOWN_MESSAGE];
	size_t length;
};

int devm_textlcd_shutdown_register(struct textlcd *lcd, struct device *dev);

#endif
