// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 expander: no registers, and each byte goes to the pins */

#include "pcf8574.h"

struct pcf {
	struct sim_target target;
	u8 latch;
};

#define to_pcf(t) container_of(t, struct pcf, target)

/* The pins pull down hard and up weakly, so a high one is an input. */
static void pcf8574_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct pcf *pcf = to_pcf(target);

	pcf->latch = byte;
	sim_wiring_drive(&target->wiring, (u8)~byte, byte);
}

static u8 pcf8574_read(struct sim_target *target)
{
	struct pcf *pcf = to_pcf(target);

	return sim_wiring_sample(&target->wiring, pcf->latch);
}

static void pcf8574_reset(struct sim_target *target)
{
	pcf8574_write(target, 0, 0xff);
}

const struct sim_target_type sim_pcf8574 = {
	.name = "pcf8574",
	.size = sizeof(struct pcf),
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
};
