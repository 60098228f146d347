/* SPDX-License-Identifier: GPL-2.0 */
/* The PCF8574 expander */
#ifndef HD44780_SIM_PCF8574_H
#define HD44780_SIM_PCF8574_H

#include "target.h"

extern const struct sim_target_type sim_pcf8574;

#endif
