// SPDX-License-Identifier: GPL-2.0
/* What a controller that speaks only SMBus puts on the wire */

#include <linux/string.h>

#include "i2c.h"

/* Block reads and process calls are left out, because no simulated chip answers them. */
static u32 function_needed(int protocol, bool read)
{
	switch (protocol) {
	case I2C_SMBUS_QUICK:
		return I2C_FUNC_SMBUS_QUICK;
	case I2C_SMBUS_BYTE:
		return I2C_FUNC_SMBUS_BYTE;
	case I2C_SMBUS_BYTE_DATA:
		return I2C_FUNC_SMBUS_BYTE_DATA;
	case I2C_SMBUS_WORD_DATA:
		return I2C_FUNC_SMBUS_WORD_DATA;
	case I2C_SMBUS_BLOCK_DATA:
		return read ? 0 : I2C_FUNC_SMBUS_WRITE_BLOCK_DATA;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		return I2C_FUNC_SMBUS_I2C_BLOCK;
	default:
		return 0;
	}
}

/*
 * Copies the data that follows the command byte to @bytes, and returns its length. For
 * a read, that is the number of bytes to read.
 */
static int pack(u8 *bytes, int protocol, const union i2c_smbus_data *data)
{
	bool counted = protocol == I2C_SMBUS_BLOCK_DATA;

	if (protocol == I2C_SMBUS_BYTE_DATA) {
		bytes[0] = data->byte;
		return 1;
	}
	if (protocol == I2C_SMBUS_WORD_DATA) {
		bytes[0] = data->word;
		bytes[1] = data->word >> 8;
		return 2;
	}
	if (!data->block[0] || data->block[0] > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;
	memcpy(bytes, &data->block[!counted], data->block[0] + counted);
	return data->block[0] + counted;
}

static void unpack(const u8 *bytes, int protocol, union i2c_smbus_data *data)
{
	if (protocol == I2C_SMBUS_WORD_DATA)
		data->word = bytes[0] | bytes[1] << 8;
	else if (protocol == I2C_SMBUS_I2C_BLOCK_DATA)
		memcpy(&data->block[1], bytes, data->block[0]);
	else if (protocol != I2C_SMBUS_QUICK)
		data->byte = bytes[0];
}

int sim_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
		       char read_write, u8 command, int protocol, union i2c_smbus_data *data)
{
	bool read = read_write == I2C_SMBUS_READ;
	u8 bytes[2 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg messages[] = {
		{ .addr = address, .buf = bytes, .len = 1 },
		{ .addr = address, .buf = bytes + 1, .flags = I2C_M_RD },
	};
	int length, err;

	if (!(i2c_get_functionality(adapter) & function_needed(protocol, read)))
		return -EOPNOTSUPP;

	if (protocol == I2C_SMBUS_QUICK || protocol == I2C_SMBUS_BYTE) {
		messages[read].len = protocol == I2C_SMBUS_BYTE;
		err = sim_wire_transfer(adapter, &messages[read], 1);
	} else {
		length = pack(bytes + 1, protocol, data);
		if (length < 0)
			return length;
		messages[read].len += length;
		err = sim_wire_transfer(adapter, messages, 1 + read);
	}
	if (err < 0)
		return err;
	if (read)
		unpack(bytes + 1, protocol, data);
	return 0;
}
