// SPDX-License-Identifier: GPL-2.0
/* Decides when the light goes out: as it is set, unless a flash or the timeout says otherwise */

#include "light_timeout.h"

#define FLASH_MS	4000

/* A new timeout counts from now. */
void textlcd_light_timeout_set(struct textlcd_light_timeout *timeout, u32 ms)
{
	WRITE_ONCE(timeout->ms, ms);
	timeout->news_at = ktime_get();
}

/* Returns when the light goes out, which may be past, or KTIME_MAX. @news_at may be 0. */
ktime_t textlcd_light_timeout_end(struct textlcd_light_timeout *timeout,
				  struct textlcd_screen *screen, ktime_t news_at, ktime_t now)
{
	timeout->news_at = screen->wants_light ? now : max(timeout->news_at, news_at);
	if (screen->wants_flash)
		timeout->flash_ends = ktime_add_ms(now, FLASH_MS);
	screen->wants_flash = false;

	if (!screen->light)
		return timeout->flash_ends;
	if (!timeout->ms)
		return KTIME_MAX;
	return max(timeout->flash_ends, ktime_add_ms(timeout->news_at, timeout->ms));
}
