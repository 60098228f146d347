// SPDX-License-Identifier: GPL-2.0
/*
 * The bus behind a PCF8574. Each byte of a message is a state of the pins, so
 * a nibble takes two: E rises with the data, and falls alone.
 */

#include <linux/i2c.h>
#include <linux/property.h>

#include "bus.h"
#include "message.h"
#include "pcf8574.h"
#include "pinmap.h"

/* Half of E's cycle. A byte outlasts it unless bus-timing-percent is huge. */
#define STATE_NS	600
/* Past this, a new message is quicker than bytes that change nothing. */
#define MOST_FILLERS	12

/**
 * struct backpack - a PCF8574 and the panel behind it
 * @bus: what it can do
 * @message: what is about to be sent
 * @map: its wiring
 * @nibbles: the pins that are high for each nibble
 * @repeats: how many bytes each state takes
 * @pins: their state after the message so far, but for the light's
 * @light: the light's pin, if it is high
 * @unknown: nothing has been sent since power may have come
 */
struct backpack {
	struct textlcd_bus bus;
	struct textlcd_message message;
	struct textlcd_pinmap map;
	u8 nibbles[16];
	unsigned int repeats;
	u8 pins, light;
	bool unknown;
};

static struct backpack *to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct backpack, bus);
}

static void set_pins(struct backpack *pack, u8 pins)
{
	unsigned int i;

	pack->pins = pins;
	for (i = 0; i < pack->repeats; i++)
		textlcd_message_add(&pack->message, pins | pack->light);
}

static bool changes_address(const struct backpack *pack, u8 pins)
{
	return (pack->pins ^ pins) & (pack->map.rs | pack->map.rw);
}

/*
 * Gives RS and R/W a state of their own, if @pins changes them. Then @chip is
 * ready by the time of the @edge'th state that follows.
 */
static void prepare(struct backpack *pack, unsigned int chip, u8 pins, unsigned int edge)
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

static void pulse(struct backpack *pack, unsigned int chip, u8 pins)
{
	set_pins(pack, pins | pack->map.enables[chip]);
	set_pins(pack, pins);
}

static void busy_with(struct backpack *pack, unsigned int chip, enum textlcd_step_kind kind)
{
	u32 *busy_ns = &pack->message.busy_ns[chip];

	*busy_ns = max(*busy_ns, textlcd_timing_step_ns(&pack->bus.timing, kind));
}

static void add_step(struct backpack *pack, unsigned int chip, struct textlcd_step step)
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

static bool can_read(const struct i2c_client *client)
{
	return i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE);
}

/* Sends what there is first. After a failure, all pins read as low. */
static u8 read_pins(struct backpack *pack)
{
	struct textlcd_message *message = &pack->message;
	int pins = textlcd_message_send(message) ?:
		   textlcd_message_note(message, i2c_smbus_read_byte(message->client));

	return max(pins, 0);
}

/* The pins come up high, and a message that was cut short may leave them anyhow. */
static int backpack_idle(struct textlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	u8 enables = pack->map.enables[0] | pack->map.enables[1], pins;
	unsigned int chip;

	pack->message.error = 0;
	if (pack->unknown)
		textlcd_message_wait(&pack->message, 0, 0);
	pack->unknown = false;

	pins = can_read(pack->message.client) ? read_pins(pack) : U8_MAX;
	if (pins & enables) {
		set_pins(pack, pins & ~enables & ~pack->map.light);
		for (chip = 0; chip < bus->chips; chip++)
			busy_with(pack, chip, TEXTLCD_STEP_SLOW);
	}
	set_pins(pack, 0);
	return textlcd_message_send(&pack->message);
}

/* Two controllers take turns, so that each executes while the other is written. */
static int backpack_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS])
{
	unsigned int i, chip, longest = max(runs[0].count, runs[1].count);
	struct backpack *pack = to_backpack(bus);

	if (pack->unknown)
		backpack_idle(bus);
	for (i = 0; i < longest && !pack->message.error; i++)
		for (chip = 0; chip < bus->chips; chip++)
			if (i < runs[chip].count)
				add_step(pack, chip, runs[chip].steps[i]);
	return textlcd_message_end_run(&pack->message);
}

static u8 read_nibble(struct backpack *pack, unsigned int chip, u8 pins)
{
	u8 levels, nibble = 0;
	unsigned int i;

	set_pins(pack, pins | pack->map.enables[chip]);
	levels = read_pins(pack);
	set_pins(pack, pins);

	for (i = 0; i < ARRAY_SIZE(pack->map.data); i++)
		nibble |= levels & pack->map.data[i] ? BIT(i) : 0;
	return nibble;
}

