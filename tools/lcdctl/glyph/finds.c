// SPDX-License-Identifier: GPL-2.0
/* Judges whether a value in a program is a glyph, and keeps it */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/search.h"

#define MAX_FINDS	4096
#define ROWS		TEXTLCD_GLYPH_ROWS

/* NULL ends the search, with its problem set. */
struct glyph *search_add(struct search *search, unsigned int line, const struct bitmap *bitmap)
{
	struct glyphs *found = &search->found;
	struct glyph *glyph = found->glyph;

	if (found->count == search->room) {
		search->room = 2 * search->room ?: 4;
		glyph = search->room > MAX_FINDS ? NULL :
			reallocarray(glyph, search->room, sizeof(*glyph));
		if (!glyph) {
			search->room = found->count;
			strcpy(found->problem, "there are too many arrays; cut the glyph out");
			return NULL;
		}
		found->glyph = glyph;
	}
	glyph += found->count++;
	*glyph = (struct glyph){ .line = line, .bitmap = *bitmap };
	return glyph;
}

/* For a find whose rows were read straight into its bitmap */
void find_take_bitmap(struct search *search, struct find *find)
{
	if (*find->bitmap.problem) {
		memset(search->values, 0, find->count);
		return;
	}
	find->count = find->bitmap.height;
	find->good = find->count;
	memcpy(search->values, find->bitmap.rows, find->count);
	find->bitmap = (struct bitmap){};
}

static bool is_computed(const struct find *find)
{
	const struct token *first = find->first, *last = find->last;

	for (int depth = 0; depth < 2; depth++) {
		const struct token *next = last + (last->kind != EDGE);

		if (is_sign(first - 1, "+*~") || is_word(first - 1, "in") ||
		    is_sign(next, "+*") || (is_sign(next, "[") && next->line == last->line) ||
		    (is_sign(next, ".") && is_word(next + 1, "map rev reverse reversed")))
			return true;
		/* The same goes for bytes(...) around it. */
		if (!is_call(first - 1) || first[-1].partner != next)
			return false;
		if (is_word(first - 2, "reversed"))
			return true;
		first -= 2;
		last = next;
	}
	return false;
}

/* Pins are numbered so, and a program shows its glyphs by their codes so. */
static bool counts_up(const unsigned char *values, size_t count)
{
	for (size_t i = 1; i < count; i++)
		if (values[i] != values[i - 1] + 1)
			return false;
	return count > 2;
}

/* One with a slip in it still counts, or its neighbour would be taken in its place. */
static bool resembles_glyph(const unsigned char *values, const struct find *find, size_t height)
{
	size_t good = find->good;

	for (size_t i = 0; i < find->count; i++)
		good += values[i] == 0xff || (values[i] & ~FULL_ROW) == 0x80;
	return height >= ROWS - 1 && 4 * good >= 3 * find->count && !counts_up(values, find->count);
}

static void clear_spare_bits(unsigned char *values, struct find *find)
{
	size_t set = 0;

	/* A long table is more likely a picture for another kind of display. */
	if (find->count > TEXTLCD_GLYPHS * ROWS || !has_spare_bits(values, find->count))
		return;
	for (size_t i = 0; i < find->count; i++) {
		set += values[i] > FULL_ROW;
		values[i] &= FULL_ROW;
	}
	if (set && find->good)
		find->bitmap.doubt = "some rows are wider than 5 dots; their top bits are ignored";
	find->good += set;
}

/* An XBM file has NAME_width and then NAME_bits, whose low bit is on the left. */
static bool read_xbm(unsigned char *values, struct find *find, const char *name)
{
	const char *suffix = strrchr(name, '_');
	const struct token *at = find->first;
	char key[NAME_SIZE + 8];
	unsigned long width;

	if (!suffix || strcmp(suffix, "_bits"))
		return false;
	sprintf(key, "%.*s_width", (int)(suffix - name), name);
	while (at->kind != EDGE && find->first - at < 1000 && !is_word(at, key))
		at--;
	if (!is_word(at, key) || !is_number(at + 1 + is_sign(at + 1, "="))) {
		find->bitmap.doubt = "with no NAME_width line, this is not read as an XBM file";
		return false;
	}
	width = strtoul(at[1 + is_sign(at + 1, "=")].text, NULL, 0);
	find->good = 0;
	for (size_t i = 0; i < find->count; i++) {
		unsigned int row = width > 8 ? FULL_ROW + 1 : 0;

		for (size_t x = 0; x < width && x < 8; x++)
			if (values[i] >> x & 1)
				row |= 0x10 >> x ?: FULL_ROW + 1;
		values[i] = row;
		find->good += row <= FULL_ROW;
	}
	find->telling = find->good == find->count;
	return true;
}

void search_judge(struct search *search, struct find *find)
{
	size_t parts, height;
	char name[NAME_SIZE];
	bool likely;

	name_of(find->first, name);
	if (!read_xbm(search->values, find, name))
		clear_spare_bits(search->values, find);
	/* Libraries that load all their glyphs at once have them in one array. */
	parts = find->count % ROWS || find->good < find->count ? 1 : find->count / ROWS;
	height = find->count / (parts ?: 1);
	if (is_computed(find))
		bitmap_refuse(&find->bitmap, "the glyph is computed; write out its rows");
	likely = height <= TEXTLCD_TALL_GLYPH_ROWS && !names_pins(name) &&
		 (find->telling || resembles_glyph(search->values, find, height));

	search->first = find->first;
	search->last = find->last;
	for (size_t part = 0; part < parts; part++) {
		struct glyph *glyph = search_add(search, find->first->line, &find->bitmap);

		if (!glyph)
			return;
		for (size_t y = 0; y < height; y++)
			bitmap_add_row(&glyph->bitmap, search->values[part * height + y]);
		glyph->likely = likely;
		glyph->tall_enough = is_glyph_height(height);
		if (parts > 1 && *name)
			snprintf(glyph->name, sizeof(glyph->name), "%s.%u", name,
				 (unsigned int)part % MAX_FINDS);
		else
			strcpy(glyph->name, name);
	}
}
