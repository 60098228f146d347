// SPDX-License-Identifier: GPL-2.0
/* The PCA9554 expander, whose pins start as inputs with pull-ups */

#include "private.h"

enum { INPUT_PORT, OUTPUT_PORT, POLARITY, CONFIGURATION, REGISTERS };

struct pca {
	struct sim_target target;
	u8 pointer, registers[REGISTERS];
};

#define to_pca(t) container_of(t, struct pca, target)

static u8 own_levels(const struct pca *pca)
{
	return pca->registers[OUTPUT_PORT] | pca->registers[CONFIGURATION];
}

static void update_pins(struct pca *pca)
{
	sim_wiring_drive(&pca->target.wiring, (u8)~pca->registers[CONFIGURATION],
			 own_levels(pca));
}

/* The first byte chooses a register, and the pointer stays there. */
static void pca9554_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct pca *pca = to_pca(target);

	if (!index) {
		pca->pointer = byte % REGISTERS;
		return;
	}
	pca->registers[pca->pointer] = byte;
	update_pins(pca);
}

static u8 pca9554_read(struct sim_target *target)
{
	struct pca *pca = to_pca(target);

	if (pca->pointer != INPUT_PORT)
		return pca->registers[pca->pointer];
	return sim_wiring_sample(&target->wiring, own_levels(pca)) ^ pca->registers[POLARITY];
}

static void pca9554_reset(struct sim_target *target)
{
	struct pca *pca = to_pca(target);

	pca->registers[OUTPUT_PORT] = 0xff;
	pca->registers[POLARITY] = 0;
	pca->registers[CONFIGURATION] = 0xff;
	update_pins(pca);
}

const struct sim_target_type sim_pca9554 = {
	.name = "pca9554",
	.size = sizeof(struct pca),
	.reset = pca9554_reset,
	.write = pca9554_write,
	.read = pca9554_read,
};
