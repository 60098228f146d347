/* SPDX-License-Identifier: GPL-2.0 */
/* The PCA9554 expander */
#ifndef HD44780_SIM_PCA9554_H
#define HD44780_SIM_PCA9554_H

#include "target.h"

extern const struct sim_target_type sim_pca9554;

#endif
