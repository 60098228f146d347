/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The inside of a panel:
 *
 *	panel.c			its creation, lifetime and power
 *	writer.c, row_writer.c	the open files that change its screens
 *	screens.c		which screen is on top: an alert, the main or the idle one
 *	settings.c		reading and writing its attributes
 *	flush.c			making the hardware show the screen
 *	timers.c		all that happens after a delay
 *	shutdown.c		the shutdown message
 *
 * hardware.h has the layer below these.
 */
#ifndef TEXTLCD_PANEL_PRIVATE_H
#define TEXTLCD_PANEL_PRIVATE_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../render/render.h"
#include "../text/stream.h"
#include "hardware.h"
#include "panel.h"

/* The queue is freezable, so that no work touches the hardware between suspend and resume. */
#define TEXTLCD_QUEUE	system_freezable_power_efficient_wq

/**
 * struct textlcd_plane - a screen with its picture
 * @screen: what programs have drawn
 * @picture: its text as the last flush saw it
 * @writes: counts the writes to @screen, so that a writer can tell that others have written
 */
struct textlcd_plane {
	struct textlcd_screen screen;
	struct textlcd_picture picture;
	u32 writes;
};

/**
 * struct textlcd_repair_timer - schedules the next repair
 * @work: runs the repair
 * @due: when @work runs, if it is pending
 * @wake_ms: how long the panel needs from power until it can show anything
 * @took_ms: how long the last whole repair took
 * @unreachable: the last flush could not reach the panel
 * @lost_at: when it became unreachable
 */
struct textlcd_repair_timer {
	struct delayed_work work;
	ktime_t due;
	u32 wake_ms, took_ms;
	bool unreachable;
	ktime_t lost_at;
};

/**
 * struct textlcd_marquee_timer - paces the marquee
 * @timer: queues @work at each step
 * @work: moves the long rows, and flushes
 * @period_ms: the time between two steps, or 0 while @timer is stopped
 */
struct textlcd_marquee_timer {
	struct hrtimer timer;
	struct work_struct work;
	u32 period_ms;
};

/**
 * struct textlcd_panel - one panel
 * @refs: counts the bound device and each open file. Open files keep this
 *	structure alive after unbind, but not the hardware that it points to.
 * @stopped: the device is unbound or the system is going down, so nothing may
 *	touch the hardware. It changes under both locks, and either is enough to read it.
 * @stop_wait: is woken when @stopped is set
 * @reboot_notifier: draws the shutdown message
 * @screen_lock: protects the members from here to @turn_lock. It is never held
 *	across I/O or a copy from user space, so a writer never waits long for it.
 * @settings: the values of the attributes that belong to the panel as a whole
 * @main: the main screen
 * @idle: the idle screen
 * @alerts: the alerts that have text. The one that began last comes first.
 * @shown: the screen that the last flush found on top, or NULL if that has been freed
 * @idle_opened: @idle has been opened for writing. Until then no flush looks at it.
 * @idle_had_text: @idle had text at the last flush
 * @idle_from: when @main has been blank for long enough, or %KTIME_MAX while it has text
 * @idle_ready: that time had come at the last flush
 * @shutting_down: @main has the shutdown message, and nothing may change or cover it
 * @undo: lets a stream take half a character back
 * @slots: which shapes of the built-in font each controller has
 * @light_set_at: when the light was last switched on, or its timeout set
 * @flash_ends: when the light of the last ESC [ L * goes out
 * @flush_work: flushes for those who do not wait
 * @flush_due: when @flush_work runs, or %KTIME_MAX
 * @repair_timer: schedules the repairs
 * @turn_lock: is held by whoever waits at the front for @hardware_lock. A repair
 *	drops that lock between its parts, and this keeps it from taking it back at once.
 * @hardware_lock: protects the members from here on. It is held for the
 *	milliseconds that the bus takes.
 * @hardware: the supply, contrast, controllers and lights
 * @target: what the last flush wanted @hardware to show
 * @marquee_timer: paces the marquee
 * @failed_until: whoever asked for a flush before this time gets the error of the
 *	last one, without a try of their own. It is 0 if the last flush succeeded.
 *
 * The locks nest in this order: @turn_lock, @hardware_lock, @screen_lock.
 */
struct textlcd_panel {
	struct kref refs;
	bool stopped;
	wait_queue_head_t stop_wait;
	struct notifier_block reboot_notifier;

	struct mutex screen_lock;	/* see above */
	struct textlcd_settings settings;
	struct textlcd_plane main, idle;
	struct list_head alerts;
	const struct textlcd_plane *shown;
	bool idle_opened, idle_had_text;
	ktime_t idle_from;
	bool idle_ready, shutting_down;
	struct textlcd_undo undo;
	struct textlcd_slots slots[TEXTLCD_MAX_CHIPS];
	ktime_t light_set_at, flash_ends;
	struct delayed_work flush_work;
	ktime_t flush_due;
	struct textlcd_repair_timer repair_timer;

	struct mutex turn_lock;		/* see above */
	struct mutex hardware_lock;	/* see above */
	struct textlcd_hardware hardware;
	struct textlcd_target target;
	struct textlcd_marquee_timer marquee_timer;
	ktime_t failed_until;
};

/* Returns false once the screens must stay as they are. Needs the screen lock. */
static inline bool textlcd_takes_writes(const struct textlcd_panel *panel)
{
	return !panel->stopped && !panel->shutting_down;
}

void textlcd_panel_stop(struct textlcd_panel *panel);

void textlcd_screens_init(struct textlcd_panel *panel, const struct textlcd_geometry *geometry);
ktime_t textlcd_screens_update(struct textlcd_panel *panel, ktime_t now);
struct textlcd_plane *textlcd_top_plane(struct textlcd_panel *panel);
struct textlcd_plane *textlcd_alert_open(struct textlcd_panel *panel);
void textlcd_alert_written(struct textlcd_panel *panel, struct textlcd_plane *plane,
			   const u8 *bytes, size_t count);
void textlcd_alert_close(struct textlcd_panel *panel, struct textlcd_plane *plane);
void textlcd_alerts_dismiss(struct textlcd_panel *panel);

void textlcd_lock_hardware(struct textlcd_panel *panel);
int textlcd_flush_locked(struct textlcd_panel *panel);
void textlcd_follow_light(struct textlcd_panel *panel);
void textlcd_repair(struct textlcd_panel *panel, u32 patience_ms);

void textlcd_timers_init(struct textlcd_panel *panel);
void textlcd_timers_cancel(struct textlcd_panel *panel);
void textlcd_flush_at(struct textlcd_panel *panel, ktime_t due);
ktime_t textlcd_light_deadline(struct textlcd_panel *panel, const struct textlcd_screen *top,
			       ktime_t now);
void textlcd_marquee_timer_set(struct textlcd_panel *panel, u32 period_ms);
void textlcd_repair_timer_arm(struct textlcd_panel *panel);
void textlcd_repair_timer_set_unreachable(struct textlcd_panel *panel, bool unreachable);
void textlcd_repair_timer_restart(struct textlcd_panel *panel, ktime_t began);

int devm_textlcd_shutdown_message_register(struct device *dev, struct textlcd_panel *panel);

#endif
