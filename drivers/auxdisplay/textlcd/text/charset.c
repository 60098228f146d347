// SPDX-License-Identifier: GPL-2.0
/* What is known about characters: their ROM codes, shapes, parts and look-alikes */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "charset.h"
#include "scan.h"

#define FRACTION_SLASH		0x2044
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define SPACING_VOICED		0x309b
#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e

/* Each range is shown as one plain character, or takes no cell if that is 0. */
static const struct {
	u32 first, last, plain;
} plain_forms[] = {
	{ 0x00a0, 0x00a0, ' ' },
	{ 0x00ad, 0x00ad, 0 },		/* soft hyphen */
	{ 0x02bc, 0x02bc, '\'' },
	{ 0x0300, 0x036f, 0 },		/* combining marks, as are the next */
	{ 0x0483, 0x0489, 0 },
	{ 0x061c, 0x061c, 0 },		/* direction mark */
	{ 0x1680, 0x1680, ' ' },
	{ 0x180b, 0x180f, 0 },		/* variation selectors */
	{ 0x1ab0, 0x1aff, 0 },		/* combining marks, as are the next */
	{ 0x1dc0, 0x1dff, 0 },
	{ 0x2000, 0x200a, ' ' },
	{ 0x200b, 0x200f, 0 },		/* zero-width spaces, joiners and marks */
	{ 0x2010, 0x2015, '-' },
	{ 0x2018, 0x201b, '\'' },
	{ 0x201c, 0x201f, '"' },
	{ 0x2028, 0x2029, ' ' },
	{ 0x202a, 0x202e, 0 },		/* direction controls */
	{ 0x202f, 0x202f, ' ' },
	{ 0x2032, 0x2032, '\'' },
	{ 0x2033, 0x2033, '"' },
	{ 0x205f, 0x205f, ' ' },
	{ 0x2060, 0x206f, 0 },		/* word joiner and other invisibles */
	{ 0x20d0, 0x20ff, 0 },		/* combining marks */
	{ 0x2126, 0x2126, 0x03a9 },	/* the ohm, kelvin and angstrom signs are letters */
	{ 0x212a, 0x212a, 'K' },
	{ 0x212b, 0x212b, 0x00c5 },
	{ 0x2212, 0x2212, '-' },
	{ 0x3000, 0x3000, ' ' },
	{ 0x3099, 0x309a, 0 },		/* combining marks of voiced kana */
	{ 0xfe00, 0xfe0f, 0 },		/* variation selectors */
	{ 0xfe20, 0xfe2f, 0 },		/* combining marks */
	{ 0xfeff, 0xfeff, 0 },		/* byte-order mark */
	{ 0x1f3fb, 0x1f3ff, 0 },	/* skin tones */
	{ 0xe0000, 0xe01ef, 0 },	/* tags and variation selectors */
};

/* Returns 0 for a character that takes no cell. */
static u32 plain_form(u32 character)
{
	unsigned int i;

	if (character >= FULL_WIDTH_FIRST && character <= FULL_WIDTH_LAST)
		return character - FULL_WIDTH_FIRST + '!';

	for (i = 0; i < ARRAY_SIZE(plain_forms) && character >= plain_forms[i].first; i++)
		if (character <= plain_forms[i].last)
			return plain_forms[i].plain;
	return character;
}

int textlcd_charset_find(const char *name, const struct textlcd_rom **rom)
{
	const struct textlcd_rom *candidate = textlcd_roms;

	while (candidate->name && !textlcd_is_word(name, candidate->name))
		candidate++;
	if (!candidate->name && !textlcd_is_word(name, TEXTLCD_RAW))
		return -EINVAL;
	*rom = candidate->name ? candidate : NULL;
	return 0;
}

static int compare_composition(const void *key, const void *entry)
{
	return *(const u32 *)key - ((const struct textlcd_composition *)entry)->character;
}

static int compare_rom_entry(const void *key, const void *entry)
{
	return *(const u32 *)key - (*(const u32 *)entry >> 8);
}

static int compare_indexed(const void *key, const void *entry)
{
	return *(const u32 *)key - (*(const u32 *)entry >> TEXTLCD_INDEX_BITS);
}

static int compare_run(const void *key, const void *entry)
{
	const struct textlcd_look_alike *run = entry;
	int offset = *(const u32 *)key - (run->plane << 16 | run->first);

	return offset < 0 ? -1 : offset >= run->count;
}

/* Returns -1 if the ROM does not have it. */
int textlcd_charset_code(const struct textlcd_rom *rom, u32 character)
{
	const u32 *entry;

	if (textlcd_charset_is_direct(rom, character))
		return character & 0xff;
	if (!rom)
		return -1;

	entry = bsearch(&character, rom->codes, rom->count, sizeof(*entry), compare_rom_entry);
	return entry ? (int)(*entry & 0xff) : -1;
}

