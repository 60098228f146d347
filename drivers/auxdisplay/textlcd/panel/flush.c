// SPDX-License-Identifier: GPL-2.0
/*
 * The flush makes the hardware show the top screen. It serves a write, a timer,
 * resume and the retry after an error alike, in two steps:
 *
 * 1. Under the screen lock, it works out the target: an image for each
 *    controller, and the levels of the contrast and the light.
 * 2. Without that lock, so that writers can go on, it sends the hardware
 *    whatever differs from the target.
 */

#include "private.h"

/* A flush that took this long to fail has waited for a stuck bus to time out. */
#define STUCK_MS	250
/* Such a failure also answers those who ask within this time after it. */
#define STUCK_SHARE_MS	100

/* A mutex that is free goes to whoever asks first, which would always be a running repair. */
void textlcd_lock_hardware(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->turn_lock);
	mutex_lock(&panel->hardware_lock);
}

static int lock_hardware_killable(struct textlcd_panel *panel)
{
	int err = mutex_lock_killable(&panel->turn_lock);

	if (err)
		return err;
	err = mutex_lock_killable(&panel->hardware_lock);
	mutex_unlock(&panel->turn_lock);
	return err;
}

/* Takes over a level that someone else has given to the backlight device. Needs both locks. */
void textlcd_follow_light(struct textlcd_panel *panel)
{
	struct textlcd_settings *settings = &panel->settings;
	int level;

	if (panel->stopped)
		return;
	level = textlcd_lights_external_level(&panel->hardware.lights);
	if (level < 0)
		return;

	if (level) {
		settings->brightness = level;
		panel->light_set_at = ktime_get();
	}
	/* A write to the panel that is still waiting to be sent came later, and wins. */
	if (!settings->switches.light_written)
		settings->switches.light = level;
}

/* What a program has set by name is sent even if the hardware should have it already. */
static void take_requests(struct textlcd_settings *settings, struct textlcd_hardware *hw)
{
	if (settings->init_requested)
		textlcd_controllers_invalidate(&hw->controllers, TEXTLCD_STALE_INIT);
	if (settings->contrast_written)
		textlcd_hardware_invalidate_contrast(hw);
	if (settings->switches.light_written)
		textlcd_hardware_invalidate_light(hw);

	settings->init_requested = false;
	settings->contrast_written = false;
	settings->switches.light_written = false;
}

static void set_target_images(struct textlcd_panel *panel, const struct textlcd_plane *top)
{
	for (unsigned int chip = 0; chip < top->screen.geometry.chips; chip++) {
		struct textlcd_image *image = &panel->target.images[chip];

		textlcd_render(&top->screen, &top->picture, chip, &panel->slots[chip], image);
		image->new_screen = top != panel->shown;
	}
	panel->shown = top;
}

/* Returns when the light must be looked at again, or KTIME_MAX. */
static ktime_t set_target_light(struct textlcd_panel *panel, const struct textlcd_screen *top,
				ktime_t now)
{
	ktime_t due = KTIME_MAX, deadline;

	textlcd_follow_light(panel);
	deadline = textlcd_light_deadline(panel, top, now);
	panel->target.color = panel->settings.color;
	panel->target.light = 0;
	if (now < deadline) {
		panel->target.light = panel->settings.brightness;
		due = deadline;
	}

	/* A row that stays erased turns out to be a change, which restarts the timeout. */
	if (panel->settings.backlight_timeout_ms)
		due = min(due, panel->main.picture.partial_until);
	return due;
}

/* Returns the marquee's period, or 0 if nothing moves. */
static u32 set_target(struct textlcd_panel *panel)
{
	ktime_t now = ktime_get(), text_due, light_due;
	struct textlcd_plane *top;

	guard(mutex)(&panel->screen_lock);

	text_due = textlcd_screens_update(panel, now);
	top = textlcd_top_plane(panel);
	set_target_images(panel, top);
	panel->target.contrast = panel->settings.contrast;
	light_due = set_target_light(panel, &top->screen, now);
	take_requests(&panel->settings, &panel->hardware);

	/* This flush meets every earlier request, and has found all that is due later. */
	panel->flush_due = KTIME_MAX;
	textlcd_flush_at(panel, min(text_due, light_due));

	if (!textlcd_marquee_moves(&top->picture, &top->screen))
		return 0;
	return panel->settings.marquee_ms ?: TEXTLCD_DEFAULT_MARQUEE_MS;
}

static void record_failure(struct textlcd_panel *panel, ktime_t began)
{
	ktime_t until = ktime_get();

	if (ktime_ms_delta(until, began) >= STUCK_MS)
		until = ktime_add_ms(until, STUCK_SHARE_MS);
	WRITE_ONCE(panel->failed_until, until);
}

/*
 * Returns 0, or -EIO if the supply or the bus failed. It powers the panel up if
 * need be, which is safe because nothing calls it during suspend.
 */
