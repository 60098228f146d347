/* SPDX-License-Identifier: GPL-2.0 */
/* A controller with I2C built in, and what each family adds to an HD44780 */
#ifndef HD44780_SIM_BUILT_IN_H
#define HD44780_SIM_BUILT_IN_H

#include "chip.h"
#include "sitronix.h"
#include "us2066.h"

struct sim_built_in {
	struct sim_chipset *set;
	struct sim_sitronix sitronix;
	struct sim_us2066 us2066;
};

void sim_built_in_init(struct sim_built_in *built_in, struct sim_chipset *set);
void sim_built_in_reset(struct sim_built_in *built_in);
void sim_built_in_instruction(struct sim_built_in *built_in, u8 code);
/* Returns as sim_chip_write() does. */
bool sim_built_in_byte(struct sim_built_in *built_in, bool rs, u8 value);

#endif
