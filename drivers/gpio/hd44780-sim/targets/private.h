/* SPDX-License-Identifier: GPL-2.0 */
/* The types of target that a board can have */
#ifndef HD44780_SIM_TARGETS_PRIVATE_H
#define HD44780_SIM_TARGETS_PRIVATE_H

#include "targets.h"

extern const struct sim_target_type sim_aip31068l, sim_st7032i, sim_st7036i, sim_us2066;
extern const struct sim_target_type sim_sgm31323, sim_dfrobot_v2, sim_sn3193, sim_sn3193_mono;
extern const struct sim_target_type sim_mcp23008, sim_mcp23017, sim_rgb_plate;
extern const struct sim_target_type sim_pca9554;
extern const struct sim_target_type sim_pca9633, sim_pca9633_mono;
extern const struct sim_target_type sim_pcf8574;

#endif
