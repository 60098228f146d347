// SPDX-License-Identifier: GPL-2.0
/* The MCP23008 and MCP23017 expanders, whose pins float until they are made outputs */

#include <linux/seq_file.h>
#include <linux/string.h>

#include "target.h"

/* One port's registers. No pin here raises an interrupt, so INTF and INTCAP stay 0. */
enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define BANK	0x80
#define SEQOP	0x20

/* Where port B starts, with BANK set */
#define BANK_B	0x10

static bool two_ports(const struct sim_target *target)
{
	return target->type == &sim_mcp23017;
}

static bool interleaved(const struct sim_target *target)
{
	return two_ports(target) && !(target->registers[IOCON] & BANK);
}

/* Port A's register, with port B's above it */
static u16 both(const struct sim_target *target, unsigned int number)
{
	return target->registers[number] | target->registers[REGISTERS + number] << 8;
}

/* The register that the pointer is at, or REGISTERS if there is none */
static unsigned int pointed_at(const struct sim_target *target, unsigned int *port)
{
	unsigned int number = target->pointer;

	*port = 0;
	if (interleaved(target)) {
		*port = number % 2;
		number /= 2;
	} else if (two_ports(target) && number >= BANK_B) {
		*port = 1;
		number -= BANK_B;
	}
	/* The ports share it. */
	if (number == IOCON)
		*port = 0;
	return min_t(unsigned int, number, REGISTERS);
}

static void advance(struct sim_target *target)
{
	if (target->registers[IOCON] & SEQOP)
		target->pointer ^= interleaved(target);
	else if (interleaved(target))
		target->pointer = (target->pointer + 1) % (2 * REGISTERS);
	else if (target->pointer % BANK_B != OLAT)
		target->pointer++;
	else
		target->pointer = two_ports(target) && target->pointer == OLAT ? BANK_B : 0;
}

static u16 own_levels(const struct sim_target *target)
{
	u16 inputs = both(target, IODIR);

	return (both(target, OLAT) & ~inputs) | (both(target, GPPU) & inputs);
}

static void update_pins(struct sim_target *target)
{
	sim_wiring_drive_some(&target->wiring, (u16)~both(target, IODIR), both(target, GPPU),
			      own_levels(target));
}

static void mcp_write(struct sim_target *target, unsigned int index, u8 byte)
{
	unsigned int port, number = pointed_at(target, &port);

	if (!index) {
		target->pointer = byte;
		return;
	}

	if (number == GPIO)
		number = OLAT;
	if (number == IOCON)
		byte &= two_ports(target) ? 0xfe : 0x3e;
	if (number != REGISTERS && number != INTF && number != INTCAP)
		target->registers[port * REGISTERS + number] = byte;
	update_pins(target);
	advance(target);
}

static u8 mcp_read(struct sim_target *target)
{
	unsigned int port, number = pointed_at(target, &port);
	u16 inputs = both(target, IODIR), levels;

	advance(target);
	if (number != GPIO)
		return number == REGISTERS ? 0 : target->registers[port * REGISTERS + number];

	/* The panel pulls its own pins up. */
	levels = own_levels(target) |
		 (inputs & sim_wiring_to_lines(&target->wiring, SIM_PULLED_UP));
	levels = sim_wiring_sample(&target->wiring, levels) ^ (both(target, IPOL) & inputs);
	return levels >> 8 * port;
}

static void mcp_reset(struct sim_target *target)
{
	memset(target->registers, 0, sizeof(target->registers));
	target->registers[IODIR] = 0xff;
	target->registers[REGISTERS + IODIR] = 0xff;
	target->pointer = 0;
	update_pins(target);
}

static void mcp_show(struct seq_file *out, const struct sim_target *target)
{
	u16 outputs = ~both(target, IODIR);

	seq_printf(out, "port_outputs %u\nport_latch %u\nfloating %lu\n", outputs,
		   both(target, OLAT),
		   target->wiring.reached & ~target->wiring.sim->driven & ~SIM_PULLED_UP);
}

const struct sim_target_type sim_mcp23008 = {
	.name = "mcp23008",
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
	.show = mcp_show,
};

const struct sim_target_type sim_mcp23017 = {
	.name = "mcp23017",
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
	.show = mcp_show,
};
