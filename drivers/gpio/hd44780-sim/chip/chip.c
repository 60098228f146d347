// SPDX-License-Identifier: GPL-2.0
/* The controller's instruction set, a whole byte at a time */

#include <linux/bitops.h>
#include <linux/jhash.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip.h"

#define RESET_NS	(10 * NSEC_PER_MSEC)

void sim_chip_reset(struct sim_chipset *set, struct sim_chip *chip)
{
	unsigned int i;

	*chip = (struct sim_chip){
		.eight_bit = true,
		.increment = true,
		.oled_text = true,
		.short_lines = set->profile->us2066,
		.busy_until = set->record.now + min_t(u32, RESET_NS, set->profile->power_up),
		.init_not_before = set->record.now + set->profile->power_up,
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = jhash_2words(i, set->record.now, 0);
}

/*
 * Returns the address at which the address counter wraps in a US2066's three-line or
 * four-line mode.
 */
static unsigned int short_lines_end(const struct sim_chip *chip)
{
	return (chip->two_lines ? 4 : 3) * SIM_SHORT_STRIDE;
}

static bool address_valid(const struct sim_chip *chip)
{
	if (chip->in_cgram)
		return true;
	if (unlikely(chip->short_lines))
		return chip->address % SIM_SHORT_STRIDE < SIM_SHORT_LINE &&
		       chip->address < short_lines_end(chip);
	return chip->two_lines ? (chip->address & 0x3f) <= 0x27 : chip->address <= 0x4f;
}

static void check_address(struct sim_chipset *set, const struct sim_chip *chip)
{
	if (!address_valid(chip))
		sim_violate(&set->record, SIM_INVALID_ADDRESS, chip->address, 0);
}

static u8 *addressed(struct sim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->address & 0x3f] : &chip->ddram[chip->address];
}

static void move_to(struct sim_chipset *set, struct sim_chip *chip, bool cgram, u8 address)
{
	if (chip->display && (chip->underline || chip->blink) &&
	    (cgram != chip->in_cgram || address != chip->address))
		set->record.count.cursor_moves++;
	chip->in_cgram = cgram;
	chip->address = address;
}

static u8 next_short_address(const struct sim_chip *chip, bool up)
{
	unsigned int end = short_lines_end(chip), distance = 1;

	if (chip->address % SIM_SHORT_STRIDE == (up ? SIM_SHORT_LINE - 1 : 0))
		distance += SIM_SHORT_STRIDE - SIM_SHORT_LINE;
	return (chip->address + (up ? distance : end - distance)) % end;
}

static u8 next_address(const struct sim_chip *chip, bool up)
{
	u8 address = chip->address;

	if (chip->in_cgram)
		return (address + (up ? 1 : -1)) & 0x3f;
	if (unlikely(chip->short_lines))
		return next_short_address(chip, up);
	if (chip->two_lines && address == (up ? 0x27 : 0x40))
		return up ? 0x40 : 0x27;
	if (up && address == (chip->two_lines ? 0x67 : 0x4f))
		return 0x00;
	if (!up && address == 0x00)
		return chip->two_lines ? 0x67 : 0x4f;
	return (address + (up ? 1 : -1)) & 0x7f;
}

static void step(struct sim_chipset *set, struct sim_chip *chip, bool up)
{
	move_to(set, chip, chip->in_cgram, next_address(chip, up));
}

/*
 * @shift counts steps to the left. It is kept modulo 80, which also suits lines of 20
 * or 40 cells.
 */
static void set_shift(struct sim_chipset *set, struct sim_chip *chip, unsigned int shift)
{
	if (chip->shift != shift % 80)
		set->record.count.shift_changes++;
	chip->shift = shift % 80;
}

static void start_executing(struct sim_chipset *set, struct sim_chip *chip, const u32 *times)
{
	chip->old_address = chip->address;
	chip->busy_until = set->record.now + times[set->corner];
}

static void set_address(struct sim_chipset *set, struct sim_chip *chip, bool cgram, u8 address)
{
	move_to(set, chip, cgram, address);
	check_address(set, chip);
	chip->read_register = *addressed(chip);
}

