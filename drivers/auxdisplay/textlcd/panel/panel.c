// SPDX-License-Identifier: GPL-2.0
/* Copies the screen to the panel, now, soon, or at each step of the marquee */

#include "../core.h"
#include "../frame/render.h"

/* Starts the marquee's timer at this period, or stops it for 0. */
void textlcd_time_marquee(struct textlcd *lcd, u32 step_ms)
{
	lockdep_assert_held(&lcd->hardware_lock);

	if (step_ms == lcd->step_ms)
		return;
	hrtimer_cancel(&lcd->marquee_timer);
	lcd->step_ms = step_ms;
	if (step_ms)
		hrtimer_start(&lcd->marquee_timer, ms_to_ktime(step_ms), HRTIMER_MODE_REL);
}

/* What the user has asked for by name is sent, whatever the hardware is thought to hold. */
static void take_requests(struct textlcd *lcd)
{
	struct textlcd_screen *screen = &lcd->screen;

	if (screen->wants_init)
		textlcd_sync_doubt(&lcd->sync, TEXTLCD_DOUBT_INIT);
	if (screen->wants_contrast)
		textlcd_contrast_doubt(&lcd->contrast);
	lcd->lights.doubted |= screen->wants_light;
	screen->wants_init = false;
	screen->wants_contrast = false;
	screen->wants_light = false;
}

void textlcd_take_picture(struct textlcd *lcd)
{
	struct textlcd_screen *screen = &lcd->screen;
	ktime_t now = ktime_get(), news_at;
	unsigned int chip;
	bool moves;

	guard(mutex)(&lcd->screen_lock);

	lcd->flush_due = KTIME_MAX;
	if (!ktime_before(now, lcd->hold.ends))
		screen->unreached = 0;
	if (screen->unreached)
		textlcd_flush_at(lcd, lcd->hold.ends);

	news_at = textlcd_marquee_follow(&lcd->marquee, screen, now);
	moves = screen->control & HD44780_CONTROL_DISPLAY &&
		textlcd_marquee_moves(&lcd->marquee, screen);
	lcd->picture.step_ms = moves ? screen->marquee_ms : 0;

	for (chip = 0; chip < screen->geometry.chips; chip++)
		textlcd_render(screen, &lcd->marquee, chip, &lcd->slots[chip],
			       &lcd->picture.frames[chip]);
	lcd->picture.contrast = screen->contrast;
	lcd->picture.backlight = textlcd_light_level(lcd, news_at, now);
	take_requests(lcd);
}

/* Does as much as it can, and returns -EIO if that was not everything. */
int textlcd_show_picture(struct textlcd *lcd)
{
	struct textlcd_bus *bus = lcd->sync.bus;
	const char *contrast, *light;

	/* Nothing gets here in suspend: this is probe or resume, or the supply failed then. */
	if (!lcd->powered && textlcd_power_on(lcd)) {
		lcd->failure = "vdd-supply: cannot switch it on";
		textlcd_repair_note(lcd, true);
		return -EIO;
	}

	contrast = textlcd_contrast_set(&lcd->contrast, lcd->picture.contrast);
	textlcd_sync_show(&lcd->sync, lcd->picture.frames);
	light = textlcd_lights_set(&lcd->lights, lcd->picture.backlight);
	lcd->failure = bus->error ? bus->silence : contrast ?: light;
	textlcd_time_marquee(lcd, lcd->sync.unplugged ? 0 : lcd->picture.step_ms);
	textlcd_repair_note(lcd, bus->error);
	return lcd->failure ? -EIO : 0;
}

/* Returns once the panel shows the screen as it is now, or as it has become since. */
int textlcd_flush(struct textlcd *lcd)
{
	guard(mutex)(&lcd->hardware_lock);

	if (lcd->stopped)
		return -ENODEV;
	textlcd_take_picture(lcd);
	return textlcd_show_picture(lcd);
}

/* Like textlcd_flush(), but it finds out that the panel has gone even with nothing to send. */
int textlcd_flush_and_ask(struct textlcd *lcd)
{
	int err = textlcd_flush(lcd);

	if (err)
		return err;

	guard(mutex)(&lcd->hardware_lock);
	if (lcd->stopped)
		return -ENODEV;
	if (textlcd_sync_ask(&lcd->sync, lcd->picture.frames))
		return 0;
	textlcd_repair_note(lcd, lcd->sync.bus->error);
	return -EIO;
}

/*
 * Requests coalesce, and each picture that is taken meets them all. A timer may
 * be an eighth late, so it aims early: whoever is not yet due asks again.
 */
void textlcd_flush_at(struct textlcd *lcd, ktime_t due)
{
	u32 left_ms;

	lockdep_assert_held(&lcd->screen_lock);

	if (lcd->stopped || !ktime_before(due, lcd->flush_due))
		return;
	lcd->flush_due = due;
	left_ms = due ? clamp_t(s64, ktime_ms_delta(due, ktime_get()) + 1, 0, INT_MAX) : 0;
	mod_delayed_work(TEXTLCD_QUEUE, &lcd->flush_work, msecs_to_jiffies(left_ms - left_ms / 8));
}

static void flush_work_fn(struct work_struct *work)
{
	textlcd_flush(container_of(to_delayed_work(work), struct textlcd, flush_work));
}

/* Steps that a slow bus cannot keep up with are left out. */
static void marquee_work_fn(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, marquee_work);

	mutex_lock(&lcd->hardware_lock);
	textlcd_marquee_step(&lcd->marquee, &lcd->props.geometry);
	mutex_unlock(&lcd->hardware_lock);
	textlcd_flush(lcd);
}

/* A timer of the wheel may be an eighth late, and the eye would see the text limp. */
static enum hrtimer_restart marquee_timer_fn(struct hrtimer *timer)
{
	struct textlcd *lcd = container_of(timer, struct textlcd, marquee_timer);

	queue_work(TEXTLCD_QUEUE, &lcd->marquee_work);
	hrtimer_forward_now(timer, ms_to_ktime(lcd->step_ms));
	return HRTIMER_RESTART;
}

void textlcd_flush_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->flush_work, flush_work_fn);
	INIT_WORK(&lcd->marquee_work, marquee_work_fn);
	hrtimer_setup(&lcd->marquee_timer, marquee_timer_fn, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
}

void textlcd_flush_cancel(struct textlcd *lcd)
{
	hrtimer_cancel(&lcd->marquee_timer);
	cancel_work_sync(&lcd->marquee_work);
	cancel_delayed_work_sync(&lcd->flush_work);
}
