// SPDX-License-Identifier: GPL-2.0
/* The board that carries the panel: the chips that it may have, their addresses and reset */

#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>

#include "board.h"
#include "controllers.h"
#include "mcp230xx.h"
#include "pca9554.h"
#include "pca9633.h"
#include "pcf8574.h"

static const struct sim_target_type *const target_types[] = {
	&sim_pcf8574, &sim_pca9554, &sim_mcp23008, &sim_mcp23017,
	&sim_aip31068l, &sim_st7032i, &sim_st7036i,
};

static const struct sim_target_type *find_type(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(target_types); i++)
		if (!strcmp(name, target_types[i]->name))
			return target_types[i];
	return NULL;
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
	u32 address;

	if (fwnode_property_read_u32(node, "sim,colour-light", &address))
		return 0;
	board->light = new_target(board, dev, &sim_pca9633, address);
	return board->light ? 0 : -ENOMEM;
}

static int read_target(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	const char *name = sim_pcf8574.name;
	const struct sim_target_type *type;
	u32 address = SIM_ANY_ADDRESS;

	fwnode_property_read_string(node, "sim,chip", &name);
	type = find_type(name);
	if (!type)
		return dev_err_probe(dev, -EINVAL, "sim,chip is unknown\n");
	fwnode_property_read_u32(node, "sim,address", &address);
	board->target = new_target(board, dev, type, address);
	if (!board->target)
		return -ENOMEM;

	if (!sim_profile_find(name, true))
		return sim_wiring_read(&board->target->wiring, dev, node);
	if (board->pins->set.chip_count > 1)
		return dev_err_probe(dev, -EINVAL, "%s has 80 cells at most\n", name);
	return 0;
}

int sim_board_read(struct sim_board *board, struct device *dev, struct fwnode_handle *node)
{
	return read_light(board, dev, node) ?: read_target(board, dev, node);
}

/* Unlike sim_board_read(), this changes the pins and so needs the lock. */
void sim_board_connect(struct sim_board *board)
{
	const struct sim_target *target = board->target;
	struct sim_pins *pins = board->pins;

	pins->set.profile = sim_profile_find(target->type->name, true) ?: pins->set.profile;
	sim_wiring_connect(&target->wiring);
	pins->on_expander = target->wiring.reached;
	sim_board_reset(board);
	sim_pins_reset_record(pins);
}

static bool is_at(const struct sim_target *target, u16 address)
{
	return target->address == address || target->address == SIM_ANY_ADDRESS ||
	       (target->type->shares && target->type->shares(target, address));
}

/* The chip that acknowledges @address, if any */
struct sim_target *sim_board_select(struct sim_board *board, u16 address, bool read)
{
	struct sim_target *target = board->target;

	if (board->light && is_at(board->light, address)) {
		target = board->light;
	} else if (!is_at(target, address)) {
		board->pins->set.record.count.i2c_strangers++;
		return NULL;
	}
	if (target->type->answers && !target->type->answers(target, read))
		return NULL;
	return board->disconnected ? NULL : target;
}

/* The panel and the chips around it come up together. */
void sim_board_reset(struct sim_board *board)
{
	bool unplugged = board->pins->unplugged;

	/* The panel hears nothing of what their pins do meanwhile. */
	board->pins->unplugged = true;
	if (board->target && board->target->type->reset)
		board->target->type->reset(board->target);
	board->pins->unplugged = unplugged;
	if (board->light)
		board->light->type->reset(board->light);
	sim_pins_power(board->pins, true);
}

bool sim_board_backlit(const struct sim_board *board)
{
	return board->pins->levels & BIT(SIM_LIGHT) && !board->disconnected;
}

void sim_board_show(struct seq_file *out, const struct sim_board *board)
{
	if (board->target && board->target->type->show)
		board->target->type->show(out, board->target);
	if (board->light)
		board->light->type->show(out, board->light);
}