static void function_set(struct sim_chipset *set, struct sim_chip *chip, u8 code)
{
	set->record.count.function_sets++;
	/* A WS0010 ignores DL in 4-bit mode. Only five zero nibbles take it out of that mode. */
	if (chip->eight_bit || !set->profile->oled)
		chip->eight_bit = code & 0x10;
	set->record.count.line_changes += chip->two_lines != !!(code & 0x08);
	set->record.count.font_changes += chip->tall != !!(code & 0x04);
	chip->two_lines = code & 0x08;
	chip->tall = code & 0x04;
	chip->oled_font = set->profile->oled ? code & 0x03 : 0;
	/* An injected Function Set can come between two nibbles. */
	chip->half_done &= !chip->eight_bit;
}

static void shift_instruction(struct sim_chipset *set, struct sim_chip *chip, u8 code)
{
	bool right = code & 0x04;

	if (set->profile->oled && (code & 0x03) == 0x03) {
		chip->oled_text = !(code & 0x08);
		chip->oled_power = code & 0x04;
	} else if (code & 0x08) {
		set_shift(set, chip, chip->shift + (right ? 79 : 1));
	} else {
		step(set, chip, right);
		chip->read_register = *addressed(chip);
	}
}

static void clear(struct sim_chipset *set, struct sim_chip *chip)
{
	unsigned int i;

	set->record.count.clears++;
	for (i = 0; i < sizeof(chip->ddram); i++)
		set->record.count.cell_changes += chip->ddram[i] != ' ';
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	chip->increment = true;
	set_shift(set, chip, 0);
	if (!set->profile->clear_keeps_address)
		move_to(set, chip, false, 0);
}

void sim_chip_instruction(struct sim_chipset *set, struct sim_chip *chip, u8 code)
{
	set->record.count.instructions++;
	if (!code)
		return;
	start_executing(set, chip, code <= 0x03 ? set->profile->clear : set->profile->instruction);

	/* The highest bit that is set names the instruction. */
	switch (__fls(code)) {
	case 7:
		set_address(set, chip, false, code & 0x7f);
		break;
	case 6:
		set_address(set, chip, true, code & 0x3f);
		break;
	case 5:
		function_set(set, chip, code);
		break;
	case 4:
		shift_instruction(set, chip, code);
		break;
	case 3:
		if (chip->display && !(code & 0x04))
			set->record.count.display_offs++;
		set->record.count.display_changes += chip->display != !!(code & 0x04);
		chip->display = code & 0x04;
		chip->underline = code & 0x02;
		chip->blink = code & 0x01;
		break;
	case 2:
		chip->increment = code & 0x02;
		chip->auto_shift = code & 0x01;
		break;
	case 1:
		move_to(set, chip, false, 0);
		set_shift(set, chip, 0);
		break;
	case 0:
		clear(set, chip);
		break;
	}
}

/*
 * Writes a data byte. Returns true if that changed the dots of a CGRAM row, whose
 * address is then in @chip->old_address.
 */
bool sim_chip_write(struct sim_chipset *set, struct sim_chip *chip, u8 value)
{
	u8 *cell = addressed(chip);
	bool redefined = false;

	start_executing(set, chip, set->profile->data);
	check_address(set, chip);
	if (chip->in_cgram) {
		set->record.count.cgram_writes++;
		redefined = (*cell ^ value) & 0x1f;
	} else {
		set->record.count.ddram_writes++;
		set->record.count.cell_changes += *cell != value;
		if (chip->auto_shift)
			set_shift(set, chip, chip->shift + (chip->increment ? 1 : 79));
	}
	/* The top three bits of a CGRAM row may not read back, so change some of them. */
	*cell = chip->in_cgram ? value ^ 0xa0 : value;
	step(set, chip, chip->increment);
	return redefined;
}

u8 sim_chip_status(const struct sim_chipset *set, const struct sim_chip *chip)
{
	bool busy = set->record.now < chip->busy_until || set->flag_stuck;
	s64 delay = sim_stretch(&set->record, set->profile->counter_delay);
	bool settled = set->record.now >= chip->busy_until + delay;

	return (busy && !set->flag_dead ? 0x80 : 0) |
	       (settled ? chip->address : chip->old_address);
}

void sim_chip_read_done(struct sim_chipset *set, struct sim_chip *chip)
{
	set->record.count.data_reads++;
	start_executing(set, chip, set->profile->data);
	check_address(set, chip);
	step(set, chip, chip->increment);
	chip->read_register = *addressed(chip);
}
