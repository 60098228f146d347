// SPDX-License-Identifier: GPL-2.0
/*
 * A panel has three timers:
 *
 * - The flush timer flushes at the earliest time that anyone has asked for. It
 *   serves writers that do not wait, the end of a frame that came in pieces, the
 *   end of an alert, the idle screen's delay, and the light's flash and timeout.
 * - The marquee timer moves the long rows. It runs only while one is visible.
 * - The repair timer repairs the panel, and tries again one that did not answer.
 *
 * Each open row device has one more, in row_writer.c, for a line that is slow to end.
 */

#include <linux/jiffies.h>

#include "private.h"

#define FLASH_MS	4000
#define FIRST_RETRY_MS	1000

/* A timer of the wheel may be an eighth late, so this aims that much early. */
static void queue_within(struct delayed_work *work, s64 ms)
{
	u32 most_ms = clamp_t(s64, ms, 0, INT_MAX);

	mod_delayed_work(TEXTLCD_QUEUE, work, msecs_to_jiffies(most_ms - most_ms / 8));
}

static void flush_work_fn(struct work_struct *work)
{
	textlcd_panel_flush(container_of(work, struct textlcd_panel, flush_work.work));
}

/*
 * Asks for a flush at @due, or at once if that is 0. Only the earliest request is
 * kept, and each flush asks again for whatever is not due yet.
 */
void textlcd_flush_at(struct textlcd_panel *panel, ktime_t due)
{
	lockdep_assert_held(&panel->screen_lock);

	if (panel->stopped || due >= panel->flush_due)
		return;
	panel->flush_due = due;
	queue_within(&panel->flush_work, due ? ktime_ms_delta(due, ktime_get()) + 1 : 0);
}

/* Returns when the light goes out, which may be past, or KTIME_MAX. Needs the screen lock. */
ktime_t textlcd_light_deadline(struct textlcd_panel *panel, const struct textlcd_screen *top,
			       ktime_t now)
{
	struct textlcd_settings *settings = &panel->settings;
	ktime_t active_at;

	if (settings->switches.light_written)
		panel->light_set_at = now;
	if (settings->flash_requested)
		panel->flash_ends = ktime_add_ms(now, FLASH_MS);
	settings->flash_requested = false;

	if (!top->switches->light)
		return panel->flash_ends;
	if (!settings->backlight_timeout_ms || top->kind == TEXTLCD_ALERT)
		return KTIME_MAX;

	/* Only the main screen's changes count, or a clock on the idle screen would keep it lit. */
	active_at = max(panel->light_set_at, panel->main.picture.changed_at);
	return max(panel->flash_ends, ktime_add_ms(active_at, settings->backlight_timeout_ms));
}

static void marquee_work_fn(struct work_struct *work)
{
	struct textlcd_panel *panel = container_of(work, struct textlcd_panel, marquee_timer.work);

	textlcd_lock_hardware(panel);
	if (!panel->stopped) {
		struct textlcd_plane *top;

		mutex_lock(&panel->screen_lock);
		top = textlcd_top_plane(panel);
		textlcd_marquee_step(&top->picture, &top->screen);
		mutex_unlock(&panel->screen_lock);
		textlcd_flush_locked(panel);
	}
	mutex_unlock(&panel->hardware_lock);
}

/*
 * The steps of a delayed work would be uneven enough to see, so this is an hrtimer.
 * Steps that a slow bus cannot keep up with are left out.
 */
static enum hrtimer_restart marquee_timer_fn(struct hrtimer *timer)
{
	struct textlcd_marquee_timer *marquee = container_of(timer, typeof(*marquee), timer);

	queue_work(TEXTLCD_QUEUE, &marquee->work);
	hrtimer_forward_now(timer, ms_to_ktime(marquee->period_ms));
	return HRTIMER_RESTART;
}

/* A period of 0 stops the marquee. Needs the hardware lock. */
void textlcd_marquee_timer_set(struct textlcd_panel *panel, u32 period_ms)
{
	struct textlcd_marquee_timer *marquee = &panel->marquee_timer;

	if (period_ms == marquee->period_ms)
		return;
	hrtimer_cancel(&marquee->timer);
	marquee->period_ms = period_ms;
	if (period_ms)
		hrtimer_start(&marquee->timer, ms_to_ktime(period_ms), HRTIMER_MODE_REL);
}

