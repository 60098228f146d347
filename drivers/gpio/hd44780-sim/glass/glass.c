// SPDX-License-Identifier: GPL-2.0
/* What someone who looks at the panel sees */

#include <linux/seq_file.h>

#include "glass.h"

#define DARK		(-1)

/* Returns true if a chip that makes its own LCD or OLED voltage is set up to show @line. */
static bool drives_line(const struct sim_glass *glass, const struct sim_chip *chip,
			unsigned int line)
{
	const struct sim_sitronix *st = &glass->built_in->sitronix;

	if (glass->set->profile->oled)
		return chip->oled_power && chip->oled_text;
	if (glass->set->profile->us2066)
		return sim_us2066_legible(&glass->built_in->us2066);
	return sim_sitronix_has_v0(st) && !(line && st->double_height);
}

static const struct sim_chip *chip_of_row(const struct sim_glass *glass, unsigned int row)
{
	return &glass->set->chips[glass->set->chip_count > 1 ? row / 2 : 0];
}

/* Returns the DDRAM address that a cell shows, or DARK if it shows nothing. */
static int cell_address(const struct sim_glass *glass, unsigned int column, unsigned int row)
{
	const struct sim_chip *chip = chip_of_row(glass, row);
	unsigned int line = row % 2, segment = column;

	if (glass->split) {
		line = column >= glass->columns / 2;
		segment = column % (glass->columns / 2);
	} else if (row >= 2 && glass->set->chip_count == 1) {
		segment += glass->columns;
	}

	if (!glass->set->powered || !chip->display)
		return DARK;
	if (unlikely(glass->set->profile->makes_v0) && !drives_line(glass, chip, line))
		return DARK;
	if (unlikely(chip->short_lines))
		return row * SIM_SHORT_STRIDE + (column + chip->shift) % SIM_SHORT_LINE;
	if (chip->two_lines)
		return line * 0x40 + (segment + chip->shift) % 40;
	return line ? DARK : (segment + chip->shift) % 80;
}

u8 sim_glass_code(const struct sim_glass *glass, unsigned int column, unsigned int row)
{
	int address = cell_address(glass, column, row);

	return address == DARK ? ' ' : chip_of_row(glass, row)->ddram[address];
}

/* Codes 0x08 to 0x0f repeat the CGRAM glyphs, except on an ST7032 or ST7036, where they are ROM. */
static bool is_glyph(const struct sim_glass *glass, u8 code)
{
	if (code >= 0x10)
		return false;
	if (glass->set->profile->us2066)
		return code < sim_us2066_glyph_codes(&glass->built_in->us2066);
	return code < 0x08 || !glass->set->profile->sitronix;
}

static unsigned int glyph_height(const struct sim_chip *chip)
{
	return chip->tall && !chip->two_lines ? 11 : 8;
}

static unsigned int glyph_start(const struct sim_chip *chip, u8 code)
{
	return glyph_height(chip) == 8 ? (code & 7) * 8 : (code >> 1 & 3) * 16;
}

static bool shows_cgram(const struct sim_glass *glass, const struct sim_chip *chip, u8 address)
{
	unsigned int column, row;

	for (row = 0; row < glass->rows; row++) {
		if (chip_of_row(glass, row) != chip)
			continue;
		for (column = 0; column < glass->columns; column++) {
			u8 code = sim_glass_code(glass, column, row);

			if (is_glyph(glass, code) &&
			    address - glyph_start(chip, code) < glyph_height(chip))
				return true;
		}
	}
	return false;
}

/*
 * Call this after a write to @chip has changed a glyph. It counts the change if the
 * glyph is shown.
 */
void sim_glass_redefined(const struct sim_glass *glass, const struct sim_chip *chip)
{
	if (shows_cgram(glass, chip, chip->old_address))
		glass->set->record.count.visible_redefinitions++;
}

/* Prints one line for each row. A code outside plain ASCII is written as \xNN. */
void sim_show_glass(struct seq_file *out, const struct sim_glass *glass)
{
	unsigned int column, row;

	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++) {
			u8 code = sim_glass_code(glass, column, row);

			if (code < 0x20 || code > 0x7d || code == 0x5c)
				seq_printf(out, "\\x%02x", code);
			else
				seq_putc(out, code);
		}
		seq_putc(out, '\n');
	}
}

/*
 * Prints one line for each row, with one word in hex for each cell. The word is a ROM
 * code, or all the rows of a CGRAM glyph.
 */
void sim_show_cells(struct seq_file *out, const struct sim_glass *glass)
{
	unsigned int column, row, i;

	for (row = 0; row < glass->rows; row++) {
		const struct sim_chip *chip = chip_of_row(glass, row);

		for (column = 0; column < glass->columns; column++) {
			u8 code = sim_glass_code(glass, column, row);
			const u8 *glyph = &chip->cgram[glyph_start(chip, code)];

			if (!is_glyph(glass, code))
				seq_printf(out, "%02x", code);
			for (i = 0; is_glyph(glass, code) && i < glyph_height(chip); i++)
				seq_printf(out, "%02x", glyph[i] & 0x1f);
			seq_putc(out, column + 1 < glass->columns ? ' ' : '\n');
		}
	}
}

/* Prints the style, column and row of each visible cursor. */
void sim_show_cursors(struct seq_file *out, const struct sim_glass *glass)
{
	static const char *const styles[] = { NULL, "underline", "blink", "both" };
	unsigned int column, row;

	for (row = 0; row < glass->rows; row++) {
		const struct sim_chip *chip = chip_of_row(glass, row);
		const char *style = styles[chip->underline | chip->blink << 1];

		/* The chip shows a cursor even while its address counter points into CGRAM. */
		for (column = 0; style && column < glass->columns; column++)
			if (cell_address(glass, column, row) == chip->address)
				seq_printf(out, "%s %u %u\n", style, column, row);
	}
}
