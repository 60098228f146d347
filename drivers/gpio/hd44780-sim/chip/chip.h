/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780 instruction set, which deals in whole bytes */
#ifndef HD44780_SIM_CHIP_H
#define HD44780_SIM_CHIP_H

#include "../record/record.h"
#include "profile.h"

#define SIM_MAX_CHIPS	2

/* The cells of a short line, and from the start of one to the next */
#define SIM_SHORT_LINE		20
#define SIM_SHORT_STRIDE	0x20

enum sim_init_step {
	SIM_INIT_FIRST,
	SIM_INIT_SECOND,
	SIM_INIT_THIRD,
	SIM_INIT_FUNCTION,
	SIM_INIT_OFF,
	SIM_INIT_CLEAR,
	SIM_INIT_ENTRY,
	SIM_INIT_DONE
};

struct sim_chip {
	/* Memory and registers */
	u8 ddram[128], cgram[64];
	u8 address, old_address, read_register, shift;
	bool in_cgram, eight_bit, two_lines, tall;
	bool display, underline, blink, increment, auto_shift;
	bool oled_text, oled_power;
	u8 oled_font;
	/* A US2066 with three or four lines */
	bool short_lines;

	/* The transfer under way */
	bool half_done, half_rs, half_read, lost, undecided;
	u8 half_value, output;
	unsigned int zero_nibbles;
	s64 busy_until;

	/* What the rules of initialisation need to remember */
	enum sim_init_step init_step;
	s64 init_not_before;
	unsigned int function_sets;
	bool resynchronised, was_two_lines, was_tall;
};

/* A panel's one or two controllers, which are of one kind and on one supply */
struct sim_chipset {
	struct sim_record record;
	const struct sim_profile *profile;
	enum sim_corner corner;
	u32 chip_count;
	bool powered, flag_stuck, flag_dead;
	struct sim_chip chips[SIM_MAX_CHIPS];
};

void sim_chip_reset(struct sim_chipset *set, struct sim_chip *chip);
void sim_chip_instruction(struct sim_chipset *set, struct sim_chip *chip, u8 code);
bool sim_chip_write(struct sim_chipset *set, struct sim_chip *chip, u8 value);
u8 sim_chip_status(const struct sim_chipset *set, const struct sim_chip *chip);
void sim_chip_read_done(struct sim_chipset *set, struct sim_chip *chip);

static inline bool sim_is_function_set(u8 code)
{
	return (code & 0xe0) == 0x20;
}

static inline bool sim_chip_starting(const struct sim_chipset *set, const struct sim_chip *chip)
{
	return chip->init_step != SIM_INIT_DONE && set->record.now < chip->init_not_before;
}

static inline bool sim_chip_ready(const struct sim_chipset *set, const struct sim_chip *chip)
{
	return !sim_chip_starting(set, chip) && set->record.now >= chip->busy_until;
}

/* Loses the byte under way if the chip is not ready for it now. */
static inline void sim_chip_judge_byte(struct sim_chipset *set, struct sim_chip *chip)
{
	chip->lost = !sim_chip_ready(set, chip);
	if (sim_chip_starting(set, chip))
		sim_violate(&set->record, SIM_INIT_EARLY, set->record.now, chip->init_not_before);
	else if (chip->lost)
		sim_violate(&set->record, SIM_BUSY, set->record.now, chip->busy_until);
}

#endif
