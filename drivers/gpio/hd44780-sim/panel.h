/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of one simulated panel. Only the probe and the side door see them all. */
#ifndef HD44780_SIM_PANEL_H
#define HD44780_SIM_PANEL_H

#include "host/analog.h"
#include "host/host.h"
#include "host/i2c.h"
#include "targets/board.h"

struct sim_panel {
	struct sim_host host;
	struct sim_analog analog;
	struct sim_i2c i2c;
	struct sim_board board;
};

#endif
