/* SPDX-License-Identifier: GPL-2.0 */
/* The HD44780 controller: its signals, timing, instruction set and parallel bus */
#ifndef HD44780_SIM_CHIP_H
#define HD44780_SIM_CHIP_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../record/record.h"

/* The panel's pins are numbered as in the sim,signals property. */
enum sim_signal {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_LIGHT,
	SIM_RESET,
	SIM_SIGNALS
};

#define SIM_DATA_PINS	GENMASK(7, 0)
#define SIM_PULLED_UP	(SIM_DATA_PINS | BIT(SIM_RS) | BIT(SIM_RW) | BIT(SIM_RESET))

/* Execution times depend on the chip's oscillator and temperature. */
enum sim_corner { SIM_FAST, SIM_TYPICAL, SIM_SLOW, SIM_HOT, SIM_CORNERS };

/* Times are in nanoseconds. */
struct sim_profile {
	const char *name;
	u32 cycle, pulse_high, pulse_low;
	u32 address_setup, address_hold, data_setup, data_hold, read_delay;
	u32 busy_gap, counter_delay;
	u32 instruction[SIM_CORNERS], data[SIM_CORNERS], clear[SIM_CORNERS];
	u32 power_up;
	bool clear_keeps_address;
	bool oled;
	/* The panel shows nothing until instructions start the chip's own power circuit. */
	bool makes_v0;
	/* The chip has I2C built in, in place of the parallel bus. */
	bool built_in;
	bool sitronix, fixed_oscillator, us2066;
};

const struct sim_profile *sim_profile_find(const char *name, bool built_in);

#define SIM_MAX_CHIPS	2

/*
 * In a US2066's three-line and four-line modes, each line has 20 cells, and the lines
 * start 0x20 addresses apart.
 */
#define SIM_SHORT_LINE		20
#define SIM_SHORT_STRIDE	0x20

/* These are the steps of the datasheet's "Initializing by Instruction". */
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
	/* This is set while a US2066 is in its three-line or four-line mode. */
	bool short_lines;

	/*
	 * These describe the byte that is being transferred. On a 4-bit bus, the half_*
	 * fields hold its first nibble. A byte is @lost if the chip was not ready for
	 * it, and @undecided if that will be checked again when E falls.
	 */
	bool half_done, half_rs, half_read, lost, undecided;
	u8 half_value, output;
	unsigned int zero_nibbles;
	s64 busy_until;

	/* The checks in init-rules.c keep their state here. */
	enum sim_init_step init_step;
	s64 init_not_before;
	unsigned int function_sets;
	bool resynchronised, was_two_lines, was_tall;
};

/* A panel has one or two controllers. They are of the same kind and share a supply. */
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

/* Records a violation and drops the current byte if the chip is not ready for it. */
static inline void sim_chip_check_ready(struct sim_chipset *set, struct sim_chip *chip)
{
	chip->lost = !sim_chip_ready(set, chip);
	if (sim_chip_starting(set, chip))
		sim_violate(&set->record, SIM_INIT_EARLY, set->record.now, chip->init_not_before);
	else if (chip->lost)
		sim_violate(&set->record, SIM_BUSY, set->record.now, chip->busy_until);
}

/* Call these as E rises and as it falls. @levels and @on_expander have a bit for each signal. */
void sim_parallel_begin(struct sim_chipset *set, struct sim_chip *chip, u16 levels,
			u16 on_expander);
/* Returns true if the byte changed a glyph in CGRAM. */
bool sim_parallel_end(struct sim_chipset *set, struct sim_chip *chip, u16 levels);

#endif
