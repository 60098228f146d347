/* SPDX-License-Identifier: GPL-2.0 */
/* A provider's lines, and the signals that they reach */
#ifndef HD44780_SIM_WIRING_H
#define HD44780_SIM_WIRING_H

#include <linux/bitops.h>

#include "pins.h"

#define SIM_MAX_LINES	16

struct device;
struct fwnode_handle;

struct sim_wiring {
	struct sim_pins *pins;
	/* For each line, a mask with its signal; 0 if it goes nowhere */
	u16 signals[SIM_MAX_LINES], reached;
	u32 lines, inverted;
};

int sim_wiring_read(struct sim_wiring *wiring, struct device *dev, struct fwnode_handle *node);
void sim_wiring_connect(const struct sim_wiring *wiring);
unsigned long sim_wiring_to_lines(const struct sim_wiring *wiring, u16 signals);
void sim_wiring_drive(const struct sim_wiring *wiring, unsigned long strong, unsigned long levels);
void sim_wiring_drive_some(const struct sim_wiring *wiring, unsigned long strong,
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
