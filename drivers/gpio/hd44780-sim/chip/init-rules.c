// SPDX-License-Identifier: GPL-2.0
/* Checks that the host follows the datasheet's "Initializing by Instruction" */

#include <linux/time64.h>

#include "private.h"

static bool is_8bit_function_set(u8 code)
{
	return (code & 0xf0) == 0x30;
}

/* Returns the step that follows @code after power-up, or -1 if @code is out of order. */
static int cold_step(struct sim_chipset *set, struct sim_chip *chip, u8 code)
{
	enum sim_init_step step = chip->init_step;

	if (set->profile->oled) {
		/*
		 * A WS0010 does not need the three 8-bit Function Sets. The zero
		 * nibbles that synchronise it arrive as 0x0f on a 4-bit bus, because
		 * DB0 to DB3 are pulled up.
		 */
		if (code == 0x17 || (step <= SIM_INIT_FUNCTION && (code == 0x00 || code == 0x0f)))
			return step;
		if (step < SIM_INIT_FUNCTION)
			step = SIM_INIT_FUNCTION;
	}

	switch (step) {
	case SIM_INIT_FIRST:
		chip->init_not_before = set->record.now + 4100 * NSEC_PER_USEC;
		return is_8bit_function_set(code) ? SIM_INIT_SECOND : -1;
	case SIM_INIT_SECOND:
		chip->init_not_before = set->record.now + 100 * NSEC_PER_USEC;
		return is_8bit_function_set(code) ? SIM_INIT_THIRD : -1;
	case SIM_INIT_THIRD:
		return is_8bit_function_set(code) ? SIM_INIT_FUNCTION : -1;
	case SIM_INIT_FUNCTION:
		if (!sim_is_function_set(code))
			return -1;
		/* The Function Set that selects 4 bits has no N or F, so another must follow. */
		if (chip->eight_bit && !is_8bit_function_set(code))
			return SIM_INIT_FUNCTION;
		return SIM_INIT_OFF;
	case SIM_INIT_OFF:
		return code == 0x08 ? SIM_INIT_CLEAR : -1;
	case SIM_INIT_CLEAR:
		return code == 0x01 ? SIM_INIT_ENTRY : -1;
	default:
		return (code & 0xfc) == 0x04 ? SIM_INIT_DONE : -1;
	}
}

/*
 * Moves on to step @next. If that is -1, @value was out of order, which is recorded
 * once and ends the checks.
 */
void sim_init_advance(struct sim_chipset *set, struct sim_chip *chip, int next, u8 value)
{
	if (next < 0) {
		sim_violate(&set->record, SIM_INIT_ORDER, value, chip->init_step);
		next = SIM_INIT_DONE;
	}
	chip->init_step = next;
}

void sim_init_check_cold(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value)
{
	sim_init_advance(set, chip, rs ? -1 : cold_step(set, chip, value), value);
}

/*
 * N and F may change only during the initialisation sequence. A chip that is already
 * running sees that sequence as three or more Function Sets in a row, or, if it is a
 * WS0010, as zero nibbles.
 */
static void check_warm(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value)
{
	if (!rs && (sim_is_function_set(value) || (set->profile->oled && !value))) {
		if (!chip->function_sets++) {
			chip->was_two_lines = chip->two_lines;
			chip->was_tall = chip->tall;
		}
		return;
	}

	if (chip->function_sets && chip->function_sets < 3 && !chip->resynchronised &&
	    (chip->was_two_lines != chip->two_lines || chip->was_tall != chip->tall))
		sim_violate(&set->record, SIM_INIT_ORDER, chip->function_sets, 3);
	chip->function_sets = 0;
	chip->resynchronised = false;
}

/* Call this before each written byte is executed. */
void sim_init_check(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value)
{
	if (chip->init_step == SIM_INIT_DONE)
		check_warm(set, chip, rs, value);
	else
		sim_init_check_cold(set, chip, rs, value);
}
