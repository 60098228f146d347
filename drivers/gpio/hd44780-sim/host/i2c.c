// SPDX-License-Identifier: GPL-2.0
/* Builds an I2C adapter, and the chips on its bus, from a node */

#include <linux/of.h>
#include <linux/property.h>

#include "../chip/chip.h"
#include "../record/record.h"
#include "../targets/target.h"
#include "i2c.h"

static struct sim_target *new_target(struct sim_panel *sim, const struct sim_target_type *type,
				     u32 address)
{
	struct sim_target *target = devm_kzalloc(sim->dev, sizeof(*target), GFP_KERNEL);

	if (!target)
		return NULL;
	*target = (struct sim_target){ .type = type, .address = address, .wiring.sim = sim };
	return target;
}

static int add_colour_light(struct sim_panel *sim, struct fwnode_handle *node)
{
	u32 address;

	if (fwnode_property_read_u32(node, "sim,colour-light", &address))
		return 0;
	sim->colour_light = new_target(sim, &sim_pca9633, address);
	return sim->colour_light ? 0 : -ENOMEM;
}

static int add_target(struct sim_panel *sim, struct fwnode_handle *node)
{
	const char *name = sim_pcf8574.name;
	const struct sim_target_type *type;
	const struct sim_profile *built_in;
	u32 address = SIM_ANY_ADDRESS;
	struct sim_target *target;
	int err;

	fwnode_property_read_string(node, "sim,chip", &name);
	type = sim_target_find(name);
	if (!type)
		return dev_err_probe(sim->dev, -EINVAL, "sim,chip is unknown\n");
	fwnode_property_read_u32(node, "sim,address", &address);
	target = new_target(sim, type, address);
	if (!target)
		return -ENOMEM;

	built_in = sim_profile_find(name, true);
	if (built_in && sim->chip_count > 1)
		return dev_err_probe(sim->dev, -EINVAL, "%s has 80 cells at most\n", name);
	err = built_in ? 0 : sim_wiring_read(&target->wiring, sim, node);
	if (err)
		return err;

	sim_enter(sim);
	sim->profile = built_in ?: sim->profile;
	sim_wiring_connect(&target->wiring);
	sim->on_expander = target->wiring.reached;
	sim->target = target;
	sim_board_reset(sim);
	sim_record_reset(sim);
	sim_leave(sim);
	return 0;
}

int sim_i2c_add(struct sim_panel *sim, struct fwnode_handle *node)
{
	u32 hz = I2C_MAX_STANDARD_MODE_FREQ;
	struct sim_i2c *i2c;
	int err;

	if (sim->i2c)
		return dev_err_probe(sim->dev, -EINVAL, "a panel has one I2C bus at most\n");
	i2c = devm_kzalloc(sim->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;
	i2c->sim = sim;
	sim->i2c = i2c;
	fwnode_property_read_u32(node, "clock-frequency", &hz);
	if (sim_i2c_set_clock(i2c, hz))
		return dev_err_probe(sim->dev, -EINVAL, "clock-frequency is out of range\n");
	err = add_colour_light(sim, node) ?: add_target(sim, node);
	if (err)
		return err;
	sim_link_add(sim, &i2c->link, sim_i2c_land_byte);

	sim_i2c_make_plain(i2c);
	i2c->adapter.owner = THIS_MODULE;
	i2c->adapter.dev.parent = sim->dev;
	if (!fwnode_property_present(node, "sim,no-node"))
		i2c->adapter.dev.of_node = to_of_node(node);
	strscpy(i2c->adapter.name, dev_name(sim->dev), sizeof(i2c->adapter.name));
	i2c_set_adapdata(&i2c->adapter, i2c);
	return devm_i2c_add_adapter(sim->dev, &i2c->adapter);
}
