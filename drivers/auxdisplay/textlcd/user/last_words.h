/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LAST_WORDS_H
#define TEXTLCD_LAST_WORDS_H

#include <linux/notifier.h>
#include <uapi/linux/textlcd.h>

struct device;
struct textlcd_panel;

/* The screen's lock guards @message, which is no string: code 0 is a glyph. */
struct textlcd_last_words {
	struct notifier_block notifier;
	struct textlcd_panel *panel;
	char message[TEXTLCD_MAX_SHUTDOWN_MESSAGE];
	size_t length;
};

int devm_textlcd_last_words_register(struct device *dev, struct textlcd_last_words *words,
				     struct textlcd_panel *panel);

#endif
