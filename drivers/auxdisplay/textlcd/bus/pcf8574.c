// SPDX-License-Identifier: GPL-2.0
/*
 * The common backpack, with a PCF8574. That chip has no registers: a byte that is
 * written goes to its pins, and a read returns their levels. Boards differ in
 * which pin goes where, so properties can say that.
 */

#include <linux/property.h>

#include "i2c.h"

#define PINS	8

/* An AIP31068L may be at this address instead of a PCF8574A, and reading one can hang the bus. */
#define SHARED_ADDRESS	0x3e

/**
 * struct signal - a property that lists pins
 * @name: the property's name
 * @masks: receives a mask for each pin
 * @min_pins: the fewest pins that it may list, which is also how many it has by default
 * @max_pins: the most pins that it may list
 * @first: its first default pin; any others follow in order
 * @optional: it is left unwired if another signal has its default pin
 */
struct signal {
	const char *name;
	u8 *masks;
	int min_pins, max_pins;
	u32 first;
	bool optional;
};

static int claim(struct device *dev, const struct signal *signal, const u32 *pins, int count,
		 u8 *taken)
{
	int i;

	for (i = 0; i < count; i++) {
		if (pins[i] >= PINS)
			return dev_err_probe(dev, -EINVAL, "%s: a pin must be from 0 to %d\n",
					     signal->name, PINS - 1);
		if (*taken & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL, "%s: another signal has pin %u\n",
					     signal->name, pins[i]);
		signal->masks[i] = BIT(pins[i]);
		*taken |= BIT(pins[i]);
	}
	return 0;
}

static int claim_listed(struct device *dev, const struct signal *signal, u8 *taken)
{
	int count = device_property_count_u32(dev, signal->name);
	const char *suffix = "";
	u32 pins[4];

	if (signal->min_pins > 1)
		suffix = "s";
	else if (signal->max_pins > 1)
		suffix = ", or 2 for two controllers";

	if (count < signal->min_pins || count > signal->max_pins ||
	    device_property_read_u32_array(dev, signal->name, pins, count))
		return dev_err_probe(dev, -EINVAL, "%s must list %d pin%s\n", signal->name,
				     signal->min_pins, suffix);
	return claim(dev, signal, pins, count, taken);
}

static int claim_default(struct device *dev, const struct signal *signal, u8 *taken)
{
	const u32 first = signal->first, pins[] = { first, first + 1, first + 2, first + 3 };

	if (signal->optional && *taken & BIT(first))
		return 0;
	return claim(dev, signal, pins, signal->min_pins, taken);
}

/* The pins that properties list are claimed first, so that an optional default can give way. */
static int read_pinmap(struct textlcd_pinmap *map, struct device *dev)
{
	const struct signal signals[] = {
		{ "data-pins", map->data, 4, 4, 4 },
		{ "enable-pins", map->enables, 1, TEXTLCD_MAX_CHIPS, 2 },
		{ "rs-pin", &map->rs, 1, 1, 0 },
		{ "rw-pin", &map->rw, 1, 1, 1, true },
		{ "backlight-pin", &map->light, 1, 1, 3, true },
	};
	unsigned int i;
	u8 taken = 0;
	int err = 0;

	for (i = 0; i < ARRAY_SIZE(signals) && !err; i++)
		if (device_property_present(dev, signals[i].name))
			err = claim_listed(dev, &signals[i], &taken);
	for (i = 0; i < ARRAY_SIZE(signals) && !err; i++)
		if (!device_property_present(dev, signals[i].name))
			err = claim_default(dev, &signals[i], &taken);

	map->light_active_low = device_property_read_bool(dev, "backlight-active-low");
	return err;
}

/* Sends the message so far, and then reads. After an error, all pins read as low. */
static u8 read_pins(struct textlcd_backpack *pack)
{
	struct textlcd_message *message = &pack->message;
	int pins;

	textlcd_message_send(message);
	pins = textlcd_message_read_byte(message);
	pack->last_used = jiffies;
	return max(pins, 0);
}

/* This is harmless to a chip with registers, where one byte only selects the one to read. */
static u8 write_and_read(struct textlcd_backpack *pack, u8 byte)
{
	textlcd_message_add(&pack->message, byte);
	return read_pins(pack);
}

/*
 * Recognises an MCP230xx by its registers 0 and 1, as they are after a reset or
 * after use. They are IODIRA and IODIRB on an MCP23017, and IODIR and IPOL on an
 * MCP23008. Returns the name of the module that has that chip, or NULL.
 */
static const char *guess_module(struct textlcd_backpack *pack)
{
	u8 first = write_and_read(pack, 0);
	u8 second = write_and_read(pack, 1);

	/* A plate that has been used has its five buttons as inputs, and perhaps A5. */
	if ((first == 0xff && second == 0xff) || (first & 0xdf) == 0x1f)
		return "adafruit-plate";
	if ((first == 0xff || first <= 1) && !second)
		return "adafruit-1602";
	return NULL;
}

