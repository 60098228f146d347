/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/kref.h>
#include <linux/mutex.h>
#include <linux/wait.h>

#include "hardware.h"
#include "timers.h"

/*
 * One panel. Open files keep this structure alive after the device is unbound,
 * but not the hardware that it points to.
 *
 * Locking, from the outside in:
 *
 * - A file's own lock arbitrates between threads that share the file.
 * - @turn_lock is held by whoever is next for @hardware_lock, so that a repair,
 *   which lets go of that between its parts, cannot take it back at once.
 * - @hardware_lock arbitrates between all who want the panel brought up to
 *   date: writers, sysfs, the work items and power management. It is held for
 *   the milliseconds that this takes.
 * - @screen_lock arbitrates between all who read or change the screen. It is
 *   never held across I/O or a user copy, so it holds no writer up.
 *
 * @stopped changes under both, so either is enough to read it. The parts take
 * no lock themselves.
 */
struct textlcd_panel {
	struct kref refs;
	wait_queue_head_t stop_wait;
	bool stopped;

	struct mutex screen_lock;	/* for the next group */
	struct textlcd_screen screen;
	u32 changes;			/* counts what has been done to @screen */
	struct textlcd_pieces pieces;
	struct textlcd_light_timeout light_timeout;
	struct textlcd_repair_timer repair_timer;
	struct delayed_work flush_work;
	ktime_t flush_due;

	struct mutex turn_lock;		/* guards nothing */
	struct mutex hardware_lock;	/* for the next group */
	struct textlcd_picture picture;
	struct textlcd_marquee_timer marquee_timer;
	struct textlcd_hardware hardware;
	ktime_t failed_until;		/* whoever asked before this shares the last failure */
};

struct textlcd_panel *devm_textlcd_panel_alloc(struct device *dev);
int devm_textlcd_panel_start(struct textlcd_panel *panel, struct textlcd_bus *bus, bool ws0010);
void textlcd_panel_stop(struct textlcd_panel *panel);
void textlcd_panel_put(struct textlcd_panel *panel);

int textlcd_panel_flush(struct textlcd_panel *panel);
int textlcd_panel_sync(struct textlcd_panel *panel, bool test_flag);
void textlcd_panel_flush_at(struct textlcd_panel *panel, ktime_t due);
void textlcd_panel_follow_light(struct textlcd_panel *panel);
unsigned int textlcd_panel_buttons(struct textlcd_panel *panel);
void textlcd_panel_off(struct textlcd_panel *panel);

#endif
