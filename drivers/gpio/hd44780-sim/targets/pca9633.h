/* SPDX-License-Identifier: GPL-2.0 */
/* The PCA9633, which drives a colour backlight */
#ifndef HD44780_SIM_PCA9633_H
#define HD44780_SIM_PCA9633_H

#include "target.h"

extern const struct sim_target_type sim_pca9633, sim_pca9633_mono;

#endif
