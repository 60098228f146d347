// SPDX-License-Identifier: GPL-2.0
/* Reads a drawing, and tells it from numbers that use the same characters */

#include <string.h>

#include "glyph/reader.h"

#define LIT		"#X*@Oox1"
#define UNLIT		"._-0"
/* The signs that are no digits */
#define MARKS		"#X*@Oox._-"
#define STRAY		"?"
#define HOW_TO_DRAW	"draw with '#' and '.'"
/* This is far more than a glyph has. The patterns would take long on a huge text. */
#define MAX_SIGNS	4096

/* Patterns for matches(). Empty rows do not count. */
#define ANY_ROW(row)	"(^|\n)" row "\n"
#define EACH_ROW(row)	"^((" row ")?\n)*$"
#define SPACED		" *[^\n ]( [^\n ]){4}"
#define PREFIXED	" *0[xXo][01]{1,2}( [^\n]*)?"

static const char *next_line(const char *at)
{
	at = strchrnul(at, '\n');
	return at + !!*at;
}

/* A comment needs words, or it could be a row with a typo in it. */
static bool is_heading(const char *at)
{
	const char *line = format("%.*s", (int)strcspn(at, "\n"), at);

	return !strncmp(line, "//", 2) ||
	       (matches(line, "^# .*[A-Za-z].*[A-Za-z]") && matches(line, "[A-NP-WYZa-np-wyz]"));
}

/*
 * Returns the text with one byte for each dot, and no blanks at the ends of its
 * rows. The first character that is not a dot is recorded as @rows' problem.
 */
static char *signs_of(const char *at, struct rows *rows)
{
	char *signs = allocate(strlen(at) + 2, 1), *out = signs;
	const char *stop = strchr(at, '\0');

	while (stop > at && stop[-1] == '\n')
		stop--;
	for (; at < stop; at = next_line(at)) {
		const char *end = strchrnul(at, '\n');

		while (end > at && strchr(" \t", end[-1]))
			end--;
		rows->count++;
		for (int size = 1; at < end; at += size) {
			for (size = 1; size < 4 && (at[size] & 0xc0) == 0x80;)
				size++;
			if (size == 1 && strchr(LIT UNLIT " ", *at))
				*out++ = *at;
			else if (size > 1 && memmem("█■", strlen("█■"), at, size))
				*out++ = '#';
			else if (size > 1 && memmem("·□░", strlen("·□░"), at, size))
				*out++ = '.';
			else
				*out++ = *STRAY;
			if (out[-1] == *STRAY && !rows->problem)
				refuse(rows, format("row %zu of the glyph has '%.*s'; %s",
						    rows->count, size, at, HOW_TO_DRAW));
		}
		*out++ = '\n';
	}
	return signs;
}

static bool is_mostly_dots(const char *signs)
{
	size_t prefixes = 0;

	for (const char *at = signs; *at; at++)
		prefixes += at[0] == '0' && at[1] && strchr("xXo", at[1]);
	return count_of(signs, MARKS) - prefixes > count_of(signs, STRAY);
}

static bool is_numbers(const char *signs)
{
	bool ones = strchr(signs, '1');

	/* YAML's list, and a spreadsheet's column */
	if (matches(signs, ANY_ROW(" *- +[01][^\n-]*")) ||
	    (ones && matches(signs, EACH_ROW("[01]+\\.0"))))
		return true;
	/* Nobody draws with both x and 1. */
	if (matches(signs, ANY_ROW(PREFIXED)) &&
	    (ones || matches(signs, EACH_ROW(PREFIXED "| *#[^\n]*| *0"))))
		return true;
	if (strpbrk(signs, MARKS) || matches(signs, EACH_ROW(SPACED)))
		return false;
	/* Several numbers that are wider than a row, a whole glyph in hex, or a byte a line */
	return matches(signs, "[01] [01 ]{4}|[01]{2} [01 ]{3}|[01]{3} [01 ]{2}|[01]{4} ") ||
	       matches(signs, "[01 ]{16}") || matches(signs, EACH_ROW("000[01 ]{5}"));
}

