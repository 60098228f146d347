// SPDX-License-Identifier: GPL-2.0
/* The parallel bus, which turns pulses on E into bytes for the controller */

#include "chip.h"
#include "private.h"

#define OLED_SYNC_NIBBLES	5

static bool second_half(const struct sim_chip *chip)
{
	return !chip->eight_bit && chip->half_done;
}

/* Returns false if the chip is not ready for the byte. */
static bool begin_byte(struct sim_chipset *set, struct sim_chip *chip, bool rs, bool read)
{
	chip->lost = false;
	if (read)
		chip->output = rs ? chip->read_register : sim_chip_status(set, chip);

	if (read && !rs) {
		if (chip->init_step <= SIM_INIT_THIRD && !set->profile->oled)
			sim_violate(&set->record, SIM_INIT_ORDER, 0, chip->init_step);
		return true;
	}
	return sim_chip_ready(set, chip);
}

static __always_inline bool end_byte(struct sim_chipset *set, struct sim_chip *chip, bool rs,
				     bool read, u8 value)
{
	if (read && !rs) {
		set->record.count.status_reads++;
	} else if (chip->lost) {
		return false;
	} else if (read) {
		sim_chip_read_done(set, chip);
	} else {
		sim_init_check(set, chip, rs, value);
		if (rs)
			return sim_chip_write(set, chip, value);
		sim_chip_instruction(set, chip, value);
	}
	return false;
}

/*
 * An expander holds E high for a whole I2C byte, so a write from an expander is in time
 * if the chip is ready when E falls.
 */
static noinline void enable_rose_early(struct sim_chipset *set, struct sim_chip *chip, bool read,
				       u16 on_expander)
{
	chip->undecided = !read && on_expander & BIT(SIM_E1 + (chip - set->chips));
	chip->lost = true;
	if (!chip->undecided)
		sim_chip_check_ready(set, chip);
}

/*
 * Returns true if the byte is lost. The chip is checked again only if it was not ready
 * when E rose, which keeps ordinary pulses cheap to simulate.
 */
static __always_inline bool lost_as_e_falls(struct sim_chipset *set, struct sim_chip *chip)
{
	if (likely(!chip->lost))
		return false;
	if (chip->undecided)
		sim_chip_check_ready(set, chip);
	chip->undecided = false;
	return chip->lost;
}

void sim_parallel_begin(struct sim_chipset *set, struct sim_chip *chip, u16 levels,
			u16 on_expander)
{
	bool rs = levels & BIT(SIM_RS), read = levels & BIT(SIM_RW);

	if (second_half(chip)) {
		/*
		 * Only R/W must match. The first nibble's RS applies to the whole byte,
		 * and the initialisation sequence relies on that.
		 */
		if (read != chip->half_read)
			sim_violate(&set->record, SIM_MIXED, read, chip->half_read);
		chip->output <<= 4;
		return;
	}

	if (unlikely(!begin_byte(set, chip, rs, read)))
		enable_rose_early(set, chip, read, on_expander);
}

/* Returns true if a WS0010 took this pulse as part of its resynchronisation. */
static bool oled_resynchronises(struct sim_chipset *set, struct sim_chip *chip, u16 levels)
{
	bool zero = !(levels & (BIT(SIM_RS) | BIT(SIM_RW) | 0xf0));

	if (!zero || (chip->eight_bit && chip->zero_nibbles < OLED_SYNC_NIBBLES)) {
		chip->zero_nibbles = 0;
		return false;
	}
	if (++chip->zero_nibbles < OLED_SYNC_NIBBLES)
		return false;

	lost_as_e_falls(set, chip);
	chip->eight_bit = true;
	chip->half_done = false;
	chip->resynchronised = true;
	return true;
}

bool sim_parallel_end(struct sim_chipset *set, struct sim_chip *chip, u16 levels)
{
	bool rs = levels & BIT(SIM_RS), read = levels & BIT(SIM_RW);
	u8 data = levels & SIM_DATA_PINS;

	if (set->profile->oled && oled_resynchronises(set, chip, levels))
		return false;

	if (second_half(chip)) {
		chip->half_done = false;
		return end_byte(set, chip, chip->half_rs, chip->half_read,
				chip->half_value | data >> 4);
	}

	if (!lost_as_e_falls(set, chip) && (rs || !read))
		sim_require(&set->record, SIM_BUSY_GAP, chip->busy_until, set->profile->busy_gap);

	if (chip->eight_bit)
		return end_byte(set, chip, rs, read, data);

	chip->half_done = true;
	chip->half_rs = rs;
	chip->half_read = read;
	chip->half_value = data & 0xf0;
	return false;
}
