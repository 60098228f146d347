// SPDX-License-Identifier: GPL-2.0
/* The evidence: violations and the pin trace */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "record.h"

static const char *const violation_names[SIM_VIOLATION_KINDS] = {
	[SIM_CYCLE] = "cycle",
	[SIM_PULSE_HIGH] = "pulse-high",
	[SIM_PULSE_LOW] = "pulse-low",
	[SIM_ADDRESS_SETUP] = "address-setup",
	[SIM_ADDRESS_HOLD] = "address-hold",
	[SIM_DATA_SETUP] = "data-setup",
	[SIM_DATA_HOLD] = "data-hold",
	[SIM_EARLY_READ] = "early-read",
	[SIM_CONTENTION] = "contention",
	[SIM_UNPOWERED] = "unpowered",
	[SIM_BUSY] = "busy",
	[SIM_BUSY_GAP] = "busy-gap",
	[SIM_MIXED] = "mixed-transfer",
	[SIM_INVALID_ADDRESS] = "invalid-address",
	[SIM_INIT_EARLY] = "init-early",
	[SIM_INIT_ORDER] = "init-order",
	[SIM_READ] = "read",
	[SIM_DOUBLE_HEIGHT] = "double-height",
	[SIM_RESERVED_BITS] = "reserved-bits",
	[SIM_RESET_PULSE] = "reset-pulse",
};

static const char *const signal_names[SIM_SIGNALS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E1", "E2", "LIGHT",
	"RESET"
};

void sim_violate(struct sim_panel *sim, enum sim_violation kind, s64 got, s64 needed)
{
	struct sim_violation_record *record = &sim->violations[kind];

	if (record->count++)
		return;
	record->first_at = sim->now;
	record->got = got;
	record->needed = needed;
}

s64 sim_stretch(const struct sim_panel *sim, u32 ns)
{
	return div_u64((u64)ns * sim->stretch_percent, 100);
}

void sim_record_edge(struct sim_panel *sim, u16 levels)
{
	if (sim->edges && sim->trace[(sim->edges - 1) % SIM_TRACE_DEPTH].levels == levels)
		return;
	sim->trace[sim->edges++ % SIM_TRACE_DEPTH] = (struct sim_edge){ sim->now, levels };
}

void sim_record_reset(struct sim_panel *sim)
{
	memset(&sim->count, 0, sizeof(sim->count));
	memset(sim->violations, 0, sizeof(sim->violations));
	sim->edges = 0;
	sim_record_edge(sim, sim->levels);
}

void sim_show_violations(struct seq_file *out, const struct sim_panel *sim)
{
	unsigned int kind;

	for (kind = 0; kind < SIM_VIOLATION_KINDS; kind++) {
		const struct sim_violation_record *record = &sim->violations[kind];

		if (record->count)
			seq_printf(out, "%s count=%lu first=%lld got=%lld needed=%lld\n",
				   violation_names[kind], record->count, record->first_at,
				   record->got, record->needed);
	}
}

/* A Value Change Dump of the latest edges, timed from the first of them */
void sim_show_trace(struct seq_file *out, const struct sim_panel *sim)
{
	unsigned long first = sim->edges > SIM_TRACE_DEPTH ? sim->edges - SIM_TRACE_DEPTH : 0;
	const struct sim_edge *start = &sim->trace[first % SIM_TRACE_DEPTH];
	unsigned long wired = sim->wired, i;
	u16 before = ~start->levels;
	unsigned int signal;

	seq_puts(out, "$timescale 1 ns $end\n$scope module panel $end\n");
	for_each_set_bit(signal, &wired, SIM_SIGNALS)
		seq_printf(out, "$var wire 1 %c %s $end\n", 'a' + signal, signal_names[signal]);
	seq_puts(out, "$upscope $end\n$enddefinitions $end\n");

	for (i = first; i < sim->edges && !seq_has_overflowed(out); i++) {
		const struct sim_edge *edge = &sim->trace[i % SIM_TRACE_DEPTH];
		unsigned long changed = (edge->levels ^ before) & wired;

		seq_printf(out, "#%lld\n", edge->at - start->at);
		for_each_set_bit(signal, &changed, SIM_SIGNALS)
			seq_printf(out, "%d%c\n", edge->levels >> signal & 1, 'a' + signal);
		before = edge->levels;
	}
	/* Viewers drop a change that nothing follows. */
	seq_printf(out, "#%lld\n", sim->trace[(i - 1) % SIM_TRACE_DEPTH].at - start->at + 1000);
}
