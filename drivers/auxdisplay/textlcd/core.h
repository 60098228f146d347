/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CORE_H
#define TEXTLCD_CORE_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mod_devicetable.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "analog/lights.h"
#include "analog/contrast.h"
#include "frame/marquee.h"
#include "frame/slots.h"
#include "properties.h"
#include "panel/controllers.h"
#include "text/screen.h"

struct regulator;
struct textlcd_file;

/* Freezable, so that no work runs between suspend and resume. */
#define TEXTLCD_QUEUE	system_freezable_power_efficient_wq

struct textlcd_shutdown {
	struct notifier_block notifier;
	/* Not a string: code 0 is a glyph. */
	char message[TEXTLCD_MAX_SHUTDOWN_MESSAGE];
	size_t length;
};

/**
 * struct textlcd_lighting - what lights or darkens the backlight for a while
 * @flash_ends: when the last ESC [ L * runs out
 * @news_at: when the text last changed, or the light was switched on
 * @timeout_ms: how long after that it goes out; 0 for never
 */
struct textlcd_lighting {
	ktime_t flash_ends, news_at;
	u32 timeout_ms;
};

/**
 * struct textlcd_hold - how long the rows that a frame has not reached keep their picture
 * @writer: the file that began the frame
 * @ends: when its pause has grown too long
 * @limit: the latest that @ends can be, however busy @writer is
 */
struct textlcd_hold {
	const struct textlcd_file *writer;
	ktime_t ends, limit;
};

/* A moment of the screen, in the hardware's terms */
struct textlcd_picture {
	struct textlcd_frame frames[TEXTLCD_MAX_CHIPS];
	u8 contrast, backlight;
	/* The marquee's period, or 0 if nothing in view moves */
	u32 step_ms;
};

/*
 * One panel. Open files keep this structure alive after the device is unbound,
 * but not the hardware that it points to.
 *
 * Locking, from the outside in:
 *
 * - A file's own lock arbitrates between threads that share the file.
 * - @hardware_lock arbitrates between all who want the panel brought up to
 *   date: writers, sysfs, the work items and power management. It is held for
 *   the milliseconds that this takes.
 * - @screen_lock arbitrates between all who read or change the screen. It is
 *   never held across I/O or a user copy, so it holds no writer up.
 *
 * @stopped changes under both, so either is enough to read it.
 */
struct textlcd {
	struct kref refs;
	struct textlcd_properties props;
	struct miscdevice misc;
	char name[sizeof("lcd2147483647")];
	int id;
	wait_queue_head_t stop_wait;
	struct work_struct marquee_work;
	struct delayed_work flush_work, repair_work;
	struct hrtimer marquee_timer;
	bool stopped;

	struct mutex screen_lock;	/* for the next group */
	struct textlcd_screen screen;
	struct textlcd_shutdown shutdown;
	struct textlcd_lighting lighting;
	struct textlcd_hold hold;
	/* When @flush_work is due, or KTIME_MAX */
	ktime_t flush_due;
	bool unreachable;
	u32 refresh_ms, repair_ms;

	struct mutex hardware_lock;	/* for the next group */
	struct textlcd_marquee marquee;
	/* The period that the marquee's timer runs at, or 0 */
	u32 step_ms;
	struct textlcd_slots slots[TEXTLCD_MAX_CHIPS];
	struct textlcd_picture picture;
	struct textlcd_sync sync;
	struct textlcd_contrast contrast;
	struct textlcd_lights lights;
	struct regulator *vdd;
	bool powered;
	/* Why the last flush failed, or NULL */
	const char *failure;
};

/* main.c */
extern const struct of_device_id textlcd_of_match[];

/* i2c.c */
#if IS_REACHABLE(CONFIG_I2C)
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev);
#else
static inline int textlcd_i2c_register(void) { return 0; }
static inline void textlcd_i2c_unregister(void) { }
static inline struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev)
{
	return ERR_PTR(dev_err_probe(dev, -ENODEV, "backpack needs a kernel with CONFIG_I2C\n"));
}
#endif

/* core.c */
extern const struct dev_pm_ops textlcd_pm_ops;
int textlcd_probe(struct textlcd_bus *bus, const struct textlcd_model *model);
void textlcd_shutdown(struct device *dev);
void textlcd_stop(struct textlcd *lcd);
void textlcd_put(struct textlcd *lcd);

/* flush.c */
void textlcd_flush_init(struct textlcd *lcd);
void textlcd_flush_cancel(struct textlcd *lcd);
int textlcd_flush(struct textlcd *lcd);
int textlcd_flush_and_ask(struct textlcd *lcd);
void textlcd_flush_at(struct textlcd *lcd, ktime_t due);
void textlcd_time_marquee(struct textlcd *lcd, u32 step_ms);
void textlcd_take_picture(struct textlcd *lcd);
int textlcd_show_picture(struct textlcd *lcd);

/* lighting.c */
u8 textlcd_light_level(struct textlcd *lcd, ktime_t news_at, ktime_t now);
void textlcd_follow_light(struct textlcd *lcd);
void textlcd_set_light_timeout(struct textlcd *lcd, u32 timeout_ms);

/* repair.c */
void textlcd_repair_init(struct textlcd *lcd);
void textlcd_repair_start(struct textlcd *lcd, ktime_t init_began);
void textlcd_repair_note(struct textlcd *lcd, bool unreachable);
void textlcd_set_refresh(struct textlcd *lcd, u32 refresh_ms);

/* power.c */
int textlcd_power_get(struct textlcd *lcd, struct device *dev);
int textlcd_power_on(struct textlcd *lcd);
void textlcd_power_off(struct textlcd *lcd);

/* The ways in: chardev.c, rows.c, sysfs.c, and shutdown.c with relight.c */
int devm_textlcd_chardev_register(struct textlcd *lcd, struct device *dev);
int devm_textlcd_rows_register(struct textlcd *lcd, struct device *dev);
extern const struct attribute_group *textlcd_sysfs_groups[];
int devm_textlcd_shutdown_register(struct textlcd *lcd, struct device *dev);

#endif
