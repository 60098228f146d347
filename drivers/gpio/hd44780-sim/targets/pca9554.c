// SPDX-License-Identifier: GPL-2.0
/* The PCA9554 expander, whose pins start as inputs with pull-ups */

#include "target.h"

enum { INPUT_PORT, OUTPUT_PORT, POLARITY, CONFIGURATION, REGISTERS };

static u8 own_levels(const struct sim_target *target)
{
	return target->registers[OUTPUT_PORT] | target->registers[CONFIGURATION];
}

static void update_pins(struct sim_target *target)
{
	sim_wiring_drive(&target->wiring, (u8)~target->registers[CONFIGURATION],
			 own_levels(target));
}

/* The first byte chooses a register, and the pointer stays there. */
static void pca9554_write(struct sim_target *target, unsigned int index, u8 byte)
{
	if (!index) {
		target->pointer = byte % REGISTERS;
		return;
	}
	target->registers[target->pointer] = byte;
	update_pins(target);
}

static u8 pca9554_read(struct sim_target *target)
{
	if (target->pointer != INPUT_PORT)
		return target->registers[target->pointer];
	return sim_wiring_sample(&target->wiring, own_levels(target)) ^ target->registers[POLARITY];
}

static void pca9554_reset(struct sim_target *target)
{
	target->registers[OUTPUT_PORT] = 0xff;
	target->registers[POLARITY] = 0;
	target->registers[CONFIGURATION] = 0xff;
	update_pins(target);
}

const struct sim_target_type sim_pca9554 = {
	.name = "pca9554",
	.reset = pca9554_reset,
	.write = pca9554_write,
	.read = pca9554_read,
};
