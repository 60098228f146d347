/* SPDX-License-Identifier: GPL-2.0 */
/* What a US2066 has besides an HD44780 */
#ifndef HD44780_SIM_US2066_H
#define HD44780_SIM_US2066_H

#include "chip.h"

struct sim_us2066 {
	struct sim_chipset *set;
	/* How the glass is bonded to it: the value that it needs of @segments, and its rows */
	u8 glass_segments, glass_rows;

	/* The datasheet's RE, IS and SD, which choose the set of instructions */
	bool extended, special, oled_set;
	/* The instruction that waits for a parameter, or 0; and whether this message had it */
	u8 waiting;
	bool waiting_in_message;

	bool double_height, reversed, six_dots;
	u8 scan, rom, glyph_option, segments, brightness;
};

void sim_us2066_bond(struct sim_us2066 *us, unsigned int rows, bool sequential);
void sim_us2066_reset(struct sim_us2066 *us);
void sim_us2066_new_message(struct sim_us2066 *us);
bool sim_us2066_instruction(struct sim_us2066 *us, u8 code);
/* Returns as sim_chip_write() does. */
bool sim_us2066_byte(struct sim_us2066 *us, bool rs, u8 value);
unsigned int sim_us2066_lines(const struct sim_us2066 *us);
unsigned int sim_us2066_glyph_codes(const struct sim_us2066 *us);
bool sim_us2066_legible(const struct sim_us2066 *us);

#endif
