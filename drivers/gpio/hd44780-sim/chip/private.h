/* SPDX-License-Identifier: GPL-2.0 */
/* The checks of the initialisation sequence, which both kinds of bus use */
#ifndef HD44780_SIM_CHIP_PRIVATE_H
#define HD44780_SIM_CHIP_PRIVATE_H

#include "chip.h"

void sim_init_advance(struct sim_chipset *set, struct sim_chip *chip, int next, u8 value);
void sim_init_check_cold(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value);
void sim_init_check(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value);

#endif
