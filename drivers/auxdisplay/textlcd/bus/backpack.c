// SPDX-License-Identifier: GPL-2.0
/*
 * The bus behind an I2C expander. Each byte of a message is a state of the pins, so
 * a nibble takes two: E rises with the data, and falls alone.
 */

#include <linux/jiffies.h>

#include "i2c.h"

/* Half of E's cycle. A byte outlasts it unless bus-timing-percent is huge. */
#define STATE_NS	600
/* Past this, a new message is quicker than bytes that change nothing. */
#define MOST_FILLERS	12
/* Nobody unplugs a module and plugs it in again in less. */
#define PAUSE_MS	200

static void set_pins(struct textlcd_backpack *pack, u8 pins)
{
	unsigned int i;

	pack->pins = pins;
	for (i = 0; i < pack->repeats; i++)
		textlcd_message_add(&pack->message, pins | pack->light);
}

static bool changes_address(const struct textlcd_backpack *pack, u8 pins)
{
	return (pack->pins ^ pins) & (pack->map.rs | pack->map.rw);
}

/*
 * Gives RS and R/W a state of their own, if @pins changes them. Then @chip is
 * ready by the time of the @edge'th state that follows.
 */
static void prepare(struct textlcd_backpack *pack, unsigned int chip, u8 pins, unsigned int edge)
{
	struct textlcd_message *message = &pack->message;
	unsigned int ahead = edge + changes_address(pack, pins);
	u32 early_ns = textlcd_message_early_ns(message, chip, ahead);

	if (!message->length || early_ns > MOST_FILLERS * message->least_ns)
		textlcd_message_wait(message, chip, ahead);
	else
		while (textlcd_message_early_ns(message, chip, ahead))
			set_pins(pack, pack->pins);

	if (changes_address(pack, pins))
		set_pins(pack, pins);
}

static void pulse(struct textlcd_backpack *pack, unsigned int chip, u8 pins)
{
	set_pins(pack, pins | pack->map.enables[chip]);
	set_pins(pack, pins);
}

static void busy_with(struct textlcd_backpack *pack, unsigned int chip, enum textlcd_step_kind kind)
{
	u32 *busy_ns = &pack->message.busy_ns[chip];

	*busy_ns = max(*busy_ns, textlcd_timing_step_ns(&pack->bus.timing, kind));
}

static void add_step(struct textlcd_backpack *pack, unsigned int chip, struct textlcd_step step)
{
	u8 rs = step.kind == TEXTLCD_STEP_DATA ? pack->map.rs : 0;
	u8 first = rs | pack->nibbles[step.value >> 4];

	/* The last pulse, whatever it was meant to be, may have started Clear. */
	if (step.kind == TEXTLCD_STEP_FIRST_WAKE)
		busy_with(pack, chip, TEXTLCD_STEP_SLOW);

	/* A controller takes a write as E falls. */
	prepare(pack, chip, first, 2);
	pulse(pack, chip, first);
	if (!textlcd_step_is_one_pulse(step))
		pulse(pack, chip, rs | pack->nibbles[step.value & 0xf]);
	busy_with(pack, chip, step.kind);
}

/* @pins are those that may be high, as after a message that was cut short. */
int textlcd_backpack_lower(struct textlcd_backpack *pack, u8 pins)
{
	u8 enables = pack->map.enables[0] | pack->map.enables[1];

	if (pins & enables) {
		set_pins(pack, pins & ~enables & ~pack->map.light);
		for (unsigned int chip = 0; chip < pack->bus.chips; chip++)
			busy_with(pack, chip, TEXTLCD_STEP_SLOW);
	}
	set_pins(pack, 0);
	return textlcd_message_send(&pack->message);
}

int textlcd_backpack_idle(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);

	pack->message.error = 0;
	if (pack->unknown)
		textlcd_message_wait(&pack->message, 0, 0);
	if (!pack->set_up(pack))
		pack->unknown = false;
	pack->heard_at = jiffies;
	return pack->message.error;
}

/* Comes before anything is sent. What follows a pause may meet an expander that was replugged. */
int textlcd_backpack_begin(struct textlcd_backpack *pack)
{
	bool paused = jiffies - pack->heard_at >= msecs_to_jiffies(PAUSE_MS);

	if (pack->unknown)
		return textlcd_backpack_idle(&pack->bus);
	pack->heard_at = jiffies;
	return paused && pack->can_check ? pack->bus.ops->restore(&pack->bus) : 0;
}

