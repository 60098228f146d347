/* SPDX-License-Identifier: GPL-2.0 */
/* One simulated panel with all its parts, for the probe, debugfs and fault injection */
#ifndef HD44780_SIM_SIM_H
#define HD44780_SIM_SIM_H

#include "host/host.h"
#include "host/i2c.h"
#include "targets/targets.h"

struct sim_panel {
	struct sim_host host;
	struct sim_analog analog;
	struct sim_i2c i2c;
	struct sim_board board;
};

int sim_debugfs_add(struct sim_panel *sim);
void sim_debugfs_init(void);
void sim_debugfs_exit(void);

int sim_fault_inject(struct sim_panel *sim, const char *command);

#endif
