// SPDX-License-Identifier: GPL-2.0
/* Copies the screen to the glass: now, later, at each step of the marquee, and to repair it */

#include <linux/device.h>
#include <linux/slab.h>

#include "../bus/bus.h"
#include "hardware.h"
#include "panel.h"
#include "timers.h"

/* After a try that took this long to fail, those who come next share it too. */
#define STUCK_MS	250
#define STUCK_REST_MS	100

/* A mutex goes to whoever asks first once it is free, which would always be the repair. */
static void lock_hardware_in_turn(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->turn_lock);
	mutex_lock(&panel->hardware_lock);
}

static int lock_hardware_killable(struct textlcd_panel *panel)
{
	int err = mutex_lock_killable(&panel->turn_lock);

	if (!err) {
		err = mutex_lock_killable(&panel->hardware_lock);
		mutex_unlock(&panel->turn_lock);
	}
	if (err) {
		guard(mutex)(&panel->screen_lock);
		textlcd_panel_flush_at(panel, 0);
	}
	return err;
}

/* Requests coalesce, and each picture meets them all: whoever is not yet due asks again. */
void textlcd_panel_flush_at(struct textlcd_panel *panel, ktime_t due)
{
	lockdep_assert_held(&panel->screen_lock);

	if (panel->stopped || !ktime_before(due, panel->flush_due))
		return;
	panel->flush_due = due;
	textlcd_queue_within(&panel->flush_work, due ? ktime_ms_delta(due, ktime_get()) + 1 : 0);
}

/* Others can set a backlight device too. A request of our own that is waiting comes later. */
static void follow_light(struct textlcd_panel *panel)
{
	int level = panel->stopped ? -1 : textlcd_lights_external_level(&panel->hardware.lights);

	if (level > 0) {
		panel->screen.brightness = level;
		panel->light_timeout.news_at = ktime_get();
	}
	if (level >= 0 && !panel->screen.wants_light)
		panel->screen.light = level;
}

void textlcd_panel_follow_light(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->hardware_lock);
	guard(mutex)(&panel->screen_lock);
	follow_light(panel);
}

static void take_picture(struct textlcd_panel *panel)
{
	struct textlcd_picture *picture = &panel->picture;
	struct textlcd_screen *screen = &panel->screen;
	ktime_t now = ktime_get(), due, news_at, lit_until;

	guard(mutex)(&panel->screen_lock);

	due = textlcd_pieces_expire(&panel->pieces, screen, now);
	news_at = textlcd_marquee_follow(&picture->marquee, screen, now);
	/* A row that stays half drawn is news after all. */
	if (panel->light_timeout.ms && picture->marquee.settles_at)
		due = min(due, picture->marquee.settles_at);

	follow_light(panel);
	lit_until = textlcd_light_timeout_end(&panel->light_timeout, screen, news_at, now);
	picture->light = ktime_before(now, lit_until) ? screen->brightness : 0;
	textlcd_picture_take(picture, screen);

	panel->flush_due = KTIME_MAX;
	textlcd_panel_flush_at(panel, picture->light ? min(due, lit_until) : due);
}

static void note_outcome(struct textlcd_panel *panel)
{
	bool unseen = !panel->hardware.powered || panel->hardware.controllers.unplugged;

	textlcd_marquee_timer_set(&panel->marquee_timer, unseen ? 0 : panel->picture.step_ms);

	guard(mutex)(&panel->screen_lock);
	textlcd_repair_timer_note(&panel->repair_timer, textlcd_hardware_unreachable(&panel->hardware));
}

/* Returns NULL, or what failed. Nothing gets here in suspend, so it may switch the panel on. */
static const char *flush(struct textlcd_panel *panel)
{
	const char *failure;
	ktime_t began = ktime_get();

	lockdep_assert_held(&panel->hardware_lock);

	take_picture(panel);
	failure = textlcd_hardware_show(&panel->hardware, &panel->picture);
	panel->failed_until = failure ? ktime_get() : 0;
	if (failure && ktime_ms_delta(panel->failed_until, began) >= STUCK_MS)
		panel->failed_until = ktime_add_ms(panel->failed_until, STUCK_REST_MS);
	note_outcome(panel);
	return failure;
}

