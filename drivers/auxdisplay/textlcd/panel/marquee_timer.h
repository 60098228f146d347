/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MARQUEE_TIMER_H
#define TEXTLCD_MARQUEE_TIMER_H

#include <linux/hrtimer.h>
#include <linux/workqueue.h>

/* Queues @work every @period_ms, unless that is 0. The hardware's lock guards it. */
struct textlcd_marquee_timer {
	struct hrtimer timer;
	struct work_struct work;
	u32 period_ms;
};

void textlcd_marquee_timer_init(struct textlcd_marquee_timer *self, work_func_t step);
void textlcd_marquee_timer_set(struct textlcd_marquee_timer *self, u32 period_ms);

#endif
