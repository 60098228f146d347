// SPDX-License-Identifier: GPL-2.0
/* Reads a drawing, and tells it from numbers that use the same characters */

#include <ctype.h>
#include <string.h>

#include "glyph/art.h"

#define WIDTH		TEXTLCD_GLYPH_WIDTH
#define BYTE_WIDTH	8
/* Enough to see that a drawing is too large */
#define MAX_ROWS	32
#define MAX_COLUMNS	128

#define LIT		"#X*@Oox1"
#define UNLIT		". _-0"
#define STRAY		'?'

/* The drawing in ASCII, with no spaces at the ends of its rows */
struct art {
	char rows[MAX_ROWS][MAX_COLUMNS + 1];
	size_t height;
	/* Signs that are no digit or space, those of them that end a 0x, and what is no sign */
	size_t marks, prefixes, strays;
	bool used[128];
};

static char sign_of(const char *at, size_t size)
{
	static const struct {
		const char *character;
		char sign;
	} others[] = {
		{ "█", '#' }, { "■", '#' }, { "·", '.' }, { "□", '.' }, { "░", '.' },
	};

	for (size_t i = 0; i < ARRAY_SIZE(others); i++)
		if (size == strlen(others[i].character) && !memcmp(at, others[i].character, size))
			return others[i].sign;
	return size == 1 && strchr(LIT UNLIT, *at) ? *at : STRAY;
}

static void take_row(struct art *art, const char *at, const char *end, struct bitmap *bitmap)
{
	size_t width = 0, size;

	while (end > at && isblank((unsigned char)end[-1]))
		end--;
	for (; at < end; at += size) {
		char sign;

		for (size = 1; size < 4 && (at[size] & 0xc0) == 0x80;)
			size++;
		sign = sign_of(at, size);
		if (sign == STRAY && !art->strays++)
			bitmap_refuse(bitmap, "row %zu of the glyph has '%.*s'; %s",
				      art->height + 1, (int)size, at, "draw with '#' and '.'");
		art->marks += !strchr(" 01?", sign);
		art->prefixes += width && at[-1] == '0' && strchr("xXo", sign);
		art->used[(int)sign] = true;
		if (art->height < MAX_ROWS && width < MAX_COLUMNS)
			art->rows[art->height][width++] = sign;
		else if (art->height < MAX_ROWS && strchr(LIT, sign))
			art->rows[art->height][width - 1] = sign;
	}
	art->height++;
}

/* A comment needs words, or it could be a row with a slip in it. */
static bool is_heading(const char *line)
{
	size_t letters = 0;
	bool stray = false;

	if (strncmp(line, "# ", 2))
		return !strncmp(line, "//", 2);
	for (line++; *line && *line != '\n'; line++) {
		letters += !!isalpha((unsigned char)*line);
		stray |= isalpha((unsigned char)*line) && !strchr(LIT, *line);
	}
	return letters >= 2 && stray;
}

static size_t kinds_used(const struct art *art, const char *signs)
{
	size_t kinds = 0;

	for (; *signs; signs++)
		kinds += art->used[(int)*signs];
	return kinds;
}

static const char *unindented(const char *row)
{
	return row + strspn(row, " ");
}

static bool any_row(const struct art *art, bool (*test)(const char *row))
{
	for (size_t y = 0; y < art->height; y++)
		if (*art->rows[y] && test(art->rows[y]))
			return true;
	return false;
}

static bool is_list_item(const char *row)
{
	row = unindented(row);
	return !strncmp(row, "- ", 2) && isdigit(*unindented(row + 1)) &&
	       !strchr(unindented(row + 1), '-');
}

static bool is_prefixed(const char *row)
{
	row = unindented(row);
	return (!strncasecmp(row, "0x", 2) || !strncmp(row, "0o", 2)) && strspn(row + 2, "01") &&
	       strspn(row + 2, "01") == strcspn(row + 2, " ") && strcspn(row, " ") < WIDTH;
}

static bool is_not_prefixed(const char *row)
{
	return !is_prefixed(row) && *unindented(row) != '#' && strcmp(unindented(row), "0");
}

static bool is_not_spaced(const char *row)
{
	row = unindented(row);
	for (size_t x = 0; row[x]; x++)
		if ((row[x] == ' ') != x % 2)
			return true;
	return strlen(row) != 2 * WIDTH - 1;
}

static bool is_not_five_wide(const char *row)
{
	return strlen(unindented(row)) != WIDTH;
}

static bool is_not_a_byte(const char *row)
{
	return strlen(row) != BYTE_WIDTH || strncmp(row, "000", 3);
}

static bool has_several_numbers(const char *row)
{
	row = unindented(row);
	return strlen(row) > WIDTH && strchr(row, ' ');
}

static bool is_hex_glyph(const char *row)
{
	return strlen(row) >= 2 * TEXTLCD_GLYPH_ROWS;
}

