/* SPDX-License-Identifier: GPL-2.0 */
/* The side door, through which tests watch and disturb a panel */
#ifndef HD44780_SIM_DEBUGFS_H
#define HD44780_SIM_DEBUGFS_H

struct sim_panel;

int sim_debugfs_add(struct sim_panel *sim);
void sim_debugfs_init(void);
void sim_debugfs_exit(void);

#endif
