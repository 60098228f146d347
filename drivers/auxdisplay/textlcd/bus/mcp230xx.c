// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's backpack, with an MCP23008, and its plate, with an MCP23017. SEQOP
 * stops the register pointer from advancing, so every byte of a message to OLAT
 * goes to the pins, just as on a PCF8574.
 */

#include <linux/property.h>

#include "../messages.h"
#include "i2c.h"

/* These are an MCP23008's registers, and those of an MCP23017's port A while BANK is set. */
#define IODIR		0x00
#define IPOL		0x01
#define IOCON		0x05
#define GPPU		0x06
#define GPIO		0x09
#define OLAT		0x0a
#define PORT_B		0x10
/* An MCP23017 has IOCON here while BANK is clear. */
#define PAIRED_IOCON	0x0a

#define IOCON_BANK	BIT(7)
#define IOCON_MIRROR	BIT(6)
#define IOCON_SEQOP	BIT(5)

/* These pins of the plate's port A are active low. A clone has one light in place of three. */
#define BUTTONS		GENMASK(TEXTLCD_BUTTONS - 1, 0)
#define CLONE_LIGHT	BIT(5)
#define RED		BIT(6)
#define GREEN		BIT(7)

/**
 * struct board - the backpack or the plate
 * @chip: the name of its expander
 * @name: its name in models.def
 * @port: the first register of the port that has the panel
 * @iocon: the value that IOCON is given
 * @map: the wiring of @port
 */
struct board {
	const char *chip, *name;
	u8 port, iocon;
	struct textlcd_pinmap map;
};

static const struct board backpack = {
	.chip = "MCP23008",
	.name = "adafruit-1602",
	.iocon = IOCON_SEQOP,
	.map = {
		.rs = BIT(1),
		.enables = { BIT(2) },
		.data = { BIT(3), BIT(4), BIT(5), BIT(6) },
		.light = BIT(7),
	},
};

static const struct board plate = {
	.chip = "MCP23017",
	.name = "adafruit-plate",
	.port = PORT_B,
	.iocon = IOCON_BANK | IOCON_SEQOP,
	.map = {
		.rs = BIT(7),
		.rw = BIT(6),
		.enables = { BIT(5) },
		.data = { BIT(4), BIT(3), BIT(2), BIT(1) },
		/* This is the blue light. */
		.light = BIT(0),
		.light_active_low = true,
	},
};

struct mcp {
	struct textlcd_backpack pack;
	const struct board *board;
	/* This has the pin of each light on the plate's port A that is on. */
	u8 lit;
};

static struct mcp *to_mcp(struct textlcd_bus *bus)
{
	return container_of(bus, struct mcp, pack.bus);
}

static void write_reg(struct mcp *mcp, u8 reg, u8 value)
{
	textlcd_message_write_register(&mcp->pack.message, reg, value);
}

static int read_reg(struct mcp *mcp, u8 reg)
{
	return textlcd_message_read_register(&mcp->pack.message, reg);
}

/*
 * Returns the name of the module that is there, or NULL if it is unknown. It
 * uses only a register that both chips have, and leaves an MCP23017 with BANK
 * clear. There, this register keeps all eight bits; an MCP23008 has no MIRROR.
 */
static const char *identify(struct mcp *mcp)
{
	int echo;

	write_reg(mcp, IOCON, 0);
	write_reg(mcp, IOCON, IOCON_MIRROR | IOCON_SEQOP);
	echo = read_reg(mcp, IOCON);
	if (echo == IOCON_SEQOP)
		return backpack.name;

	write_reg(mcp, IOCON, 0);
	if (echo == (IOCON_MIRROR | IOCON_SEQOP))
		return plate.name;
	/* A PCF8574 takes the register's number for the state of its pins. */
	return echo == IOCON ? "lcd1602" : NULL;
}

/* The clone's pin floats when it is off, in case another board has something else there. */
static void write_lights(struct mcp *mcp)
{
	write_reg(mcp, OLAT, (RED | GREEN) & ~mcp->lit);
	write_reg(mcp, IODIR, BUTTONS | (CLONE_LIGHT & ~mcp->lit));
}

static int mcp_set_up(struct textlcd_backpack *pack)
{
	struct mcp *mcp = to_mcp(&pack->bus);
	const struct board *board = mcp->board;
	const char *found = identify(mcp);

	if (found != board->name)
		return textlcd_message_wrong_chip(&pack->message, board->chip, found);

	if (board == &plate) {
		write_reg(mcp, PAIRED_IOCON, board->iocon);
		write_reg(mcp, GPPU, BUTTONS);
		write_reg(mcp, IPOL, BUTTONS);
		write_lights(mcp);
	}
	/* The latch comes first: until the pins are outputs, E floats. */
	textlcd_backpack_lower(pack, max(read_reg(mcp, board->port + OLAT), 0));
	write_reg(mcp, board->port + IODIR, 0);
	return pack->message.error;
}

