/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller that speaks only SMBus puts on the wire */
#ifndef HD44780_SIM_I2C_SMBUS_H
#define HD44780_SIM_I2C_SMBUS_H

#include <linux/i2c.h>

int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
		       char read_write, u8 command, int protocol, union i2c_smbus_data *data);

#endif
