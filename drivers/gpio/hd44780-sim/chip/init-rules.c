// SPDX-License-Identifier: GPL-2.0
/* The rules of initialisation by instruction */

#include <linux/time64.h>

#include "private.h"

static bool is_8bit_function_set(u8 code)
{
	return (code & 0xf0) == 0x30;
}

/* The step that follows @code, or -1 if it is out of order. */
static int cold_step(struct sim_chipset *set, struct sim_chip *chip, u8 code)
{
	enum sim_init_step step = chip->init_step;

	if (set->profile->oled) {
		/* It needs no wake-up. Its zero nibbles arrive as 0x0f on four wires. */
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
		/* The switch to four bits carries no N or F, so another must follow. */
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

/* @next is the step that follows @value, or -1. */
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
 * N and F may change only in the init sequence. From any warm state, that
 * arrives as three or more Function Sets, or a WS0010's zeros, in a row.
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

/* Called before each written byte executes. */
void sim_init_check(struct sim_chipset *set, struct sim_chip *chip, bool rs, u8 value)
{
	if (chip->init_step == SIM_INIT_DONE)
		check_warm(set, chip, rs, value);
	else
		sim_init_check_cold(set, chip, rs, value);
}
