// SPDX-License-Identifier: GPL-2.0
/* The kinds of I2C adapter: what each says that it can do, and what it refuses */

#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "i2c.h"

#define PLAIN		(I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL)
#define BYTES		(I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE)
#define BYTE_DATA	(BYTES | I2C_FUNC_SMBUS_BYTE_DATA)
#define PIIX4		(BYTE_DATA | I2C_FUNC_SMBUS_WORD_DATA | I2C_FUNC_SMBUS_WRITE_BLOCK_DATA)
#define I801		(PIIX4 | I2C_FUNC_SMBUS_I2C_BLOCK)

struct sim_adapter_kind {
	const char *name;
	const struct i2c_algorithm *algorithm;
	u32 functionality;
	/*
	 * With @limited, debugfs gives the longest write, and otherwise @limit does.
	 * With @declared, the adapter's quirks report it. A longer write fails with
	 * @too_long.
	 */
	bool limited, declared;
	u16 limit;
	int too_long;
};

static u32 functionality(struct i2c_adapter *adapter)
{
	struct sim_adapter *i2c = container_of(adapter, struct sim_adapter, adapter);

	return READ_ONCE(i2c->kind)->functionality;
}

static int transfer_if_short(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim_adapter *i2c = container_of(adapter, struct sim_adapter, adapter);
	int i;

	for (i = 0; i < count; i++)
		if (!(messages[i].flags & I2C_M_RD) && messages[i].len > i2c->longest_write)
			return i2c->kind->too_long;
	return sim_wire_transfer(adapter, messages, count);
}

/* The CP2112's driver starts the transfer, and then waits for the result interruptibly. */
static int transfer_as_cp2112(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int result = transfer_if_short(adapter, messages, count);

	if (result != -EINVAL && signal_pending(current))
		return -ERESTARTSYS;
	if (result == -ENXIO)
		return -ETIMEDOUT;
	return result == -EREMOTEIO ? -EIO : result;
}

static const struct i2c_algorithm plain = {
	.master_xfer = sim_wire_transfer,
	.functionality = functionality,
};

static const struct i2c_algorithm short_writes = {
	.master_xfer = transfer_if_short,
	.functionality = functionality,
};

static const struct i2c_algorithm cp2112 = {
	.master_xfer = transfer_as_cp2112,
	.functionality = functionality,
};

static const struct i2c_algorithm smbus = {
	.smbus_xfer = sim_smbus_transfer,
	.functionality = functionality,
};

static const struct sim_adapter_kind kinds[] = {
	{ "i2c", &plain, PLAIN },
	{ "declared", &plain, PLAIN, .limited = true, .declared = true },
	{ "undeclared", &short_writes, PLAIN, .limited = true, .too_long = -EINVAL },
	{ "ch341", &short_writes, PLAIN, .limit = 26, .too_long = -EIO },
	{ "cp2112", &cp2112, PLAIN & ~I2C_FUNC_SMBUS_QUICK, .limit = 61, .too_long = -EINVAL },
	{ "smbus-block", &smbus, I801 },
	{ "smbus-word", &smbus, PIIX4 },
	{ "smbus-byte-data", &smbus, BYTE_DATA },
	{ "smbus-byte", &smbus, BYTES },
};

static void set_kind(struct sim_adapter *i2c, const struct sim_adapter_kind *kind, u16 limit)
{
	WRITE_ONCE(i2c->kind, kind);
	i2c->longest_write = limit ?: kind->limit;
	i2c->quirks.max_write_len = limit;
	i2c->adapter.quirks = kind->declared ? &i2c->quirks : NULL;
	i2c->adapter.algo = kind->algorithm;
}

void sim_adapter_make_plain(struct sim_adapter *i2c)
{
	set_kind(i2c, &kinds[0], 0);
}

void sim_adapter_show_kind(struct seq_file *out, const struct sim_adapter *i2c)
{
	const struct sim_adapter_kind *kind = READ_ONCE(i2c->kind);

	seq_puts(out, kind->name);
	if (kind->limited)
		seq_printf(out, " %u", i2c->longest_write);
	seq_putc(out, '\n');
}

/* This sleeps until the bus is free, so it must be called without the panel's lock. */
int sim_adapter_set_kind(struct sim_adapter *i2c, const char *value)
{
	unsigned int i, limit = 0;
	char name[20];

	if (sscanf(value, "%19s %u", name, &limit) < 1 || limit > U16_MAX)
		return -EINVAL;

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		if (strcmp(name, kinds[i].name) || kinds[i].limited != !!limit)
			continue;
		i2c_lock_bus(&i2c->adapter, I2C_LOCK_ROOT_ADAPTER);
		set_kind(i2c, &kinds[i], limit);
		i2c_unlock_bus(&i2c->adapter, I2C_LOCK_ROOT_ADAPTER);
		return 0;
	}
	return -EINVAL;
}
