// SPDX-License-Identifier: GPL-2.0
/* Reads a list of numbers. The base of those with no prefix is settled for the whole list. */

#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/numbers.h"

#define NO_NUMBER	UINT_MAX
/* As much of a token as a message has room for */
#define SHOWN_BYTES	32

struct literal {
	char digits[40];
	/* 0 with no prefix */
	unsigned int base;
};

static unsigned int take_prefix(const char **at)
{
	const char *text = *at;
	const char *letter = text[0] == '0' && text[1] && text[2] ?
			     strchr("xbo", tolower((unsigned char)text[1])) : NULL;

	if (letter) {
		*at += 2;
		return *letter == 'x' ? 16 : *letter == 'b' ? 2 : 8;
	}
	/* Arduino's B11111 */
	if (tolower((unsigned char)text[0]) == 'b' && text[1] && strchr("01", text[1])) {
		++*at;
		return 2;
	}
	return 0;
}

/* Less its prefix, its type and its digit separators. With no digits, it is no number. */
static struct literal literal_of(const struct token *token)
{
	struct literal literal = {};
	char word[sizeof(literal.digits)] = "", *out = word;
	struct token suffix = {};
	const char *at = word;
	size_t length;

	if (token->kind != WORD || token->length >= sizeof(word) || *token->text == '_')
		return literal;
	for (size_t i = 0; i < token->length; i++)
		if (!strchr("_'", token->text[i]))
			*out++ = token->text[i];
	/* A spreadsheet's 14.0 or 1.4E+01 */
	if (strpbrk(word, ".+")) {
		double value = strtod(word, &out);

		literal.base = 10;
		if (!*out && value <= UCHAR_MAX && value == (int)value)
			sprintf(literal.digits, "%d", (int)value);
		return literal;
	}
	literal.base = take_prefix(&at);
	length = strspn(at, HEX_DIGITS);
	suffix.text = at + length;
	suffix.length = strlen(suffix.text);
	if (!suffix.length || is_word(&suffix, "u l ul u8 i8 u16 i16 u32 i32 usize"))
		memcpy(literal.digits, at, length);
	return literal;
}

/* @base 8 is C's: it needs a leading zero. */
static unsigned int value_of(const struct token *token, unsigned int base)
{
	struct literal literal = literal_of(token);
	unsigned long value;
	char *end;

	base = literal.base ?: base == 8 && *literal.digits != '0' ? 10 : base;
	value = strtoul(literal.digits, &end, base);
	if (end == literal.digits || *end || (base == 2 && strpbrk(literal.digits, "bB")))
		return NO_NUMBER;
	return value > UCHAR_MAX ? FULL_ROW + 1 : value;
}

/* Or meant for one */
bool is_number(const struct token *token)
{
	return token->kind == WORD && (isdigit((unsigned char)*token->text) || is_binary(token));
}

bool is_binary(const struct token *token)
{
	struct literal literal = literal_of(token);

	return literal.base == 2 && *literal.digits;
}

/* The bases that the way of writing allows, the likeliest first, and then 0 */
static void possible_bases(const struct list *list, unsigned int *bases)
{
	bool bits = true, pairs = true, prefixes = false, letters = false, row_wide = false;
	size_t widest = 0, widest_padded = 0;

	for (size_t i = 0; i < list->count; i++) {
		struct literal literal = literal_of(list->items[i]);
		size_t width = strlen(literal.digits);

		prefixes |= literal.base;
		if (literal.base || !width)
			continue;
		bits &= strspn(literal.digits, "01") == width;
		letters |= strspn(literal.digits, "0123456789") < width;
		pairs &= width == 2;
		row_wide |= width == TEXTLCD_GLYPH_WIDTH || width == CHAR_BIT;
		widest = width > widest ? width : widest;
		if (*literal.digits == '0' && width > widest_padded)
			widest_padded = width;
	}

	if (bits && row_wide) {
		*bases = 2;
	} else if (letters && widest <= 2 && !prefixes && list->setting != IN_PROGRAM) {
		*bases = 16;
	} else {
		*bases++ = 10;
		if (pairs && !prefixes && (list->setting == WITH_SPACES ||
					   (list->setting == WITH_COMMAS && widest_padded)))
			*bases++ = 16;
		if (widest_padded > 2)
			*bases++ = 8;
		if (bits && (widest_padded > 2 || (widest > 2 && list->setting != IN_PROGRAM)))
			*bases++ = 2;
	}
}

static size_t count_rows(const struct list *list, unsigned int base)
{
	size_t rows = 0;

	for (size_t i = 0; i < list->count; i++)
		rows += value_of(list->items[i], base) <= FULL_ROW &&
			literal_of(list->items[i]).base != 10;
	return rows;
}

static bool fits(const struct list *list, unsigned int base, unsigned char *values)
{
	bool narrow = true;

	for (size_t i = 0; i < list->count; i++) {
		unsigned int value = value_of(list->items[i], base);

		values[i] = value == NO_NUMBER ? FULL_ROW + 1 : value;
		narrow &= value <= FULL_ROW;
	}
	return narrow || has_spare_bits(values, list->count);
}

static const char *base_name(unsigned int base)
{
	return base == 2 ? "binary" : base == 8 ? "octal" : base == 10 ? "decimal" : "hex";
}

/* Returns how many of the @values are rows. A fault goes to @bitmap; a wide row is none yet. */
size_t numbers_read(const struct list *list, unsigned char *values, struct bitmap *bitmap)
{
	unsigned int bases[5] = {}, base = 0, rival = 0;

	possible_bases(list, bases);
	for (unsigned int *other = bases; *other; other++) {
		if (!fits(list, *other, values))
			continue;
		base = base ?: *other;
		for (size_t i = 0; i < list->count; i++)
			if (value_of(list->items[i], base) != value_of(list->items[i], *other))
				rival = *other;
	}
	base = base ?: *bases;

	/* Scripts rely on a list with commas being decimal. */
	if (rival == 16 && list->setting == WITH_COMMAS) {
		bitmap->doubt = "the rows are read as decimal; for hex, begin each with 0x";
		rival = 0;
	}

	for (size_t i = 0; i < list->count; i++) {
		const struct token *item = list->items[i];
		unsigned int value = value_of(item, base);

		if (value == NO_NUMBER)
			bitmap_refuse(bitmap, "'%.*s' in the glyph is not a number such as %s",
				      token_fit(item, SHOWN_BYTES), item->text,
				      "0x1f, 0b11111 or B11111");
		else if (rival && value != value_of(item, rival))
			bitmap_refuse(bitmap, "'%.*s' in the glyph could be %s or %s; %s",
				      token_fit(item, SHOWN_BYTES), item->text, base_name(base),
				      base_name(rival),
				      "begin each row with 0x or 0b, or write decimal as in 4,10,17");
		values[i] = value == NO_NUMBER ? FULL_ROW + 1 : value;
	}
	return count_rows(list, base);
}

/* Pairs of hex digits, perhaps with spaces between them. Returns their number, or 0. */
size_t hex_read(const char *text, size_t length, unsigned char *values)
{
	size_t count = 0;

	for (size_t i = 0; i < length; i++) {
		char pair[3] = { text[i], i + 1 < length ? text[i + 1] : 0 };

		if (isspace((unsigned char)*pair))
			continue;
		if (strspn(pair, HEX_DIGITS) != 2)
			return 0;
		values[count++] = strtoul(pair, NULL, 16);
		i++;
	}
	return count;
}
