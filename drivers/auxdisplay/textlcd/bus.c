// SPDX-License-Identifier: GPL-2.0
/* One bus cycle on the GPIOs */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>

#include "bus.h"
#include "compat.h"

/* The worst figures of all the supported controllers, at any supply voltage */
#define CYCLE_NS	1200
#define SETUP_NS	100
/* Longer than the data set-up time of 195 ns, so data may change as E rises. */
#define PULSE_NS	480
/* Also longer than the hold times of 20 ns, and the E low time of 230 ns. */
#define RECOVERY_NS	(CYCLE_NS - PULSE_NS)

#define ADDRESS_LINES	(BIT(TEXTLCD_LINE_RS) | BIT(TEXTLCD_LINE_RW))

static const char *const line_names[TEXTLCD_LINES] = {
	"textlcd DB0", "textlcd DB1", "textlcd DB2", "textlcd DB3", "textlcd DB4", "textlcd DB5",
	"textlcd DB6", "textlcd DB7", "textlcd RS", "textlcd R/W", "textlcd E", "textlcd E2",
};

static int get_lines(struct textlcd_bus *bus, struct device *dev, const char *name,
		     unsigned int first, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		struct gpio_desc *line = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line),
					     "%s-gpios: cannot get line %u; it must exist and be free\n",
					     name, i);
		gpiod_set_consumer_name(line, line_names[first + i]);
		bus->lines[first + i] = line;
		bus->slow |= gpiod_cansleep(line);
	}
	return 0;
}

int textlcd_bus_get(struct textlcd_bus *bus, struct device *dev, const struct textlcd_board *board)
{
	unsigned int first_data = board->eight_bits ? TEXTLCD_LINE_DB0 : TEXTLCD_LINE_DB4;
	int err;

	bus->data_lines = GENMASK(TEXTLCD_LINE_RS - 1, first_data);
	bus->setup_ns = SETUP_NS * board->timing_percent / 100;
	bus->pulse_ns = PULSE_NS * board->timing_percent / 100;
	bus->recovery_ns = RECOVERY_NS * board->timing_percent / 100;

	/* An expander's pins start high, which is a read in progress: end it first. */
	err = get_lines(bus, dev, "enable", TEXTLCD_LINE_E, board->geometry.chips);
	if (err)
		return err;
	ndelay(bus->recovery_ns);

	return get_lines(bus, dev, "rw", TEXTLCD_LINE_RW, board->has_rw) ?:
	       get_lines(bus, dev, "rs", TEXTLCD_LINE_RS, 1) ?:
	       get_lines(bus, dev, "data", first_data, TEXTLCD_LINE_RS - first_data);
}

/* Changes those lines in @mask that differ, in one call. Returns whether any did. */
static bool drive(struct textlcd_bus *bus, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (bus->levels ^ levels) & mask, left, values = 0;
	struct gpio_desc *lines[TEXTLCD_LINES];
	unsigned int count = 0;

	if (!changed || bus->error)
		return false;

	for (left = changed; left; left &= left - 1) {
		values |= (levels >> __ffs(left) & 1) << count;
		lines[count++] = bus->lines[__ffs(left)];
	}
	bus->error = gpiod_set_array_value_cansleep(count, lines, NULL, &values);
	bus->levels ^= changed;
	return true;
}

/* Drives one line whatever it was before, and learns of a failure on any kernel. */
static void force(struct textlcd_bus *bus, unsigned int line, bool level)
{
	if (!bus->lines[line] || bus->error)
		return;
	bus->error = gpiod_direction_output(bus->lines[line], level);
	__assign_bit(line, &bus->levels, level);
}

/* Drives every line low, the enables first, and so starts afresh after an error. */
void textlcd_bus_idle(struct textlcd_bus *bus)
{
	unsigned int line;

	bus->error = 0;
	for (line = TEXTLCD_LINE_E; line < TEXTLCD_LINES; line++)
		force(bus, line, 0);
	/* That may have ended a pulse, and so a step. */
	bus->fell_at = ktime_get();
	ndelay(bus->recovery_ns);

	for (line = TEXTLCD_LINE_E; line--;)
		force(bus, line, 0);
}

static void set_address(struct textlcd_bus *bus, unsigned long levels)
{
	if (drive(bus, ADDRESS_LINES, levels))
		ndelay(bus->setup_ns);
}

static void raise_enable(struct textlcd_bus *bus, unsigned int chip, unsigned long mask, u8 data)
{
	unsigned long enable = BIT(TEXTLCD_LINE_E + chip);

	drive(bus, mask | enable, data | enable);
	ndelay(bus->pulse_ns);
}

static void lower_enable(struct textlcd_bus *bus, unsigned int chip)
{
	if (bus->slow && TEXTLCD_GPIO_SET_HIDES_ERRORS)
		force(bus, TEXTLCD_LINE_E + chip, 0);
	else
		drive(bus, BIT(TEXTLCD_LINE_E + chip), 0);
	bus->fell_at = ktime_get();
	ndelay(bus->recovery_ns);
}

/* One pulse, with as much of @data, from the top, as there are lines for */
void textlcd_bus_pulse(struct textlcd_bus *bus, unsigned int chip, bool rs, u8 data)
{
	set_address(bus, rs ? BIT(TEXTLCD_LINE_RS) : 0);
	raise_enable(bus, chip, bus->data_lines, data);
	lower_enable(bus, chip);
}

void textlcd_bus_write(struct textlcd_bus *bus, unsigned int chip, bool rs, u8 byte)
{
	textlcd_bus_pulse(bus, chip, rs, byte);
	if (!bus->lines[TEXTLCD_LINE_DB0])
		textlcd_bus_pulse(bus, chip, rs, byte << 4);
}