/*
 * Checks that the pins read back as they were written. A pin that is written high
 * is only pulled up weakly, so some may be held low, but not all four data pins.
 */
static int identify(struct textlcd_backpack *pack)
{
	u8 data = pack->nibbles[0xf];
	u8 after_high = write_and_read(pack, data | pack->light);
	u8 after_low = write_and_read(pack, pack->light);
	u8 wrongly_high = ((after_high & ~data) | after_low) & ~pack->map.light;

	if (after_high & data && !wrongly_high)
		return pack->message.error;
	return textlcd_message_wrong_chip(&pack->message, "PCF8574", guess_module(pack));
}

static int pcf8574_set_up(struct textlcd_backpack *pack)
{
	struct textlcd_message *message = &pack->message;
	bool unidentified = pack->needs_set_up && pack->detects_reset;
	unsigned int limit = message->limit;
	int err;

	/* If this is another chip, a second byte in a message would overwrite a register. */
	if (unidentified)
		message->limit = 1;
	/* Pins that cannot be read are taken to be high, as they are after power-up. */
	err = textlcd_backpack_lower(pack, pack->detects_reset ? read_pins(pack) : U8_MAX);
	message->limit = limit;
	if (err)
		return err;

	return unidentified ? identify(pack) : 0;
}

static int pcf8574_restore(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);

	if (!pack->detects_reset)
		return textlcd_backpack_idle(bus);

	/* The driver always leaves E low, and the chip powers up with it high. */
	if (read_pins(pack) & pack->map.enables[0])
		return TEXTLCD_LOST_POWER;
	return pack->message.error;
}

static int pcf8574_read(struct textlcd_bus *bus, unsigned int chip, bool memory)
{
	return textlcd_backpack_read(textlcd_to_backpack(bus), chip, memory, read_pins);
}

static const struct textlcd_bus_ops pcf8574_ops = {
	.retime = textlcd_backpack_retime,
	.powered = textlcd_backpack_powered,
	.send = textlcd_backpack_send,
	.read = pcf8574_read,
	.idle = textlcd_backpack_idle,
	.restore = pcf8574_restore,
	.set_light = textlcd_backpack_set_light,
};

static int pcf8574_init(struct textlcd_backpack *pack, struct device *dev,
			struct i2c_client *client)
{
	bool can_read = i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE);
	struct textlcd_bus *bus = &pack->bus;
	int err;

	err = read_pinmap(&pack->map, dev);
	if (err)
		return err;

	textlcd_backpack_init(pack, dev, &pcf8574_ops);
	err = textlcd_message_init(&pack->message, bus, client, 1);
	if (err)
		return err;
	pack->message.hint = "; a backpack is usually at 0x27 or 0x3f";
	pack->set_up = pcf8574_set_up;
	bus->enable_property = "enable-pins";
	bus->costly_reads = true;

	bus->readable = device_property_read_bool(dev, "bus-readable");
	if (bus->readable && (!pack->map.rw || !can_read))
		return dev_err_probe(dev, -EINVAL,
				     "bus-readable needs rw-pin, and an I2C adapter that can read\n");
	pack->detects_reset = can_read && (bus->readable || client->addr != SHARED_ADDRESS);
	return 0;
}

/**
 * textlcd_pcf8574_may_be_present() - ask whether anything answers, without changing its pins
 * @client: where a PCF8574 may be
 *
 * Return: false if nothing answers; true if something does, or there is no safe way to ask.
 */
bool textlcd_pcf8574_may_be_present(struct i2c_client *client)
{
	if (client->addr != SHARED_ADDRESS)
		return i2c_smbus_read_byte(client) >= 0;
	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_QUICK))
		return true;
	return i2c_smbus_xfer(client->adapter, client->addr, client->flags, I2C_SMBUS_WRITE, 0,
			      I2C_SMBUS_QUICK, NULL) >= 0;
}

/**
 * devm_textlcd_pcf8574_alloc() - make the bus for a PCF8574 backpack
 * @dev: the panel's device, which has the properties and need not be @client's
 * @client: the chip
 *
 * Checks the properties, and touches no hardware.
 *
 * Return: the bus, or an ERR_PTR().
 */
struct textlcd_bus *devm_textlcd_pcf8574_alloc(struct device *dev, struct i2c_client *client)
{
	struct textlcd_backpack *pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	int err;

	if (!pack)
		return ERR_PTR(-ENOMEM);
	err = pcf8574_init(pack, dev, client);
	return err ? ERR_PTR(err) : &pack->bus;
}
