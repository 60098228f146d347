// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 expander: no registers, and each byte goes to the pins */

#include "target.h"

/* The pins pull down hard and up weakly, so a high one is an input. */
static void pcf8574_write(struct sim_target *target, unsigned int index, u8 byte)
{
	target->registers[0] = byte;
	sim_wiring_drive(&target->wiring, (u8)~byte, byte);
}

static u8 pcf8574_read(struct sim_target *target)
{
	return sim_wiring_sample(&target->wiring, target->registers[0]);
}

static void pcf8574_reset(struct sim_target *target)
{
	pcf8574_write(target, 0, 0xff);
}

const struct sim_target_type sim_pcf8574 = {
	.name = "pcf8574",
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
};
