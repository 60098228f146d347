/* SPDX-License-Identifier: GPL-2.0 */
/* The rules of initialisation by instruction */
#ifndef HD44780_SIM_INIT_RULES_H
#define HD44780_SIM_INIT_RULES_H

#include "chip.h"

void sim_init_advance(struct sim_chipset *set, struct sim_chip *chip, int next, u8 value);
void sim_init_check_cold(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value);
void sim_init_check(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value);

#endif
