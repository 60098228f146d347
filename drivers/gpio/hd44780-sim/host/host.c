// SPDX-License-Identifier: GPL-2.0
/*
 * What the host has sent is not yet what the pins see. Nothing runs when it
 * lands: whoever next looks at the panel first brings it up to date.
 */

#include "host.h"

void sim_link_add(struct sim_panel *sim, struct sim_link *link,
		  void (*land)(struct sim_link *link))
{
	link->due = SIM_NEVER;
	link->land = land;
	sim_enter(sim);
	list_add(&link->node, &sim->links);
	sim_leave(sim);
}

static struct sim_link *first_due(struct sim_panel *sim)
{
	struct sim_link *link, *first = NULL;

	list_for_each_entry(link, &sim->links, node)
		if (!first || link->due < first->due)
			first = link;
	return first;
}

void sim_link_catch_up(struct sim_panel *sim, s64 now)
{
	struct sim_link *link;

	while ((link = first_due(sim))->due <= now) {
		sim->now = link->due;
		link->land(link);
	}
	sim->first_due = link->due;
}