/* A drawing's short row is filled up on the right, and a number's on the left. */
static bool could_be_numbers(const char *signs)
{
	bool zeros = strchr(signs, '0'), padded = false, ragged = false;
	size_t widest = 0;

	if (strpbrk(signs, MARKS) || !strchr(signs, '1') || matches(signs, "[01] "))
		return false;
	for (const char *at = signs; *at; at = next_line(at)) {
		const char *row = at + strspn(at, " ");
		size_t width = strcspn(row, "\n");

		if (!memchr(row, '1', width))
			continue;
		/* Numbers that are padded on the left are all padded alike. */
		padded |= *row == '0' || (row != at && !zeros);
		ragged |= widest && width != widest;
		widest = width > widest ? width : widest;
	}
	return widest <= 2 ? zeros || !padded : ragged && !padded;
}

static size_t kinds_used(const char *signs, const char *kinds)
{
	return count_of(kinds, signs);
}

/* Blank lines around a whole glyph are no rows, unless spaces are how it draws a tall one. */
static const char *drop_margins(const char *signs, size_t *height)
{
	size_t top = strspn(signs, "\n");

	if (*height == TALL_ROWS && !strpbrk(signs, UNLIT))
		return signs;
	for (const char *end = strchr(signs, '\0') - 2; *height > ROWS && *end == '\n'; end--)
		--*height;
	if (*height == TALL_ROWS || !is_whole_height(*height - top))
		return signs;
	*height -= top;
	return signs + top;
}

static void read_dots(const char *at, struct rows *rows)
{
	size_t step = matches(at, EACH_ROW(SPACED)) ? 2 : 1;
	/* Before rows of the full width, spaces are no dots. */
	bool indented = step == 2 || matches(at, EACH_ROW(" *[^\n ][^\n]{4}"));

	for (size_t y = 0; y < rows->count; y++, at = next_line(at)) {
		at += indented ? strspn(at, " ") : 0;
		for (size_t x = 0, width = strcspn(at, "\n"); x * step < width; x++)
			if (strchr(LIT, at[x * step]))
				rows->values[y] |= x < WIDTH ? 1 << (WIDTH - 1 - x) : TOO_WIDE;
	}
}

struct rows rows_of_drawing(const char *text)
{
	const char *at = text, *signs;
	struct rows rows = {};
	bool gap;

	while (strchr("#/", *at) && is_heading(at))
		at = next_line(at);
	gap = at != text && *at == '\n';
	signs = signs_of(at + (gap ? strspn(at, "\n") : 0), &rows);
	rows.values = allocate(rows.count + 1, 1);
	rows.good = rows.count;
	if (strlen(signs) > MAX_SIGNS)
		refuse(&rows, "the drawing is too large; a glyph has 8 rows of 5 dots");
	if (rows.problem)
		return is_mostly_dots(signs) ? rows : (struct rows){};
	if (!rows.count || (strpbrk(signs, LIT UNLIT) && is_numbers(signs)))
		return (struct rows){};

	signs = drop_margins(signs, &rows.count);
	if (gap && !is_whole_height(rows.count))
		refuse(&rows, format("the empty line after the comment could be a row; %s",
				     "remove it, or draw it as '.....'"));
	if ((kinds_used(signs, LIT) > 1 && !strpbrk(signs, UNLIT " ")) ||
	    kinds_used(signs, "#1") > 1 || (!strpbrk(signs, LIT) && kinds_used(signs, UNLIT) > 1))
		refuse(&rows, "it is unclear which dots are lit; " HOW_TO_DRAW);
	if (could_be_numbers(signs))
		refuse(&rows, format("these rows could be a drawing or numbers; %s",
				     "give each 5 digits, or begin each with 0b or 0x"));
	read_dots(signs, &rows);
	check_size(&rows);
	rows.good = rows.count;
	rows.telling = true;
	return rows;
}
