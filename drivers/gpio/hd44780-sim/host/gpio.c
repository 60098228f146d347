// SPDX-License-Identifier: GPL-2.0
/* A bank of push-pull GPIOs, wired to the panel, to which the host posts its writes */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/jhash.h>
#include <linux/property.h>

#include "host.h"

/* Queued writes reach the pins this far apart. */
#define WRITE_GAP_NS	50
#define QUEUE_DEPTH	32

enum direction { KEEP, INPUT, OUTPUT };

struct posted_write {
	s64 due;
	u16 mask, high;
	enum direction direction;
};

/* Each bank has a link of its own, so a read of one says nothing of another. */
struct sim_bank {
	struct gpio_chip chip;
	struct sim_wiring wiring;
	struct sim_link link;
	struct posted_write queue[QUEUE_DEPTH];
	unsigned int posted, delivered;
	/* This is the time at which the latest access reaches, or reached, the bank. */
	s64 done_at;
};

static struct sim_bank *to_bank(struct gpio_chip *chip)
{
	return container_of(chip, struct sim_bank, chip);
}

static struct sim_host *host_of(struct sim_bank *bank)
{
	return container_of(bank->wiring.pins, struct sim_host, pins);
}

static void apply(struct sim_host *host, u16 mask, u16 high, enum direction direction)
{
	u16 driven = direction == OUTPUT ? mask : 0;

	sim_pins_drive(&host->pins, mask, direction == KEEP ? host->pins.driven : driven, high);
}

static void deliver_write(struct sim_link *link)
{
	struct sim_bank *bank = container_of(link, struct sim_bank, link);
	const struct posted_write *write = &bank->queue[bank->delivered++ % QUEUE_DEPTH];

	apply(host_of(bank), write->mask, write->high, write->direction);
	link->due = bank->delivered == bank->posted ? SIM_NEVER :
		    bank->queue[bank->delivered % QUEUE_DEPTH].due;
}

/* Counts an access that the host makes now, and returns the time at which it reaches the bank. */
static s64 schedule_access(struct sim_bank *bank, u32 late_ns)
{
	struct sim_host *host = host_of(bank);
	bool asleep = sim_now(host) - bank->done_at > host->posting.idle_ns;

	host->pins.set.record.count.gpio_calls++;
	bank->done_at = max(sim_now(host) + late_ns + (asleep ? host->posting.wake_ns : 0),
			    bank->done_at + WRITE_GAP_NS);
	return bank->done_at;
}

/* Spins until @time, as a CPU stalls on a real bus. The lock is dropped while it spins. */
static void stall_until(struct sim_host *host, s64 time) __must_hold(&host->lock)
{
	while (sim_now(host) < time) {
		u32 ns = min_t(s64, time - sim_now(host), NSEC_PER_MSEC);

		sim_unlock(host);
		ndelay(ns);
		sim_lock(host);
	}
}

static void post(struct sim_bank *bank, u16 mask, u16 high, enum direction direction)
{
	struct sim_host *host = host_of(bank);
	bool late;
	s64 due;

	sim_lock(host);
	while (unlikely(bank->posted - bank->delivered == QUEUE_DEPTH))
		stall_until(host, bank->link.due);

	/*
	 * The worst case is a late edge next to a prompt one, so a write gets either
	 * the whole delay or none of it.
	 */
	late = host->posting.late_ns && jhash_1word(host->pins.set.record.count.gpio_calls, 0) & 1;
	due = schedule_access(bank, late ? host->posting.late_ns : 0);
	if (due == sim_now(host)) {
		apply(host, mask, high, direction);
	} else {
		bank->queue[bank->posted++ % QUEUE_DEPTH] =
			(struct posted_write){ due, mask, high, direction };
		sim_link_send(host, &bank->link, due);
	}
	sim_unlock(host);
}

static void post_line(struct gpio_chip *chip, unsigned int line, bool value,
		      enum direction direction)
{
	struct sim_bank *bank = to_bank(chip);
	u16 signal = bank->wiring.signals[line];

	post(bank, signal, value ^ (bank->wiring.inverted >> line & 1) ? signal : 0, direction);
}

static u16 sample(struct sim_bank *bank, u16 signals)
{
	struct sim_host *host = host_of(bank);
	s64 due;

	sim_lock(host);
	due = schedule_access(bank, 0);
	if (due > sim_now(host))
		stall_until(host, due);
	signals = sim_pins_sample(&host->pins, signals);
	sim_unlock(host);
	return signals;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	struct sim_bank *bank = to_bank(chip);

	return !!sample(bank, bank->wiring.signals[line]) ^ (bank->wiring.inverted >> line & 1);
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_bank *bank = to_bank(chip);
	u16 signals = sample(bank, sim_wiring_to_signals(&bank->wiring, *mask));

	*bits &= ~*mask;
	*bits |= (sim_wiring_to_lines(&bank->wiring, signals) ^ bank->wiring.inverted) & *mask;
	return 0;
}

static void post_lines(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_bank *bank = to_bank(chip);
	const struct sim_wiring *wiring = &bank->wiring;

	post(bank, sim_wiring_to_signals(wiring, *mask),
	     sim_wiring_to_signals(wiring, *mask & (*bits ^ wiring->inverted)), KEEP);
}

#ifdef SIM_HAVE_GPIO_SET_RESULT
static int sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	post_line(chip, line, value, KEEP);
	return 0;
}

static int sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	post_lines(chip, mask, bits);
	return 0;
}
#else
static void sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	post_line(chip, line, value, KEEP);
}

static void sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	post_lines(chip, mask, bits);
}
#endif

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	post_line(chip, line, 0, INPUT);
	return 0;
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	post_line(chip, line, value, OUTPUT);
	return 0;
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_bank *bank = to_bank(chip);
	struct sim_host *host = host_of(bank);
	bool output;

	sim_lock(host);
	stall_until(host, bank->done_at);
	output = host->pins.driven & bank->wiring.signals[line];
	sim_unlock(host);
	return output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_add(struct sim_host *host, struct fwnode_handle *node)
{
	struct sim_bank *bank;
	int err;

	bank = devm_kzalloc(host->dev, sizeof(*bank), GFP_KERNEL);
	if (!bank)
		return -ENOMEM;

	bank->wiring.pins = &host->pins;
	err = sim_wiring_read(&bank->wiring, host->dev, node);
	if (err)
		return err;

	sim_lock(host);
	sim_wiring_connect(&bank->wiring);
	sim_unlock(host);
	sim_link_add(host, &bank->link, deliver_write);

	bank->chip = (struct gpio_chip){
		.label = dev_name(host->dev),
		.parent = host->dev,
		.fwnode = node,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = bank->wiring.lines,
		.get = sim_gpio_get,
		.get_multiple = sim_gpio_get_multiple,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
		.direction_input = sim_gpio_input,
		.direction_output = sim_gpio_output,
		.get_direction = sim_gpio_get_direction,
	};
	fwnode_property_read_string(node, "label", &bank->chip.label);
	return devm_gpiochip_add_data(host->dev, &bank->chip, bank);
}
