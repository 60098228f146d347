// SPDX-License-Identifier: GPL-2.0
/*
 * The bus behind an I2C expander. Each byte of a message sets the state of all
 * pins, so a nibble takes two bytes: one raises E and sets the data, and the
 * next lowers E. A short wait is made of fillers, which repeat the last state.
 */

#include <linux/jiffies.h>

#include "i2c.h"

/* A state must last half of E's cycle. One byte does, unless bus-timing-percent is huge. */
#define STATE_NS	600
/* For a longer wait, starting a new message is quicker than sending fillers. */
#define MAX_FILLERS	12
/* Unplugging a module and plugging it in again takes at least this long. */
#define PAUSE_MS	200

static void set_pins(struct textlcd_backpack *pack, u8 pins)
{
	unsigned int i;

	pack->pins = pins;
	for (i = 0; i < pack->repeats; i++)
		textlcd_message_add(&pack->message, pins | pack->light);
}

/* The datasheets call RS and R/W the address. */
static bool changes_address(const struct textlcd_backpack *pack, u8 pins)
{
	return (pack->pins ^ pins) & (pack->map.rs | pack->map.rw);
}

/*
 * Waits so that @chip is ready for the state that is @edge states from now. If
 * @pins changes RS or R/W, it also sets them, since they must not change as E rises.
 */
static void prepare(struct textlcd_backpack *pack, unsigned int chip, u8 pins, unsigned int edge)
{
	struct textlcd_message *message = &pack->message;
	unsigned int ahead = edge + changes_address(pack, pins);
	u32 early_ns = textlcd_message_early_ns(message, chip, ahead);

	if (!message->length || early_ns > MAX_FILLERS * message->min_byte_ns)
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

static void mark_busy(struct textlcd_backpack *pack, unsigned int chip, enum textlcd_step_kind kind)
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
		mark_busy(pack, chip, TEXTLCD_STEP_SLOW);

	/* A controller takes a write as E falls. */
	prepare(pack, chip, first, 2);
	pulse(pack, chip, first);
	if (!textlcd_step_is_one_pulse(step))
		pulse(pack, chip, rs | pack->nibbles[step.value & 0xf]);
	mark_busy(pack, chip, step.kind);
}

/*
 * Lowers all signals. @pins are those that may be high, as after a message that
 * was cut short. E must fall first and alone, and may then start any instruction.
 */
int textlcd_backpack_lower(struct textlcd_backpack *pack, u8 pins)
{
	u8 enables = pack->map.enables[0] | pack->map.enables[1];

	if (pins & enables) {
		set_pins(pack, pins & ~enables & ~pack->map.light);
		for (unsigned int chip = 0; chip < pack->bus.chips; chip++)
			mark_busy(pack, chip, TEXTLCD_STEP_SLOW);
	}
	set_pins(pack, 0);
	return textlcd_message_send(&pack->message);
}

int textlcd_backpack_idle(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);

	pack->message.error = 0;
	if (pack->needs_set_up)
		textlcd_message_wait(&pack->message, 0, 0);
	if (!pack->set_up(pack))
		pack->needs_set_up = false;
	pack->last_used = jiffies;
	return pack->message.error;
}

/* Makes sure that the expander is set up. It may have been replugged during a pause. */
static int check_expander(struct textlcd_backpack *pack)
{
	bool paused = jiffies - pack->last_used >= msecs_to_jiffies(PAUSE_MS);

	if (pack->needs_set_up)
		return textlcd_backpack_idle(&pack->bus);
	pack->last_used = jiffies;
	if (paused && pack->detects_reset)
		return pack->bus.ops->restore(&pack->bus);
	return 0;
}

/* Two controllers take turns, so that each executes while the other is written. */
int textlcd_backpack_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS])
{
	unsigned int i, chip, longest = max(runs[0].count, runs[1].count);
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);
	int err = longest ? check_expander(pack) : 0;

	if (err)
		return err;
	for (i = 0; i < longest && !pack->message.error; i++)
		for (chip = 0; chip < bus->chips; chip++)
			if (i < runs[chip].count)
				add_step(pack, chip, runs[chip].steps[i]);
	return textlcd_message_end_run(&pack->message);
}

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

/*
 * Reads a byte through an expander whose pins are inputs while they are high.
 * @sample sends the message and returns the pins' levels, or 0 after an error.
 */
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

	/* After a byte of memory, the last fall of E shares a message with whatever comes next. */
	if (memory)
		mark_busy(pack, chip, TEXTLCD_STEP_DATA);
	else
		textlcd_message_send(&pack->message);

	if (pack->message.error)
		return pack->message.error;
	return value;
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
	err = check_expander(pack);
	if (err)
		return err;
	set_pins(pack, pack->pins);
	return textlcd_message_send(&pack->message);
}

void textlcd_backpack_powered(struct textlcd_bus *bus, bool writers_wait)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);

	textlcd_message_hold_off(&pack->message, bus->timing.power_up_ms * NSEC_PER_MSEC);
	pack->needs_set_up = true;
}

void textlcd_backpack_retime(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);
	struct textlcd_message *message = &pack->message;

	textlcd_message_retime(message, bus->max_hz);
	pack->repeats = DIV_ROUND_UP(textlcd_timing_stretch(&bus->timing, STATE_NS),
				     message->min_byte_ns);

	/* A byte is four states. Two of them overlap the step before, and fillers do the rest. */
	bus->wire_ns = 4 * pack->repeats * message->byte_ns;
	bus->byte_ns = max_t(u64, bus->wire_ns, (u64)message->byte_ns *
			     (2 + DIV_ROUND_UP(bus->timing.exec_us * (u32)NSEC_PER_USEC,
					       message->min_byte_ns)));
}

/* The caller has filled in @pack->map. */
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
	/* The first flush switches the light on, so starting with it off would make it blink. */
	note_light(pack, true);
}
