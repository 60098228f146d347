// SPDX-License-Identifier: GPL-2.0
/* What one pulse on E does: nibbles become bytes for the chip */

#include "chip.h"
#include "../record/record.h"
#include "../pins/pins.h"

#define OLED_SYNC_NIBBLES	5

static bool second_half(const struct sim_chip *chip)
{
	return !chip->eight_bit && chip->half_done;
}

/* An expander holds E high for a whole I2C byte, so a write has until E falls. */
static noinline void rose_too_soon(struct sim_panel *sim, struct sim_chip *chip, bool read)
{
	chip->undecided = !read && sim->on_expander & BIT(SIM_E1 + (chip - sim->chips));
	chip->lost = true;
	if (!chip->undecided)
		sim_chip_judge_byte(sim, chip);
}

/* Only a byte that rose too soon needs a second look, which keeps GPIO pulses cheap. */
static __always_inline bool lost_as_e_falls(struct sim_panel *sim, struct sim_chip *chip)
{
	if (likely(!chip->lost))
		return false;
	if (chip->undecided)
		sim_chip_judge_byte(sim, chip);
	chip->undecided = false;
	return chip->lost;
}

void sim_transfer_begin(struct sim_panel *sim, struct sim_chip *chip)
{
	bool rs = sim->levels & BIT(SIM_RS), read = sim->levels & BIT(SIM_RW);

	if (second_half(chip)) {
		/* The first half's RS decides, as the init sequence expects. */
		if (read != chip->half_read)
			sim_violate(sim, SIM_MIXED, read, chip->half_read);
		chip->output <<= 4;
		return;
	}

	if (unlikely(!sim_chip_begin_byte(sim, chip, rs, read)))
		rose_too_soon(sim, chip, read);
}

/* True if a WS0010 took this pulse as part of its resynchronisation. */
static bool oled_resynchronises(struct sim_panel *sim, struct sim_chip *chip)
{
	bool zero = !(sim->levels & (BIT(SIM_RS) | BIT(SIM_RW) | 0xf0));

	if (!zero || (chip->eight_bit && chip->zero_nibbles < OLED_SYNC_NIBBLES)) {
		chip->zero_nibbles = 0;
		return false;
	}
	if (++chip->zero_nibbles < OLED_SYNC_NIBBLES)
		return false;

	lost_as_e_falls(sim, chip);
	chip->eight_bit = true;
	chip->half_done = false;
	chip->resynchronised = true;
	return true;
}

void sim_transfer_end(struct sim_panel *sim, struct sim_chip *chip)
{
	bool rs = sim->levels & BIT(SIM_RS), read = sim->levels & BIT(SIM_RW);
	u8 data = sim->levels & SIM_DATA_PINS;

	if (sim->profile->oled && oled_resynchronises(sim, chip))
		return;

	if (second_half(chip)) {
		chip->half_done = false;
		sim_chip_end_byte(sim, chip, chip->half_rs, chip->half_read,
				  chip->half_value | data >> 4);
		return;
	}

	if (!lost_as_e_falls(sim, chip) && (rs || !read))
		sim_require(sim, SIM_BUSY_GAP, chip->busy_until, sim->profile->busy_gap);

	if (chip->eight_bit) {
		sim_chip_end_byte(sim, chip, rs, read, data);
	} else {
		chip->half_done = true;
		chip->half_rs = rs;
		chip->half_read = read;
		chip->half_value = data & 0xf0;
	}
}
