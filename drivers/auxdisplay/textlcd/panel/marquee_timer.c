// SPDX-License-Identifier: GPL-2.0
/* Paces the marquee. A timer of the wheel may be an eighth late, and the text would limp. */

#include "marquee_timer.h"
#include "queue.h"

/* Steps that a slow bus cannot keep up with are left out. */
static enum hrtimer_restart marquee_timer_fn(struct hrtimer *timer)
{
	struct textlcd_marquee_timer *self = container_of(timer, typeof(*self), timer);

	queue_work(TEXTLCD_QUEUE, &self->work);
	hrtimer_forward_now(timer, ms_to_ktime(self->period_ms));
	return HRTIMER_RESTART;
}

void textlcd_marquee_timer_init(struct textlcd_marquee_timer *self, work_func_t step)
{
	INIT_WORK(&self->work, step);
	hrtimer_setup(&self->timer, marquee_timer_fn, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
}

void textlcd_marquee_timer_set(struct textlcd_marquee_timer *self, u32 period_ms)
{
	if (period_ms == self->period_ms)
		return;
	hrtimer_cancel(&self->timer);
	self->period_ms = period_ms;
	if (period_ms)
		hrtimer_start(&self->timer, ms_to_ktime(period_ms), HRTIMER_MODE_REL);
}