static unsigned int own_shape(u32 character)
{
	const u32 *entry = bsearch(&character, textlcd_font, textlcd_font_count, sizeof(*entry),
				   compare_indexed);

	return entry ? *entry % BIT(TEXTLCD_INDEX_BITS) : 0;
}

static const struct textlcd_composition *decompose(u32 character)
{
	return bsearch(&character, textlcd_compositions, textlcd_compositions_count,
		       sizeof(*textlcd_compositions), compare_composition);
}

/* Returns 0 if there is no such letter. */
u32 textlcd_charset_compose(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < textlcd_compositions_count; i++)
		if (textlcd_compositions[i].base == base && textlcd_compositions[i].mark == mark)
			return textlcd_compositions[i].character;
	return 0;
}

/* Returns the character that looks most like this one. Every chain of them ends in '?'. */
static u32 look_alike(u32 character, enum textlcd_rank *rank)
{
	const struct textlcd_composition *parts;
	const struct textlcd_look_alike *run;

	run = bsearch(&character, textlcd_look_alikes, textlcd_look_alikes_count, sizeof(*run),
		      compare_run);
	if (run) {
		*rank = run->rank;
		return (run->stand_in_plane << 16 | run->stand_in) +
		       run->step * (u16)(character - run->first);
	}

	parts = decompose(character);
	*rank = parts ? TEXTLCD_RANK_ACCENT : TEXTLCD_RANK_NONE;
	return parts ? parts->base : '?';
}

/*
 * Follows the stand-ins of @character as far as the ROM. The first on the way
 * that the font has gives the shape, so only the links after it can be saved
 * by a slot.
 */
struct textlcd_match textlcd_charset_match(const struct textlcd_rom *rom, u32 character)
{
	struct textlcd_match match = {};
	enum textlcd_rank rank;
	int code;

	while ((code = textlcd_charset_code(rom, character)) < 0 && character != '?') {
		if (!match.shape)
			match.shape = own_shape(character);
		character = look_alike(character, &rank);
		if (match.shape && rank > match.need)
			match.need = rank;
	}
	match.code = code < 0 ? '?' : code;
	return match;
}

/* Returns the best code that the ROM alone can offer. */
u8 textlcd_charset_nearest(const struct textlcd_rom *rom, u32 character)
{
	return textlcd_charset_match(rom, character).code;
}

/* Returns the character for a voiced kana's mark if the ROM gives that a cell, or else 0. */
static u32 spacing_mark(const struct textlcd_rom *rom, u32 mark)
{
	u32 spacing = mark - COMBINING_VOICED + SPACING_VOICED;

	if (mark != COMBINING_VOICED && mark != COMBINING_SEMI_VOICED)
		return 0;
	return textlcd_charset_code(rom, spacing) >= 0 ? spacing : 0;
}

/* Returns the end of what it has put in @cells, which is two characters at most. */
static u32 *add_cells(const struct textlcd_rom *rom, u32 character, u32 *cells)
{
	const struct textlcd_composition *parts = decompose(character);
	u32 spacing = spacing_mark(rom, parts ? parts->mark : character);
	u32 last = spacing ?: plain_form(character);

	if (spacing && parts)
		*cells++ = parts->base;
	if (last)
		*cells++ = last;
	return cells;
}

/*
 * Fills @cells with what @character becomes on the screen, and returns how many
 * it takes: none if it is invisible, or a mark that may join the cell before.
 * @previous is the character in that cell, or 0.
 */
unsigned int textlcd_charset_spell(const struct textlcd_rom *rom, u32 previous, u32 character,
				   u32 cells[TEXTLCD_MAX_CHARACTER_CELLS])
{
	const u32 *entry = bsearch(&character, textlcd_spellings, textlcd_spellings_count,
				   sizeof(*entry), compare_indexed);
	const u16 *part, *end;
	u32 *next = cells;

	if (!entry || textlcd_charset_code(rom, character) >= 0)
		return add_cells(rom, character, cells) - cells;

	part = &textlcd_spelled[entry[0] % BIT(TEXTLCD_INDEX_BITS)];
	end = &textlcd_spelled[entry[1] % BIT(TEXTLCD_INDEX_BITS)];
	/* One and a third must not read as eleven thirds. */
	if (part[1] == FRACTION_SLASH && previous >= '0' && previous <= '9')
		*next++ = ' ';
	while (part < end)
		next = add_cells(rom, *part++, next);
	return next - cells;
}
