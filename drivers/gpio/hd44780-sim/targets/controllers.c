// SPDX-License-Identifier: GPL-2.0
/* The I2C side of the AIP31068L, ST7032i and ST7036i: control bytes, and what follows them */

#include <linux/seq_file.h>

#include "../chip/chip.h"
#include "target.h"

/* A control byte. With Co, another follows after one byte of payload. */
#define CO	0x80
#define RS	0x40

static bool controller_answers(struct sim_target *target, bool read)
{
	struct sim_panel *sim = target->wiring.sim;

	if (read)
		sim_violate(sim, SIM_READ, 0, 0);
	return !read && sim->powered && !sim->in_reset && !sim->faults.unplugged;
}

static void controller_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct sim_panel *sim = target->wiring.sim;

	if (index && target->in_payload) {
		target->in_payload = !(target->control & CO);
		if (sim->powered && !sim->in_reset)
			sim_built_in_byte(sim, target->control & RS, byte);
		return;
	}

	if (byte & ~(CO | RS))
		sim_violate(sim, SIM_RESERVED_BITS, byte, byte & (CO | RS));
	target->control = byte;
	target->in_payload = true;
}

static void sitronix_show(struct seq_file *out, const struct sim_target *target)
{
	const struct sim_sitronix *st = &target->wiring.sim->sitronix;

	seq_printf(out, "chip_contrast %u\nbooster %d\nfollower %d\nfollower_ratio %u\nbias %d\n",
		   st->contrast, st->booster, st->follower, st->ratio, st->quarter_bias ? 4 : 5);
	seq_printf(out, "table %d\ndouble_height %d\nin_icons %d\nin_reset %d\n", st->second_table,
		   st->double_height, st->in_icons, target->wiring.sim->in_reset);
}

const struct sim_target_type sim_aip31068l = {
	.name = "aip31068l",
	.answers = controller_answers,
	.write = controller_write,
};

const struct sim_target_type sim_st7032i = {
	.name = "st7032i",
	.answers = controller_answers,
	.write = controller_write,
	.show = sitronix_show,
};

const struct sim_target_type sim_st7036i = {
	.name = "st7036i",
	.answers = controller_answers,
	.write = controller_write,
	.show = sitronix_show,
};
