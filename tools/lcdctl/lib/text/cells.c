// SPDX-License-Identifier: GPL-2.0
/* Divides a line into the cells that it will take on the panel */

#include "charset.h"
#include "text/text.h"

#define DEL			0x7f
#define NO_BREAK_SPACE		0xa0
#define FIRST_NKO		0x7c0
#define LAST_NKO		0x7ff
#define NARROW_NO_BREAK_SPACE	0x202f

static void add(struct cells *cells, const struct textlcd_rom *rom, wchar_t character)
{
	u32 previous = cells->count ? cells->cell[cells->count - 1] : 0;
	u32 spelled[TEXTLCD_MAX_CHARACTER_CELLS], composed;
	unsigned int count = textlcd_charset_spell(rom, previous, character, spelled);

	for (unsigned int i = 0; i < count; i++)
		cells->cell[cells->count++] = spelled[i];
	if (count)
		return;

	composed = textlcd_charset_compose(previous, character);
	if (composed)
		cells->cell[cells->count - 1] = composed;
}

/* Returns 0 if the whole line is ASCII. */
wchar_t line_first_non_ascii(struct line line)
{
	for (size_t i = 0; i < line.length; i++)
		if (line.characters[i] > DEL)
			return line.characters[i];
	return 0;
}

/* Fails on a raw panel. @what is the thing that cannot be shown there, such as "a bar". */
int check_rom_is_known(const struct panel *panel, const char *what, struct error *error)
{
	if (!panel_is_raw(panel))
		return 0;
	return error_set(error, EILSEQ, "%s needs the panel's ROM to be known: %s", what,
			 "'lcdctl set charset a00' suits most, and 'lcdctl test rom' tells for sure");
}

/* Fails if the panel is raw, and so can show only an ASCII likeness of the line. */
int line_check_rom(const struct panel *panel, struct line line, struct error *error)
{
	wchar_t character = line_first_non_ascii(line);
	char bytes[UTF8_MAX_SIZE + 1] = {};

	if (!character)
		return 0;
	utf8_encode(bytes, character);
	return check_rom_is_known(panel, FORMAT("'%s'", bytes), error);
}

static void reduce_to_ascii(struct cells *cells)
{
	for (wchar_t *cell = cells->cell; cell < cells->cell + cells->count; cell++) {
		if (*cell == NO_BREAK_SPACE)
			*cell = ' ';
		else if (*cell > DEL)
			*cell = textlcd_charset_nearest(NULL, *cell);
	}
}

/*
 * Fills @cells->cell, which must have room for TEXTLCD_MAX_CHARACTER_CELLS for each
 * character. Controls are spelled out, as by cat -v, so that the panel does not obey them.
 */
void cells_spell(struct cells *cells, const struct panel *panel, struct line line)
{
	const struct textlcd_rom *rom = NULL;

	/* A ROM that only a newer driver knows is taken to have just ASCII. */
	textlcd_charset_find(panel->charset, &rom);

	cells->count = 0;
	for (size_t i = 0; i < line.length; i++) {
		wchar_t character = line.characters[i];

		if (character == '\t') {
			add(cells, rom, ' ');
		} else if (character == NO_BREAK_SPACE || character == NARROW_NO_BREAK_SPACE) {
			/* The driver shows a space, but a line must not break here. */
			cells->cell[cells->count++] = NO_BREAK_SPACE;
		} else if (character < ' ' || character == DEL) {
			add(cells, rom, '^');
			add(cells, rom, character ^ 0x40);
		} else if (character >= FIRST_NKO && character <= LAST_NKO) {
			/* The driver would take the first byte of these for a degree sign. */
			add(cells, rom, '?');
		} else {
			add(cells, rom, character);
		}
	}
	if (panel_is_raw(panel))
		reduce_to_ascii(cells);
}

/* Like cells_spell(), but it allocates @cells->cell, for free(). */
int cells_of(struct cells *cells, const struct panel *panel, struct line line)
{
	cells->cell = calloc(TEXTLCD_MAX_CHARACTER_CELLS * line.length + 1, sizeof(*cells->cell));
	if (!cells->cell)
		return -ENOMEM;
	cells_spell(cells, panel, line);
	return 0;
}

/* Whether a cut before cell @i parts a voiced kana from its mark */
bool cells_part_a_kana(struct cells cells, size_t i)
{
	return i && i < cells.count && wcschr(L"゛゜", cells.cell[i]);
}

/* Writes exactly @count cells. Half of a voiced kana would read as another, so it is left blank. */
void cells_write(FILE *stream, struct cells cells, size_t first, size_t count)
{
	size_t end = first + count;

	for (size_t i = first; i < end; i++) {
		bool blank = i >= cells.count || (i == first && cells_part_a_kana(cells, first)) ||
			     (i + 1 == end && cells_part_a_kana(cells, end));

		utf8_write(stream, blank ? ' ' : cells.cell[i]);
	}
}
