// SPDX-License-Identifier: GPL-2.0
/* Reduces what a page printed to rows of text, as a row's device would */

#include <string.h>
#include <sys/param.h>

#include "charset.h"
#include "pages/pages.h"
#include "text/text.h"

/* Returns the size of the driver's own sequence at @at, or 0. These do not end as ECMA-48's do. */
static size_t command_size(const char *at, const char *end)
{
	const char *letter = at + strlen("\033[L"), *last;

	if (end - at <= (ptrdiff_t)strlen("\033[L") || memcmp(at, "\033[L", letter - at))
		return 0;
	if (!*letter || !strchr("Gtxy", *letter))
		return letter + 1 - at;
	last = memchr(letter, ';', end - letter);
	return (last ? last + 1 : end) - at;
}

/* Each element of @wide will be a byte, since the text may be ROM codes as well as UTF-8. */
static struct line without_sequences(wchar_t *wide, const char *at, const char *end)
{
	size_t length = 0;

	while (at < end) {
		size_t skipped = command_size(at, end);

		if (!skipped && *at != '\b' && *at != '\f')
			wide[length++] = *at == '\t' ? ' ' : (unsigned char)*at;
		at += skipped ?: 1;
	}
	return plain_line(wide, length, false);
}

/* A progress meter's lines end with CR. The last one that has text counts. */
static void set_row(struct page_row *row, wchar_t *wide, const char *at, const char *end)
{
	row->size = 0;
	while (at < end) {
		const char *part_end = memchr(at, '\r', end - at) ?: end;
		struct line line = without_sequences(wide, at, part_end);

		if (line.length)
			row->size = MIN(line.length, sizeof(row->bytes));
		for (size_t i = 0; i < line.length && i < row->size; i++)
			row->bytes[i] = line.characters[i];
		at = part_end + (part_end < end);
	}
}

int page_text_set(struct page_text *text, const char *bytes, size_t size)
{
	wchar_t *wide __free(free) = calloc(size + 1, sizeof(*wide));
	const char *end = bytes + size;

	if (!wide)
		return -ENOMEM;
	for (size_t row = 0; row < ARRAY_SIZE(text->rows); row++) {
		const char *line_end = memchr(bytes, '\n', end - bytes) ?: end;

		set_row(&text->rows[row], wide, bytes, line_end);
		bytes = line_end + (line_end < end);
	}
	return 0;
}

void page_text_clear(struct page_text *text)
{
	for (size_t row = 0; row < ARRAY_SIZE(text->rows); row++)
		text->rows[row].size = 0;
}

bool page_text_is_blank(const struct page_text *text)
{
	for (size_t row = 0; row < ARRAY_SIZE(text->rows); row++)
		if (text->rows[row].size)
			return false;
	return true;
}

/* Returns the size of the row without a last character of which only two or three bytes came. */
size_t page_row_uncut_size(const struct page_row *row)
{
	wchar_t unused;

	for (size_t cut = 2; cut < UTF8_MAX_SIZE && cut <= row->size; cut++)
		if (utf8_decode(&unused, row->bytes + row->size - cut, cut) == UTF8_UNFINISHED)
			return row->size - cut;
	return row->size;
}

/* Returns how many cells of the row the driver keeps. */
int page_row_cells(const struct page_row *row, const struct panel *panel)
{
	wchar_t spelled[TEXTLCD_MAX_CHARACTER_CELLS * PAGE_ROW_SIZE], wide[PAGE_ROW_SIZE];
	struct cells cells = { .cell = spelled };
	size_t length = 0;
	int size;

	for (size_t at = 0; at < row->size; at += MAX(size, 1), length++) {
		size = panel_is_raw(panel) ? UTF8_INVALID :
		       utf8_decode(&wide[length], row->bytes + at, row->size - at);
		/* A glyph's code or a ROM code takes one cell. */
		if (size <= 0 || wide[length] < ' ')
			wide[length] = '?';
	}
	cells_spell(&cells, panel, (struct line){ wide, length });
	return MIN(cells.count, TEXTLCD_LONGEST_ROW);
}
