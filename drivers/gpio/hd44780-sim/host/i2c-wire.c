// SPDX-License-Identifier: GPL-2.0
/* The I2C bus itself, on which each byte takes its time and may go unanswered */

#include <linux/hrtimer.h>
#include <linux/sched.h>
#include <linux/seq_file.h>

#include "../targets/target.h"
#include "i2c.h"

/* A byte and its acknowledge. Start and stop take one clock each. */
#define BYTE_CLOCKS	9
#define SLOWEST_HZ	1000

int sim_i2c_set_clock(struct sim_i2c *i2c, u32 hz)
{
	if (hz < SLOWEST_HZ || hz > I2C_MAX_HIGH_SPEED_MODE_FREQ)
		return -EINVAL;
	i2c->hz = hz;
	i2c->clock_ns = NSEC_PER_SEC / hz;
	return 0;
}

void sim_i2c_show_hz(struct seq_file *out, const struct sim_panel *sim)
{
	if (sim->i2c)
		seq_printf(out, "%u\n", sim->i2c->hz);
}

int sim_i2c_store_hz(struct sim_panel *sim, const char *value)
{
	u32 hz;

	if (!sim->i2c)
		return -ENODEV;
	return kstrtou32(value, 10, &hz) ?: sim_i2c_set_clock(sim->i2c, hz);
}

void sim_i2c_land_byte(struct sim_link *link)
{
	struct sim_i2c *i2c = container_of(link, struct sim_i2c, link);
	struct sim_target *target = i2c->target;
	struct i2c_msg *message = i2c->message;
	unsigned int index;

	if (unlikely(i2c->sim->faults.disconnected)) {
		link->due = SIM_NEVER;
		return;
	}

	index = i2c->passed++;
	link->due = i2c->passed < i2c->length ? link->due + i2c->byte_ns : SIM_NEVER;
	if (message->flags & I2C_M_RD)
		message->buf[index] = target->type->read(target);
	else
		target->type->write(target, index, message->buf[index]);
}

static bool transfer_fails(struct sim_faults *faults)
{
	if (faults->i2c_error_in && --faults->i2c_error_in)
		return false;
	if (!faults->i2c_errors)
		return false;
	faults->i2c_errors--;
	return true;
}

static unsigned int bytes_taken(struct sim_faults *faults, const struct i2c_msg *message)
{
	if (!faults->i2c_cut || message->flags & I2C_M_RD || message->len <= faults->i2c_cut_after)
		return message->len;
	faults->i2c_cut = false;
	return faults->i2c_cut_after;
}

static void sleep_until(ktime_t time)
{
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&time, HRTIMER_MODE_ABS));
}

/* A chip gives a byte as it begins, and takes one at its acknowledge. */
static int transfer(struct sim_i2c *i2c, struct i2c_msg *message)
{
	bool read = message->flags & I2C_M_RD;
	struct sim_panel *sim = i2c->sim;
	unsigned int clocked = 0;
	s64 duration, end;

	sim_enter(sim);
	i2c->message = message;
	i2c->passed = 0;
	i2c->byte_ns = BYTE_CLOCKS * i2c->clock_ns;
	i2c->target = sim_board_select(sim, message->addr, read);
	if (transfer_fails(&sim->faults))
		i2c->target = NULL;
	if (i2c->target) {
		i2c->length = bytes_taken(&sim->faults, message);
		/* The byte that is refused takes its time too. */
		clocked = i2c->length + (i2c->length < message->len);
		if (i2c->length)
			sim_link_send(sim, &i2c->link,
				      sim->now + i2c->clock_ns + (read ? 1 : 2) * i2c->byte_ns);
	}
	duration = 2 * i2c->clock_ns + (1 + clocked) * (s64)i2c->byte_ns;
	end = sim->now + duration;
	sim->count.i2c_transfers++;
	sim->count.i2c_reads += read;
	sim->count.i2c_longest_ns = max_t(u64, sim->count.i2c_longest_ns, duration);
	sim_leave(sim);

	sleep_until(end);
	/* The bytes must land while the message is still there. */
	sim_enter(sim);
	sim->count.i2c_bytes += i2c->passed;
	sim_leave(sim);

	if (!i2c->target)
		return -ENXIO;
	return i2c->passed < message->len ? -EREMOTEIO : 0;
}

int sim_i2c_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, err = 0;

	for (i = 0; i < count && !err; i++)
		err = transfer(i2c_get_adapdata(adapter), &messages[i]);
	return err ?: count;
}
