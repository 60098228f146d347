// SPDX-License-Identifier: GPL-2.0
/*
 * The bus to a controller with I2C built in. An AIP31068L needs nothing more than
 * this file. These chips acknowledge a byte even when they are too busy to take
 * it, and reading one can hang the bus, so all waits go by the clock.
 */

#include <linux/property.h>

#include "i2c.h"

/*
 * A control byte says whether instructions or data follow. With Co set, it covers
 * one byte, and the two make a pair. With Co clear, it covers the rest of the message.
 */
#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

static struct textlcd_builtin *to_builtin(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_builtin, bus);
}

/* Sends the message, whose last control byte has to say that it is the last. */
int textlcd_builtin_finish(struct textlcd_builtin *chip)
{
	chip->message.bytes[chip->control_at] &= ~CONTROL_CO;
	return textlcd_message_send(&chip->message);
}

/* Data that follows data needs no control byte, if the chip is done within one byte's time. */
static bool can_stream(const struct textlcd_builtin *chip)
{
	const struct textlcd_message *message = &chip->message;

	return message->length && message->length < message->limit &&
	       message->bytes[chip->control_at] & CONTROL_RS &&
	       !textlcd_message_early_ns(message, 0, 1);
}

static bool can_add_pair(const struct textlcd_builtin *chip)
{
	const struct textlcd_message *message = &chip->message;

	return message->length && message->length + 2 <= message->limit &&
	       message->bytes[chip->control_at] & CONTROL_CO &&
	       !textlcd_message_early_ns(message, 0, 2);
}

void textlcd_builtin_add(struct textlcd_builtin *chip, enum textlcd_step_kind kind, u8 value)
{
	struct textlcd_message *message = &chip->message;
	bool data = kind == TEXTLCD_STEP_DATA;

	if (data && can_stream(chip)) {
		message->bytes[chip->control_at] &= ~CONTROL_CO;
	} else {
		/* There is no filler byte, so a longer wait has to come between messages. */
		if (!can_add_pair(chip)) {
			textlcd_builtin_finish(chip);
			textlcd_message_wait(message, 0, 2);
		}
		chip->control_at = message->length;
		textlcd_message_add(message, CONTROL_CO | (data ? CONTROL_RS : 0));
	}
	textlcd_message_add(message, value);
	message->busy_ns[0] = textlcd_timing_step_ns(&chip->bus.timing, kind);
}

int textlcd_builtin_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS])
{
	const struct textlcd_step *step = runs->steps;
	struct textlcd_builtin *chip = to_builtin(bus);
	unsigned int left;

	for (left = runs->count; left && !chip->message.error; left--, step++) {
		/* The pulses that resynchronise a 4-bit bus have no meaning here. */
		if (textlcd_step_is_one_pulse(*step))
			continue;
		if (!chip->translate || !chip->translate(chip, *step))
			textlcd_builtin_add(chip, step->kind, step->value);
	}
	textlcd_builtin_finish(chip);
	return textlcd_message_end_run(&chip->message);
}

/* A control byte alone does nothing, but tells whether the chip is there. */
int textlcd_builtin_idle(struct textlcd_bus *bus)
{
	struct textlcd_message *message = &to_builtin(bus)->message;

	/* If a message failed partway, the last byte to arrive may have been Clear. */
	if (message->error)
		textlcd_message_hold_off(message, bus->timing.clear_us * NSEC_PER_USEC);
	message->error = 0;
	textlcd_message_add(message, 0);
	return textlcd_message_send(message);
}

void textlcd_builtin_powered(struct textlcd_bus *bus, bool writers_wait)
{
	textlcd_message_hold_off(&to_builtin(bus)->message,
				 bus->timing.power_up_ms * NSEC_PER_MSEC);
}

void textlcd_builtin_retime(struct textlcd_bus *bus)
{
	u32 exec_ns = textlcd_timing_step_ns(&bus->timing, TEXTLCD_STEP_DATA);
	struct textlcd_message *message = &to_builtin(bus)->message;

	textlcd_message_retime(message, bus->max_hz);
	bus->wire_ns = 2 * message->byte_ns;
	if (exec_ns <= message->min_byte_ns)
		bus->byte_ns = message->byte_ns;
	else if (exec_ns <= 2 * message->min_byte_ns)
		bus->byte_ns = bus->wire_ns;
	else
		bus->byte_ns = max(exec_ns, 3 * message->byte_ns);
}

int textlcd_builtin_init(struct textlcd_builtin *chip, struct i2c_client *client,
			 const struct textlcd_bus_ops *ops)
{
	struct textlcd_bus *bus = &chip->bus;
	struct device *dev = &client->dev;

	bus->ops = ops;
	bus->dev = dev;
	bus->chips = 1;
	bus->eight_bits = true;

	if (device_property_present(dev, "bus-readable"))
		return dev_err_probe(dev, -EINVAL,
				     "bus-readable: this controller cannot be read\n");
	return textlcd_message_init(&chip->message, bus, client, 2);
}

static const struct textlcd_bus_ops aip31068_ops = {
	.retime = textlcd_builtin_retime,
	.powered = textlcd_builtin_powered,
	.send = textlcd_builtin_send,
	.idle = textlcd_builtin_idle,
	.restore = textlcd_builtin_idle,
};

/**
 * devm_textlcd_aip31068_alloc() - make the bus for an AIP31068L
 * @dev: the panel's device
 * @client: the chip
 *
 * Checks the properties, and touches no hardware.
 *
 * Return: the bus, or an ERR_PTR().
 */
struct textlcd_bus *devm_textlcd_aip31068_alloc(struct device *dev, struct i2c_client *client)
{
	struct textlcd_builtin *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	int err;

	if (!chip)
		return ERR_PTR(-ENOMEM);
	err = textlcd_builtin_init(chip, client, &aip31068_ops);
	return err ? ERR_PTR(err) : &chip->bus;
}
