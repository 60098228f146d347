/* SPDX-License-Identifier: GPL-2.0 */
/* What mktables.awk makes of the files in data/. Each table is sorted by character. */
#ifndef TEXTLCD_TABLES_H
#define TEXTLCD_TABLES_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

/* The font and the spellings have entries of character << TEXTLCD_INDEX_BITS | index. */
#define TEXTLCD_INDEX_BITS	15

/* What a reader loses to a stand-in, least first. data/look-alikes.txt explains them. */
enum textlcd_rank {
	TEXTLCD_RANK_CLOSE,
	TEXTLCD_RANK_ACCENT,
	TEXTLCD_RANK_ROUGH,
	TEXTLCD_RANK_MISLEADING,
	TEXTLCD_RANK_NONE,	/* there is no stand-in at all */
};

/**
 * struct textlcd_look_alike - the stand-ins for a run of characters
 * @first: the low 16 bits of the first character
 * @stand_in: the low 16 bits of its stand-in
 * @count: of characters
 * @plane: the high bit of the first character
 * @stand_in_plane: the high bit of its stand-in
 * @step: 1 if the stand-ins are a run too; 0 if they are all the same
 * @rank: an enum textlcd_rank
 */
struct textlcd_look_alike {
	u16 first, stand_in;
	u8 count;
	u8 plane:1, stand_in_plane:1, step:1, rank:3;
};

struct textlcd_composition {
	u16 character, base, mark;
};

/**
 * struct textlcd_rom - a character ROM
 * @name: as in the charset attribute; NULL ends the list
 * @characters: the best character for each code, or 0
 * @codes: entries of character << 8 | code, less those of ASCII at its own code
 * @count: of @codes
 */
struct textlcd_rom {
	const char *name;
	const u32 *characters, *codes;
	unsigned int count;
};

extern const struct textlcd_rom textlcd_roms[];
extern const char textlcd_rom_names[];

/* The font's indexes are into the shapes, of which 0 is none. */
extern const u8 textlcd_shapes[][TEXTLCD_GLYPH_ROWS];
extern const u32 textlcd_font[];
extern const struct textlcd_look_alike textlcd_look_alikes[];
extern const struct textlcd_composition textlcd_compositions[];
extern const unsigned int textlcd_font_count, textlcd_look_alikes_count, textlcd_compositions_count;

/*
 * What a sign stands for runs from its index in textlcd_spelled to that of the
 * next entry, and one entry past the count ends the last.
 */
#define TEXTLCD_MAX_SPELLING	6

extern const u32 textlcd_spellings[];
extern const u16 textlcd_spelled[];
extern const unsigned int textlcd_spellings_count;

#endif
