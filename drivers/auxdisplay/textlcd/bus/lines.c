// SPDX-License-Identifier: GPL-2.0
/* One bus cycle on the GPIOs */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

#include "lines.h"

/* The worst figures of all the supported controllers, at any supply voltage */
#define CYCLE_NS	1200
#define SETUP_NS	100
/* Longer than the data set-up time, so data may change as E rises, and than the read delay. */
#define PULSE_NS	480
#define LOW_NS		230
#define HOLD_NS		20

/* The 2 us that a Raspberry Pi 5 advertises, and a read. Only speed depends on it. */
#define LINK_WAKE_NS	3000

#define ADDRESS_LINES	(BIT(TEXTLCD_LINE_RS) | BIT(TEXTLCD_LINE_RW))

static const char *const line_names[TEXTLCD_LINES] = {
	"textlcd DB0", "textlcd DB1", "textlcd DB2", "textlcd DB3", "textlcd DB4", "textlcd DB5",
	"textlcd DB6", "textlcd DB7", "textlcd RS", "textlcd R/W", "textlcd E", "textlcd E2",
};

/*
 * A write to a register may still be on its way when the call returns: on a
 * Raspberry Pi 5, for microseconds. A read of the same provider comes back only
 * after it, so every interval is counted from the end of this function.
 */
static void land(struct textlcd_lines *lines)
{
	unsigned long posted = lines->posted;

	while (posted) {
		unsigned int line = __fls(posted);

		gpiod_get_raw_value(lines->descs[line]);
		posted &= ~lines->siblings[line];
	}
	lines->posted = 0;
}

/* Follows anything that may have lowered E. */
static void note_fall(struct textlcd_lines *lines)
{
	land(lines);
	lines->fell_at = ktime_get();
	lines->holding = true;
}

/* Precedes a change of any line. As E rises, its low time has covered this. */
static void hold(struct textlcd_lines *lines)
{
	if (lines->holding)
		ndelay(lines->hold_ns);
	lines->holding = false;
}

/* A provider that sleeps has finished its transfer when it returns. */
static void note_provider(struct textlcd_lines *lines, unsigned int line)
{
	struct gpio_chip *provider = gpiod_to_chip(lines->descs[line]);
	unsigned int other;

	if (gpiod_cansleep(lines->descs[line])) {
		lines->slow = true;
		return;
	}

	lines->may_post |= BIT(line);
	lines->posted |= BIT(line);
	for_each_set_bit(other, &lines->may_post, TEXTLCD_LINES) {
		if (gpiod_to_chip(lines->descs[other]) == provider) {
			lines->siblings[line] |= BIT(other);
			lines->siblings[other] |= BIT(line);
		}
	}
}

static int get_lines(struct textlcd_lines *lines, struct device *dev, const char *name,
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
		lines->descs[first + i] = line;
		note_provider(lines, first + i);
	}
	return 0;
}

int textlcd_lines_get(struct textlcd_lines *lines, const struct textlcd_bus *bus, bool has_rw)
{
	unsigned int first_data = bus->eight_bits ? TEXTLCD_LINE_DB0 : TEXTLCD_LINE_DB4;
	struct device *dev = bus->dev;
	int err;

	lines->data_lines = GENMASK(TEXTLCD_LINE_RS - 1, first_data);
	lines->cycle_ns = textlcd_timing_stretch(&bus->timing, CYCLE_NS);
	lines->setup_ns = textlcd_timing_stretch(&bus->timing, SETUP_NS);
	lines->pulse_ns = textlcd_timing_stretch(&bus->timing, PULSE_NS);
	lines->low_ns = textlcd_timing_stretch(&bus->timing, LOW_NS);
	lines->hold_ns = textlcd_timing_stretch(&bus->timing, HOLD_NS);

	/* An expander's pins start high, which is a read in progress: end it first. */
	err = get_lines(lines, dev, "enable", TEXTLCD_LINE_E, bus->chips);
	if (err)
		return err;
	note_fall(lines);
	hold(lines);

	err = get_lines(lines, dev, "rw", TEXTLCD_LINE_RW, has_rw) ?:
	      get_lines(lines, dev, "rs", TEXTLCD_LINE_RS, 1) ?:
	      get_lines(lines, dev, "data", first_data, TEXTLCD_LINE_RS - first_data);
	land(lines);
	return err;
}

static int set_lines(struct textlcd_lines *lines, unsigned long mask, unsigned long levels)
{
	struct gpio_desc *descs[TEXTLCD_LINES];
	unsigned long values = 0;
	unsigned int count = 0;

	for (; mask; mask &= mask - 1) {
		values |= (levels >> __ffs(mask) & 1) << count;
		descs[count++] = lines->descs[__ffs(mask)];
	}
	return gpiod_set_array_value_cansleep(count, descs, NULL, &values);
}

/* Changes those lines in @mask that differ. */
static void drive(struct textlcd_lines *lines, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (lines->levels ^ levels) & mask, rest = changed & (changed - 1);

	if (!changed || lines->error)
		return;

	/* The call for one line costs half as much, and only an expander has errors to report. */
	if (rest & (rest - 1) || lines->slow) {
		lines->error = set_lines(lines, changed, levels);
	} else {
		for (mask = changed; mask; mask &= mask - 1)
			gpiod_set_value(lines->descs[__ffs(mask)], levels >> __ffs(mask) & 1);
	}
	lines->levels ^= changed;
	lines->posted |= changed & lines->may_post;
}