static int backpack_read(struct textlcd_bus *bus, unsigned int chip, bool memory)
{
	struct backpack *pack = to_backpack(bus);
	/* A pin that is high is an input. */
	u8 pins = pack->nibbles[0xf] | pack->map.rw | (memory ? pack->map.rs : 0), value;

	if (!memory)
		pack->message.busy_ns[chip] +=
			textlcd_timing_stretch(&bus->timing, TEXTLCD_COUNTER_DELAY_NS);
	prepare(pack, chip, pins, 1);
	value = read_nibble(pack, chip, pins) << 4;
	value |= read_nibble(pack, chip, pins);
	if (memory)
		busy_with(pack, chip, TEXTLCD_STEP_DATA);
	return textlcd_message_send(&pack->message) ?: value;
}

static void note_light(struct backpack *pack, bool on)
{
	pack->light = on != pack->map.light_active_low ? pack->map.light : 0;
}

static int backpack_set_light(struct textlcd_bus *bus, bool on)
{
	struct backpack *pack = to_backpack(bus);

	note_light(pack, on);
	set_pins(pack, pack->pins);
	return textlcd_message_send(&pack->message);
}

static void backpack_powered(struct textlcd_bus *bus, bool writers_wait)
{
	struct backpack *pack = to_backpack(bus);

	textlcd_message_hold_off(&pack->message, bus->timing.power_up_ms * NSEC_PER_MSEC);
	pack->unknown = true;
}

static int backpack_open(struct textlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);
	unsigned int nibble, i;

	for (nibble = 0; nibble < ARRAY_SIZE(pack->nibbles); nibble++)
		for (i = 0; i < ARRAY_SIZE(pack->map.data); i++)
			pack->nibbles[nibble] |= nibble & BIT(i) ? pack->map.data[i] : 0;
	/* As it is about to be, so that it does not blink. */
	note_light(pack, true);
	return 0;
}

static void backpack_retime(struct textlcd_bus *bus)
{
	struct backpack *pack = to_backpack(bus);

	textlcd_message_retime(&pack->message, bus->max_hz);
	pack->repeats = DIV_ROUND_UP(textlcd_timing_stretch(&bus->timing, STATE_NS),
				     pack->message.least_ns);

	/* Two states come between a step and the next one's first fall of E, or else fillers. */
	bus->wire_ns = 4 * pack->repeats * pack->message.usual_ns;
	bus->byte_ns = max_t(u64, bus->wire_ns, (u64)pack->message.usual_ns *
			     (2 + DIV_ROUND_UP(bus->timing.exec_us * (u32)NSEC_PER_USEC,
					       pack->message.least_ns)));
}

static const struct textlcd_bus_ops backpack_ops = {
	.open = backpack_open,
	.retime = backpack_retime,
	.powered = backpack_powered,
	.send = backpack_send,
	.read = backpack_read,
	.idle = backpack_idle,
	.restore = backpack_idle,
	.set_light = backpack_set_light,
};

static int describe(struct backpack *pack, struct device *dev, struct i2c_client *client)
{
	struct textlcd_bus *bus = &pack->bus;
	int err;

	bus->ops = &backpack_ops;
	bus->dev = dev;
	bus->chips = pack->map.enables[1] ? 2 : 1;
	bus->has_light = pack->map.light;
	bus->enables = "enable-pins";

	err = textlcd_message_init(&pack->message, bus, client, 1);
	if (err)
		return err;
	pack->message.hint = "; a backpack is usually at 0x27 or 0x3f";

	bus->readable = device_property_read_bool(dev, "bus-readable");
	if (bus->readable && (!pack->map.rw || !can_read(client)))
		return dev_err_probe(dev, -EINVAL,
				     "bus-readable needs rw-pin, and an I2C adapter that can read\n");
	return 0;
}

/* @dev has the properties, and need not be @client's own. */
struct textlcd_bus *devm_textlcd_pcf8574_alloc(struct device *dev, struct i2c_client *client)
{
	struct backpack *pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	int err;

	if (!pack)
		return ERR_PTR(-ENOMEM);
	err = textlcd_pinmap_read(&pack->map, dev) ?: describe(pack, dev, client);
	return err ? ERR_PTR(err) : &pack->bus;
}
