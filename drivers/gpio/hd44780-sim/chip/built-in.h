/* SPDX-License-Identifier: GPL-2.0 */
/* The controllers with I2C built in, and what each family adds to an HD44780 */
#ifndef HD44780_SIM_BUILT_IN_H
#define HD44780_SIM_BUILT_IN_H

#include "chip.h"

struct sim_sitronix {
	struct sim_chipset *set;
	bool second_table, double_height, in_icons;
	bool quarter_bias, booster, follower;
	u8 ratio, contrast;
	s64 settled_at;
	/* A bit for each instruction of the second table that has come since the reset */
	u8 received;
	/* The host knows of the reset, and has yet to turn the display on. */
	bool cold;
	bool in_reset;
	s64 reset_fell;
};

bool sim_sitronix_extended(const struct sim_sitronix *st, u8 code);
bool sim_sitronix_configured(const struct sim_sitronix *st);
bool sim_sitronix_has_v0(const struct sim_sitronix *st);
void sim_sitronix_check(struct sim_sitronix *st, u8 code);
void sim_sitronix_instruction(struct sim_sitronix *st, u8 code);
void sim_sitronix_reset(struct sim_sitronix *st);
void sim_sitronix_reset_pin(struct sim_sitronix *st, bool low);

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

void sim_us2066_set_glass(struct sim_us2066 *us, unsigned int rows, bool sequential);
void sim_us2066_reset(struct sim_us2066 *us);
void sim_us2066_new_message(struct sim_us2066 *us);
bool sim_us2066_instruction(struct sim_us2066 *us, u8 code);
/* Returns as sim_chip_write() does. */
bool sim_us2066_byte(struct sim_us2066 *us, bool rs, u8 value);
unsigned int sim_us2066_lines(const struct sim_us2066 *us);
unsigned int sim_us2066_glyph_codes(const struct sim_us2066 *us);
bool sim_us2066_legible(const struct sim_us2066 *us);

struct sim_built_in {
	struct sim_chipset *set;
	struct sim_sitronix sitronix;
	struct sim_us2066 us2066;
};

void sim_built_in_init(struct sim_built_in *built_in, struct sim_chipset *set);
void sim_built_in_reset(struct sim_built_in *built_in);
void sim_built_in_instruction(struct sim_built_in *built_in, u8 code);
/* Returns as sim_chip_write() does. */
bool sim_built_in_byte(struct sim_built_in *built_in, bool rs, u8 value);

#endif
