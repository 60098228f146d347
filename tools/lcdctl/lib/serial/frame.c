// SPDX-License-Identifier: GPL-2.0
/* Turns what a client has drawn into one write for the panel */

#include "charset.h"
#include "serial/serial.h"

#define RIGHT_ARROW	0x7e
#define LEFT_ARROW	0x7f
#define FIRST_LATIN1	0xa0
#define FULL_BLOCK	0xff
/* Russian has words that end in two of the letter that CP1251 keeps at FULL_BLOCK. */
#define MAX_LETTERS	2

/* One row of the client's, on its way to tiles */
struct row {
	const uint8_t *bytes;
	int columns;
	const struct encoding *encoding;
	const struct textlcd_rom *rom;
	struct tile *tiles;
	/* How many tiles are filled */
	int count;
};

/* Clients draw bars and titles with FULL_BLOCK, so it is a letter only as part of a word. */
static bool block_is_letter(const struct row *row, int column)
{
	wchar_t character = row->encoding->high[FULL_BLOCK - FIRST_HIGH];
	int first = column, end = column;

	/* From the Greek alphabet to U+2000, there are only letters. */
	if (character < L'Ά' || character >= 0x2000)
		return false;
	while (first && row->bytes[first - 1] == FULL_BLOCK)
		first--;
	while (end < row->columns && row->bytes[end] == FULL_BLOCK)
		end++;
	return end - first <= MAX_LETTERS &&
	       ((first && row->bytes[first - 1] >= FIRST_HIGH) ||
		(end < row->columns && row->bytes[end] >= FIRST_HIGH));
}

static wchar_t printable(wchar_t character)
{
	return character < FIRST_LATIN1 ? '?' : character;
}

/* Only glyph codes and printable characters come out, so no client can send a sequence. */
static wchar_t character_at(const struct row *row, int column)
{
	uint8_t byte = row->bytes[column];

	/* Most ROMs have these three where the client expects them. */
	if (byte == RIGHT_ARROW)
		return row->rom ? L'→' : ROM_CODE | byte;
	if (byte == LEFT_ARROW)
		return row->rom ? L'←' : ROM_CODE | byte;
	if (byte == FULL_BLOCK && !block_is_letter(row, column))
		return row->rom ? L'█' : ROM_CODE | byte;

	if (byte >= FIRST_HIGH)
		return printable(row->encoding->high[byte - FIRST_HIGH]);
	if (byte < TEXTLCD_GLYPHS)
		return ROM_CODE | byte;
	return byte < ' ' ? ' ' : byte;
}

static void add(struct row *row, wchar_t character)
{
	*row->tiles[row->count++].characters = character;
}

/* The client has left @room cells for @character, which may need several, or none. */
static void add_spelled(struct row *row, wchar_t character, unsigned int room)
{
	wchar_t previous = row->count ? *row->tiles[row->count - 1].characters : 0;
	u32 cells[TEXTLCD_MAX_CHARACTER_CELLS], composed;
	unsigned int count;

	if (previous & ROM_CODE)
		previous = 0;
	count = textlcd_charset_spell(row->rom, previous, character, cells);
	if (count > room) {
		add(row, character);
	} else if (count) {
		for (unsigned int i = 0; i < count; i++)
			add(row, cells[i]);
	} else {
		composed = textlcd_charset_compose(previous, character);
		if (composed)
			*row->tiles[row->count - 1].characters = composed;
	}
}

/* Takes the character that begins in @column, and returns how many bytes it has. */
static int take_character(struct row *row, int column)
{
	uint8_t byte = row->bytes[column];
	wchar_t character;
	int size;

	if (!row->encoding->is_utf8 || byte < FIRST_HIGH || byte == FULL_BLOCK) {
		add(row, character_at(row, column));
		return 1;
	}

	/* What is not valid has been cut by the edge of the panel, or of a scrolling field. */
	size = utf8_decode(&character, (const char *)row->bytes + column, row->columns - column);
	if (size <= 0)
		return 1;
	add_spelled(row, printable(character), size);
	return size;
}

/* Fills all of the row's tiles, and returns the one that the client's column @cursor became. */
static int decode_row(struct row *row, int cursor)
{
	int moved = cursor;

	for (int column = 0; column < row->columns;) {
		column += take_character(row, column);
		if (column <= cursor)
			moved = cursor - (column - row->count);
	}
	while (row->count < row->columns)
		add(row, ' ');
	return moved;
}

static void count_slots(struct slots *slots, const struct row *row)
{
	for (int column = 0; column < row->columns; column++) {
		wchar_t character = *row->tiles[column].characters;

		if ((character & ~ROM_CODE) < TEXTLCD_GLYPHS)
			slots->shown |= BIT(character & ~ROM_CODE);
		else if (row->rom && !(character & ROM_CODE))
			slots->wanted |= !!textlcd_charset_match(row->rom, character).shape;
	}
}

static void write_glyph(FILE *stream, unsigned int slot, const uint8_t *rows)
{
	char digits[2 * TEXTLCD_GLYPH_ROWS + 1];

	for (int i = 0; i < TEXTLCD_GLYPH_ROWS; i++)
		sprintf(digits + 2 * i, "%02x", rows[i]);
	fprintf(stream, TEXTLCD_GLYPH_FMT, slot, digits);
}

/* Glyphs that no cell shows are left out, since a slot that is defined is lost to accents. */
struct slots frame_write(FILE *stream, const struct panel *panel, const struct orbital_view *view,
			 const struct encoding *encoding)
{
	struct orbital_place cursor = view->cursor;
	const struct textlcd_rom *rom = NULL;
	struct slots slots = {};
	struct page page = {};

	textlcd_charset_find(panel->charset, &rom);
	for (int i = 0; i < panel->rows; i++) {
		struct row row = { view->text[i], panel->columns, encoding, rom, page.tile[i], 0 };
		int column = decode_row(&row, view->cursor.column);

		if (i == cursor.row)
			cursor.column = column;
		count_slots(&slots, &row);
	}

	for (unsigned int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (slots.shown & BIT(slot))
			write_glyph(stream, slot, view->glyphs[slot]);
	picture_write(stream, panel, &page);
	fprintf(stream, TEXTLCD_GOTO_FMT TEXTLCD_BLINK_OFF "%s", cursor.column, cursor.row,
		view->underline ? TEXTLCD_CURSOR_ON : TEXTLCD_CURSOR_OFF);
	return slots;
}