int textlcd_flush_locked(struct textlcd_panel *panel)
{
	struct textlcd_hardware *hw = &panel->hardware;
	ktime_t began = ktime_get();
	u32 marquee_ms;
	int err;

	lockdep_assert_held(&panel->hardware_lock);

	marquee_ms = set_target(panel);
	err = textlcd_hardware_show(hw, &panel->target);
	if (err)
		record_failure(panel, began);
	else
		WRITE_ONCE(panel->failed_until, 0);

	if (!hw->powered || hw->controllers.unplugged)
		marquee_ms = 0;
	textlcd_marquee_timer_set(panel, marquee_ms);

	guard(mutex)(&panel->screen_lock);
	panel->settings.repairs = hw->controllers.repairs;
	textlcd_repair_timer_set_unreachable(panel, err);
	return err;
}

/* Returns 0 with the hardware lock held, or an errno of textlcd_panel_flush() without it. */
static int begin_flush(struct textlcd_panel *panel)
{
	ktime_t asked_at = ktime_get();
	int err;

	err = lock_hardware_killable(panel);
	if (err) {
		/* The writer is being killed, but its text must still show. */
		guard(mutex)(&panel->screen_lock);
		textlcd_flush_at(panel, 0);
		return err;
	}

	if (panel->stopped) {
		err = -ENODEV;
	} else if (asked_at < panel->failed_until) {
		/* The bus is left alone, but the flush timer must follow the new text. */
		set_target(panel);
		err = -EIO;
	}
	if (err)
		mutex_unlock(&panel->hardware_lock);
	return err;
}

/**
 * textlcd_panel_flush() - wait until the panel shows the screen
 * @panel: the panel
 *
 * If another flush fails while this one waits for its turn, this one fails too.
 * On a stuck bus, any number of callers therefore wait for just one try.
 *
 * Return: 0, -EIO if the supply or the bus failed, -ENODEV if the panel is gone,
 * or -EINTR if the caller was killed. A contrast or light that fails is no error.
 */
int textlcd_panel_flush(struct textlcd_panel *panel)
{
	int err = begin_flush(panel);

	if (err)
		return err;
	err = textlcd_flush_locked(panel);
	mutex_unlock(&panel->hardware_lock);
	return err;
}

static int sync_locked(struct textlcd_panel *panel, bool require_busy_flag)
{
	struct textlcd_hardware *hw = &panel->hardware;
	int err;

	if (textlcd_hardware_level_failed(hw)) {
		textlcd_hardware_invalidate_contrast(hw);
		textlcd_hardware_invalidate_light(hw);
	}
	err = textlcd_flush_locked(panel);
	if (err)
		return err;

	textlcd_controllers_check_presence(&hw->controllers, require_busy_flag);
	err = textlcd_flush_locked(panel);
	if (err)
		return err;

	if (textlcd_hardware_level_failed(hw))
		return -EIO;
	if (require_busy_flag && textlcd_controllers_flag_failed(&hw->controllers))
		return -EIO;
	return 0;
}

/**
 * textlcd_panel_sync() - flush, and check that the panel is there even if nothing was sent
 * @panel: the panel
 * @require_busy_flag: also require a readable panel to answer with its busy flag
 *
 * Return: as textlcd_panel_flush(), but -EIO for a contrast or light that fails too.
 */
int textlcd_panel_sync(struct textlcd_panel *panel, bool require_busy_flag)
{
	int err = begin_flush(panel);

	if (err)
		return err;
	err = sync_locked(panel, require_busy_flag);
	mutex_unlock(&panel->hardware_lock);
	return err;
}

/*
 * Repairs whatever may have disturbed the panel. Writers get their turn between
 * the parts of the repair, until they have delayed it by @patience_ms in all.
 */
void textlcd_repair(struct textlcd_panel *panel, u32 patience_ms)
{
	s64 patience_ns = (s64)patience_ms * NSEC_PER_MSEC;
	struct textlcd_hardware *hw = &panel->hardware;
	struct textlcd_repair repair = {};

	mutex_lock(&panel->hardware_lock);

	/* After this flush, all that the repair sends is what a healthy panel has already. */
	if (panel->stopped || textlcd_flush_locked(panel))
		goto unlock;

	while (textlcd_repair_next(&repair, &hw->controllers, panel->target.images)) {
		ktime_t paused_at = ktime_get();

		if (patience_ns <= 0)
			continue;

		mutex_unlock(&panel->hardware_lock);
		textlcd_wait(paused_at, repair.rest_ns);
		textlcd_lock_hardware(panel);
		if (panel->stopped)
			goto unlock;
		patience_ns -= ktime_to_ns(ktime_sub(ktime_get(), paused_at)) - repair.rest_ns;
	}

	textlcd_hardware_invalidate_contrast(hw);
	textlcd_hardware_invalidate_light(hw);
	textlcd_flush_locked(panel);
unlock:
	mutex_unlock(&panel->hardware_lock);
}