/* Returns how long writers may delay one repair. */
static u32 repair_patience_ms(const struct textlcd_panel *panel)
{
	return panel->settings.refresh_ms / 32;
}

static s64 repair_delay_ms(const struct textlcd_panel *panel)
{
	const struct textlcd_repair_timer *timer = &panel->repair_timer;
	s64 refresh_ms = panel->settings.refresh_ms, delay_ms, retry_ms;

	/*
	 * A fault that strikes just as one repair begins must be gone by the end of the
	 * next, within refresh_ms. That one takes up to three times as long if it finds
	 * the fault. After a brown-out, it must also come later than the panel wakes.
	 */
	delay_ms = refresh_ms - 4 * timer->took_ms - timer->wake_ms - repair_patience_ms(panel);
	delay_ms = max(delay_ms, refresh_ms >> 4);
	if (!timer->unreachable)
		return delay_ms;

	/* The longer a panel has been away, the less likely it is to come back just now. */
	retry_ms = max_t(s64, ktime_ms_delta(ktime_get(), timer->lost_at) >> 2, FIRST_RETRY_MS);
	return min(delay_ms, retry_ms);
}

/* Schedules the next repair, but never puts one off. Needs the screen lock. */
void textlcd_repair_timer_arm(struct textlcd_panel *panel)
{
	struct textlcd_repair_timer *timer = &panel->repair_timer;
	s64 delay_ms = repair_delay_ms(panel);
	ktime_t due = ktime_add_ms(ktime_get(), delay_ms);

	if (panel->stopped || !panel->settings.refresh_ms) {
		cancel_delayed_work(&timer->work);
	} else if (!delayed_work_pending(&timer->work) || due < timer->due) {
		timer->due = due;
		queue_within(&timer->work, delay_ms);
	}
}

/* Tells the timer how the last flush went. Needs the screen lock. */
void textlcd_repair_timer_set_unreachable(struct textlcd_panel *panel, bool unreachable)
{
	struct textlcd_repair_timer *timer = &panel->repair_timer;

	if (timer->unreachable == unreachable)
		return;
	timer->unreachable = unreachable;
	timer->lost_at = ktime_get();
	if (unreachable)
		textlcd_repair_timer_arm(panel);
}

/* Schedules the repair after the one that started at @began. Needs the screen lock. */
void textlcd_repair_timer_restart(struct textlcd_panel *panel, ktime_t began)
{
	if (!panel->repair_timer.unreachable)
		panel->repair_timer.took_ms = ktime_ms_delta(ktime_get(), began) + 1;
	textlcd_repair_timer_arm(panel);
}

static void repair_work_fn(struct work_struct *work)
{
	struct textlcd_panel *panel = container_of(work, typeof(*panel), repair_timer.work.work);
	ktime_t began = ktime_get();
	u32 patience_ms;

	mutex_lock(&panel->screen_lock);
	patience_ms = repair_patience_ms(panel);
	mutex_unlock(&panel->screen_lock);

	textlcd_repair(panel, patience_ms);

	guard(mutex)(&panel->screen_lock);
	textlcd_repair_timer_restart(panel, began);
}

void textlcd_timers_init(struct textlcd_panel *panel)
{
	INIT_DELAYED_WORK(&panel->flush_work, flush_work_fn);
	INIT_DELAYED_WORK(&panel->repair_timer.work, repair_work_fn);
	INIT_WORK(&panel->marquee_timer.work, marquee_work_fn);
	hrtimer_setup(&panel->marquee_timer.timer, marquee_timer_fn, CLOCK_MONOTONIC,
		      HRTIMER_MODE_REL);
}

/* Waits for the work of a panel that has been stopped. The caller holds no lock. */
void textlcd_timers_cancel(struct textlcd_panel *panel)
{
	cancel_work_sync(&panel->marquee_timer.work);
	cancel_delayed_work_sync(&panel->flush_work);
	cancel_delayed_work_sync(&panel->repair_timer.work);
}
