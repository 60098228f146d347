// SPDX-License-Identifier: GPL-2.0
/* The I2C bus itself, on which each byte takes its time and may go unanswered */

#include <linux/hrtimer.h>
#include <linux/sched.h>

#include "i2c.h"

/* A byte and its acknowledge take nine clocks. Start and stop take one clock each. */
#define BYTE_CLOCKS	9
#define SLOWEST_HZ	1000
/* This is the timeout of a Raspberry Pi's I2C adapter. */
#define TIMEOUT_NS	NSEC_PER_SEC

int sim_wire_set_clock(struct sim_wire *wire, u32 hz)
{
	if (hz < SLOWEST_HZ || hz > I2C_MAX_HIGH_SPEED_MODE_FREQ)
		return -EINVAL;
	wire->hz = hz;
	wire->clock_ns = NSEC_PER_SEC / hz;
	return 0;
}

static void deliver_byte(struct sim_link *link)
{
	struct sim_wire *wire = container_of(link, struct sim_wire, link);
	struct sim_target *target = wire->target;
	struct i2c_msg *message = wire->message;
	unsigned int index;

	if (unlikely(wire->board->disconnected)) {
		link->due = SIM_NEVER;
		return;
	}

	index = wire->passed++;
	link->due = wire->passed < wire->length ? link->due + wire->byte_ns : SIM_NEVER;
	if (message->flags & I2C_M_RD)
		message->buf[index] = target->type->read(target);
	else
		sim_target_write(target, index, message->buf[index]);
}

void sim_wire_add(struct sim_wire *wire, struct sim_host *host, struct sim_board *board)
{
	wire->host = host;
	wire->board = board;
	sim_link_add(host, &wire->link, deliver_byte);
}

static bool transfer_fails(struct sim_wire *wire)
{
	if (wire->error_in && --wire->error_in)
		return false;
	if (!wire->errors)
		return false;
	wire->errors--;
	return true;
}

static unsigned int bytes_taken(struct sim_wire *wire, const struct i2c_msg *message)
{
	if (!wire->cut || message->flags & I2C_M_RD || message->len <= wire->cut_after)
		return message->len;
	wire->cut = false;
	return wire->cut_after;
}

/* Returns which byte the chip takes but does not acknowledge, counted from 1, or 0 for none. */
static unsigned int unacknowledged(const struct sim_wire *wire, const struct i2c_msg *message)
{
	const struct sim_target_type *type = wire->target->type;

	if (message->flags & I2C_M_RD || !message->len)
		return 0;
	if (message->addr == wire->nak_address && message->buf[0] == wire->nak_register)
		return wire->nak_at <= message->len ? wire->nak_at : 0;
	return type->unacknowledged ? type->unacknowledged(message->buf, message->len) : 0;
}

static void sleep_until(ktime_t time)
{
	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&time, HRTIMER_MODE_ABS));
}

/* A chip supplies a read byte at its first clock, and takes a written byte at its acknowledge. */
static int transfer(struct sim_wire *wire, struct i2c_msg *message)
{
	bool read = message->flags & I2C_M_RD;
	struct sim_host *host = wire->host;
	struct sim_counters *count = &host->pins.set.record.count;
	unsigned int clocked = 0, nak_at = 0;
	s64 duration, end;
	int err = -ENXIO;

	sim_lock(host);
	wire->message = message;
	wire->passed = 0;
	wire->byte_ns = BYTE_CLOCKS * wire->clock_ns;
	wire->target = sim_board_select(wire->board, message->addr, read);
	if (transfer_fails(wire)) {
		wire->target = NULL;
		err = wire->error;
	}
	if (wire->target) {
		nak_at = unacknowledged(wire, message);
		wire->length = nak_at ?: bytes_taken(wire, message);
		/* The byte that is refused takes its time too. */
		clocked = wire->length + (!nak_at && wire->length < message->len);
		if (wire->length)
			sim_link_send(host, &wire->link, sim_now(host) + wire->clock_ns +
				      (read ? 1 : 2) * wire->byte_ns);
	}
	duration = 2 * wire->clock_ns + (1 + clocked) * (s64)wire->byte_ns;
	end = sim_now(host) + (err == -ETIMEDOUT ? TIMEOUT_NS : duration);
	count->i2c_transfers++;
	count->i2c_reads += read;
	count->i2c_longest_ns = max_t(u64, count->i2c_longest_ns, duration);
	sim_unlock(host);

	sleep_until(end);
	/* Taking the lock delivers the remaining bytes while @message is still valid. */
	sim_lock(host);
	count->i2c_bytes += wire->passed;
	sim_unlock(host);

	if (!wire->target)
		return err;
	return nak_at || wire->passed < message->len ? -EREMOTEIO : 0;
}

int sim_wire_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int i, err;

	for (i = 0; i < count; i++) {
		err = transfer(i2c_get_adapdata(adapter), &messages[i]);
		if (err)
			return err;
	}
	return count;
}
