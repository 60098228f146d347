/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's timers */
#ifndef TEXTLCD_TIMERS_H
#define TEXTLCD_TIMERS_H

#include <linux/hrtimer.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

#include "../text/screen.h"

/* Where a panel's work runs */

/* Freezable, so that no work runs between suspend and resume. */
#define TEXTLCD_QUEUE	system_freezable_power_efficient_wq

/* A timer may be an eighth late, so this aims that much early. */
static inline void textlcd_queue_within(struct delayed_work *work, s64 ms)
{
	u32 most_ms = clamp_t(s64, ms, 0, INT_MAX);

	mod_delayed_work(TEXTLCD_QUEUE, work, msecs_to_jiffies(most_ms - most_ms / 8));
}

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

/* Queues @work every @period_ms, unless that is 0. The hardware's lock guards it. */
struct textlcd_marquee_timer {
	struct hrtimer timer;
	struct work_struct work;
	u32 period_ms;
};

void textlcd_marquee_timer_init(struct textlcd_marquee_timer *self, work_func_t step);
void textlcd_marquee_timer_set(struct textlcd_marquee_timer *self, u32 period_ms);

/**
 * struct textlcd_pieces - a frame that is not whole yet, under the screen's lock
 * @writer: whoever began it, or NULL; that one may look without the lock
 * @ends: when its pause has grown too long
 * @limit: the latest that @ends can be, however busy @writer is
 */
struct textlcd_pieces {
	const void *writer;
	ktime_t ends, limit;
};

void textlcd_pieces_add(struct textlcd_pieces *pieces, const struct textlcd_screen *screen,
			const void *writer, bool began);
ktime_t textlcd_pieces_pause(struct textlcd_pieces *pieces, const void *writer, bool for_good);
ktime_t textlcd_pieces_expire(const struct textlcd_pieces *pieces, struct textlcd_screen *screen,
			      ktime_t now);

static inline bool textlcd_pieces_are_from(const struct textlcd_pieces *pieces, const void *writer)
{
	return READ_ONCE(pieces->writer) == writer;
}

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
