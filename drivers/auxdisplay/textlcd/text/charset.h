/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/bits.h>

#include "tables.h"

/* A character is a Unicode code point, or else a ROM code with this flag set. */
#define TEXTLCD_CODE	BIT(31)

/* In this charset each byte is a ROM code, and the pointer to the ROM is NULL. */
#define TEXTLCD_RAW	"raw"

/* A fraction may need a blank before it, and each part of a sign two cells if it is a kana. */
#define TEXTLCD_MAX_CHARACTER_CELLS	(1 + 2 * TEXTLCD_MAX_SPELLING)

/**
 * struct textlcd_match - how a character can be shown
 * @shape: an index into textlcd_shapes; 0 if no glyph is better than @code
 * @code: the best that the ROM alone can do
 * @need: an enum textlcd_rank, for what is lost if @shape gets no slot
 */
struct textlcd_match {
	u16 shape;
	u8 code, need;
};

/* Returns whether the character's low byte is its ROM code, as it is for nearly all text. */
static inline bool textlcd_charset_is_direct(const struct textlcd_rom *rom, u32 character)
{
	return character & TEXTLCD_CODE ||
	       (character < 0x80 && (!rom || rom->characters[character] == character));
}

int textlcd_charset_find(const char *name, const struct textlcd_rom **rom);
int textlcd_charset_code(const struct textlcd_rom *rom, u32 character);
u8 textlcd_charset_nearest(const struct textlcd_rom *rom, u32 character);
struct textlcd_match textlcd_charset_match(const struct textlcd_rom *rom, u32 character);

unsigned int textlcd_charset_spell(const struct textlcd_rom *rom, u32 previous, u32 character,
				   u32 cells[TEXTLCD_MAX_CHARACTER_CELLS]);
u32 textlcd_charset_compose(u32 base, u32 mark);

#endif