/* Drives one line whatever it was before, and learns of a failure on any kernel. */
static void force(struct textlcd_lines *lines, unsigned int line, bool level)
{
	if (!lines->descs[line] || lines->error)
		return;
	lines->error = gpiod_direction_output(lines->descs[line], level);
	__assign_bit(line, &lines->levels, level);
	lines->posted |= BIT(line) & lines->may_post;
}

/* Drives every line low, the enables first, and so starts afresh after an error. */
void textlcd_lines_idle(struct textlcd_lines *lines)
{
	unsigned int line;

	lines->error = 0;
	for (line = TEXTLCD_LINE_E; line < TEXTLCD_LINES; line++)
		force(lines, line, 0);
	note_fall(lines);
	hold(lines);

	for (line = TEXTLCD_LINE_E; line--;)
		force(lines, line, 0);
	lines->listening = false;
	land(lines);
}

static void set_address(struct textlcd_lines *lines, unsigned long levels)
{
	if (!((lines->levels ^ levels) & ADDRESS_LINES))
		return;
	hold(lines);
	drive(lines, ADDRESS_LINES, levels);
	land(lines);
	ndelay(lines->setup_ns);
}

/* The rest of the cycle goes by the clock, since the GPIO calls within it mostly fill it. */
static void raise_enable(struct textlcd_lines *lines, unsigned int chip, unsigned long mask,
			 u8 data)
{
	unsigned long enable = BIT(TEXTLCD_LINE_E + chip);
	s64 high_ns = ktime_to_ns(ktime_sub(lines->fell_at, lines->rose_at));

	textlcd_wait(lines->fell_at, max_t(s64, lines->cycle_ns - high_ns, lines->low_ns));
	drive(lines, mask | enable, data | enable);
	land(lines);
	lines->rose_at = ktime_get();
	ndelay(lines->pulse_ns);
}

static void lower_enable(struct textlcd_lines *lines, unsigned int chip)
{
	if (lines->slow && TEXTLCD_GPIO_SET_HIDES_ERRORS)
		force(lines, TEXTLCD_LINE_E + chip, 0);
	else
		drive(lines, BIT(TEXTLCD_LINE_E + chip), 0);
	note_fall(lines);
}

/* R/W falls before the data lines are driven, which then start with @first. */
void textlcd_lines_talk(struct textlcd_lines *lines, bool rs, u8 first)
{
	unsigned int line;

	set_address(lines, rs ? BIT(TEXTLCD_LINE_RS) : 0);
	if (!lines->listening)
		return;
	for_each_set_bit(line, &lines->data_lines, TEXTLCD_LINE_RS)
		force(lines, line, first & BIT(line));
	lines->listening = false;
}

/* Waits as textlcd_wait() does, and wakes a link that has gone to sleep just before the end. */
void textlcd_lines_wait(struct textlcd_lines *lines, ktime_t since, u32 ns)
{
	if (lines->may_post && ktime_before(ktime_get(), ktime_add_ns(since, ns)) &&
	    ns > LINK_WAKE_NS) {
		textlcd_wait(since, ns - LINK_WAKE_NS);
		lines->posted = lines->may_post;
		land(lines);
	}
	textlcd_wait(since, ns);
}

/* One pulse, with as much of @data, from the top, as there are lines for */
void textlcd_lines_pulse(struct textlcd_lines *lines, unsigned int chip, u8 data)
{
	raise_enable(lines, chip, lines->data_lines, data);
	lower_enable(lines, chip);
}

void textlcd_lines_write(struct textlcd_lines *lines, unsigned int chip, u8 byte)
{
	textlcd_lines_pulse(lines, chip, byte);
	if (!lines->descs[TEXTLCD_LINE_DB0])
		textlcd_lines_pulse(lines, chip, byte << 4);
}

/* The data lines let go before R/W rises. */
void textlcd_lines_listen(struct textlcd_lines *lines, bool rs)
{
	unsigned int line;

	if (!lines->listening) {
		hold(lines);
		for_each_set_bit(line, &lines->data_lines, TEXTLCD_LINE_RS)
			lines->error = lines->error ?: gpiod_direction_input(lines->descs[line]);
		lines->posted |= lines->data_lines & lines->may_post;
		lines->listening = true;
	}
	set_address(lines, BIT(TEXTLCD_LINE_RW) | (rs ? BIT(TEXTLCD_LINE_RS) : 0));
}

/* One pulse, which reads the top @count data lines */
static u8 sample(struct textlcd_lines *lines, unsigned int chip, unsigned int count)
{
	struct gpio_desc **descs = &lines->descs[TEXTLCD_LINE_RS - count];
	unsigned long values = 0;

	raise_enable(lines, chip, 0, 0);
	if (count == 1 && !lines->slow)
		values = gpiod_get_value(*descs) != 0;
	else if (count && !lines->error)
		lines->error = gpiod_get_array_value_cansleep(count, descs, NULL, &values);
	lower_enable(lines, chip);
	return values;
}

/* Gives 0 after an error. */
u8 textlcd_lines_read(struct textlcd_lines *lines, unsigned int chip)
{
	u8 high;

	if (lines->descs[TEXTLCD_LINE_DB0])
		return sample(lines, chip, 8);
	high = sample(lines, chip, 4);
	return high << 4 | sample(lines, chip, 4);
}

/* Reads a byte for its top bit alone. @when is just after that was sampled. */
bool textlcd_lines_poll(struct textlcd_lines *lines, unsigned int chip, ktime_t *when)
{
	bool top = sample(lines, chip, 1);

	*when = lines->fell_at;
	if (!lines->descs[TEXTLCD_LINE_DB0])
		sample(lines, chip, 0);
	return top;
}
