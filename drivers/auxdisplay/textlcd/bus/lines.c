// SPDX-License-Identifier: GPL-2.0
/*
 * Read and write cycles on GPIOs, with the datasheets' set-up, pulse and hold
 * times. gpio.c decides when a controller is ready for the next one.
 */

#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

#include "lines.h"

/* These are the worst figures of all the supported controllers, at any supply voltage. */
#define CYCLE_NS	1200
#define SETUP_NS	100
/* This also covers the read delay and the data set-up time, so data may change as E rises. */
#define PULSE_NS	480
#define LOW_NS		230
#define HOLD_NS		20

/*
 * A Raspberry Pi 5's GPIOs are behind a PCIe link that sleeps when it is idle.
 * Waking it takes 2 us and a read. Only speed depends on this figure.
 */
#define LINK_WAKE_NS	3000

/* On older kernels, gpio_chip::set returns nothing, so an expander can fail unnoticed. */
#define GPIO_SET_REPORTS_ERRORS	__same_type(((struct gpio_chip *)NULL)->set(NULL, 0, 0), int)

#define ADDRESS_LINES	(BIT(TEXTLCD_LINE_RS) | BIT(TEXTLCD_LINE_RW))

static const char *const line_names[TEXTLCD_LINES] = {
	"textlcd DB0", "textlcd DB1", "textlcd DB2", "textlcd DB3", "textlcd DB4", "textlcd DB5",
	"textlcd DB6", "textlcd DB7", "textlcd RS", "textlcd R/W", "textlcd E", "textlcd E2",
};

/*
 * A consumer normally has no business with a line's provider, and the consumer
 * API does not tell it. These two functions and GPIO_SET_REPORTS_ERRORS are the
 * driver's only use of <linux/gpio/driver.h>. They change nothing in the provider.
 */
static bool have_same_provider(struct gpio_desc *a, struct gpio_desc *b)
{
	return gpiod_to_gpio_device(a) == gpiod_to_gpio_device(b);
}

/**
 * textlcd_gpio_provider() - find the device whose driver provides a GPIO
 * @gpio: a GPIO that the caller has requested
 *
 * Return: the device, such as an I2C expander, without a new reference; or NULL.
 */
struct device *textlcd_gpio_provider(struct gpio_desc *gpio)
{
	return gpio_device_to_device(gpiod_to_gpio_device(gpio))->parent;
}

/**
 * textlcd_gpio_link() - have the panel unbound before a GPIO's chip goes
 * @dev: the panel's device, which is being probed
 * @gpio: a GPIO that it has requested
 *
 * The driver core makes such links from a device tree, but not from a lookup table.
 *
 * Return: 0, or a negative errno with the reason logged.
 */
int textlcd_gpio_link(struct device *dev, struct gpio_desc *gpio)
{
	struct device *supplier = textlcd_gpio_provider(gpio);
	struct device_link *link;

	while (supplier && !READ_ONCE(supplier->driver))
		supplier = supplier->parent;
	if (!supplier || dev_of_node(dev))
		return 0;

	link = device_link_add(dev, supplier, DL_FLAG_AUTOREMOVE_CONSUMER);
	if (!link)
		return dev_err_probe(dev, -EINVAL, "cannot link to %s\n", dev_name(supplier));
	/* A supplier that has begun to unbind accepts a link, but does not wait for it. */
	if (READ_ONCE(link->status) != DL_STATE_CONSUMER_PROBE)
		return dev_err_probe(dev, -ENODEV, "%s is going away\n", dev_name(supplier));
	return 0;
}

/*
 * A write to a register may still be on its way when the call returns: on a
 * Raspberry Pi 5, for microseconds. A read of the same provider comes back only
 * after it, so every interval is counted from the end of this function.
 */
static void flush_posted(struct textlcd_lines *lines)
{
	unsigned long posted = lines->posted;

	while (posted) {
		unsigned int line = __fls(posted);

		gpiod_get_raw_value(lines->descs[line]);
		posted &= ~lines->same_provider[line];
	}
	lines->posted = 0;
}

