/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's pins, the wires that lead to them, and the trace of their levels */
#ifndef HD44780_SIM_PINS_H
#define HD44780_SIM_PINS_H

#include <linux/bitops.h>
#include <linux/types.h>

#include "../chip/built-in.h"
#include "../chip/chip.h"
#include "../glass/glass.h"

struct device;
struct fwnode_handle;
struct seq_file;

struct sim_trace {
	struct sim_edge *ring;
	unsigned long edges;
};

int sim_trace_alloc(struct sim_trace *trace, struct device *dev);
void sim_trace_add(struct sim_trace *trace, s64 now, u16 levels);
void sim_trace_show(struct seq_file *out, const struct sim_trace *trace, unsigned long wired);

struct sim_pins {
	/* This is embedded to save a load, as the benchmark counts the simulator's instructions. */
	struct sim_chipset set;
	/*
	 * Each of these masks has a bit for each signal. @driven has the pins that the
	 * host drives, @outputs the values that it gives them, and @levels the result
	 * once pull-ups and grounds are included.
	 */
	u16 wired, on_expander, grounded, driven, outputs, levels;
	s64 address_changed, data_changed;
	s64 rose[SIM_MAX_CHIPS], fell[SIM_MAX_CHIPS];
	/* These count down the pulses until one is repeated or lost. At 0, none will be. */
	unsigned int stray_in, lose_in;
	bool unplugged;
	struct sim_trace trace;
	struct sim_built_in built_in;
	struct sim_glass glass;
};

int sim_pins_init(struct sim_pins *pins, struct device *dev);
void sim_pins_drive(struct sim_pins *pins, u16 mask, u16 driven, u16 outputs);
u16 sim_pins_sample(struct sim_pins *pins, u16 mask);
void sim_pins_power(struct sim_pins *pins, bool on);
void sim_pins_reset_record(struct sim_pins *pins);

#define SIM_MAX_LINES	16

struct sim_wiring {
	struct sim_pins *pins;
	/* @signals has the bit of each line's signal, or 0. @reached has all those bits. */
	u16 signals[SIM_MAX_LINES], reached;
	u32 lines, inverted;
};

int sim_wiring_read(struct sim_wiring *wiring, struct device *dev, struct fwnode_handle *node);
void sim_wiring_connect(const struct sim_wiring *wiring);
unsigned long sim_wiring_to_lines(const struct sim_wiring *wiring, u16 signals);
void sim_wiring_drive(const struct sim_wiring *wiring, unsigned long strong, unsigned long levels);
void sim_wiring_drive_tristate(const struct sim_wiring *wiring, unsigned long strong,
			       unsigned long pulled_up, unsigned long levels);
unsigned long sim_wiring_sample(const struct sim_wiring *wiring, unsigned long levels);

static inline u16 sim_wiring_to_signals(const struct sim_wiring *wiring, unsigned long lines)
{
	u16 signals = 0;

	for (lines &= BIT(SIM_MAX_LINES) - 1; lines; lines &= lines - 1)
		signals |= wiring->signals[__ffs(lines)];
	return signals;
}

#endif
