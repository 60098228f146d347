// SPDX-License-Identifier: GPL-2.0
/* What someone who looks at the panel sees */

#include <linux/seq_file.h>

#include "glass.h"

#define DARK		(-1)
#define USABLE_V0_MV	2000

bool sim_glass_backlit(const struct sim_panel *sim)
{
	return sim->levels & BIT(SIM_LIGHT) && !sim->faults.disconnected;
}

/* Of an ST7032 or ST7036. Its supply is taken to be the one that suits the booster's setting. */
bool sim_glass_has_v0(const struct sim_panel *sim)
{
	static const u16 ratio_percent[] = { 100, 125, 150, 180, 200, 250, 300, 375 };
	const struct sim_sitronix *st = &sim->sitronix;
	unsigned int vdd_mv = st->booster ? 3300 : 5000;

	return st->follower && sim->now >= st->settled_at &&
	       ratio_percent[st->ratio] * vdd_mv * (st->contrast + 36) >= USABLE_V0_MV * 100 * 100;
}

/* For a chip with a power circuit of its own */
static bool drives_line(const struct sim_panel *sim, const struct sim_chip *chip, unsigned int line)
{
	if (sim->profile->oled)
		return chip->oled_power && chip->oled_text;
	return sim_glass_has_v0(sim) && !(line && sim->sitronix.double_height);
}

static const struct sim_chip *chip_of_row(const struct sim_panel *sim, unsigned int row)
{
	return &sim->chips[sim->chip_count > 1 ? row / 2 : 0];
}

/* The DDRAM address that a cell shows now, or DARK */
static int cell_address(const struct sim_panel *sim, unsigned int column, unsigned int row)
{
	const struct sim_chip *chip = chip_of_row(sim, row);
	unsigned int line = row % 2, segment = column;

	if (sim->split) {
		line = column >= sim->columns / 2;
		segment = column % (sim->columns / 2);
	} else if (row >= 2 && sim->chip_count == 1) {
		segment += sim->columns;
	}

	if (!sim->powered || !chip->display)
		return DARK;
	if (unlikely(sim->profile->makes_v0) && !drives_line(sim, chip, line))
		return DARK;
	if (chip->two_lines)
		return line * 0x40 + (segment + chip->shift) % 40;
	return line ? DARK : (segment + chip->shift) % 80;
}

u8 sim_glass_code(const struct sim_panel *sim, unsigned int column, unsigned int row)
{
	int address = cell_address(sim, column, row);

	return address == DARK ? ' ' : chip_of_row(sim, row)->ddram[address];
}

/* An ST7032 or ST7036 has ROM where the others repeat their glyphs. */
static bool is_glyph(const struct sim_panel *sim, u8 code)
{
	return code < 0x10 && (code < 0x08 || !sim->profile->sitronix);
}

static unsigned int glyph_height(const struct sim_chip *chip)
{
	return chip->tall && !chip->two_lines ? 11 : 8;
}

static unsigned int glyph_start(const struct sim_chip *chip, u8 code)
{
	return glyph_height(chip) == 8 ? (code & 7) * 8 : (code >> 1 & 3) * 16;
}

bool sim_glass_shows_cgram(const struct sim_panel *sim, const struct sim_chip *chip, u8 address)
{
	unsigned int column, row;

	for (row = 0; row < sim->rows; row++) {
		for (column = 0; column < sim->columns && chip_of_row(sim, row) == chip; column++) {
			u8 code = sim_glass_code(sim, column, row);

			if (is_glyph(sim, code) &&
			    address - glyph_start(chip, code) < glyph_height(chip))
				return true;
		}
	}
	return false;
}

/* A line a row; a code outside plain ASCII is written as \xNN. */
void sim_show_glass(struct seq_file *out, const struct sim_panel *sim)
{
	unsigned int column, row;

	for (row = 0; row < sim->rows; row++) {
		for (column = 0; column < sim->columns; column++) {
			u8 code = sim_glass_code(sim, column, row);

			if (code < 0x20 || code > 0x7d || code == 0x5c)
				seq_printf(out, "\\x%02x", code);
			else
				seq_putc(out, code);
		}
		seq_putc(out, '\n');
	}
}

/* A line a row and a word a cell: a ROM code, or the rows of a CGRAM glyph, in hex */
void sim_show_cells(struct seq_file *out, const struct sim_panel *sim)
{
	unsigned int column, row, i;

	for (row = 0; row < sim->rows; row++) {
		const struct sim_chip *chip = chip_of_row(sim, row);

		for (column = 0; column < sim->columns; column++) {
			u8 code = sim_glass_code(sim, column, row);
			const u8 *glyph = &chip->cgram[glyph_start(chip, code)];

			if (!is_glyph(sim, code))
				seq_printf(out, "%02x", code);
			for (i = 0; is_glyph(sim, code) && i < glyph_height(chip); i++)
				seq_printf(out, "%02x", glyph[i] & 0x1f);
			seq_putc(out, column + 1 < sim->columns ? ' ' : '\n');
		}
	}
}

/* A line for each cursor in view: its style, column and row */
void sim_show_cursors(struct seq_file *out, const struct sim_panel *sim)
{
	static const char *const styles[] = { NULL, "underline", "blink", "both" };
	unsigned int column, row;

	for (row = 0; row < sim->rows; row++) {
		const struct sim_chip *chip = chip_of_row(sim, row);
		const char *style = styles[chip->underline | chip->blink << 1];

		/* The chip compares addresses even while its counter is in CGRAM. */
		for (column = 0; style && column < sim->columns; column++)
			if (cell_address(sim, column, row) == chip->address)
				seq_printf(out, "%s %u %u\n", style, column, row);
	}
}
