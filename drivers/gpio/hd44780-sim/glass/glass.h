/* SPDX-License-Identifier: GPL-2.0 */
/* The glass is the visible part of the panel. It shows the controllers' memory. */
#ifndef HD44780_SIM_GLASS_H
#define HD44780_SIM_GLASS_H

#include "../chip/built-in.h"
#include "../chip/chip.h"

struct seq_file;

struct sim_glass {
	struct sim_chipset *set;
	const struct sim_built_in *built_in;
	u32 columns, rows;
	bool split;
};

u8 sim_glass_code(const struct sim_glass *glass, unsigned int column, unsigned int row);
void sim_glass_redefined(const struct sim_glass *glass, const struct sim_chip *chip);
void sim_show_glass(struct seq_file *out, const struct sim_glass *glass);
void sim_show_cells(struct seq_file *out, const struct sim_glass *glass);
void sim_show_cursors(struct seq_file *out, const struct sim_glass *glass);

#endif
