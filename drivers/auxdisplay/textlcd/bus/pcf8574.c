// SPDX-License-Identifier: GPL-2.0
/* The PCF8574, which has no registers: a byte goes to its pins, and a read gives their levels */

#include <linux/i2c.h>
#include <linux/property.h>

#include "i2c.h"

#define PINS	8

/**
 * struct signal - a property that lists pins
 * @name: the property's
 * @masks: where the result goes
 * @fewest: pins that it may list, and how many it has by default
 * @most: pins that it may list
 * @first: the first default pin
 * @optional: it is not wired if another signal has its default pin
 */
struct signal {
	const char *name;
	u8 *masks;
	int fewest, most;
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
	u32 pins[4];

	if (count < signal->fewest || count > signal->most ||
	    device_property_read_u32_array(dev, signal->name, pins, count))
		return dev_err_probe(dev, -EINVAL, "%s must list %d pin%s\n", signal->name,
				     signal->fewest,
				     signal->fewest > 1 ? "s" :
				     signal->most > 1 ? ", or 2 for two controllers" : "");
	return claim(dev, signal, pins, count, taken);
}

static int claim_default(struct device *dev, const struct signal *signal, u8 *taken)
{
	const u32 first = signal->first, pins[] = { first, first + 1, first + 2, first + 3 };

	if (signal->optional && *taken & BIT(first))
		return 0;
	return claim(dev, signal, pins, signal->fewest, taken);
}

static int textlcd_pinmap_read(struct textlcd_pinmap *map, struct device *dev)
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

/* An AIP31068L may be there instead of a PCF8574A, and reading one can hang the bus. */
#define SHARED_ADDRESS	0x3e

/* Sends what there is first. After a failure, all pins read as low. */
static u8 read_pins(struct textlcd_backpack *pack)
{
	struct textlcd_message *message = &pack->message;
	int pins;

	textlcd_message_send(message);
	pins = textlcd_message_read_byte(message);
	pack->heard_at = jiffies;
	return max(pins, 0);
}

/* To a chip with registers, one byte only says which of them is to be read. */
static u8 echo_of(struct textlcd_backpack *pack, u8 byte)
{
	textlcd_message_add(&pack->message, byte);
	return read_pins(pack);
}

/* By its first two registers, as an MCP230xx has them at reset or under any driver */
static const char *likely_module(struct textlcd_backpack *pack)
{
	u8 first = echo_of(pack, 0), second = echo_of(pack, 1);

	if ((first == 0xff && second == 0xff) || (first & 0xdf) == 0x1f)
		return "adafruit-plate";
	return (first == 0xff || first <= 1) && !second ? "adafruit-1602" : NULL;
}

/* A pin that is written high may be held low, by a light's transistor; all four data lines not. */
static int identify(struct textlcd_backpack *pack)
{
	u8 data = pack->nibbles[0xf];
	u8 from_high = echo_of(pack, data | pack->light), from_low = echo_of(pack, pack->light);

	if (from_high & data && !(((from_high & ~data) | from_low) & ~pack->map.light))
		return pack->message.error;
	return textlcd_message_refuse(&pack->message, "PCF8574", likely_module(pack));
}

/* The pins come up high, and E has to fall alone. */
static int pcf8574_set_up(struct textlcd_backpack *pack)
{
	struct textlcd_message *message = &pack->message;
	bool identifies = pack->unknown && pack->can_check;
	unsigned int limit = message->limit;
	int err;

	if (identifies)
		message->limit = 1;
	err = textlcd_backpack_lower(pack, pack->can_check ? read_pins(pack) : U8_MAX);
	message->limit = limit;
	return err ?: identifies ? identify(pack) : 0;
}

static int pcf8574_restore(struct textlcd_bus *bus)
{
	struct textlcd_backpack *pack = textlcd_to_backpack(bus);

	if (!pack->can_check)
		return textlcd_backpack_idle(bus);
	return read_pins(pack) & pack->map.enables[0] ? TEXTLCD_LOST_POWER : pack->message.error;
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

static int describe(struct textlcd_backpack *pack, struct device *dev, struct i2c_client *client)
{
	bool can_read = i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE);
	struct textlcd_bus *bus = &pack->bus;
	int err;

	textlcd_backpack_init(pack, dev, &pcf8574_ops);
	err = textlcd_message_init(&pack->message, bus, client, 1);
	if (err)
		return err;
	pack->message.hint = "; a backpack is usually at 0x27 or 0x3f";
	pack->set_up = pcf8574_set_up;
	bus->enables = "enable-pins";

	bus->readable = device_property_read_bool(dev, "bus-readable");
	if (bus->readable && (!pack->map.rw || !can_read))
		return dev_err_probe(dev, -EINVAL,
				     "bus-readable needs rw-pin, and an I2C adapter that can read\n");
	pack->can_check = can_read && (bus->readable || client->addr != SHARED_ADDRESS);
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

/* @dev has the properties, and need not be @client's own. */
struct textlcd_bus *devm_textlcd_pcf8574_alloc(struct device *dev, struct i2c_client *client)
{
	struct textlcd_backpack *pack = devm_kzalloc(dev, sizeof(*pack), GFP_KERNEL);
	int err;

	if (!pack)
		return ERR_PTR(-ENOMEM);
	err = textlcd_pinmap_read(&pack->map, dev) ?: describe(pack, dev, client);
	return err ? ERR_PTR(err) : &pack->bus;
}
