// SPDX-License-Identifier: GPL-2.0
/*
 * What is the same for every bus: calling its operations, and reading a number
 * from its properties. The first error of an operation sticks, so that callers
 * can send a whole sequence and check once at its end.
 */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/sched.h>
#include <linux/workqueue.h>

#include "bus.h"

/* A transfer that a signal has interrupted may still go on for this long. */
#define LONGEST_TRANSFER_US	10000

struct bus_call {
	struct work_struct work;
	struct textlcd_bus *bus;
	textlcd_bus_fn fn;
	void *arg;
	int result;
};

static void call_work_fn(struct work_struct *work)
{
	struct bus_call *call = container_of(work, struct bus_call, work);

	call->result = call->fn(call->bus, call->arg);
}

static int call_without_signals(struct textlcd_bus *bus, textlcd_bus_fn fn, void *arg)
{
	struct bus_call call = { .bus = bus, .fn = fn, .arg = arg };

	if (current->flags & PF_KTHREAD)
		return fn(bus, arg);

	INIT_WORK_ONSTACK(&call.work, call_work_fn);
	queue_work(system_long_wq, &call.work);
	flush_work(&call.work);
	destroy_work_on_stack(&call.work);
	return call.result;
}

/**
 * textlcd_bus_call() - run a function whose transfers a signal could interrupt
 * @bus: the panel's bus
 * @fn: the function
 * @arg: its second argument
 *
 * Some I2C adapters, such as the CP2112, abandon a transfer when the caller has
 * a signal pending, and do not say how much of it was sent. No adapter declares
 * this, so once it has happened, all further calls run in a worker.
 *
 * Return: what @fn returns, or %TEXTLCD_RESEND for that first interruption.
 */
int textlcd_bus_call(struct textlcd_bus *bus, textlcd_bus_fn fn, void *arg)
{
	int result;

	if (bus->calls_from_worker)
		return call_without_signals(bus, fn, arg);

	result = fn(bus, arg);
	if (!textlcd_is_interruption(result))
		return result;

	bus->calls_from_worker = true;
	fsleep(LONGEST_TRANSFER_US);
	return TEXTLCD_RESEND;
}

static int call_unless_failed(struct textlcd_bus *bus, textlcd_bus_fn fn, void *arg)
{
	int result;

	if (bus->error)
		return bus->error;

	result = textlcd_bus_call(bus, fn, arg);
	if (result < 0)
		bus->error = result;
	return result;
}

static int do_send(struct textlcd_bus *bus, void *runs)
{
	return bus->ops->send(bus, runs);
}

/**
 * textlcd_bus_send() - send steps to the controllers
 * @bus: the panel's bus, which keeps any error in &textlcd_bus.error
 * @runs: the steps for each controller; a run may be empty
 */
void textlcd_bus_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS])
{
	call_unless_failed(bus, do_send, (void *)runs);
}

/**
 * textlcd_bus_step() - send one step to one controller
 * @bus: the panel's bus, which keeps any error in &textlcd_bus.error
 * @chip: the controller's number
 * @kind: the kind of step
 * @value: the instruction or the data
 */
void textlcd_bus_step(struct textlcd_bus *bus, unsigned int chip, enum textlcd_step_kind kind,
		      u8 value)
{
	struct textlcd_run runs[TEXTLCD_MAX_CHIPS] = {};
	const struct textlcd_step step = { kind, value };

	runs[chip] = (struct textlcd_run){ &step, 1 };
	textlcd_bus_send(bus, runs);
}

struct read_args {
	unsigned int chip;
	bool memory;
};

static int do_read(struct textlcd_bus *bus, void *arg)
{
	const struct read_args *args = arg;

	return bus->ops->read(bus, args->chip, args->memory);
}

/**
 * textlcd_bus_read() - read a byte from a controller
 * @bus: the panel's bus, which must be readable
 * @chip: the controller's number
 * @memory: true for the next byte of DDRAM or CGRAM, false for the status
 *
 * A series of reads from memory must end with a read of the status or with
 * textlcd_bus_send(), if only of empty runs.
 *
 * Return: the byte, or the negative errno that &textlcd_bus.error then holds.
 */
int textlcd_bus_read(struct textlcd_bus *bus, unsigned int chip, bool memory)
{
	struct read_args args = { chip, memory };

	return call_unless_failed(bus, do_read, &args);
}

static int do_idle(struct textlcd_bus *bus, void *unused)
{
	return bus->ops->idle(bus);
}

/**
 * textlcd_bus_idle() - lower every line, and start afresh after an error
 * @bus: the panel's bus, whose &textlcd_bus.error is replaced by the outcome
 */
void textlcd_bus_idle(struct textlcd_bus *bus)
{
	do {
		bus->error = textlcd_bus_call(bus, do_idle, NULL);
	} while (bus->error == TEXTLCD_RESEND);
}

static int do_restore(struct textlcd_bus *bus, void *unused)
{
	return bus->ops->restore(bus);
}

/**
 * textlcd_bus_restore() - check that the bus's own chip is there and set up
 * @bus: the panel's bus, which keeps any error in &textlcd_bus.error
 *
 * A chip that has been reset is either set up again, or reported as
 * %TEXTLCD_LOST_POWER.
 */
void textlcd_bus_restore(struct textlcd_bus *bus)
{
	if (bus->ops->restore)
		call_unless_failed(bus, do_restore, NULL);
}

struct light_args {
	int level;
	u32 color;
};

static int do_set_light(struct textlcd_bus *bus, void *arg)
{
	const struct light_args *args = arg;

	return bus->ops->set_light(bus, args->level, args->color);
}

/**
 * textlcd_bus_set_light() - set the light of a bus that has one
 * @bus: the panel's bus
 * @level: from 0 to %TEXTLCD_FULL_LEVEL
 * @color: 0xRRGGBB
 *
 * Return: 0, or the negative errno that &textlcd_bus.error then holds.
 */
int textlcd_bus_set_light(struct textlcd_bus *bus, int level, u32 color)
{
	struct light_args args = { level, color };

	return call_unless_failed(bus, do_set_light, &args);
}

static int do_set_contrast(struct textlcd_bus *bus, void *value)
{
	return bus->ops->set_contrast(bus, *(unsigned int *)value);
}

/**
 * textlcd_bus_set_contrast() - set the contrast of a controller that makes V0 itself
 * @bus: the panel's bus
 * @value: from 0 to &textlcd_bus.highest_contrast
 *
 * A bus that has failed keeps @value, and sends it as it recovers.
 *
 * Return: 0, or the negative errno that &textlcd_bus.error then holds.
 */
int textlcd_bus_set_contrast(struct textlcd_bus *bus, unsigned int value)
{
	int err = textlcd_bus_call(bus, do_set_contrast, &value);

	if (err)
		bus->error = err;
	return err;
}

/**
 * textlcd_property_number() - read a property that is one number within a range
 * @dev: the panel's device
 * @name: the property's name
 * @lowest: the lowest value that is allowed
 * @highest: the highest value that is allowed
 * @value: holds the default, and receives the result. A default outside the
 *	range makes the property required.
 *
 * Return: 0, or -EINVAL with the reason logged.
 */
int textlcd_property_number(struct device *dev, const char *name, u32 lowest, u32 highest,
			    u32 *value)
{
	bool malformed = device_property_present(dev, name) &&
			 (device_property_count_u32(dev, name) != 1 ||
			  device_property_read_u32(dev, name, value));

	if (malformed || *value < lowest || *value > highest)
		return dev_err_probe(dev, -EINVAL, "%s must be one number from %u to %u\n",
				     name, lowest, highest);
	return 0;
}
