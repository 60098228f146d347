// SPDX-License-Identifier: GPL-2.0
/* Turns what a client has drawn into one write for the panel */

#include "charset.h"
#include "serial/serial.h"

#define RIGHT_ARROW	0x7e
#define LEFT_ARROW	0x7f
#define FIRST_HIGH	0x80
#define FIRST_LATIN1	0xa0
#define FULL_BLOCK	0xff

/* Only glyph codes and printable characters come out, so no client can send a sequence. */
static wchar_t character_of(uint8_t byte, const struct textlcd_rom *rom, bool rom_codes)
{
	/* Most ROMs have these three where the client expects them. */
	if (byte == RIGHT_ARROW)
		return rom ? L'→' : ROM_CODE | byte;
	if (byte == LEFT_ARROW)
		return rom ? L'←' : ROM_CODE | byte;
	if (byte == FULL_BLOCK)
		return rom ? L'█' : ROM_CODE | byte;

	if (byte < TEXTLCD_GLYPHS || (byte >= FIRST_HIGH && rom_codes))
		return ROM_CODE | byte;
	if (byte < ' ')
		return ' ';
	return byte >= FIRST_HIGH && byte < FIRST_LATIN1 ? '?' : byte;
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
			 bool rom_codes)
{
	const struct textlcd_rom *rom = NULL;
	struct slots slots = {};
	struct page page = {};

	textlcd_charset_find(panel->charset, &rom);
	for (int row = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++) {
			uint8_t byte = view->text[row][column];
			wchar_t character = character_of(byte, rom, rom_codes);

			*page.tile[row][column].characters = character;
			if (byte < TEXTLCD_GLYPHS)
				slots.shown |= BIT(byte);
			else if (rom && !(character & ROM_CODE))
				slots.wanted |= !!textlcd_charset_match(rom, character).shape;
		}
	}

	for (unsigned int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (slots.shown & BIT(slot))
			write_glyph(stream, slot, view->glyphs[slot]);
	picture_write(stream, panel, &page);
	fprintf(stream, TEXTLCD_GOTO_FMT TEXTLCD_BLINK_OFF "%s", view->cursor.column,
		view->cursor.row, view->underline ? TEXTLCD_CURSOR_ON : TEXTLCD_CURSOR_OFF);
	return slots;
}
