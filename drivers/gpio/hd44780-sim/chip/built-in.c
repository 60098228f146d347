// SPDX-License-Identifier: GPL-2.0
/* Checks and executes the bytes that a controller with I2C built in receives */

#include "built-in.h"
#include "private.h"

#define EIGHT_BITS	0x10

void sim_built_in_init(struct sim_built_in *built_in, struct sim_chipset *set)
{
	*built_in = (struct sim_built_in){ .set = set, .sitronix.set = set, .us2066.set = set };
}

/* Call this before sim_chip_reset(), which clears the display bit that is read here. */
void sim_built_in_reset(struct sim_built_in *built_in)
{
	if (built_in->set->profile->sitronix)
		sim_sitronix_reset(&built_in->sitronix);
	if (built_in->set->profile->us2066)
		sim_us2066_reset(&built_in->us2066);
}

void sim_built_in_instruction(struct sim_built_in *built_in, u8 code)
{
	struct sim_chipset *set = built_in->set;

	if (set->profile->us2066) {
		sim_us2066_instruction(&built_in->us2066, code);
		return;
	}

	/* These chips have no parallel bus, so they ignore the DL bit. */
	if (sim_is_function_set(code))
		code |= EIGHT_BITS;

	if (set->profile->sitronix)
		sim_sitronix_instruction(&built_in->sitronix, code);
	else
		sim_chip_instruction(set, set->chips, code);
}

/*
 * Returns the step of initialisation that follows @code, or -1 if @code is out of
 * order. This covers the steps up to Display Off. These chips do not need the three
 * Function Sets that start the sequence on a parallel bus.
 */
static int early_step(const struct sim_built_in *built_in, u8 code)
{
	const struct sim_chipset *set = built_in->set;

	if (sim_is_function_set(code))
		return SIM_INIT_OFF;
	if (set->chips->init_step == SIM_INIT_FIRST)
		return -1;
	if (sim_sitronix_extended(&built_in->sitronix, code))
		return SIM_INIT_OFF;
	if (set->profile->sitronix && !sim_sitronix_configured(&built_in->sitronix))
		return -1;
	return (code & 0xf8) == 0x08 ? SIM_INIT_CLEAR : -1;
}

bool sim_built_in_byte(struct sim_built_in *built_in, bool rs, u8 value)
{
	struct sim_chipset *set = built_in->set;
	struct sim_chip *chip = set->chips;

	sim_chip_check_ready(set, chip);
	if (chip->lost)
		return false;

	/* The US2066's datasheet requires no order of initialisation. */
	if (set->profile->us2066)
		return sim_us2066_byte(&built_in->us2066, rs, value);

	if (chip->init_step <= SIM_INIT_OFF)
		sim_init_advance(set, chip, rs ? -1 : early_step(built_in, value), value);
	else if (chip->init_step != SIM_INIT_DONE)
		sim_init_check_cold(set, chip, rs, value);

	if (!rs) {
		if (set->profile->sitronix)
			sim_sitronix_check(&built_in->sitronix, value);
		sim_built_in_instruction(built_in, value);
	} else if (built_in->sitronix.in_icons) {
		/* The simulated glass has no icons, so a write to icon RAM only takes time. */
		chip->busy_until = set->record.now + set->profile->data[set->corner];
	} else {
		return sim_chip_write(set, chip, value);
	}
	return false;
}
