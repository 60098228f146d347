/* SPDX-License-Identifier: GPL-2.0 */
/* Where every layer leaves its evidence */
#ifndef HD44780_SIM_RECORD_H
#define HD44780_SIM_RECORD_H

#include "../state/state.h"

struct seq_file;

void sim_violate(struct sim_panel *sim, enum sim_violation kind, s64 got, s64 needed);
s64 sim_stretch(const struct sim_panel *sim, u32 ns);
void sim_record_edge(struct sim_panel *sim, u16 levels);
void sim_record_reset(struct sim_panel *sim);
void sim_show_violations(struct seq_file *out, const struct sim_panel *sim);
void sim_show_trace(struct seq_file *out, const struct sim_panel *sim);

/* At least @limit, stretched, must have passed since @since. */
static inline void sim_require(struct sim_panel *sim, enum sim_violation kind, s64 since, u32 limit)
{
	if (unlikely((sim->now - since) * 100 < (s64)limit * sim->stretch_percent))
		sim_violate(sim, kind, sim->now - since, sim_stretch(sim, limit));
}

#endif
