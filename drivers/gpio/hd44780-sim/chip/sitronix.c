// SPDX-License-Identifier: GPL-2.0
/* What the ST7032 and ST7036 add: a second table of instructions, a power circuit, a reset pin */

#include <linux/bits.h>
#include <linux/time64.h>

#include "built-in.h"

#define SETTLE_NS	(200 * NSEC_PER_MSEC)
#define RESET_PULSE_NS	(100 * NSEC_PER_USEC)
#define USABLE_V0_MV	2000

/* The upper four bits of an instruction identify it in the second table. */
enum { BIAS = 1, ICON_ADDRESS = 4, POWER, FOLLOWER, CONTRAST };

#define POWER_CIRCUIT	(BIT(BIAS) | BIT(POWER) | BIT(FOLLOWER) | BIT(CONTRAST))

/* Function Set */
#define TWO_LINES	0x08
#define DOUBLE_HEIGHT	0x04
#define KEEP_CLEAR	0x02
#define SECOND_TABLE	0x01

/* Returns true if the second table is selected and @code is one of its instructions. */
bool sim_sitronix_extended(const struct sim_sitronix *st, u8 code)
{
	return st->second_table && BIT(code >> 4) & (POWER_CIRCUIT | BIT(ICON_ADDRESS));
}

bool sim_sitronix_configured(const struct sim_sitronix *st)
{
	return (st->received & POWER_CIRCUIT) == POWER_CIRCUIT;
}

/*
 * Returns true if V0 is high enough for text to be seen. The supply is assumed to be
 * 3.3 V with the booster on, and 5 V with it off.
 */
bool sim_sitronix_has_v0(const struct sim_sitronix *st)
{
	static const u16 ratio_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	unsigned int vdd_mv = st->booster ? 3300 : 5000;

	return st->follower && st->set->record.now >= st->settled_at &&
	       ratio_percent[st->ratio] * vdd_mv * (st->contrast + 36) >= USABLE_V0_MV * 100 * 100;
}

/* Checks an instruction from the host before it is executed. */
void sim_sitronix_check(struct sim_sitronix *st, u8 code)
{
	struct sim_chipset *set = st->set;

	if (sim_is_function_set(code)) {
		if (code & TWO_LINES && code & DOUBLE_HEIGHT)
			sim_violate(&set->record, SIM_DOUBLE_HEIGHT, code, code & ~DOUBLE_HEIGHT);
		if (code & KEEP_CLEAR)
			sim_violate(&set->record, SIM_RESERVED_BITS, code, code & ~KEEP_CLEAR);
	} else if (st->second_table && code >> 4 == BIAS) {
		/* An ST7036 allows 4 or 5 here, and 5 is for three rows, which are not modelled. */
		if (set->profile->fixed_oscillator && (code & 0x07) != 4)
			sim_violate(&set->record, SIM_RESERVED_BITS, code, (code & ~0x07) | 4);
	} else if ((code & 0xfc) == 0x0c && st->cold) {
		st->cold = false;
		if (st->follower && set->record.now < st->settled_at)
			sim_violate(&set->record, SIM_INIT_EARLY, set->record.now, st->settled_at);
	}
}

static void extended_instruction(struct sim_sitronix *st, struct sim_chip *chip, u8 code)
{
	struct sim_chipset *set = st->set;

	set->record.count.instructions++;
	chip->busy_until = set->record.now + set->profile->instruction[set->corner];
	st->received |= BIT(code >> 4);

	switch (code >> 4) {
	case BIAS:
		st->quarter_bias = code & 0x08;
		break;
	case ICON_ADDRESS:
		st->in_icons = true;
		chip->address = code & 0x0f;
		break;
	case POWER:
		st->booster = code & 0x04;
		st->contrast = (code & 0x03) << 4 | (st->contrast & 0x0f);
		break;
	case FOLLOWER:
		if (!st->follower)
			st->settled_at = set->record.now + SETTLE_NS;
		st->follower = code & 0x08;
		st->ratio = code & 0x07;
		break;
	case CONTRAST:
		st->contrast = (st->contrast & 0x30) | (code & 0x0f);
		break;
	}
}

static void common_instruction(struct sim_sitronix *st, struct sim_chip *chip, u8 code)
{
	struct sim_chipset *set = st->set;

	if (sim_is_function_set(code)) {
		set->record.count.font_changes += st->double_height != !!(code & DOUBLE_HEIGHT);
		st->double_height = code & DOUBLE_HEIGHT;
		st->second_table = code & SECOND_TABLE;
		/* An HD44780 would take the double-height bit as the 5x10 font. */
		code &= ~DOUBLE_HEIGHT;
	} else if (code >= 0x40 || (code && code <= 0x03)) {
		st->in_icons = false;
	}
	sim_chip_instruction(set, chip, code);
}

static bool lit(const struct sim_sitronix *st)
{
	return st->set->chips->display && sim_sitronix_has_v0(st);
}

/* Returns the settings that make visible text blink when any of them changes. */
static unsigned int settings(const struct sim_sitronix *st)
{
	return st->ratio << 4 | st->follower << 3 | st->booster << 2 | st->quarter_bias << 1 |
	       st->set->chips->display;
}

void sim_sitronix_instruction(struct sim_sitronix *st, u8 code)
{
	unsigned int before = settings(st);
	bool was_lit = lit(st);

	if (sim_sitronix_extended(st, code))
		extended_instruction(st, st->set->chips, code);
	else
		common_instruction(st, st->set->chips, code);
	st->set->record.count.blinks += was_lit && settings(st) != before;
}

/* Call this before sim_chip_reset(), which clears the display bit that is read here. */
void sim_sitronix_reset(struct sim_sitronix *st)
{
	st->set->record.count.blinks += lit(st);
	*st = (struct sim_sitronix){
		.set = st->set, .cold = true,
		.in_reset = st->in_reset, .reset_fell = st->reset_fell,
	};
}

void sim_sitronix_reset_pin(struct sim_sitronix *st, bool low)
{
	struct sim_chipset *set = st->set;

	if (!set->profile->sitronix || low == st->in_reset)
		return;

	st->in_reset = low;
	if (low) {
		st->reset_fell = set->record.now;
	} else if (set->powered) {
		set->record.count.resets++;
		sim_require(&set->record, SIM_RESET_PULSE, st->reset_fell, RESET_PULSE_NS);
	}
	sim_sitronix_reset(st);
	sim_chip_reset(set, set->chips);
}
