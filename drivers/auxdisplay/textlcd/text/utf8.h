/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_UTF8_H
#define TEXTLCD_UTF8_H

#include "screen.h"

/**
 * struct textlcd_utf8 - a UTF-8 character that a stream has half sent
 * @bytes: those so far
 * @count: of @bytes
 * @shown: how many of them are on the screen, as ROM codes
 * @shown_at: the cell of the first, or -1 if it was dropped
 * @follows: the cell before that, if it was the last to be put; else -1
 * @column: of @shown_at
 * @row: likewise
 * @revision: of the screen just after they were shown
 * @drops_cut: a character that ends after two or more bytes is no run of codes
 *
 * All zeroes is the start of a stream.
 */
struct textlcd_utf8 {
	u8 bytes[4];
	unsigned int count, shown;
	int shown_at, follows, column, row;
	u32 revision;
	bool drops_cut;
};

void textlcd_utf8_decode(struct textlcd_utf8 *utf8, struct textlcd_screen *screen, u8 byte);
void textlcd_utf8_end(struct textlcd_utf8 *utf8, struct textlcd_screen *screen);
void textlcd_utf8_pause(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			struct textlcd_page *undo);
void textlcd_utf8_resume(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			 const struct textlcd_page *undo);

static inline u32 textlcd_utf8_by_itself(const struct textlcd_screen *screen, u8 byte)
{
	return screen->rom && byte >= ' ' && byte <= '~' ? byte : TEXTLCD_CODE | byte;
}

static inline void textlcd_utf8_put(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
				    u8 byte)
{
	if (utf8->count || byte >= 0x80)
		textlcd_utf8_decode(utf8, screen, byte);
	else
		textlcd_screen_put(screen, textlcd_utf8_by_itself(screen, byte));
}

#endif
