// SPDX-License-Identifier: GPL-2.0
/* Decides when to repair the panel, and when to try again one that did not answer */

#include "queue.h"
#include "repair_timer.h"

#define DEFAULT_REFRESH_MS	10000
#define FIRST_RETRY_MS		1000

/*
 * A fault just as one repair begins must be gone, within refresh_ms, by the end
 * of the next. That one may take three times as long, if it finds the fault.
 * A brown-out spoils a repair that comes within the power-up time.
 */
static void arm(struct textlcd_repair_timer *timer)
{
	s64 spare_ms = (s64)timer->refresh_ms - 4 * timer->took_ms - timer->wake_ms -
		       textlcd_repair_timer_patience_ms(timer);
	s64 delay_ms = max_t(s64, spare_ms, timer->refresh_ms / 16);
	ktime_t due;

	/* The longer it has been away, the less likely it is to come back just now. */
	if (timer->unreachable)
		delay_ms = min(delay_ms, max_t(s64, ktime_ms_delta(ktime_get(), timer->lost_at) / 4,
					       FIRST_RETRY_MS));
	due = ktime_add_ms(ktime_get(), delay_ms);

	if (!timer->refresh_ms) {
		cancel_delayed_work(&timer->work);
	} else if (!delayed_work_pending(&timer->work) || ktime_before(due, timer->due)) {
		timer->due = due;
		textlcd_queue_within(&timer->work, delay_ms);
	}
}

void textlcd_repair_timer_set_refresh(struct textlcd_repair_timer *timer, u32 refresh_ms)
{
	WRITE_ONCE(timer->refresh_ms, refresh_ms);
	arm(timer);
}

/* Says how the last flush went. */
void textlcd_repair_timer_note(struct textlcd_repair_timer *timer, bool unreachable)
{
	if (timer->unreachable == unreachable)
		return;
	timer->unreachable = unreachable;
	timer->lost_at = ktime_get();
	if (unreachable)
		arm(timer);
}

void textlcd_repair_timer_done(struct textlcd_repair_timer *timer, ktime_t began)
{
	if (!timer->unreachable)
		timer->took_ms = ktime_ms_delta(ktime_get(), began) + 1;
	arm(timer);
}

void textlcd_repair_timer_init(struct textlcd_repair_timer *timer, work_func_t run)
{
	INIT_DELAYED_WORK(&timer->work, run);
}

/* Until there has been a repair, initialisation tells how long one takes. */
void textlcd_repair_timer_start(struct textlcd_repair_timer *timer, u32 wake_ms, ktime_t init_began)
{
	timer->refresh_ms = DEFAULT_REFRESH_MS;
	timer->wake_ms = wake_ms;
	textlcd_repair_timer_done(timer, init_began);
}
