// SPDX-License-Identifier: GPL-2.0
/* Divides a line into the cells that it will take on the panel */

#include "charset.h"
#include "text/cells.h"
#include "utf8.h"

#define DEL			0x7f
#define NO_BREAK_SPACE		0xa0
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

/* Controls are spelled out, as by cat -v, so that the panel does not obey them. */
struct cells cells_of(const struct panel *panel, struct line line)
{
	struct cells cells = {
		allocate(TEXTLCD_MAX_CHARACTER_CELLS * line.length + 1, sizeof(*cells.cell)), 0
	};
	const struct textlcd_rom *rom = NULL;

	/* A ROM that only a newer driver knows is taken to have just ASCII. */
	textlcd_charset_find(panel->charset, &rom);

	for (size_t i = 0; i < line.length; i++) {
		wchar_t character = line.characters[i];

		if (character > DEL && !rom) {
			char bytes[UTF8_MAX_SIZE + 1] = {};

			utf8_encode(bytes, character);
			panel_need_unicode(panel, format("'%s'", bytes));
		}

		if (character == '\t') {
			add(&cells, rom, ' ');
		} else if (character == NO_BREAK_SPACE || character == NARROW_NO_BREAK_SPACE) {
			/* The driver shows a space, but a line must not break here. */
			cells.cell[cells.count++] = NO_BREAK_SPACE;
		} else if (character < ' ' || character == DEL) {
			add(&cells, rom, '^');
			add(&cells, rom, character ^ 0x40);
		} else {
			add(&cells, rom, character);
		}
	}
	return cells;
}

/* Whether a cut before cell @i parts a voiced kana from its mark */
bool cells_part_a_kana(struct cells cells, size_t i)
{
	return i && i < cells.count && wcschr(L"゛゜", cells.cell[i]);
}

/* Writes exactly @count cells. Half of a kana would be another, so it is a blank. */
void cells_write(FILE *stream, struct cells cells, size_t first, size_t count)
{
	size_t end = first + count;

	for (size_t i = first; i < end; i++) {
		bool blank = i >= cells.count || (i == first && cells_part_a_kana(cells, first)) ||
			     (i + 1 == end && cells_part_a_kana(cells, end));

		utf8_write(stream, blank ? ' ' : cells.cell[i]);
	}
}
