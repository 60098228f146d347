// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 expander: no registers, and each byte goes to the pins */

#include <linux/property.h>

#include "private.h"

struct pcf {
	struct sim_target target;
	u8 latch;
	/* These pins always read low, as one does that feeds the backlight's transistor. */
	u32 held_low;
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

	return sim_wiring_sample(&target->wiring, pcf->latch) & ~pcf->held_low;
}

static void pcf8574_reset(struct sim_target *target)
{
	pcf8574_write(target, 0, 0xff);
}

static void pcf8574_configure(struct sim_target *target, struct fwnode_handle *node)
{
	fwnode_property_read_u32(node, "sim,held-low", &to_pcf(target)->held_low);
}

const struct sim_target_type sim_pcf8574 = {
	.name = "pcf8574",
	.size = sizeof(struct pcf),
	.configure = pcf8574_configure,
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
};
