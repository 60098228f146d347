/* SPDX-License-Identifier: GPL-2.0 */
/* The controller, which deals in whole bytes and knows nothing of pins */
#ifndef HD44780_SIM_CHIP_H
#define HD44780_SIM_CHIP_H

#include "../record/record.h"

/* profile.c */
const struct sim_profile *sim_profile_find(const char *name, bool built_in);

/* instructions.c */
void sim_chip_reset(struct sim_panel *sim, struct sim_chip *chip);
void sim_chip_instruction(struct sim_panel *sim, struct sim_chip *chip, u8 code);
void sim_chip_write(struct sim_panel *sim, struct sim_chip *chip, u8 value);
u8 sim_chip_status(const struct sim_panel *sim, const struct sim_chip *chip);
void sim_chip_read_done(struct sim_panel *sim, struct sim_chip *chip);

/* built-in.c */
void sim_built_in_byte(struct sim_panel *sim, bool rs, u8 value);
void sim_built_in_instruction(struct sim_panel *sim, u8 code);

/* sitronix.c */
bool sim_sitronix_extended(const struct sim_panel *sim, u8 code);
bool sim_sitronix_configured(const struct sim_panel *sim);
void sim_sitronix_check(struct sim_panel *sim, u8 code);
void sim_sitronix_instruction(struct sim_panel *sim, u8 code);
void sim_sitronix_reset(struct sim_panel *sim);
void sim_sitronix_reset_pin(struct sim_panel *sim, bool low);

/* init-rules.c */
void sim_init_check(struct sim_panel *sim, struct sim_chip *chip, bool rs, u8 value);
void sim_init_check_cold(struct sim_panel *sim, struct sim_chip *chip, bool rs, u8 value);

static inline bool sim_is_function_set(u8 code)
{
	return (code & 0xe0) == 0x20;
}

static inline bool sim_chip_starting(const struct sim_panel *sim, const struct sim_chip *chip)
{
	return chip->init_step != SIM_INIT_DONE && sim->now < chip->init_not_before;
}

static inline bool sim_chip_ready(const struct sim_panel *sim, const struct sim_chip *chip)
{
	return !sim_chip_starting(sim, chip) && sim->now >= chip->busy_until;
}

/* Loses the byte under way if the chip is not ready for it now. */
static inline void sim_chip_judge_byte(struct sim_panel *sim, struct sim_chip *chip)
{
	chip->lost = !sim_chip_ready(sim, chip);
	if (sim_chip_starting(sim, chip))
		sim_violate(sim, SIM_INIT_EARLY, sim->now, chip->init_not_before);
	else if (chip->lost)
		sim_violate(sim, SIM_BUSY, sim->now, chip->busy_until);
}

/*
 * A byte on the pins is a begin and an end. The begin returns false if the chip
 * is not ready for it. Both are inline because a pulse on E runs them.
 */
static inline bool sim_chip_begin_byte(struct sim_panel *sim, struct sim_chip *chip, bool rs,
				       bool read)
{
	chip->lost = false;
	if (read)
		chip->output = rs ? chip->read_register : sim_chip_status(sim, chip);

	if (read && !rs) {
		if (chip->init_step <= SIM_INIT_THIRD && !sim->profile->oled)
			sim_violate(sim, SIM_INIT_ORDER, 0, chip->init_step);
		return true;
	}
	return sim_chip_ready(sim, chip);
}

static inline void sim_chip_end_byte(struct sim_panel *sim, struct sim_chip *chip, bool rs,
				     bool read, u8 value)
{
	if (read && !rs) {
		sim->count.status_reads++;
	} else if (chip->lost) {
		return;
	} else if (read) {
		sim_chip_read_done(sim, chip);
	} else {
		sim_init_check(sim, chip, rs, value);
		if (rs)
			sim_chip_write(sim, chip, value);
		else
			sim_chip_instruction(sim, chip, value);
	}
}

#endif
