/* SPDX-License-Identifier: GPL-2.0 */
/* A switch in the panel's supply */
#ifndef HD44780_SIM_SUPPLY_H
#define HD44780_SIM_SUPPLY_H

struct sim_analog;

int sim_supply_add(struct sim_analog *analog);

#endif
