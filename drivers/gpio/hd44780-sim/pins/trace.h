/* SPDX-License-Identifier: GPL-2.0 */
/* The latest edges on the pins */
#ifndef HD44780_SIM_TRACE_H
#define HD44780_SIM_TRACE_H

#include <linux/types.h>

struct device;
struct seq_file;

struct sim_trace {
	struct sim_edge *ring;
	unsigned long edges;
};

int sim_trace_alloc(struct sim_trace *trace, struct device *dev);
void sim_trace_add(struct sim_trace *trace, s64 now, u16 levels);
void sim_trace_show(struct seq_file *out, const struct sim_trace *trace, unsigned long wired);

#endif
