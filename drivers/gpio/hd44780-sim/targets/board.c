// SPDX-License-Identifier: GPL-2.0
/* The board that carries the panel: the chips that it may have, their addresses and reset */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "private.h"
#include "targets.h"

/* The first of each list is the default. */
static const struct sim_target_type *const target_types[] = {
	&sim_pcf8574, &sim_pca9554, &sim_mcp23008, &sim_mcp23017, &sim_rgb_plate,
	&sim_aip31068l, &sim_st7032i, &sim_st7036i, &sim_us2066, NULL
};

static const struct sim_target_type *const light_types[] = {
	&sim_pca9633, &sim_pca9633_mono, &sim_sgm31323, &sim_dfrobot_v2, &sim_sn3193,
	&sim_sn3193_mono, NULL
};

static const struct sim_target_type *read_type(struct fwnode_handle *node, const char *property,
					       const struct sim_target_type *const *types)
{
	const char *name = types[0]->name;

	fwnode_property_read_string(node, property, &name);
	while (*types && strcmp(name, (*types)->name))
		types++;
	return *types;
}

static struct sim_target *new_target(struct sim_board *board, struct device *dev,
				     const struct sim_target_type *type, u32 address)
{
	struct sim_target *target = devm_kzalloc(dev, type->size, GFP_KERNEL);

	if (!target)
		return NULL;
	target->type = type;
	target->address = address;
	target->wiring.pins = board->pins;
	return target;
}

static int read_light(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	const struct sim_target_type *type = read_type(node, "sim,light-chip", light_types);
	u32 address;

	if (!type)
		return dev_err_probe(dev, -EINVAL, "sim,light-chip is unknown\n");
	if (fwnode_property_read_u32(node, "sim,colour-light", &address))
		return 0;
	board->light = new_target(board, dev, type, address);
	return board->light ? 0 : -ENOMEM;
}

static int read_target(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	const struct sim_target_type *type = read_type(node, "sim,chip", target_types);
	u32 address = SIM_ANY_ADDRESS;

	if (!type)
		return dev_err_probe(dev, -EINVAL, "sim,chip is unknown\n");
	fwnode_property_read_u32(node, "sim,address", &address);
	board->target = new_target(board, dev, type, address);
	if (!board->target)
		return -ENOMEM;
	if (type->configure)
		type->configure(board->target, node);

	if (!sim_profile_find(type->name, true))
		return sim_wiring_read(&board->target->wiring, dev, node);
	if (board->pins->set.chip_count > 1)
		return dev_err_probe(dev, -EINVAL, "%s has 80 cells at most\n", type->name);
	return 0;
}

int sim_board_read(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	int err;

	err = read_light(board, dev, node);
	if (err)
		return err;
	return read_target(board, dev, node);
}

/* Unlike sim_board_read(), this changes the pins and so needs the lock. */
void sim_board_connect(struct sim_board *board)
{
	const struct sim_target *target = board->target;
	const struct sim_profile *built_in = sim_profile_find(target->type->name, true);
	struct sim_pins *pins = board->pins;

	if (built_in)
		pins->set.profile = built_in;
	sim_wiring_connect(&target->wiring);
	pins->on_expander = target->wiring.reached;
	sim_board_reset(board);
	sim_pins_reset_record(pins);
}

static bool is_at(const struct sim_target *target, u16 address)
{
	return target->address == address || target->address == SIM_ANY_ADDRESS ||
	       (target->type->has_alias && target->type->has_alias(target, address));
}

/* Returns the chip that acknowledges @address, or NULL. */
struct sim_target *sim_board_select(struct sim_board *board, u16 address, bool read)
{
	struct sim_target *target = board->target;

	if (board->light && is_at(board->light, address)) {
		if (board->light_absent)
			return NULL;
		target = board->light;
	} else if (!is_at(target, address)) {
		board->pins->set.record.count.i2c_strangers++;
		return NULL;
	}
	if (target->type->acks && !target->type->acks(target, read))
		return NULL;
	return board->disconnected ? NULL : target;
}

/* Resets the panel and the chips on its board together, as when the board gets power. */
void sim_board_reset(struct sim_board *board)
{
	bool unplugged = board->pins->unplugged;

	/* The panel must not see the edges that the expander's reset causes. */
	board->pins->unplugged = true;
	sim_target_reset(board->target);
	board->pins->unplugged = unplugged;
	sim_target_reset(board->light);
	sim_pins_power(board->pins, true);
}

int sim_board_press(struct sim_board *board, unsigned int mask)
{
	if (!board->target || !board->target->type->press)
		return -EINVAL;
	return board->target->type->press(board->target, mask);
}

/* A chip that is absent has no supply, so it is in its reset state when it returns. */
int sim_board_remove_light(struct sim_board *board, bool absent)
{
	if (!board->light)
		return -EINVAL;
	if (absent)
		sim_target_reset(board->light);
	board->light_absent = absent;
	return 0;
}

bool sim_board_backlit(const struct sim_board *board)
{
	if (board->disconnected)
		return false;
	return board->pins->levels & BIT(SIM_LIGHT) || sim_target_light(board->target) ||
	       sim_target_light(board->light);
}

void sim_board_show(struct seq_file *out, const struct sim_board *board)
{
	if (board->target && board->target->type->show)
		board->target->type->show(out, board->target);
	if (board->light)
		board->light->type->show(out, board->light);
}
