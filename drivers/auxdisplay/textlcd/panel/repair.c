// SPDX-License-Identifier: GPL-2.0
/* Decides when to repair the panel, and when to try again one that did not answer */

#include "queue.h"
#include "repair.h"

#define DEFAULT_REFRESH_MS	10000
#define RETRY_MS		1000U

/*
 * A fault just as one repair begins must be gone, within refresh_ms, by the end
 * of the next. That one may take three times as long, if it finds the fault.
 * A brown-out spoils a repair that comes within the power-up time.
 */
static void schedule_repair(struct textlcd_repair *repair)
{
	s64 spare_ms = (s64)repair->refresh_ms - 4 * repair->took_ms - repair->wake_ms;
	u32 delay_ms = max_t(s64, spare_ms, repair->refresh_ms / 8);

	if (repair->unreachable)
		delay_ms = min(delay_ms, RETRY_MS);
	if (repair->refresh_ms)
		textlcd_queue_within(&repair->work, delay_ms);
	else
		cancel_delayed_work(&repair->work);
}

void textlcd_repair_set_refresh(struct textlcd_repair *repair, u32 refresh_ms)
{
	WRITE_ONCE(repair->refresh_ms, refresh_ms);
	schedule_repair(repair);
}

/* Says how the last flush went. */
void textlcd_repair_note(struct textlcd_repair *repair, bool unreachable)
{
	if (repair->unreachable == unreachable)
		return;
	repair->unreachable = unreachable;
	if (unreachable)
		schedule_repair(repair);
}

void textlcd_repair_done(struct textlcd_repair *repair, ktime_t began)
{
	repair->took_ms = ktime_ms_delta(ktime_get(), began) + 1;
	schedule_repair(repair);
}

void textlcd_repair_init(struct textlcd_repair *repair, work_func_t run)
{
	INIT_DELAYED_WORK(&repair->work, run);
}

/* Until there has been a repair, initialisation tells how long one takes. */
void textlcd_repair_start(struct textlcd_repair *repair, u32 wake_ms, ktime_t init_began)
{
	repair->refresh_ms = DEFAULT_REFRESH_MS;
	repair->wake_ms = wake_ms;
	textlcd_repair_done(repair, init_began);
}