/* Returns 0 with the hardware locked, unless a try has failed since the call. */
static int await_turn(struct textlcd_panel *panel)
{
	ktime_t asked_at = ktime_get();
	int err = lock_hardware_killable(panel);

	if (err || (!panel->stopped && !ktime_before(asked_at, panel->failed_until)))
		return err;

	err = panel->stopped ? -ENODEV : -EIO;
	if (!panel->stopped) {
		take_picture(panel);
		textlcd_hardware_note_requests(&panel->hardware, &panel->picture);
	}
	mutex_unlock(&panel->hardware_lock);
	return err;
}

/* Returns once the glass shows the screen as it is now, or as it has become since. */
int textlcd_panel_flush(struct textlcd_panel *panel)
{
	int err = await_turn(panel);

	if (err)
		return err;
	err = flush(panel) ? -EIO : 0;
	mutex_unlock(&panel->hardware_lock);
	return err;
}

static int sync(struct textlcd_panel *panel, bool test_flag)
{
	struct textlcd_controllers *controllers = &panel->hardware.controllers;

	if (textlcd_hardware_level_failure(&panel->hardware))
		textlcd_hardware_invalidate_levels(&panel->hardware);
	if (flush(panel))
		return -EIO;
	textlcd_controllers_check_presence(controllers, test_flag);
	if (flush(panel) || textlcd_hardware_level_failure(&panel->hardware))
		return -EIO;
	return test_flag && textlcd_controllers_flag_failed(controllers) ? -EIO : 0;
}

/* Finds out that the panel has gone, even with nothing to send it. */
int textlcd_panel_sync(struct textlcd_panel *panel, bool test_flag)
{
	int err = await_turn(panel);

	if (err)
		return err;
	err = sync(panel, test_flag);
	mutex_unlock(&panel->hardware_lock);
	return err;
}

/* Returns a mask of those that are pressed; of none, if there is no telling. */
unsigned int textlcd_panel_buttons(struct textlcd_panel *panel)
{
	struct textlcd_bus *bus = panel->hardware.controllers.bus;
	int pressed = 0;

	lock_hardware_in_turn(panel);
	if (!panel->stopped && !textlcd_hardware_unreachable(&panel->hardware))
		pressed = bus->ops->buttons(bus);
	mutex_unlock(&panel->hardware_lock);
	return max(pressed, 0);
}

static void flush_work_fn(struct work_struct *work)
{
	textlcd_panel_flush(container_of(work, struct textlcd_panel, flush_work.work));
}

static void marquee_work_fn(struct work_struct *work)
{
	struct textlcd_panel *panel = container_of(work, struct textlcd_panel, marquee_timer.work);

	lock_hardware_in_turn(panel);
	if (!panel->stopped) {
		textlcd_marquee_step(&panel->picture.marquee, &panel->screen.geometry);
		flush(panel);
	}
	mutex_unlock(&panel->hardware_lock);
}

/* Writers get their turn between the parts, until they have held it up for @patience_ms. */
static void repair_in_parts(struct textlcd_panel *panel, u32 patience_ms)
{
	s64 patience_ns = (s64)patience_ms * NSEC_PER_MSEC;
	struct textlcd_repair repair = {};

	while (!panel->stopped &&
	       textlcd_repair_next(&repair, &panel->hardware.controllers, panel->picture.images)) {
		ktime_t paused_at = ktime_get();

		if (patience_ns <= 0)
			continue;
		mutex_unlock(&panel->hardware_lock);
		textlcd_wait(paused_at, repair.rest_ns);
		lock_hardware_in_turn(panel);
		patience_ns -= ktime_to_ns(ktime_sub(ktime_get(), paused_at)) - repair.rest_ns;
	}
}

