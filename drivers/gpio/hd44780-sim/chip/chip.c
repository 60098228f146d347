// SPDX-License-Identifier: GPL-2.0
/* The controller's instruction set, a whole byte at a time */

#include <linux/bitops.h>
#include <linux/jhash.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../glass/glass.h"
#include "chip.h"

#define RESET_NS	(10 * NSEC_PER_MSEC)

void sim_chip_reset(struct sim_panel *sim, struct sim_chip *chip)
{
	unsigned int i;

	if (sim->profile->sitronix)
		sim_sitronix_reset(sim);
	*chip = (struct sim_chip){
		.eight_bit = true,
		.increment = true,
		.oled_text = true,
		.busy_until = sim->now + RESET_NS,
		.init_not_before = sim->now + sim->profile->power_up,
	};
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = jhash_2words(i, sim->now, 0);
}

static bool address_valid(const struct sim_chip *chip)
{
	if (chip->in_cgram)
		return true;
	return chip->two_lines ? (chip->address & 0x3f) <= 0x27 : chip->address <= 0x4f;
}

static void check_address(struct sim_panel *sim, const struct sim_chip *chip)
{
	if (!address_valid(chip))
		sim_violate(sim, SIM_INVALID_ADDRESS, chip->address, 0);
}

static u8 *addressed(struct sim_chip *chip)
{
	return chip->in_cgram ? &chip->cgram[chip->address & 0x3f] : &chip->ddram[chip->address];
}

static void move_to(struct sim_panel *sim, struct sim_chip *chip, bool cgram, u8 address)
{
	if (chip->display && (chip->underline || chip->blink) &&
	    (cgram != chip->in_cgram || address != chip->address))
		sim->count.cursor_moves++;
	chip->in_cgram = cgram;
	chip->address = address;
}

static u8 neighbour(const struct sim_chip *chip, bool up)
{
	u8 address = chip->address;

	if (chip->in_cgram)
		return (address + (up ? 1 : -1)) & 0x3f;
	if (chip->two_lines && address == (up ? 0x27 : 0x40))
		return up ? 0x40 : 0x27;
	if (up && address == (chip->two_lines ? 0x67 : 0x4f))
		return 0x00;
	if (!up && address == 0x00)
		return chip->two_lines ? 0x67 : 0x4f;
	return (address + (up ? 1 : -1)) & 0x7f;
}

static void step(struct sim_panel *sim, struct sim_chip *chip, bool up)
{
	move_to(sim, chip, chip->in_cgram, neighbour(chip, up));
}

/* @shift counts steps to the left. A ring of 40 divides the ring of 80. */
static void set_shift(struct sim_panel *sim, struct sim_chip *chip, unsigned int shift)
{
	if (chip->shift != shift % 80)
		sim->count.shift_changes++;
	chip->shift = shift % 80;
}

static void start_executing(struct sim_panel *sim, struct sim_chip *chip, const u32 *times)
{
	chip->old_address = chip->address;
	chip->busy_until = sim->now + times[sim->corner];
}

static void set_address(struct sim_panel *sim, struct sim_chip *chip, bool cgram, u8 address)
{
	move_to(sim, chip, cgram, address);
	check_address(sim, chip);
	chip->read_register = *addressed(chip);
}

static void function_set(struct sim_panel *sim, struct sim_chip *chip, u8 code)
{
	sim->count.function_sets++;
	/* Only its five zero nibbles take a WS0010 out of 4-bit mode. */
	if (chip->eight_bit || !sim->profile->oled)
		chip->eight_bit = code & 0x10;
	sim->count.line_changes += chip->two_lines != !!(code & 0x08);
	sim->count.font_changes += chip->tall != !!(code & 0x04);
	chip->two_lines = code & 0x08;
	chip->tall = code & 0x04;
	chip->oled_font = sim->profile->oled ? code & 0x03 : 0;
	/* An injected Function Set can come between two nibbles. */
	chip->half_done &= !chip->eight_bit;
}

static void shift_instruction(struct sim_panel *sim, struct sim_chip *chip, u8 code)
{
	bool right = code & 0x04;

	if (sim->profile->oled && (code & 0x03) == 0x03) {
		chip->oled_text = !(code & 0x08);
		chip->oled_power = code & 0x04;
	} else if (code & 0x08) {
		set_shift(sim, chip, chip->shift + (right ? 79 : 1));
	} else {
		step(sim, chip, right);
		chip->read_register = *addressed(chip);
	}
}

static void clear(struct sim_panel *sim, struct sim_chip *chip)
{
	unsigned int i;

	sim->count.clears++;
	for (i = 0; i < sizeof(chip->ddram); i++)
		sim->count.cell_changes += chip->ddram[i] != ' ';
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	chip->increment = true;
	set_shift(sim, chip, 0);
	if (!sim->profile->clear_keeps_address)
		move_to(sim, chip, false, 0);
}

void sim_chip_instruction(struct sim_panel *sim, struct sim_chip *chip, u8 code)
{
	sim->count.instructions++;
	if (!code)
		return;
	start_executing(sim, chip, code <= 0x03 ? sim->profile->clear : sim->profile->instruction);

	/* The highest bit that is set names the instruction. */
	switch (__fls(code)) {
	case 7:
		set_address(sim, chip, false, code & 0x7f);
		break;
	case 6:
		set_address(sim, chip, true, code & 0x3f);
		break;
	case 5:
		function_set(sim, chip, code);
		break;
	case 4:
		shift_instruction(sim, chip, code);
		break;
	case 3:
		if (chip->display && !(code & 0x04))
			sim->count.display_offs++;
		sim->count.display_changes += chip->display != !!(code & 0x04);
		chip->display = code & 0x04;
		chip->underline = code & 0x02;
		chip->blink = code & 0x01;
		break;
	case 2:
		chip->increment = code & 0x02;
		chip->auto_shift = code & 0x01;
		break;
	case 1:
		move_to(sim, chip, false, 0);
		set_shift(sim, chip, 0);
		break;
	case 0:
		clear(sim, chip);
		break;
	}
}

void sim_chip_write(struct sim_panel *sim, struct sim_chip *chip, u8 value)
{
	u8 *cell = addressed(chip);

	start_executing(sim, chip, sim->profile->data);
	check_address(sim, chip);
	if (chip->in_cgram) {
		sim->count.cgram_writes++;
		if ((*cell ^ value) & 0x1f && sim_glass_shows_cgram(sim, chip, chip->address))
			sim->count.visible_redefinitions++;
	} else {
		sim->count.ddram_writes++;
		sim->count.cell_changes += *cell != value;
		if (chip->auto_shift)
			set_shift(sim, chip, chip->shift + (chip->increment ? 1 : 79));
	}
	/* The top three bits of a glyph row cannot be relied on. */
	*cell = chip->in_cgram ? value ^ 0xa0 : value;
	step(sim, chip, chip->increment);
}

u8 sim_chip_status(const struct sim_panel *sim, const struct sim_chip *chip)
{
	bool busy = sim->now < chip->busy_until || sim->faults.flag_stuck;
	bool settled = sim->now >= chip->busy_until + sim_stretch(sim, sim->profile->counter_delay);

	return (busy && !sim->faults.flag_dead ? 0x80 : 0) |
	       (settled ? chip->address : chip->old_address);
}

void sim_chip_read_done(struct sim_panel *sim, struct sim_chip *chip)
{
	sim->count.data_reads++;
	start_executing(sim, chip, sim->profile->data);
	check_address(sim, chip);
	step(sim, chip, chip->increment);
	chip->read_register = *addressed(chip);
}
