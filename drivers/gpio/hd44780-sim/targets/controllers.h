/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C side of the controllers that have it built in */
#ifndef HD44780_SIM_CONTROLLERS_H
#define HD44780_SIM_CONTROLLERS_H

#include "target.h"

extern const struct sim_target_type sim_aip31068l, sim_st7032i, sim_st7036i, sim_us2066;

#endif
