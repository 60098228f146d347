// SPDX-License-Identifier: GPL-2.0
/* The latest edges on the pins */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/seq_file.h>
#include <linux/slab.h>

#include "../chip/chip.h"
#include "pins.h"

#define DEPTH	16384

struct sim_edge {
	s64 at;
	u16 levels;
};

static const char *const signal_names[SIM_SIGNALS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E1", "E2", "LIGHT",
	"RESET"
};

static void free_ring(void *ring)
{
	kvfree(ring);
}

int sim_trace_alloc(struct sim_trace *trace, struct device *dev)
{
	trace->ring = kvmalloc_array(DEPTH, sizeof(*trace->ring), GFP_KERNEL);
	if (!trace->ring)
		return -ENOMEM;
	return devm_add_action_or_reset(dev, free_ring, trace->ring);
}

void sim_trace_add(struct sim_trace *trace, s64 now, u16 levels)
{
	if (trace->edges && trace->ring[(trace->edges - 1) % DEPTH].levels == levels)
		return;
	trace->ring[trace->edges++ % DEPTH] = (struct sim_edge){ now, levels };
}

/* Prints the latest edges as a Value Change Dump, with the first of them at time 0. */
void sim_trace_show(struct seq_file *out, const struct sim_trace *trace, unsigned long wired)
{
	unsigned long first = trace->edges > DEPTH ? trace->edges - DEPTH : 0;
	const struct sim_edge *start = &trace->ring[first % DEPTH];
	unsigned long i;
	u16 before = ~start->levels;
	unsigned int signal;

	seq_puts(out, "$timescale 1 ns $end\n$scope module panel $end\n");
	for_each_set_bit(signal, &wired, SIM_SIGNALS)
		seq_printf(out, "$var wire 1 %c %s $end\n", 'a' + signal, signal_names[signal]);
	seq_puts(out, "$upscope $end\n$enddefinitions $end\n");

	for (i = first; i < trace->edges && !seq_has_overflowed(out); i++) {
		const struct sim_edge *edge = &trace->ring[i % DEPTH];
		unsigned long changed = (edge->levels ^ before) & wired;

		seq_printf(out, "#%lld\n", edge->at - start->at);
		for_each_set_bit(signal, &changed, SIM_SIGNALS)
			seq_printf(out, "%d%c\n", edge->levels >> signal & 1, 'a' + signal);
		before = edge->levels;
	}
	/* Viewers do not draw the last change unless a later time follows it. */
	seq_printf(out, "#%lld\n", trace->ring[(i - 1) % DEPTH].at - start->at + 1000);
}