/* This must be called after anything that may have lowered E. */
static void note_fall(struct textlcd_lines *lines)
{
	flush_posted(lines);
	lines->fell_at = ktime_get();
	lines->hold_pending = true;
}

/* This must be called before any line changes, except as E rises: its low time is longer. */
static void wait_hold_time(struct textlcd_lines *lines)
{
	if (lines->hold_pending)
		ndelay(lines->hold_ns);
	lines->hold_pending = false;
}

/* A provider that sleeps has finished its transfer when it returns, so it posts no writes. */
static void note_provider(struct textlcd_lines *lines, unsigned int line)
{
	unsigned int other;

	if (gpiod_cansleep(lines->descs[line])) {
		lines->can_sleep = true;
		return;
	}

	lines->may_post |= BIT(line);
	lines->posted |= BIT(line);
	for_each_set_bit(other, &lines->may_post, TEXTLCD_LINES) {
		if (have_same_provider(lines->descs[line], lines->descs[other])) {
			lines->same_provider[line] |= BIT(other);
			lines->same_provider[other] |= BIT(line);
		}
	}
}

static int get_lines(struct textlcd_lines *lines, struct device *dev, const char *name,
		     unsigned int first, unsigned int count)
{
	unsigned int i;
	int err;

	for (i = 0; i < count; i++) {
		struct gpio_desc *line = devm_gpiod_get_index(dev, name, i, GPIOD_OUT_LOW);

		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line),
					     "%s-gpios: cannot get line %u; it must exist and be free\n",
					     name, i);
		err = textlcd_gpio_link(dev, line);
		if (err)
			return err;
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
	wait_hold_time(lines);

	err = get_lines(lines, dev, "rw", TEXTLCD_LINE_RW, has_rw ? 1 : 0);
	if (!err)
		err = get_lines(lines, dev, "rs", TEXTLCD_LINE_RS, 1);
	if (!err)
		err = get_lines(lines, dev, "data", first_data, TEXTLCD_LINE_RS - first_data);
	flush_posted(lines);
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

/* Gives the lines in @mask their @levels, and skips those that have them already. */
static void drive(struct textlcd_lines *lines, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (lines->levels ^ levels) & mask;
	unsigned long all_but_one = changed & (changed - 1);
	bool more_than_two = all_but_one & (all_but_one - 1);

	if (!changed || lines->error)
		return;

	/* Setting one line costs half as much as an array, but does not report errors. */
	if (more_than_two || lines->can_sleep) {
		lines->error = set_lines(lines, changed, levels);
	} else {
		for (mask = changed; mask; mask &= mask - 1)
			gpiod_set_value(lines->descs[__ffs(mask)], levels >> __ffs(mask) & 1);
	}
	lines->levels ^= changed;
	lines->posted |= changed & lines->may_post;
}

/* Makes one line an output at @level. Unlike drive(), this sees a failure on every kernel. */
static void drive_output(struct textlcd_lines *lines, unsigned int line, bool level)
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
		drive_output(lines, line, 0);
	note_fall(lines);
	wait_hold_time(lines);

	for (line = TEXTLCD_LINE_E; line--;)
		drive_output(lines, line, 0);
	lines->data_is_input = false;
	flush_posted(lines);
}

static void set_address(struct textlcd_lines *lines, unsigned long levels)
{
	if (!((lines->levels ^ levels) & ADDRESS_LINES))
		return;
	wait_hold_time(lines);
	drive(lines, ADDRESS_LINES, levels);
	flush_posted(lines);
	ndelay(lines->setup_ns);
}

/* The GPIO calls take up most of a cycle, so this waits only for what the clock says is left. */
static void raise_enable(struct textlcd_lines *lines, unsigned int chip, unsigned long mask,
			 u8 data)
{
	unsigned long enable = BIT(TEXTLCD_LINE_E + chip);
	s64 high_ns = ktime_to_ns(ktime_sub(lines->fell_at, lines->rose_at));

	textlcd_wait(lines->fell_at, max_t(s64, lines->cycle_ns - high_ns, lines->low_ns));
	drive(lines, mask | enable, data | enable);
	flush_posted(lines);
	lines->rose_at = ktime_get();
	ndelay(lines->pulse_ns);
}

