// SPDX-License-Identifier: GPL-2.0
/* Turns a terminal's page into text for the panel, in which every character keeps its column */

#include <iconv.h>

#include "charset.h"
#include "terminal/terminal.h"
#include "text/text.h"

#define FULL_BLOCK	0x2588
#define FIRST_BLOCK	0x2580
#define LAST_BLOCK	0x259f
#define LONGEST_ASCII	16

/*
 * The panel has neither colour nor reverse video. Where lit cells have text,
 * or fill the page, they are a background. Otherwise they are the picture
 * itself, such as a clock's digits or a bar.
 */
static bool is_drawn_in_blanks(const struct panel *panel, const struct page *page)
{
	bool any_dark = false;

	for (int row = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++) {
			const struct tile *tile = &page->tile[row][column];

			if (tile->lit && *tile->characters != ' ')
				return false;
			any_dark |= !tile->lit;
		}
	}
	return any_dark;
}

/* An unknown ROM can be trusted only with ASCII. Returns how many of @ascii it has filled. */
static size_t transliterate(wchar_t character, wchar_t *ascii)
{
	static iconv_t converter;
	char bytes[LONGEST_ASCII], *in = (char *)&character, *out = bytes;
	size_t in_left = sizeof(character), out_left = sizeof(bytes), length;

	if (!converter)
		converter = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
	if (character >= FIRST_BLOCK && character <= LAST_BLOCK)
		*out++ = '#';
	else if (converter == (iconv_t)-1 ||
		 iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1)
		*out++ = '?';

	length = out - bytes;
	/* Without a locale, iconv() knows signs, but no letters. musl's knows neither. */
	if ((MB_CUR_MAX == 1 || converter == (iconv_t)-1) && length == 1 && *bytes == '?')
		*bytes = textlcd_charset_nearest(NULL, character);
	for (size_t i = 0; i < length; i++)
		ascii[i] = bytes[i];
	return length;
}

static void spell(struct cells *cells, const struct panel *panel, const struct tile *tile)
{
	struct line line = {
		tile->characters, wcsnlen(tile->characters, ARRAY_SIZE(tile->characters))
	};
	wchar_t ascii[LONGEST_ASCII];

	if (panel_is_raw(panel))
		line = (struct line){ ascii, transliterate(*tile->characters, ascii) };
	cells_spell(cells, panel, line);
}

/* Returns one cell for a sign whose spelling does not fit. Its start, as in 1/2, would mislead. */
static wchar_t shortened(wchar_t character)
{
	if (character == L'℃' || character == L'℉')
		return L'°';
	return character == L'…' ? '.' : '?';
}

/* A character may spread over the blanks after it. Returns how many cells it took. */
static size_t write_tile(FILE *stream, const struct panel *panel, const struct tile *tiles,
			 size_t left)
{
	wchar_t buffer[LONGEST_ASCII * TEXTLCD_MAX_CHARACTER_CELLS];
	struct cells cells = { .cell = buffer };
	size_t room = 1;

	spell(&cells, panel, tiles);
	while (room < cells.count && room < left &&
	       (*tiles[room].characters == ' ' || *tiles[room].characters == WIDE_TAIL))
		room++;
	if (cells.count > room) {
		struct tile sign = { .characters = { shortened(*tiles->characters) } };

		spell(&cells, panel, &sign);
		room = 1;
	}
	cells_write(stream, cells, 0, room);
	return room;
}

static void write_row(FILE *stream, const struct panel *panel, const struct tile *tiles, int row,
		      bool blocks)
{
	static const struct tile block = { .characters = { FULL_BLOCK } };
	int column = 0;

	fprintf(stream, TEXTLCD_GOTO_FMT, 0, row);
	while (column < panel->columns) {
		const struct tile *tile = &tiles[column];
		wchar_t character = *tile->characters;

		if (blocks && tile->lit) {
			column += write_tile(stream, panel, &block, 1);
		} else if (character & ROM_CODE) {
			/* The move keeps two codes from being read as one character. */
			fputc(character & 0xff, stream);
			fprintf(stream, TEXTLCD_GOTO_FMT, ++column, row);
		} else if (character < 0x80 && !tile->characters[1]) {
			fputc(character == WIDE_TAIL ? ' ' : character, stream);
			column++;
		} else {
			column += write_tile(stream, panel, tile, panel->columns - column);
		}
	}
}

/* No row is overfilled or ended, so wrap, scroll and marquee_ms make no difference. */
void picture_write(FILE *stream, const struct panel *panel, const struct page *page)
{
	bool blocks = is_drawn_in_blanks(panel, page);

	fputs(TEXTLCD_CLEAR, stream);
	for (int row = 0; row < panel->rows; row++)
		write_row(stream, panel, page->tile[row], row, blocks);
}
