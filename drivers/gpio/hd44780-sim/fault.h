/* SPDX-License-Identifier: GPL-2.0 */
/* Things that happen to a panel behind the driver's back */
#ifndef HD44780_SIM_FAULT_H
#define HD44780_SIM_FAULT_H

struct sim_panel;

int sim_fault_inject(struct sim_panel *sim, const char *command);

#endif
