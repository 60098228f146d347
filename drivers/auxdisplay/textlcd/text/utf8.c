// SPDX-License-Identifier: GPL-2.0
/* Turns text bytes into cells: UTF-8 where it is well formed, and ROM codes where it is not */

#include <linux/kernel.h>

#include "stream.h"

/* The degree sign of A00, which programs have always sent bare. It would begin only N'Ko. */
#define DEGREE_CODE		0xdf

static u32 character_in(const struct textlcd_screen *screen, int index)
{
	return index < 0 ? 0 : screen->cells[index].character;
}

static void put_character(struct textlcd_screen *screen, u32 character)
{
	u32 previous = character_in(screen, screen->last_put), composed;
	u32 cells[TEXTLCD_MAX_CHARACTER_CELLS];
	unsigned int i, count;

	count = textlcd_charset_spell(screen->rom, previous, character, cells);
	for (i = 0; i < count; i++)
		textlcd_screen_put(screen, cells[i]);
	if (count)
		return;

	composed = textlcd_charset_compose(previous, character);
	if (composed)
		textlcd_screen_set(screen, screen->last_put, composed);
}

/* How many bytes the character that @lead begins has; 0 if it begins none */
static unsigned int length_of(u8 lead)
{
	if (lead < 0xc2 || lead == DEGREE_CODE || lead > 0xf4)
		return 0;
	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* The second byte's range rules out overlong forms, surrogates and all past U+10FFFF. */
static bool continues(const struct textlcd_utf8 *utf8, u8 byte)
{
	u8 lead = utf8->count == 1 ? utf8->bytes[0] : 0;
	u8 lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= lowest && byte <= highest;
}

static u32 decode(const struct textlcd_utf8 *utf8)
{
	u32 character = utf8->bytes[0] & (0x7f >> utf8->count);
	unsigned int i;

	for (i = 1; i < utf8->count; i++)
		character = character << 6 | (utf8->bytes[i] & 0x3f);
	return character;
}

/* The cell of the byte, which may have wrapped into the next row; -1 if it is not there now */
static int still_shown(const struct textlcd_utf8 *utf8, const struct textlcd_screen *screen,
		       unsigned int i)
{
	int width = textlcd_screen_width(screen), column = utf8->column + i;
	int row = (utf8->row + column / width) % screen->geometry.rows;
	int index = row * TEXTLCD_LONGEST_ROW + column % width;

	return screen->cells[index].character == (TEXTLCD_CODE | utf8->bytes[i]) ? index : -1;
}

/* The other writer's text stays, so a sign gets only the blanks that follow its bytes. */
static void put_in_place(const struct textlcd_utf8 *utf8, struct textlcd_screen *screen)
{
	int room = max(textlcd_screen_width(screen) - utf8->column, 1), i, count;
	u32 cells[TEXTLCD_MAX_CHARACTER_CELLS];

	count = textlcd_charset_spell(screen->rom, character_in(screen, utf8->follows),
				      decode(utf8), cells);
	for (i = 0; i < min(count, room) && character_in(screen, utf8->shown_at + i) == ' '; i++)
		textlcd_screen_set(screen, utf8->shown_at + i, cells[i]);
}

/* Someone else has written since the first bytes were shown, so the page cannot be put back. */
static void finish_late(const struct textlcd_utf8 *utf8, struct textlcd_screen *screen)
{
	unsigned int i;

	if (utf8->shown_at < 0)
		return;
	for (i = 0; i < utf8->shown && still_shown(utf8, screen, i) >= 0; i++)
		textlcd_screen_set(screen, still_shown(utf8, screen, i), ' ');

	if (!i) {
		put_character(screen, decode(utf8));
	} else if (screen->row == utf8->row && screen->column == utf8->column + (int)i) {
		/* The cursor is where the bytes left it, so it can go back over them. */
		textlcd_screen_move_in_row(screen, utf8->column);
		screen->last_put = utf8->follows;
		put_character(screen, decode(utf8));
	} else {
		put_in_place(utf8, screen);
	}
}

static void show_as_codes(struct textlcd_utf8 *utf8, struct textlcd_screen *screen)
{
	for (; utf8->shown < utf8->count; utf8->shown++) {
		int before = screen->last_put;

		textlcd_screen_put(screen, TEXTLCD_CODE | utf8->bytes[utf8->shown]);
		if (utf8->shown)
			continue;
		utf8->shown_at = screen->last_put;
		utf8->follows = before == utf8->shown_at - 1 ? before : -1;
		utf8->column = screen->column - 1;
		utf8->row = screen->row;
	}
}

/* Something other than the rest of the character has come. */
void textlcd_utf8_end(struct textlcd_utf8 *utf8, struct textlcd_screen *screen)
{
	if (utf8->count < 2 || !utf8->drops_cut)
		show_as_codes(utf8, screen);
	utf8->count = 0;
	utf8->shown = 0;
}

/* For a byte that may be part of a longer character */
void textlcd_utf8_decode(struct textlcd_utf8 *utf8, struct textlcd_screen *screen, u8 byte)
{
	if (utf8->count && !(screen->rom && continues(utf8, byte)))
		textlcd_utf8_end(utf8, screen);

	if (!utf8->count && !(screen->rom && length_of(byte))) {
		textlcd_screen_put(screen, textlcd_utf8_by_itself(screen, byte));
		return;
	}

	utf8->bytes[utf8->count++] = byte;
	if (utf8->count < length_of(utf8->bytes[0]))
		return;

	if (utf8->shown)
		finish_late(utf8, screen);
	else
		put_character(screen, decode(utf8));
	utf8->count = 0;
	utf8->shown = 0;
}

/*
 * At the end of a write, the start of a character may be all that a program
 * means to send, so it is shown as ROM codes. That can wrap and scroll, so
 * taking it back needs a copy of the whole page, in @undo.
 */
void textlcd_utf8_pause(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			struct textlcd_page *undo)
{
	if (!utf8->count || utf8->shown)
		return;
	*undo = screen->page;
	show_as_codes(utf8, screen);
	utf8->revision = screen->revision;
}

void textlcd_utf8_resume(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			 const struct textlcd_page *undo)
{
	if (!utf8->shown || utf8->revision != screen->revision)
		return;
	screen->page = *undo;
	utf8->shown = 0;
}
