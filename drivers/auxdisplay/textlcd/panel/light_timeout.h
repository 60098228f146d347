/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_TIMEOUT_H
#define TEXTLCD_LIGHT_TIMEOUT_H

#include <linux/ktime.h>

#include "../text/screen.h"

/**
 * struct textlcd_light_timeout - what lights or darkens for a while, under the screen's lock
 * @flash_ends: when the last ESC [ L * runs out
 * @news_at: when the text last changed, or the light was switched on
 * @ms: how long after that it goes out; 0 for never
 */
struct textlcd_light_timeout {
	ktime_t flash_ends, news_at;
	u32 ms;
};

void textlcd_light_timeout_set(struct textlcd_light_timeout *timeout, u32 ms);
ktime_t textlcd_light_timeout_end(struct textlcd_light_timeout *timeout,
				  struct textlcd_screen *screen, ktime_t news_at, ktime_t now);

#endif
