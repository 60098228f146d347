// SPDX-License-Identifier: GPL-2.0
/*
 * The bus on GPIOs. It sends each step as soon as the controller can take it,
 * which it knows from the clock or from the busy flag. lines.c makes the cycles.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "lines.h"

/* Through an expander's own driver, a byte takes about four I2C transfers at 100 kHz. */
#define EXPANDER_BYTE_NS	800000

/**
 * struct controller - one chip on the lines, and when it will be ready
 * @chip: its number, which selects its E line
 * @flag: whether its busy flag works
 * @typical_ns: how long each kind of step has taken lately, going by the busy flag
 * @last_step: the kind of step that it was last sent
 * @busy_since: when it got that step, or its power
 * @busy_ns: the longest that it can stay busy from then
 */
struct controller {
	unsigned int chip;
	struct textlcd_flag *flag;
	u32 typical_ns[TEXTLCD_STEP_KINDS];
	enum textlcd_step_kind last_step;
	ktime_t busy_since;
	u32 busy_ns;
};

struct gpio_bus {
	struct textlcd_bus bus;
	struct textlcd_lines lines;
	struct controller controllers[TEXTLCD_MAX_CHIPS];
	u32 step_ns[TEXTLCD_STEP_KINDS], flag_gap_ns;
	bool has_rw;
};

static struct gpio_bus *to_gpio(struct textlcd_bus *bus)
{
	return container_of(bus, struct gpio_bus, bus);
}

/*
 * The first poll after a step should come just after the busy flag clears. So
 * the estimate shrinks slowly while polls find the controller ready, and grows
 * quickly when one comes too early.
 */
static void adjust_typical_time(u32 *typical_ns, u32 limit_ns, bool too_early)
{
	if (too_early)
		*typical_ns = min(*typical_ns + *typical_ns / 128 + 1, limit_ns);
	else
		*typical_ns -= *typical_ns / 8192;
}

/* Returns false if the flag stays set for longer than any instruction takes. */
static bool poll_flag(struct gpio_bus *gpio, struct controller *controller, ktime_t *polled_at)
{
	u32 *typical_ns = &controller->typical_ns[controller->last_step];
	s64 timeout_ns = 2LL * gpio->step_ns[TEXTLCD_STEP_FIRST_WAKE];
	s64 elapsed_ns = ktime_to_ns(ktime_sub(ktime_get(), controller->busy_since));
	bool on_time = elapsed_ns < *typical_ns;

	textlcd_lines_begin_read(&gpio->lines, false);
	textlcd_lines_wait(&gpio->lines, controller->busy_since, *typical_ns);
	while (textlcd_lines_poll(&gpio->lines, controller->chip, polled_at)) {
		elapsed_ns = ktime_to_ns(ktime_sub(*polled_at, controller->busy_since));
		if (elapsed_ns > timeout_ns)
			return false;
		adjust_typical_time(typical_ns, controller->busy_ns, true);
		on_time = false;
		textlcd_wait(*polled_at, (u32)elapsed_ns / 16);
	}
	if (on_time)
		adjust_typical_time(typical_ns, controller->busy_ns, false);
	return true;
}

/* With a large bus-timing-percent, a poll takes longer than the wait that it could save. */
static bool worth_polling(const struct gpio_bus *gpio, const struct controller *controller)
{
	return controller->flag->state == TEXTLCD_FLAG_WORKS && controller->flag->rises &&
	       4 * gpio->lines.cycle_ns < controller->busy_ns;
}

/* The wait comes before a step, not after it, so the caller's own work overlaps it. */
static void wait_until_ready(struct gpio_bus *gpio, struct controller *controller, bool rs,
			     u8 value)
{
	ktime_t ready_at;

	if (worth_polling(gpio, controller)) {
		if (poll_flag(gpio, controller, &ready_at)) {
			textlcd_lines_begin_write(&gpio->lines, rs, value);
			textlcd_wait(ready_at, gpio->flag_gap_ns);
			return;
		}
		controller->flag->state = TEXTLCD_FLAG_FAILED;
	}
	textlcd_lines_begin_write(&gpio->lines, rs, value);
	textlcd_lines_wait(&gpio->lines, controller->busy_since, controller->busy_ns);
}

static void note_step(struct gpio_bus *gpio, struct controller *controller,
		      enum textlcd_step_kind kind)
{
	controller->last_step = kind;
	controller->busy_since = gpio->lines.fell_at;
	controller->busy_ns = gpio->step_ns[kind];
}

static void send_step(struct gpio_bus *gpio, struct controller *controller,
		      struct textlcd_step step)
{
	/* The last pulse on the lines, whatever it was meant to be, may have started Clear. */
	if (step.kind == TEXTLCD_STEP_FIRST_WAKE)
		textlcd_wait(gpio->lines.fell_at, gpio->step_ns[TEXTLCD_STEP_SLOW]);
	wait_until_ready(gpio, controller, step.kind == TEXTLCD_STEP_DATA, step.value);

	if (textlcd_step_is_one_pulse(step))
		textlcd_lines_pulse(&gpio->lines, controller->chip, step.value);
	else
		textlcd_lines_write(&gpio->lines, controller->chip, step.value);
	note_step(gpio, controller, step.kind);
}

/* Two controllers take turns, so that each executes while the other is written. */
static int gpio_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS])
{
	unsigned int i, chip, longest = max(runs[0].count, runs[1].count);
	struct gpio_bus *gpio = to_gpio(bus);

	for (i = 0; i < longest; i++)
		for (chip = 0; chip < bus->chips && !gpio->lines.error; chip++)
			if (i < runs[chip].count)
				send_step(gpio, &gpio->controllers[chip], runs[chip].steps[i]);
	return gpio->lines.error;
}

