// SPDX-License-Identifier: GPL-2.0
/* Decides how bright the backlight is: as set, unless a flash or the timeout says otherwise */

#include "../core.h"

#define FLASH_MS	4000

/* Others can set a backlight device too. A request of our own that is waiting comes later. */
static void follow_light(struct textlcd *lcd)
{
	int level = lcd->stopped ? -1 : textlcd_lights_follow(&lcd->lights);

	if (level > 0) {
		lcd->screen.brightness = level;
		lcd->lighting.news_at = ktime_get();
	}
	if (level >= 0 && !lcd->screen.wants_light)
		lcd->screen.light = level;
}

void textlcd_follow_light(struct textlcd *lcd)
{
	guard(mutex)(&lcd->hardware_lock);
	guard(mutex)(&lcd->screen_lock);
	follow_light(lcd);
}

/* A new timeout counts from now. */
void textlcd_set_light_timeout(struct textlcd *lcd, u32 timeout_ms)
{
	guard(mutex)(&lcd->screen_lock);
	WRITE_ONCE(lcd->lighting.timeout_ms, timeout_ms);
	lcd->lighting.news_at = ktime_get();
}

/* Also sees to it that the panel is flushed when the level is next due to change. */
u8 textlcd_light_level(struct textlcd *lcd, ktime_t news_at, ktime_t now)
{
	struct textlcd_lighting *lighting = &lcd->lighting;
	struct textlcd_screen *screen = &lcd->screen;
	ktime_t lit_until;

	lockdep_assert_held(&lcd->hardware_lock);
	lockdep_assert_held(&lcd->screen_lock);

	follow_light(lcd);
	lighting->news_at = screen->wants_light ? now : max(lighting->news_at, news_at);
	if (screen->wants_flash)
		lighting->flash_ends = ktime_add_ms(now, FLASH_MS);
	screen->wants_flash = false;

	if (screen->light && !lighting->timeout_ms)
		return screen->brightness;

	/* A row that stays half drawn is news after all. */
	if (screen->light && lcd->marquee.settles_at)
		textlcd_flush_at(lcd, lcd->marquee.settles_at);

	lit_until = lighting->flash_ends;
	if (screen->light)
		lit_until = max(lit_until, ktime_add_ms(lighting->news_at, lighting->timeout_ms));
	if (!ktime_before(now, lit_until))
		return 0;

	textlcd_flush_at(lcd, lit_until);
	return screen->brightness;
}
