// SPDX-License-Identifier: GPL-2.0
/* Breaks and aligns a line, by the cells that it takes */

#include <wctype.h>

#include "text/text.h"

/* This needs no locale, unlike iswalpha(). From U+2000 to the kana, there are only signs. */
static bool is_letter(wchar_t character)
{
	if (character < 0x80)
		return iswalpha(character);
	return character >= L'À' && (character < 0x2000 || character >= L'ぁ');
}

static bool may_break_before(const wchar_t *cell)
{
	return *cell == ' ' || (cell[-1] == '-' && is_letter(*cell));
}

/* Takes a row off the front of @rest: whole words, or as much of one word as fits. */
struct cells layout_next_row(struct cells *rest, size_t columns)
{
	struct cells row = *rest;
	size_t indent = 0, end = columns;

	if (rest->count <= columns) {
		rest->count = 0;
		return row;
	}

	while (indent < columns && row.cell[indent] == ' ')
		indent++;
	while (end > indent && !may_break_before(&row.cell[end]))
		end--;
	if (end == indent)
		end = columns - (columns > 1 && cells_part_a_kana(row, columns));

	for (row.count = end; row.count && row.cell[row.count - 1] == ' ';)
		row.count--;
	while (end < rest->count && row.cell[end] == ' ')
		end++;
	rest->cell += end;
	rest->count -= end;
	return row;
}

/* What is too long for @columns is written whole, for the driver to cut or scroll. */
void layout_write(FILE *stream, struct cells cells, size_t columns, enum alignment alignment)
{
	int spare = cells.count < columns ? columns - cells.count : 0;

	if (alignment != ALIGN_LEFT)
		fprintf(stream, "%*s", alignment == ALIGN_RIGHT ? spare : spare / 2, "");
	cells_write(stream, cells, 0, cells.count);
}
