/* SPDX-License-Identifier: GPL-2.0 */
/* The lights' chips that are only written to */
#ifndef HD44780_SIM_LIGHTS_H
#define HD44780_SIM_LIGHTS_H

#include "target.h"

extern const struct sim_target_type sim_sgm31323, sim_dfrobot_v2, sim_sn3193, sim_sn3193_mono;

#endif
