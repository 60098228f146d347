// SPDX-License-Identifier: GPL-2.0
/* The screen as text, for read() and the row attributes */

#include "screen.h"

#define REPLACEMENT_CHARACTER	0xfffd

static char *put_utf8(char *end, u32 character)
{
	unsigned int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);

	*end++ = more ? 0xff80 >> more | character >> 6 * more : character;
	while (more--)
		*end++ = 0x80 | (character >> 6 * more & 0x3f);
	return end;
}

/* A glyph's code stays as it is, so that what is read can be written back. */
static u32 to_unicode(const struct textlcd_rom *rom, u32 character)
{
	u8 code = character;

	if (!(character & TEXTLCD_CODE))
		return character;
	if (code < HD44780_FIRST_ROM_CODE)
		return code;
	return rom->characters[code] ?: REPLACEMENT_CHARACTER;
}

static char *put_line(char *end, const struct textlcd_screen *screen, unsigned int row,
		      unsigned int length)
{
	const struct textlcd_cell *cell = textlcd_screen_row(screen, row);
	const struct textlcd_rom *rom = screen->settings->rom;

	for (; length--; cell++) {
		if (rom)
			end = put_utf8(end, to_unicode(rom, cell->character));
		else
			*end++ = textlcd_charset_nearest(NULL, cell->character);
	}
	*end++ = '\n';
	return end;
}

/**
 * textlcd_dump() - print a screen, as a line of the panel's width for each row
 * @screen: the screen
 * @text: receives the lines, with no terminator
 *
 * Return: the number of bytes in @text.
 */
size_t textlcd_dump(const struct textlcd_screen *screen, char text[TEXTLCD_DUMP_SIZE])
{
	unsigned int row;
	char *end = text;

	for (row = 0; row < screen->geometry.rows; row++)
		end = put_line(end, screen, row, screen->geometry.columns);
	return end - text;
}

/**
 * textlcd_dump_row() - print all of one row as a line, without its trailing blanks
 * @screen: the screen
 * @row: the row
 * @text: receives the line, with no terminator
 *
 * Return: the number of bytes in @text.
 */
size_t textlcd_dump_row(const struct textlcd_screen *screen, unsigned int row,
			char text[TEXTLCD_DUMP_SIZE])
{
	return put_line(text, screen, row, textlcd_screen_length(screen, row)) - text;
}
