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
	/* This has a bit for each instruction of the second table received since the reset. */
	u8 received;
	/* This is set from a reset that the host knows about until the display is turned on. */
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
	/* The glass is legible only with this value of @segments and this number of lines. */
	u8 glass_segments, glass_rows;

	/* These are the datasheet's RE, IS and SD bits, which choose the instruction set. */
	bool extended, special, oled_set;
	/*
	 * @waiting is the instruction that still needs its parameter, or 0.
	 * @waiting_in_message is set if it arrived in the current I2C message.
	 */
	u8 waiting;
	bool waiting_in_message;

	bool double_height, reversed, six_dots;
	u8 scan, rom, glyph_option, segments, brightness;
};

void sim_us2066_set_glass(struct sim_us2066 *us, unsigned int rows, bool sequential);
void sim_us2066_reset(struct sim_us2066 *us);
void sim_us2066_new_message(struct sim_us2066 *us);
bool sim_us2066_instruction(struct sim_us2066 *us, u8 code);
/* Returns true if the byte changed a glyph in CGRAM. */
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
/* Returns true if the byte changed a glyph in CGRAM. */
bool sim_built_in_byte(struct sim_built_in *built_in, bool rs, u8 value);

#endif
