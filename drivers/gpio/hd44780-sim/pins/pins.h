/* SPDX-License-Identifier: GPL-2.0 */
/* The module's pins, which turn levels into pulses for the chips behind them */
#ifndef HD44780_SIM_PINS_H
#define HD44780_SIM_PINS_H

#include "../chip/built-in.h"
#include "../chip/chip.h"
#include "../chip/signals.h"
#include "../glass/glass.h"
#include "trace.h"

struct sim_pins {
	/* It is held, not pointed to, because the benchmark counts an edge's instructions. */
	struct sim_chipset set;
	/* Each has a bit for each signal. */
	u16 wired, on_expander, grounded, driven, outputs, levels;
	s64 address_changed, data_changed;
	s64 rose[SIM_MAX_CHIPS], fell[SIM_MAX_CHIPS];
	/* Faults. A countdown of 0 is idle. */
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

#endif
