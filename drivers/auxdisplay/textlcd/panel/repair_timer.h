/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REPAIR_TIMER_H
#define TEXTLCD_REPAIR_TIMER_H

#include <linux/ktime.h>
#include <linux/workqueue.h>

/**
 * struct textlcd_repair_timer - when the next repair or retry is due, under the screen's lock
 * @work: runs it
 * @refresh_ms: the longest that a fault may last; 0 for no repairs
 * @wake_ms: from the panel's power until it can show anything
 * @took_ms: the last whole repair's time
 * @unreachable: the last try got nowhere
 * @lost_at: since when
 * @due: when @work runs, if it is pending; it is never put off
 */
struct textlcd_repair_timer {
	struct delayed_work work;
	u32 refresh_ms, wake_ms, took_ms;
	bool unreachable;
	ktime_t lost_at, due;
};

/* How long writers may hold one repair up */
static inline u32 textlcd_repair_timer_patience_ms(const struct textlcd_repair_timer *timer)
{
	return READ_ONCE(timer->refresh_ms) / 32;
}

void textlcd_repair_timer_init(struct textlcd_repair_timer *timer, work_func_t run);
void textlcd_repair_timer_start(struct textlcd_repair_timer *timer, u32 wake_ms,
				ktime_t init_began);
void textlcd_repair_timer_set_refresh(struct textlcd_repair_timer *timer, u32 refresh_ms);
void textlcd_repair_timer_note(struct textlcd_repair_timer *timer, bool unreachable);
void textlcd_repair_timer_done(struct textlcd_repair_timer *timer, ktime_t began);

#endif
