// SPDX-License-Identifier: GPL-2.0
/* Turns text bytes into cells: UTF-8 where it is well formed, and ROM codes where it is not */

#include <linux/kernel.h>

#include "private.h"

/* Programs send this byte alone for the A00 ROM's degree sign. In UTF-8 it begins only N'Ko. */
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

	count = textlcd_charset_spell(screen->settings->rom, previous, character, cells);
	for (i = 0; i < count; i++)
		textlcd_screen_put(screen, cells[i]);
	if (count)
		return;

	composed = textlcd_charset_compose(previous, character);
	if (composed)
		textlcd_screen_set(screen, screen->last_put, composed);
}

/* Returns the length of the character that @lead begins, or 0 if it begins none. */
static unsigned int length_of(u8 lead)
{
	if (lead < 0xc2 || lead == DEGREE_CODE || lead > 0xf4)
		return 0;
	return 2 + (lead >= 0xe0) + (lead >= 0xf0);
}

/* The second byte's range rules out overlong forms, surrogates and all past U+10FFFF. */
static bool continues(const struct textlcd_utf8 *utf8, u8 byte)
{
	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (utf8->count > 1)
		return true;

	switch (utf8->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte <= 0x9f;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte <= 0x8f;
	default:
		return true;
	}
}

static u32 decode(const struct textlcd_utf8 *utf8)
{
	u32 character = utf8->bytes[0] & (0x7f >> utf8->count);
	unsigned int i;

	for (i = 1; i < utf8->count; i++)
		character = character << 6 | (utf8->bytes[i] & 0x3f);
	return character;
}

/* Returns the cell of byte @i, which may have wrapped, or -1 if it has been overwritten. */
static int still_shown(const struct textlcd_utf8 *utf8, const struct textlcd_screen *screen,
		       unsigned int i)
{
	int width = textlcd_screen_width(screen), column = utf8->column + i;
	int row = (utf8->row + column / width) % screen->geometry.rows;
	int index = row * TEXTLCD_LONGEST_ROW + column % width;

	return screen->cells[index].character == (TEXTLCD_CODE | utf8->bytes[i]) ? index : -1;
}

/* A character may take several cells, but must not overwrite another writer's text. */
static void put_in_place(const struct textlcd_utf8 *utf8, struct textlcd_screen *screen)
{
	int room = max(textlcd_screen_width(screen) - utf8->column, 1), i, count;
	u32 cells[TEXTLCD_MAX_CHARACTER_CELLS];

	count = textlcd_charset_spell(screen->settings->rom, character_in(screen, utf8->follows),
				      decode(utf8), cells);
	for (i = 0; i < min(count, room) && character_in(screen, utf8->shown_at + i) == ' '; i++)
		textlcd_screen_set(screen, utf8->shown_at + i, cells[i]);
}

/* Completes a character whose first bytes cannot be undone, as someone has written since. */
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

/* Gives up on a half-sent character, because something other than its rest has come. */
void textlcd_utf8_end(struct textlcd_utf8 *utf8, struct textlcd_screen *screen)
{
	if (utf8->count < 2 || !utf8->drops_truncated)
		show_as_codes(utf8, screen);
	utf8->count = 0;
	utf8->shown = 0;
}

/* Takes a byte that may be part of a longer character. */
void textlcd_utf8_decode(struct textlcd_utf8 *utf8, struct textlcd_screen *screen, u8 byte)
{
	if (utf8->count && !(screen->settings->rom && continues(utf8, byte)))
		textlcd_utf8_end(utf8, screen);

	if (!utf8->count && !(screen->settings->rom && length_of(byte))) {
		textlcd_screen_put(screen, textlcd_utf8_single(screen, byte));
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
 * taking it back needs a copy of the whole content, in @undo.
 */
void textlcd_utf8_pause(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			struct textlcd_undo *undo)
{
	if (!utf8->count || utf8->shown)
		return;
	undo->owner = utf8;
	undo->content = screen->content;
	show_as_codes(utf8, screen);
	undo->revision = screen->revision;
}

/* Takes back what textlcd_utf8_pause() showed, unless the screen has changed since. */
void textlcd_utf8_resume(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			 const struct textlcd_undo *undo)
{
	if (!utf8->shown || undo->owner != utf8 || undo->revision != screen->revision)
		return;
	screen->content = undo->content;
	utf8->shown = 0;
}
