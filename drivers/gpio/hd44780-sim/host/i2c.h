/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's I2C bus and its adapter */
#ifndef HD44780_SIM_I2C_H
#define HD44780_SIM_I2C_H

#include "i2c-kinds.h"
#include "i2c-wire.h"

struct sim_i2c {
	bool present;
	struct sim_adapter adapter;
	struct sim_wire wire;
};

int sim_i2c_add(struct sim_i2c *i2c, struct sim_host *host, struct sim_board *board,
		struct fwnode_handle *node);

#endif
