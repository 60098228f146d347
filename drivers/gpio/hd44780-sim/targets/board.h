/* SPDX-License-Identifier: GPL-2.0 */
/* The board that carries the panel and the chips on its I2C bus */
#ifndef HD44780_SIM_BOARD_H
#define HD44780_SIM_BOARD_H

#include "target.h"

struct sim_board {
	struct sim_pins *pins;
	/* The chip that leads to the panel, and the light's; either may be NULL. */
	struct sim_target *target, *light;
	bool disconnected, light_absent;
};

int sim_board_read(struct sim_board *board, struct device *dev, struct fwnode_handle *node);
void sim_board_connect(struct sim_board *board);
struct sim_target *sim_board_select(struct sim_board *board, u16 address, bool read);
void sim_board_reset(struct sim_board *board);
int sim_board_press(struct sim_board *board, unsigned int mask);
int sim_board_remove_light(struct sim_board *board, bool absent);
bool sim_board_backlit(const struct sim_board *board);
void sim_board_show(struct seq_file *out, const struct sim_board *board);

#endif
