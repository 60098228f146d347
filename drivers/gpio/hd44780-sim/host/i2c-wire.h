/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C bus itself. It is the data of the adapter that drives it. */
#ifndef HD44780_SIM_I2C_WIRE_H
#define HD44780_SIM_I2C_WIRE_H

#include <linux/i2c.h>

#include "../targets/board.h"
#include "host.h"

struct sim_wire {
	struct sim_host *host;
	struct sim_board *board;
	struct sim_link link;
	/* The real clock, whatever Linux is told */
	u32 hz, clock_ns;

	/* The message on the wire: how many of its bytes will be taken, and have been */
	struct i2c_msg *message;
	struct sim_target *target;
	unsigned int length, passed;
	u32 byte_ns;

	/* Faults that wait for their moment. A countdown of 0 is idle. */
	unsigned int error_in, errors, cut_after;
	int error;
	bool cut;

	/* A write to this address and register goes unacknowledged at this byte, from 1. */
	unsigned int nak_address, nak_register, nak_at;
};

void sim_wire_add(struct sim_wire *wire, struct sim_host *host, struct sim_board *board);
int sim_wire_set_clock(struct sim_wire *wire, u32 hz);
int sim_wire_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count);

#endif
