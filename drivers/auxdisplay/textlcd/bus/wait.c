// SPDX-License-Identifier: GPL-2.0
/*
 * Waiting for a deadline. A step takes about 40 us, which is too long to spin for
 * and too short for the slack of usleep_range(). So this sleeps until just before
 * the deadline, and spins for the rest.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "bus.h"

/* Waking up takes about this long, so the timer is set this much early. */
#define WAKE_UP_NS	5000
/* A shorter sleep costs more than it saves. */
#define MIN_SLEEP_NS	12000

/* Without high-resolution timers a sleep lasts whole ticks, and the clock may move in ticks. */
static void wait_with_coarse_timers(ktime_t deadline, u32 ns)
{
	if (ktime_after(ktime_get(), ktime_add_ns(deadline, TICK_NSEC)))
		return;
	if (ns < NSEC_PER_MSEC)
		ndelay(ns);
	else
		msleep(DIV_ROUND_UP(ns, NSEC_PER_MSEC));
}

/**
 * textlcd_wait() - wait until some time has passed since an event
 * @since: when the event was, by ktime_get()
 * @ns: how long must have passed
 *
 * Context: May sleep. A signal does not shorten the wait.
 */
void textlcd_wait(ktime_t since, u32 ns)
{
	ktime_t deadline = ktime_add_ns(since, ns);
	ktime_t alarm = ktime_sub_ns(deadline, WAKE_UP_NS);
	s64 left;

	if (hrtimer_resolution > NSEC_PER_USEC) {
		wait_with_coarse_timers(deadline, ns);
		return;
	}

	while ((left = ktime_to_ns(ktime_sub(deadline, ktime_get()))) > 0) {
		if (left > MIN_SLEEP_NS) {
			set_current_state(TASK_IDLE);
			schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS);
		} else {
			cpu_relax();
		}
	}
}