static bool is_not_decimal(const char *row)
{
	return !strspn(row, "01") || strcmp(row + strspn(row, "01"), ".0");
}

static bool is_numbers(const struct art *art)
{
	if (any_row(art, is_list_item) || (art->used['1'] && !any_row(art, is_not_decimal)))
		return true;
	/* Nobody draws with both x and 1. */
	if (any_row(art, is_prefixed) && (art->used['1'] || !any_row(art, is_not_prefixed)))
		return true;
	if (art->marks || !any_row(art, is_not_spaced))
		return false;
	return any_row(art, has_several_numbers) || any_row(art, is_hex_glyph) ||
	       !any_row(art, is_not_a_byte);
}

/* A drawing's short row is filled up on the right, and a number's on the left. */
static bool could_be_numbers(const struct art *art)
{
	size_t narrowest = MAX_COLUMNS, widest = 0;
	bool padded = false;

	if (art->marks || !art->used['1'])
		return false;
	for (size_t y = 0; y < art->height; y++) {
		const char *row = unindented(art->rows[y]);
		size_t width = strlen(row);

		if (strchr(row, ' '))
			return false;
		if (!strchr(row, '1'))
			continue;
		/* Numbers that are padded on the left are all padded alike. */
		padded |= *row == '0' || (row != art->rows[y] && !art->used['0']);
		narrowest = width < narrowest ? width : narrowest;
		widest = width > widest ? width : widest;
	}
	if (widest <= 2)
		return art->used['0'] || !padded;
	return narrowest != widest && !padded;
}

static void check_signs(const struct art *art, struct bitmap *bitmap)
{
	size_t lit = kinds_used(art, LIT), unlit = kinds_used(art, UNLIT);

	if ((lit > 1 && !unlit) || (art->used['#'] && art->used['1']) ||
	    (!lit && kinds_used(art, "._-0") > 1))
		bitmap_refuse(bitmap, "it is unclear which dots are lit; draw with '#' and '.'");
	if (could_be_numbers(art))
		bitmap_refuse(bitmap, "these rows could be a drawing or numbers; %s",
			      "give each 5 digits, or begin each with 0b or 0x");
}

static void add_rows(const struct art *art, struct bitmap *bitmap)
{
	size_t step = any_row(art, is_not_spaced) ? 1 : 2;
	bool whole = step == 2 || !any_row(art, is_not_five_wide);

	for (size_t y = 0; y < art->height; y++) {
		/* Before rows of the full width, spaces are no dots. */
		const char *signs = whole ? unindented(art->rows[y]) : art->rows[y];
		unsigned int row = 0;

		for (size_t x = 0; x * step < strlen(signs); x++)
			if (strchr(LIT, signs[x * step]))
				row |= x < WIDTH ? 1 << (WIDTH - 1 - x) : FULL_ROW + 1;
		bitmap_add_row(bitmap, row);
	}
}

/* Blank lines around a whole glyph are no rows, unless spaces are how it draws a tall one. */
static void drop_margins(struct art *art)
{
	bool visible = kinds_used(art, "._-0");
	size_t top = 0;

	if (!visible && art->height == TEXTLCD_TALL_GLYPH_ROWS)
		return;
	while (art->height > TEXTLCD_GLYPH_ROWS && !*art->rows[art->height - 1])
		art->height--;
	while (top < art->height && !*art->rows[top])
		top++;
	if (is_whole_height(art->height - top) && art->height != TEXTLCD_TALL_GLYPH_ROWS) {
		art->height -= top;
		memmove(art->rows, art->rows + top, art->height * sizeof(*art->rows));
	}
}

enum likeness art_read(const char *text, struct bitmap *bitmap)
{
	const char *start = text, *end;
	struct art art = {};
	bool gap;

	while (is_heading(text))
		text = strchrnul(text, '\n') + !!strchr(text, '\n');
	gap = text != start && *text == '\n';
	text += gap ? strspn(text, "\n") : 0;
	for (end = strchr(text, '\0'); end > text && end[-1] == '\n';)
		end--;
	for (; text < end; text = strchrnul(text, '\n') + 1)
		take_row(&art, text, strchrnul(text, '\n'), bitmap);
	if (art.strays)
		return art.marks - art.prefixes > art.strays ? FLAWED_ART : NO_ART;

	art.height = art.height < MAX_ROWS ? art.height : MAX_ROWS;
	if (!art.height || (kinds_used(&art, LIT "._-0") && is_numbers(&art)))
		return NO_ART;
	drop_margins(&art);
	if (gap && !is_whole_height(art.height))
		bitmap_refuse(bitmap, "the empty line after the comment could be a row; %s",
			      "remove it, or draw it as '.....'");
	check_signs(&art, bitmap);
	add_rows(&art, bitmap);
	return ART;
}
