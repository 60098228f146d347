/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What Linux sees: the providers, and the links that delay their writes. The
 * lock and the clock are taken here; the layers below run at one instant.
 */
#ifndef HD44780_SIM_HOST_H
#define HD44780_SIM_HOST_H

#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/list.h>
#include <linux/minmax.h>
#include <linux/spinlock.h>

#include "../state/state.h"

struct fwnode_handle;
struct seq_file;

/* gpio.c, i2c.c, analog.c, supply.c */
int sim_gpio_add(struct sim_panel *sim, struct fwnode_handle *node);
int sim_i2c_add(struct sim_panel *sim, struct fwnode_handle *node);
int sim_analog_add(struct sim_panel *sim);
int sim_supply_add(struct sim_panel *sim);

/* i2c-kinds.c, i2c-wire.c: the adapter's side doors */
void sim_i2c_show_kind(struct seq_file *out, const struct sim_panel *sim);
int sim_i2c_store_kind(struct sim_panel *sim, const char *value);
void sim_i2c_show_hz(struct seq_file *out, const struct sim_panel *sim);
int sim_i2c_store_hz(struct sim_panel *sim, const char *value);

#define SIM_NEVER	S64_MAX

/* A way to the pins. @land delivers what is due, and sets @due for what follows. */
struct sim_link {
	struct list_head node;
	s64 due;
	void (*land)(struct sim_link *link);
};

/* link.c */
void sim_link_add(struct sim_panel *sim, struct sim_link *link,
		  void (*land)(struct sim_link *link));
void sim_link_catch_up(struct sim_panel *sim, s64 now);

static inline void sim_link_send(struct sim_panel *sim, struct sim_link *link, s64 due)
{
	link->due = min(link->due, due);
	sim->first_due = min(sim->first_due, due);
}

/* Takes the lock, lands what is due, and stamps whatever happens under it with one instant. */
static inline void sim_enter(struct sim_panel *sim) __acquires(&sim->lock)
{
	unsigned long flags;
	s64 now;

	/* pwm-gpio sets its line from a timer. */
	spin_lock_irqsave(&sim->lock, flags);
	sim->irq_flags = flags;
	now = ktime_get_ns();
	if (sim->first_due <= now)
		sim_link_catch_up(sim, now);
	sim->now = now;
}

static inline void sim_leave(struct sim_panel *sim) __releases(&sim->lock)
{
	spin_unlock_irqrestore(&sim->lock, sim->irq_flags);
}

#endif
