// SPDX-License-Identifier: GPL-2.0
/* The board that carries the panel: the chips that it may have, their addresses and reset */

#include <linux/kernel.h>
#include <linux/string.h>

#include "target.h"

/* In hundredths of a percent */
#define MID_SCALE	5000

static const struct sim_target_type *const target_types[] = {
	&sim_pcf8574, &sim_pca9554, &sim_mcp23008, &sim_mcp23017,
	&sim_aip31068l, &sim_st7032i, &sim_st7036i,
};

const struct sim_target_type *sim_target_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(target_types); i++)
		if (!strcmp(name, target_types[i]->name))
			return target_types[i];
	return NULL;
}

static bool is_at(const struct sim_target *target, u16 address)
{
	return target->address == address || target->address == SIM_ANY_ADDRESS ||
	       (target->type->shares && target->type->shares(target, address));
}

/* The chip that acknowledges @address, if any */
struct sim_target *sim_board_select(struct sim_panel *sim, u16 address, bool read)
{
	struct sim_target *target = sim->target;

	if (sim->colour_light && is_at(sim->colour_light, address)) {
		target = sim->colour_light;
	} else if (!is_at(target, address)) {
		sim->count.i2c_strangers++;
		return NULL;
	}
	if (target->type->answers && !target->type->answers(target, read))
		return NULL;
	return sim->faults.disconnected ? NULL : target;
}

/* The panel and the chips around it come up together. */
void sim_board_reset(struct sim_panel *sim)
{
	bool unplugged = sim->faults.unplugged;

	/* The panel hears nothing of what their pins do meanwhile. */
	sim->faults.unplugged = true;
	if (sim->target && sim->target->type->reset)
		sim->target->type->reset(sim->target);
	sim->faults.unplugged = unplugged;
	if (sim->colour_light)
		sim->colour_light->type->reset(sim->colour_light);
	if (sim->v0_from_converter)
		sim->v0 = MID_SCALE;
	sim_pins_power(sim, true);
}

void sim_board_show(struct seq_file *out, const struct sim_panel *sim)
{
	if (sim->target && sim->target->type->show)
		sim->target->type->show(out, sim->target);
	if (sim->colour_light)
		sim->colour_light->type->show(out, sim->colour_light);
}
