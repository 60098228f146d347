/* SPDX-License-Identifier: GPL-2.0 */
/* The module's pins, numbered as in the sim,signals property */
#ifndef HD44780_SIM_SIGNALS_H
#define HD44780_SIM_SIGNALS_H

#include <linux/bits.h>

enum sim_signal {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_LIGHT,
	SIM_RESET,
	SIM_SIGNALS
};

#define SIM_DATA_PINS	GENMASK(7, 0)
#define SIM_PULLED_UP	(SIM_DATA_PINS | BIT(SIM_RS) | BIT(SIM_RW) | BIT(SIM_RESET))

#endif
