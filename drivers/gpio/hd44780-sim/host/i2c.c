// SPDX-License-Identifier: GPL-2.0
/* Builds an I2C adapter, and the chips on its bus, from a node */

#include <linux/of.h>
#include <linux/property.h>

#include "i2c.h"

int sim_i2c_add(struct sim_i2c *i2c, struct sim_host *host, struct sim_board *board,
		struct fwnode_handle *node)
{
	struct i2c_adapter *adapter = &i2c->adapter.adapter;
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct device *dev = host->dev;
	int err;

	if (i2c->present)
		return dev_err_probe(dev, -EINVAL, "a panel has one I2C bus at most\n");
	i2c->present = true;
	fwnode_property_read_u32(node, "clock-frequency", &hz);
	if (sim_wire_set_clock(&i2c->wire, hz))
		return dev_err_probe(dev, -EINVAL, "clock-frequency is out of range\n");
	err = sim_board_read(board, dev, node);
	if (err)
		return err;

	sim_lock(host);
	sim_board_connect(board);
	sim_unlock(host);
	sim_wire_add(&i2c->wire, host, board);

	sim_adapter_make_plain(&i2c->adapter);
	adapter->owner = THIS_MODULE;
	adapter->dev.parent = dev;
	if (!fwnode_property_present(node, "sim,no-node"))
		adapter->dev.of_node = to_of_node(node);
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, &i2c->wire);
	return devm_i2c_add_adapter(dev, adapter);
}
