// SPDX-License-Identifier: GPL-2.0
/* A panel's timers */

#include "timers.h"

/* Decides when the light goes out: as it is set, unless a flash or the timeout says otherwise */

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

/* Paces the marquee. A timer of the wheel may be an eighth late, and the text would limp. */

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

/* How long the rows that a frame has not reached keep their old picture */

/* The longest pause within a frame, and the longest frame */
#define PAUSE_MS	100
#define FRAME_MS	2000

/* @writer has just changed the screen, and perhaps @began a frame. */
void textlcd_pieces_add(struct textlcd_pieces *pieces, const struct textlcd_screen *screen,
			const void *writer, bool began)
{
	if (!screen->pending_rows) {
		WRITE_ONCE(pieces->writer, NULL);
	} else if (began) {
		WRITE_ONCE(pieces->writer, writer);
		pieces->limit = ktime_add_ms(ktime_get(), FRAME_MS);
	}
	/* The pause begins when the write returns, however long the bus takes. */
	if (pieces->writer == writer)
		pieces->ends = pieces->limit;
}

/* @writer is done for now, or @for_good. Returns when its frame ends; KTIME_MAX if it has none. */
ktime_t textlcd_pieces_pause(struct textlcd_pieces *pieces, const void *writer, bool for_good)
{
	if (pieces->writer != writer)
		return KTIME_MAX;

	pieces->ends = for_good ? 0 : min(ktime_add_ms(ktime_get(), PAUSE_MS), pieces->limit);
	if (for_good)
		WRITE_ONCE(pieces->writer, NULL);
	return pieces->ends;
}

/* Ends a frame whose time is up. Returns when to look again, or KTIME_MAX. */
ktime_t textlcd_pieces_expire(const struct textlcd_pieces *pieces, struct textlcd_screen *screen,
			      ktime_t now)
{
	if (!ktime_before(now, pieces->ends))
		screen->pending_rows = 0;
	return screen->pending_rows ? pieces->ends : KTIME_MAX;
}

/* Decides when to repair the panel, and when to try again one that did not answer */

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
