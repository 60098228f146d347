/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The host's side of the simulator: the lock, the clock, the links that delay
 * writes, and the GPIO, PWM, IIO and regulator providers. The layers below run
 * with the lock held, and simulated time stands still while they do.
 */
#ifndef HD44780_SIM_HOST_H
#define HD44780_SIM_HOST_H

#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "../pins/pins.h"

struct fwnode_handle;

#define SIM_NEVER	S64_MAX

/*
 * A link carries writes to the pins, and takes time to do so. @deliver applies the
 * write that is due, and sets @due to the time of the next one, or to SIM_NEVER.
 */
struct sim_link {
	struct list_head node;
	s64 due;
	void (*deliver)(struct sim_link *link);
};

/*
 * These are the delays of posted writes to a GPIO bank. A link that has been idle for
 * @idle_ns takes @wake_ns to wake up, and about half of all writes take @late_ns more.
 * If all are 0, writes are not posted.
 */
struct sim_posting {
	u32 idle_ns, wake_ns, late_ns;
};

struct sim_host {
	/* This is embedded to save a load, as the benchmark counts the simulator's instructions. */
	struct sim_pins pins;
	struct device *dev;
	/* The lock protects the state of every layer. */
	spinlock_t lock;
	unsigned long irq_flags;
	struct sim_posting posting;
	struct list_head links;
	s64 first_due;
};

int sim_host_init(struct sim_host *host, struct device *dev);
void sim_link_add(struct sim_host *host, struct sim_link *link,
		  void (*deliver)(struct sim_link *link));
void sim_link_deliver_due(struct sim_host *host, s64 now);

static inline s64 sim_now(const struct sim_host *host)
{
	return host->pins.set.record.now;
}

static inline void sim_link_send(struct sim_host *host, struct sim_link *link, s64 due)
{
	link->due = min(link->due, due);
	host->first_due = min(host->first_due, due);
}

/*
 * Takes the lock, delivers the writes that are due, and sets the simulated time.
 * Everything that happens before sim_unlock() happens at that time.
 */
static inline void sim_lock(struct sim_host *host) __acquires(&host->lock)
{
	unsigned long flags;
	s64 now;

	/* Interrupts must be off, because pwm-gpio sets its line from a timer. */
	spin_lock_irqsave(&host->lock, flags);
	host->irq_flags = flags;
	now = ktime_get_ns();
	if (host->first_due <= now)
		sim_link_deliver_due(host, now);
	host->pins.set.record.now = now;
}

static inline void sim_unlock(struct sim_host *host) __releases(&host->lock)
{
	spin_unlock_irqrestore(&host->lock, host->irq_flags);
}

int sim_gpio_add(struct sim_host *host, struct fwnode_handle *node);

struct sim_analog {
	struct sim_host *host;
	/* These are in hundredths of a percent of full scale, or -1 if not driven. */
	int v0, dimmer;
	bool v0_from_converter;
	/*
	 * @error makes the PWMs, the converters and the supply fail. @light_error makes
	 * only the backlight's PWM fail.
	 */
	bool error, light_error;
};

void sim_analog_init(struct sim_analog *analog, struct sim_host *host);
int sim_analog_add(struct sim_analog *analog);
void sim_analog_reset(struct sim_analog *analog);

int sim_supply_add(struct sim_analog *analog);

#endif