/* After a reset, a message may have overwritten any register, so one alone proves nothing. */
static int mcp_restore(struct textlcd_bus *bus)
{
	struct mcp *mcp = to_mcp(bus);
	bool intact = read_reg(mcp, IOCON) == mcp->board->iocon &&
		      read_reg(mcp, mcp->board->port + IODIR) == 0;

	mcp->pack.last_used = jiffies;
	if (mcp->pack.message.error)
		return mcp->pack.message.error;
	return intact ? 0 : TEXTLCD_LOST_POWER;
}

static int plate_set_light(struct textlcd_bus *bus, int level, u32 color)
{
	struct mcp *mcp = to_mcp(bus);
	int err;

	color = level ? color : 0;
	mcp->lit = (color & 0xff0000 ? RED : 0) | (color & 0xff00 ? GREEN : 0) |
		   (color ? CLONE_LIGHT : 0);
	err = textlcd_backpack_set_light(bus, color & 0xff, 0);
	if (err)
		return err;

	write_lights(mcp);
	return mcp->pack.message.error;
}

/* An error here is not recorded. The next write or repair finds it, and reports it. */
static int plate_buttons(struct textlcd_bus *bus)
{
	struct i2c_client *client = to_mcp(bus)->pack.message.client;
	int pins = i2c_smbus_read_byte_data(client, GPIO);

	if (pins < 0 || !(pins & BUTTONS))
		return min(pins, 0);

	/* If the chip has been reset, that was another register and no button is pressed. */
	return i2c_smbus_read_byte_data(client, IOCON) == plate.iocon ? pins & BUTTONS : -EIO;
}

static const struct textlcd_bus_ops backpack_ops = {
	.retime = textlcd_backpack_retime,
	.powered = textlcd_backpack_powered,
	.send = textlcd_backpack_send,
	.idle = textlcd_backpack_idle,
	.restore = mcp_restore,
	.set_light = textlcd_backpack_set_light,
};

static const struct textlcd_bus_ops plate_ops = {
	.retime = textlcd_backpack_retime,
	.powered = textlcd_backpack_powered,
	.send = textlcd_backpack_send,
	.idle = textlcd_backpack_idle,
	.restore = mcp_restore,
	.set_light = plate_set_light,
	.buttons = plate_buttons,
};

static struct textlcd_bus *alloc(struct device *dev, struct i2c_client *client,
				 const struct board *board, const struct textlcd_bus_ops *ops)
{
	struct mcp *mcp = devm_kzalloc(dev, sizeof(*mcp), GFP_KERNEL);
	struct textlcd_backpack *pack;
	int err;

	if (!mcp)
		return ERR_PTR(-ENOMEM);
	mcp->board = board;
	pack = &mcp->pack;
	pack->map = board->map;
	pack->set_up = mcp_set_up;
	pack->detects_reset = true;
	textlcd_backpack_init(pack, dev, ops);
	pack->bus.has_colors = board == &plate;
	/* The plate's light stays dark until its colour is known. */
	if (board == &plate)
		pack->light = board->map.light;

	err = textlcd_message_init(&pack->message, &pack->bus, client, 2);
	if (err)
		return ERR_PTR(err);
	pack->message.reg_length = 1;
	pack->message.reg = board->port + OLAT;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_BYTE_DATA))
		err = dev_err_probe(dev, -EOPNOTSUPP,
				    TEXTLCD_MSG_ADAPTER "cannot read a register\n");
	else if (device_property_present(dev, "bus-readable"))
		err = dev_err_probe(dev, -EINVAL, "bus-readable: this board cannot be read\n");
	return err ? ERR_PTR(err) : &pack->bus;
}

/**
 * devm_textlcd_mcp23008_alloc() - make the bus for Adafruit's backpack
 * @dev: the panel's device
 * @client: the chip
 *
 * Checks the properties, and touches no hardware.
 *
 * Return: the bus, or an ERR_PTR().
 */
struct textlcd_bus *devm_textlcd_mcp23008_alloc(struct device *dev, struct i2c_client *client)
{
	return alloc(dev, client, &backpack, &backpack_ops);
}

/**
 * devm_textlcd_mcp23017_alloc() - make the bus for Adafruit's plate
 * @dev: the panel's device
 * @client: the chip
 *
 * Checks the properties, and touches no hardware.
 *
 * Return: the bus, or an ERR_PTR().
 */
struct textlcd_bus *devm_textlcd_mcp23017_alloc(struct device *dev, struct i2c_client *client)
{
	return alloc(dev, client, &plate, &plate_ops);
}
