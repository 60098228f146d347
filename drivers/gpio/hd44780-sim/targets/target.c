// SPDX-License-Identifier: GPL-2.0
/* Resets and writes to a chip on the I2C bus, and counts the changes of its light */

#include <linux/seq_file.h>

#include "targets.h"

static void count_change(struct sim_target *target, u32 before)
{
	sim_target_record(target)->count.light_changes += sim_target_light(target) != before;
}

void sim_target_reset(struct sim_target *target)
{
	u32 before = sim_target_light(target);

	if (!target || !target->type->reset)
		return;
	target->type->reset(target);
	count_change(target, before);
}

void sim_target_write_light(struct sim_target *target, unsigned int index, u8 byte)
{
	u32 before = sim_target_light(target);

	target->type->write(target, index, byte);
	count_change(target, before);
}

void sim_target_show_colour(struct seq_file *out, const struct sim_target *target)
{
	u32 light = sim_target_light(target);

	seq_printf(out, "red %u\ngreen %u\nblue %u\n", light >> 16 & 0xff, light >> 8 & 0xff,
		   light & 0xff);
}