static int gpio_read(struct textlcd_bus *bus, unsigned int chip, bool memory)
{
	u32 settle_ns = memory ? 0 : textlcd_timing_stretch(&bus->timing, TEXTLCD_COUNTER_DELAY_NS);
	struct gpio_bus *gpio = to_gpio(bus);
	struct controller *controller = &gpio->controllers[chip];
	u8 value;

	textlcd_lines_begin_read(&gpio->lines, memory);
	textlcd_wait(controller->busy_since, controller->busy_ns + settle_ns);
	value = textlcd_lines_read(&gpio->lines, chip);
	if (memory)
		note_step(gpio, controller, TEXTLCD_STEP_DATA);
	if (gpio->lines.error)
		return gpio->lines.error;
	return value;
}

static bool gpio_is_busy(struct textlcd_bus *bus, unsigned int chip)
{
	struct textlcd_lines *lines = &to_gpio(bus)->lines;
	ktime_t polled_at;

	textlcd_lines_begin_read(lines, false);
	return textlcd_lines_poll(lines, chip, &polled_at);
}

static int gpio_idle(struct textlcd_bus *bus)
{
	struct textlcd_lines *lines = &to_gpio(bus)->lines;

	textlcd_lines_idle(lines);
	return lines->error;
}

/* An expander that has lost its power has lost its pins' levels and directions. */
static int gpio_restore(struct textlcd_bus *bus)
{
	return to_gpio(bus)->lines.can_sleep ? gpio_idle(bus) : 0;
}

static void gpio_powered(struct textlcd_bus *bus, bool writers_wait)
{
	struct controller *controller = to_gpio(bus)->controllers;
	unsigned int chip;

	for (chip = 0; chip < bus->chips; chip++, controller++) {
		controller->busy_since = ktime_get();
		controller->busy_ns = bus->timing.power_up_ms * NSEC_PER_MSEC;
	}
}

static int gpio_open(struct textlcd_bus *bus)
{
	struct gpio_bus *gpio = to_gpio(bus);
	unsigned int kind, chip;
	int err;

	err = textlcd_lines_get(&gpio->lines, bus, gpio->has_rw);
	if (err)
		return err;

	bus->can_poll = bus->readable && !gpio->lines.can_sleep;
	if (gpio->lines.can_sleep) {
		bus->wire_ns = EXPANDER_BYTE_NS;
		bus->byte_ns = EXPANDER_BYTE_NS;
	} else {
		bus->byte_ns = textlcd_timing_step_ns(&bus->timing, TEXTLCD_STEP_DATA);
	}
	gpio->flag_gap_ns = textlcd_timing_stretch(&bus->timing, TEXTLCD_FLAG_GAP_NS);
	for (kind = 0; kind < TEXTLCD_STEP_KINDS; kind++)
		gpio->step_ns[kind] = textlcd_timing_step_ns(&bus->timing, kind);

	for (chip = 0; chip < bus->chips; chip++) {
		struct controller *controller = &gpio->controllers[chip];

		controller->chip = chip;
		controller->flag = &bus->flags[chip];
		/* Start below any real chip, as the estimate grows faster than it shrinks. */
		for (kind = 0; kind < TEXTLCD_STEP_KINDS; kind++)
			controller->typical_ns[kind] = gpio->step_ns[kind] / 4;
	}
	return 0;
}

static const struct textlcd_bus_ops gpio_ops = {
	.open = gpio_open,
	.powered = gpio_powered,
	.send = gpio_send,
	.read = gpio_read,
	.is_busy = gpio_is_busy,
	.idle = gpio_idle,
	.restore = gpio_restore,
};

static int read_wiring(struct gpio_bus *gpio, struct device *dev)
{
	int data = gpiod_count(dev, "data"), enables = gpiod_count(dev, "enable");
	int rw = gpiod_count(dev, "rw");

	if (data != 4 && data != 8)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios must list 4 lines (DB4-7) or 8 (DB0-7)\n");
	if (enables != 1 && enables != TEXTLCD_MAX_CHIPS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios must list 1 line, or 2 for two controllers\n");
	if (gpiod_count(dev, "rs") != 1)
		return dev_err_probe(dev, -EINVAL, "rs-gpios must list 1 line\n");
	if (rw > 1)
		return dev_err_probe(dev, -EINVAL, "rw-gpios must list 1 line\n");

	gpio->bus.eight_bits = data == 8;
	gpio->bus.chips = enables;
	gpio->bus.readable = device_property_read_bool(dev, "bus-readable");
	/* An overlay cannot delete rw-gpios, so it replaces the value with a single 0. */
	gpio->has_rw = rw == 1 && device_property_count_u32(dev, "rw-gpios") != 1;
	if (gpio->bus.readable && !gpio->has_rw)
		return dev_err_probe(dev, -EINVAL, "bus-readable needs rw-gpios\n");
	return 0;
}

/**
 * devm_textlcd_gpio_alloc() - make the bus for a panel on GPIOs
 * @dev: the panel's device
 *
 * Checks the properties, and touches no hardware.
 *
 * Return: the bus, or an ERR_PTR().
 */
struct textlcd_bus *devm_textlcd_gpio_alloc(struct device *dev)
{
	struct gpio_bus *gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	int err;

	if (!gpio)
		return ERR_PTR(-ENOMEM);
	gpio->bus.ops = &gpio_ops;
	gpio->bus.dev = dev;
	gpio->bus.enable_property = "enable-gpios";
	gpio->bus.failure = "cannot drive the panel's lines";
	err = read_wiring(gpio, dev);
	return err ? ERR_PTR(err) : &gpio->bus;
}
