/* SPDX-License-Identifier: GPL-2.0 */
/* Where a panel's work runs */
#ifndef TEXTLCD_QUEUE_H
#define TEXTLCD_QUEUE_H

#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/workqueue.h>

/* Freezable, so that no work runs between suspend and resume. */
#define TEXTLCD_QUEUE	system_freezable_power_efficient_wq

/* A timer may be an eighth late, so this aims that much early. */
static inline void textlcd_queue_within(struct delayed_work *work, s64 ms)
{
	u32 most_ms = clamp_t(s64, ms, 0, INT_MAX);

	mod_delayed_work(TEXTLCD_QUEUE, work, msecs_to_jiffies(most_ms - most_ms / 8));
}

#endif