static void repair_work_fn(struct work_struct *work)
{
	struct textlcd_panel *panel = container_of(work, typeof(*panel), repair_timer.work.work);
	ktime_t began = ktime_get();

	guard(mutex)(&panel->hardware_lock);

	if (panel->stopped)
		return;

	/* With no change pending, whatever a repair sends is what a healthy panel has. */
	flush(panel);
	if (!textlcd_hardware_unreachable(&panel->hardware)) {
		repair_in_parts(panel, textlcd_repair_timer_patience_ms(&panel->repair_timer));
		if (panel->stopped)
			return;
		textlcd_hardware_invalidate_levels(&panel->hardware);
		flush(panel);
	}

	guard(mutex)(&panel->screen_lock);
	textlcd_repair_timer_done(&panel->repair_timer, began);
}

/* Until the next flush */
void textlcd_panel_off(struct textlcd_panel *panel)
{
	textlcd_panel_follow_light(panel);

	guard(mutex)(&panel->hardware_lock);
	textlcd_marquee_timer_set(&panel->marquee_timer, 0);
	textlcd_hardware_off(&panel->hardware);
}

/* From here on the glass stays as it is, and open files get -ENODEV. */
void textlcd_panel_stop(struct textlcd_panel *panel)
{
	mutex_lock(&panel->hardware_lock);
	textlcd_marquee_timer_set(&panel->marquee_timer, 0);
	mutex_lock(&panel->screen_lock);
	WRITE_ONCE(panel->stopped, true);
	mutex_unlock(&panel->screen_lock);
	mutex_unlock(&panel->hardware_lock);

	cancel_work_sync(&panel->marquee_timer.work);
	cancel_delayed_work_sync(&panel->flush_work);
	cancel_delayed_work_sync(&panel->repair_timer.work);
	wake_up_all(&panel->stop_wait);
}

static void stop_action(void *panel)
{
	textlcd_panel_stop(panel);
	textlcd_panel_off(panel);
}

static int show_first_picture(struct textlcd_panel *panel, struct textlcd_bus *bus)
{
	u32 wake_ms = bus->timing.power_up_ms + bus->timing.settle_ms;
	ktime_t began = ktime_get();
	const char *failure;

	guard(mutex)(&panel->hardware_lock);

	failure = flush(panel) ?: textlcd_hardware_level_failure(&panel->hardware);
	if (failure)
		return dev_err_probe(bus->dev, bus->error ?: -EIO, "%s\n", failure);

	guard(mutex)(&panel->screen_lock);
	textlcd_repair_timer_start(&panel->repair_timer, wake_ms, began);
	return 0;
}

/* The screen has its size and its first text already. */
int devm_textlcd_panel_start(struct textlcd_panel *panel, struct textlcd_bus *bus, bool ws0010)
{
	int err = textlcd_hardware_get(&panel->hardware, bus, ws0010);

	if (err)
		return err;
	panel->screen.dimmable = panel->hardware.lights.dim;
	panel->screen.color = textlcd_lights_nearest(&panel->hardware.lights, panel->screen.color);
	return devm_add_action_or_reset(bus->dev, stop_action, panel) ?:
	       show_first_picture(panel, bus);
}

static void release(struct kref *refs)
{
	struct textlcd_panel *panel = container_of(refs, struct textlcd_panel, refs);

	mutex_destroy(&panel->turn_lock);
	mutex_destroy(&panel->hardware_lock);
	mutex_destroy(&panel->screen_lock);
	kvfree(panel);
}

void textlcd_panel_put(struct textlcd_panel *panel)
{
	kref_put(&panel->refs, release);
}

static void put_action(void *panel)
{
	textlcd_panel_put(panel);
}

/* Returns NULL if memory is short. */
struct textlcd_panel *devm_textlcd_panel_alloc(struct device *dev)
{
	struct textlcd_panel *panel = kvzalloc(sizeof(*panel), GFP_KERNEL);

	if (!panel)
		return NULL;

	kref_init(&panel->refs);
	mutex_init(&panel->screen_lock);
	mutex_init(&panel->hardware_lock);
	mutex_init(&panel->turn_lock);
	init_waitqueue_head(&panel->stop_wait);
	INIT_DELAYED_WORK(&panel->flush_work, flush_work_fn);
	textlcd_marquee_timer_init(&panel->marquee_timer, marquee_work_fn);
	textlcd_repair_timer_init(&panel->repair_timer, repair_work_fn);
	return devm_add_action_or_reset(dev, put_action, panel) ? NULL : panel;
}
