/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's I2C bus, and the adapter that drives it */
#ifndef HD44780_SIM_I2C_H
#define HD44780_SIM_I2C_H

#include <linux/i2c.h>

#include "../targets/targets.h"
#include "host.h"

struct seq_file;

/* The I2C bus itself is the adapter's private data. */
struct sim_wire {
	struct sim_host *host;
	struct sim_board *board;
	struct sim_link link;
	/* This is the real clock of the bus, which may differ from what Linux is told. */
	u32 hz, clock_ns;

	/*
	 * This is the message being sent. The target will take @length of its bytes,
	 * and has taken @passed so far.
	 */
	struct i2c_msg *message;
	struct sim_target *target;
	unsigned int length, passed;
	u32 byte_ns;

	/*
	 * These are injected faults. Starting with the @error_in'th transfer from now,
	 * @errors transfers fail with @error. If @cut is set, the next write that is
	 * longer than @cut_after bytes ends there.
	 */
	unsigned int error_in, errors, cut_after;
	int error;
	bool cut;

	/* Byte @nak_at, counted from 1, of a write to this register is not acknowledged. */
	unsigned int nak_address, nak_register, nak_at;
};

void sim_wire_add(struct sim_wire *wire, struct sim_host *host, struct sim_board *board);
int sim_wire_set_clock(struct sim_wire *wire, u32 hz);
int sim_wire_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count);

int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
		       char read_write, u8 command, int protocol, union i2c_smbus_data *data);

struct sim_adapter {
	struct i2c_adapter adapter;
	/* These change only with the bus locked. */
	const struct sim_adapter_kind *kind;
	struct i2c_adapter_quirks quirks;
	u16 longest_write;
};

void sim_adapter_make_plain(struct sim_adapter *i2c);
void sim_adapter_show_kind(struct seq_file *out, const struct sim_adapter *i2c);
int sim_adapter_set_kind(struct sim_adapter *i2c, const char *value);

struct sim_i2c {
	bool present;
	struct sim_adapter adapter;
	struct sim_wire wire;
};

int sim_i2c_add(struct sim_i2c *i2c, struct sim_host *host, struct sim_board *board,
		struct fwnode_handle *node);

#endif
