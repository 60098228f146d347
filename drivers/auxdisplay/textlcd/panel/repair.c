// SPDX-License-Identifier: GPL-2.0
/* Now and then, doubts all that the panel holds and shows the screen again */

#include "../core.h"

#define DEFAULT_REFRESH_MS	10000
/* How soon a panel that did not answer is tried again */
#define RETRY_MS		1000U

/*
 * A fault just as one repair begins must be gone, within refresh_ms, by the end
 * of the next. That one may take three times as long, if it finds the fault.
 * A brown-out spoils a repair that comes within the power-up time, and a timer
 * may be an eighth late.
 */
static void schedule_repair(struct textlcd *lcd)
{
	const struct textlcd_timing *timing = &lcd->props.model->timing;
	s64 spare_ms = (s64)lcd->refresh_ms - 4 * lcd->repair_ms - timing->power_up_ms -
		       timing->settle_ms;
	u32 delay_ms = max_t(s64, spare_ms, lcd->refresh_ms / 8);

	lockdep_assert_held(&lcd->screen_lock);
	if (lcd->unreachable)
		delay_ms = min_t(u32, delay_ms, RETRY_MS);
	if (lcd->refresh_ms && !lcd->stopped)
		mod_delayed_work(TEXTLCD_QUEUE, &lcd->repair_work,
				 msecs_to_jiffies(min_t(u32, delay_ms / 8 * 7, INT_MAX)));
	else
		cancel_delayed_work(&lcd->repair_work);
}

void textlcd_set_refresh(struct textlcd *lcd, u32 refresh_ms)
{
	guard(mutex)(&lcd->screen_lock);
	WRITE_ONCE(lcd->refresh_ms, refresh_ms);
	schedule_repair(lcd);
}

/* Says how the last flush went. */
void textlcd_repair_note(struct textlcd *lcd, bool unreachable)
{
	guard(mutex)(&lcd->screen_lock);

	if (lcd->unreachable == unreachable)
		return;
	lcd->unreachable = unreachable;
	if (unreachable)
		schedule_repair(lcd);
}

static void repair_done(struct textlcd *lcd, ktime_t start)
{
	guard(mutex)(&lcd->screen_lock);
	lcd->repair_ms = ktime_ms_delta(ktime_get(), start) + 1;
	schedule_repair(lcd);
}

static void repair(struct textlcd *lcd)
{
	textlcd_take_picture(lcd);
	/* With no change pending, whatever a repair sends is what a healthy panel has. */
	if (lcd->powered && !textlcd_sync_show(&lcd->sync, lcd->picture.frames))
		textlcd_sync_check(&lcd->sync);
	textlcd_contrast_doubt(&lcd->contrast);
	lcd->lights.doubted = true;
	textlcd_show_picture(lcd);
}

static void repair_work_fn(struct work_struct *work)
{
	struct textlcd *lcd = container_of(to_delayed_work(work), struct textlcd, repair_work);
	ktime_t start = ktime_get();

	guard(mutex)(&lcd->hardware_lock);
	if (!lcd->stopped)
		repair(lcd);
	repair_done(lcd, start);
}

void textlcd_repair_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->repair_work, repair_work_fn);
}

/* Until there has been a repair, initialisation tells how long one takes. */
void textlcd_repair_start(struct textlcd *lcd, ktime_t init_began)
{
	lcd->refresh_ms = DEFAULT_REFRESH_MS;
	repair_done(lcd, init_began);
}
