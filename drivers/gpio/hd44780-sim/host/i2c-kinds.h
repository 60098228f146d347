/* SPDX-License-Identifier: GPL-2.0 */
/* An I2C adapter, of a kind that can be changed */
#ifndef HD44780_SIM_I2C_KINDS_H
#define HD44780_SIM_I2C_KINDS_H

#include <linux/i2c.h>

struct seq_file;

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

#endif
