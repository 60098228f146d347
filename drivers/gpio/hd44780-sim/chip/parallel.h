/* SPDX-License-Identifier: GPL-2.0 */
/* A controller's parallel bus. @levels has a bit for each signal. */
#ifndef HD44780_SIM_PARALLEL_H
#define HD44780_SIM_PARALLEL_H

#include "chip.h"

void sim_parallel_begin(struct sim_chipset *set, struct sim_chip *chip, u16 levels,
			u16 on_expander);
/* Returns as sim_chip_write() does. */
bool sim_parallel_end(struct sim_chipset *set, struct sim_chip *chip, u16 levels);

#endif
