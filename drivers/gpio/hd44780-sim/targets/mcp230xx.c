// SPDX-License-Identifier: GPL-2.0
/* The MCP23008 and MCP23017 expanders, whose pins float until they are made outputs */

#include <linux/seq_file.h>
#include <linux/string.h>

#include "private.h"

/* Each port has these registers. Interrupts are not modelled, so INTF and INTCAP stay 0. */
enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define BANK	0x80
#define SEQOP	0x20

/* Port B's registers start here while BANK is set. */
#define BANK_B	0x10

/* The pins of Adafruit's plate */
#define BUTTONS	GENMASK(4, 0)
#define RED	BIT(6)
#define GREEN	BIT(7)
#define BLUE	BIT(8)

struct mcp {
	struct sim_target target;
	u8 pointer, registers[2 * REGISTERS];
	/* A pressed button shorts its pin to ground. */
	u16 pressed;
};

#define to_mcp(t) container_of(t, struct mcp, target)

static bool two_ports(const struct mcp *mcp)
{
	return mcp->target.type != &sim_mcp23008;
}

static bool interleaved(const struct mcp *mcp)
{
	return two_ports(mcp) && !(mcp->registers[IOCON] & BANK);
}

/* Returns port A's register in the low byte, and port B's in the high byte. */
static u16 both_ports(const struct mcp *mcp, unsigned int number)
{
	return mcp->registers[number] | mcp->registers[REGISTERS + number] << 8;
}

/* Returns the register that the pointer selects, or REGISTERS if there is none. */
static unsigned int selected_register(const struct mcp *mcp, unsigned int *port)
{
	unsigned int number = mcp->pointer;

	*port = 0;
	if (interleaved(mcp)) {
		*port = number % 2;
		number /= 2;
	} else if (two_ports(mcp) && number >= BANK_B) {
		*port = 1;
		number -= BANK_B;
	}
	/* The two ports share one IOCON. */
	if (number == IOCON)
		*port = 0;
	return min_t(unsigned int, number, REGISTERS);
}

static void advance(struct mcp *mcp)
{
	if (mcp->registers[IOCON] & SEQOP)
		mcp->pointer ^= interleaved(mcp);
	else if (interleaved(mcp))
		mcp->pointer = (mcp->pointer + 1) % (2 * REGISTERS);
	else if (mcp->pointer % BANK_B != OLAT)
		mcp->pointer++;
	else
		mcp->pointer = two_ports(mcp) && mcp->pointer == OLAT ? BANK_B : 0;
}

static u16 own_levels(const struct mcp *mcp)
{
	u16 inputs = both_ports(mcp, IODIR);

	return (both_ports(mcp, OLAT) & ~inputs) | (both_ports(mcp, GPPU) & inputs);
}

static void update_pins(struct mcp *mcp)
{
	u16 shorted = mcp->pressed & both_ports(mcp, OLAT) & ~both_ports(mcp, IODIR);

	if (shorted)
		sim_violate(sim_target_record(&mcp->target), SIM_CONTENTION, shorted, 0);
	sim_wiring_drive_tristate(&mcp->target.wiring, (u16)~both_ports(mcp, IODIR),
				  both_ports(mcp, GPPU), own_levels(mcp));
}

static void mcp_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct mcp *mcp = to_mcp(target);
	unsigned int port, number = selected_register(mcp, &port);

	if (!index) {
		mcp->pointer = byte;
		return;
	}

	if (number == GPIO)
		number = OLAT;
	if (number == IOCON)
		byte &= two_ports(mcp) ? 0xfe : 0x3e;
	if (number != REGISTERS && number != INTF && number != INTCAP) {
		mcp->registers[port * REGISTERS + number] = byte;
		sim_target_record(target)->count.register_writes++;
	}
	update_pins(mcp);
	advance(mcp);
}

static u8 mcp_read(struct sim_target *target)
{
	struct mcp *mcp = to_mcp(target);
	unsigned int port, number = selected_register(mcp, &port);
	u16 inputs = both_ports(mcp, IODIR), levels;

	advance(mcp);
	if (number != GPIO)
		return number == REGISTERS ? 0 : mcp->registers[port * REGISTERS + number];

	/* The panel pulls its own pins up. */
	levels = own_levels(mcp) |
		 (inputs & sim_wiring_to_lines(&target->wiring, SIM_PULLED_UP));
	levels &= ~mcp->pressed;
	levels = sim_wiring_sample(&target->wiring, levels) ^ (both_ports(mcp, IPOL) & inputs);
	return levels >> 8 * port;
}

static void mcp_reset(struct sim_target *target)
{
	struct mcp *mcp = to_mcp(target);

	memset(mcp->registers, 0, sizeof(mcp->registers));
	mcp->registers[IODIR] = 0xff;
	mcp->registers[REGISTERS + IODIR] = 0xff;
	mcp->pointer = 0;
	update_pins(mcp);
}

static void mcp_show(struct seq_file *out, const struct sim_target *target)
{
	const struct mcp *mcp = to_mcp(target);
	u16 outputs = ~both_ports(mcp, IODIR);

	seq_printf(out, "port_outputs %u\nport_latch %u\nfloating %lu\n", outputs,
		   both_ports(mcp, OLAT),
		   target->wiring.reached & ~target->wiring.pins->driven & ~SIM_PULLED_UP);
}

static int plate_press(struct sim_target *target, unsigned int mask)
{
	struct mcp *mcp = to_mcp(target);

	if (mask & ~BUTTONS)
		return -EINVAL;
	mcp->pressed = mask;
	update_pins(mcp);
	return 0;
}

/* A colour is lit while its pin sinks current. */
static u32 plate_get_light(const struct sim_target *target)
{
	const struct mcp *mcp = to_mcp(target);
	u16 low = ~(both_ports(mcp, IODIR) | both_ports(mcp, OLAT));

	return (low & RED ? 0xff0000 : 0) | (low & GREEN ? 0xff00 : 0) | (low & BLUE ? 0xff : 0);
}

static void plate_show(struct seq_file *out, const struct sim_target *target)
{
	mcp_show(out, target);
	sim_target_show_colour(out, target);
}

const struct sim_target_type sim_mcp23008 = {
	.name = "mcp23008",
	.size = sizeof(struct mcp),
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
	.show = mcp_show,
};

const struct sim_target_type sim_mcp23017 = {
	.name = "mcp23017",
	.size = sizeof(struct mcp),
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
	.press = plate_press,
	.show = mcp_show,
};

const struct sim_target_type sim_rgb_plate = {
	.name = "rgb-plate",
	.size = sizeof(struct mcp),
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
	.get_light = plate_get_light,
	.press = plate_press,
	.show = plate_show,
};
