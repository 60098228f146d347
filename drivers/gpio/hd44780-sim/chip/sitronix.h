/* SPDX-License-Identifier: GPL-2.0 */
/* What an ST7032 or ST7036 has besides an HD44780 */
#ifndef HD44780_SIM_SITRONIX_H
#define HD44780_SIM_SITRONIX_H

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

#endif