/* Two controllers take turns, so that each executes while the other is written. */
int textlcd_backpack_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS])
{
	unsigned int i, chip, longest = max(runs[0].count, runs[1].count);
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);
	int err = longest ? textlcd_backpack_begin(pack) : 0;

	if (err)
		return err;
	for (i = 0; i < longest && !pack->message.error; i++)
		for (chip = 0; chip < bus->chips; chip++)
			if (i < runs[chip].count)
				add_step(pack, chip, runs[chip].steps[i]);
	return textlcd_message_end_run(&pack->message);
}

/* @sample gives the pins' levels once the message is sent, or 0 if the message has an error. */
static u8 read_nibble(struct textlcd_backpack *pack, unsigned int chip, u8 pins,
		      u8 (*sample)(struct textlcd_backpack *pack))
{
	u8 levels, nibble = 0;
	unsigned int i;

	set_pins(pack, pins | pack->map.enables[chip]);
	levels = sample(pack);
	set_pins(pack, pins);

	for (i = 0; i < ARRAY_SIZE(pack->map.data); i++)
		nibble |= levels & pack->map.data[i] ? BIT(i) : 0;
	return nibble;
}

/* For an expander whose pins are inputs while they are high */
int textlcd_backpack_read(struct textlcd_backpack *pack, unsigned int chip, bool memory,
			  u8 (*sample)(struct textlcd_backpack *pack))
{
	u8 pins = pack->nibbles[0xf] | pack->map.rw | (memory ? pack->map.rs : 0), value;

	if (!memory)
		pack->message.busy_ns[chip] +=
			textlcd_timing_stretch(&pack->bus.timing, TEXTLCD_COUNTER_DELAY_NS);
	prepare(pack, chip, pins, 1);
	value = read_nibble(pack, chip, pins, sample) << 4;
	value |= read_nibble(pack, chip, pins, sample);
	if (!memory)
		return textlcd_message_send(&pack->message) ?: value;

	/* E's last fall goes with whatever comes next. */
	busy_with(pack, chip, TEXTLCD_STEP_DATA);
	return pack->message.error ?: value;
}

static void note_light(struct textlcd_backpack *pack, bool on)
{
	pack->light = on != pack->map.light_active_low ? pack->map.light : 0;
}

int textlcd_backpack_set_light(struct textlcd_bus *bus, int level, u32 color)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);
	int err;

	note_light(pack, level);
	err = textlcd_backpack_begin(pack);
	if (err)
		return err;
	set_pins(pack, pack->pins);
	return textlcd_message_send(&pack->message);
}

void textlcd_backpack_powered(struct textlcd_bus *bus, bool writers_wait)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);

	textlcd_message_hold_off(&pack->message, bus->timing.power_up_ms * NSEC_PER_MSEC);
	pack->unknown = true;
}

void textlcd_backpack_retime(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);
	struct textlcd_message *message = &pack->message;

	textlcd_message_retime(message, bus->max_hz);
	pack->repeats = DIV_ROUND_UP(textlcd_timing_stretch(&bus->timing, STATE_NS),
				     message->least_ns);

	/* Two states come between a step and the next one's first fall of E, or else fillers. */
	bus->wire_ns = 4 * pack->repeats * message->usual_ns;
	bus->byte_ns = max_t(u64, bus->wire_ns, (u64)message->usual_ns *
			     (2 + DIV_ROUND_UP(bus->timing.exec_us * (u32)NSEC_PER_USEC,
					       message->least_ns)));
}

/* @pack has its map already. */
void textlcd_backpack_init(struct textlcd_backpack *pack, struct device *dev,
			   const struct textlcd_bus_ops *ops)
{
	pack->bus.ops = ops;
	pack->bus.dev = dev;
	pack->bus.chips = pack->map.enables[1] ? 2 : 1;
	pack->bus.has_light = pack->map.light;

	for (unsigned int nibble = 0; nibble < ARRAY_SIZE(pack->nibbles); nibble++)
		for (unsigned int i = 0; i < ARRAY_SIZE(pack->map.data); i++)
			pack->nibbles[nibble] |= nibble & BIT(i) ? pack->map.data[i] : 0;
	/* As it is about to be, so that it does not blink. */
	note_light(pack, true);
}