/* If setting a line hides errors, lowering E as a new output finds them once in each cycle. */
static void lower_enable(struct textlcd_lines *lines, unsigned int chip)
{
	if (lines->can_sleep && !GPIO_SET_REPORTS_ERRORS)
		drive_output(lines, TEXTLCD_LINE_E + chip, 0);
	else
		drive(lines, BIT(TEXTLCD_LINE_E + chip), 0);
	note_fall(lines);
}

/* R/W must fall before the data lines become outputs. They start at the levels of @first. */
void textlcd_lines_begin_write(struct textlcd_lines *lines, bool rs, u8 first)
{
	unsigned int line;

	set_address(lines, rs ? BIT(TEXTLCD_LINE_RS) : 0);
	if (!lines->data_is_input)
		return;
	for_each_set_bit(line, &lines->data_lines, TEXTLCD_LINE_RS)
		drive_output(lines, line, first & BIT(line));
	lines->data_is_input = false;
}

/* Waits as textlcd_wait() does. Just before the end, a read wakes the provider's link. */
void textlcd_lines_wait(struct textlcd_lines *lines, ktime_t since, u32 ns)
{
	if (lines->may_post && ktime_before(ktime_get(), ktime_add_ns(since, ns)) &&
	    ns > LINK_WAKE_NS) {
		textlcd_wait(since, ns - LINK_WAKE_NS);
		lines->posted = lines->may_post;
		flush_posted(lines);
	}
	textlcd_wait(since, ns);
}

/* Sends one pulse of E. With four data lines, it carries the top half of @data. */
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

/* The data lines must become inputs before R/W rises, or both sides would drive them. */
void textlcd_lines_begin_read(struct textlcd_lines *lines, bool rs)
{
	unsigned int line;

	if (!lines->data_is_input) {
		wait_hold_time(lines);
		for_each_set_bit(line, &lines->data_lines, TEXTLCD_LINE_RS)
			if (!lines->error)
				lines->error = gpiod_direction_input(lines->descs[line]);
		lines->posted |= lines->data_lines & lines->may_post;
		lines->data_is_input = true;
	}
	set_address(lines, BIT(TEXTLCD_LINE_RW) | (rs ? BIT(TEXTLCD_LINE_RS) : 0));
}

/* Sends one pulse of E, and returns the levels of the top @count data lines during it. */
static u8 sample(struct textlcd_lines *lines, unsigned int chip, unsigned int count)
{
	struct gpio_desc **descs = &lines->descs[TEXTLCD_LINE_RS - count];
	unsigned long values = 0;

	raise_enable(lines, chip, 0, 0);
	if (count == 1 && !lines->can_sleep)
		values = gpiod_get_value(*descs) != 0;
	else if (count && !lines->error)
		lines->error = gpiod_get_array_value_cansleep(count, descs, NULL, &values);
	lower_enable(lines, chip);
	return values;
}

/* The result means nothing if &textlcd_lines.error is set. */
u8 textlcd_lines_read(struct textlcd_lines *lines, unsigned int chip)
{
	u8 high;

	if (lines->descs[TEXTLCD_LINE_DB0])
		return sample(lines, chip, 8);
	high = sample(lines, chip, 4);
	return high << 4 | sample(lines, chip, 4);
}

/* Reads a byte, but samples only the busy flag. @when receives a time just after that. */
bool textlcd_lines_poll(struct textlcd_lines *lines, unsigned int chip, ktime_t *when)
{
	bool top = sample(lines, chip, 1);

	*when = lines->fell_at;
	if (!lines->descs[TEXTLCD_LINE_DB0])
		sample(lines, chip, 0);
	return top;
}
