// SPDX-License-Identifier: GPL-2.0
/* Rows from bytes and numbers. The base of those with no prefix is settled for a whole list. */

#include <ctype.h>
#include <string.h>

#include "glyph/reader.h"

#define NO_NUMBER UINT_MAX

/* A number without its prefix, its suffix and its separators. A non-number has no digits. */
struct literal {
	char digits[40];
	/* 0 with no prefix, and 10 for a spreadsheet's 14.0 or 1.4E+01 */
	unsigned int base;
};

struct rows rows_of_bytes(void *bytes, size_t count)
{
	struct rows rows = { .values = bytes, .count = count };

	for (size_t i = 0; i < count; i++)
		rows.good += rows.values[i] <= FULL_ROW;
	return rows;
}

/* Pairs of hex digits, perhaps with spaces between them */
struct rows rows_of_hex(const char *text)
{
	unsigned char *bytes = allocate(strlen(text) + 1, 1);
	size_t count = 0;

	for (; *(text += strspn(text, " \t\n\r")); text += 2) {
		char pair[3] = { text[0], text[1] };

		if (strspn(pair, HEX_DIGITS) != 2)
			return (struct rows){};
		bytes[count++] = strtoul(pair, NULL, 16);
	}
	return rows_of_bytes(bytes, count);
}

/* The controller ignores the top three bits. Some set them, to fill a row or to avoid a NUL. */
bool has_spare_bits(const struct rows *rows)
{
	int spare = 0;

	for (size_t i = 0; i < rows->count; i++) {
		if (rows->values[i] <= FULL_ROW || rows->values[i] == 0xff)
			continue;
		spare = spare ?: rows->values[i] & ~FULL_ROW;
		if (spare < 0x80 || spare != (rows->values[i] & ~FULL_ROW))
			return false;
	}
	return rows->count >= ROWS - 1;
}

void check_size(struct rows *rows)
{
	for (size_t y = 0; y < rows->count && y < TALL_ROWS; y++)
		if (rows->values[y] > FULL_ROW)
			refuse(rows, format("row %zu of the glyph is wider than 5 dots", y + 1));
	if (rows->count > TALL_ROWS)
		refuse(rows, "a glyph has 8 rows, or 11 in the tall font, and this has more");
}

static struct literal literal_of(const struct token *token)
{
	struct literal literal = {};
	char word[sizeof(literal.digits)] = "", *at = word;
	size_t length;

	if (token->kind != WORD || strlen(token->text) >= sizeof(word) || *token->text == '_')
		return literal;
	for (const char *in = token->text; *in; in++)
		if (!strchr("_'", *in))
			*at++ = tolower((unsigned char)*in);
	at = word;
	if (strpbrk(word, ".+")) {
		double value = strtod(word, &at);

		literal.base = 10;
		if (*at || value > UCHAR_MAX || value != (int)value)
			return literal;
		at = format("%d", (int)value);
	} else if (word[0] == '0' && word[1] && word[2] && strchr("xbo", word[1])) {
		literal.base = word[1] == 'x' ? 16 : word[1] == 'b' ? 2 : 8;
		at += 2;
	} else if (word[0] == 'b' && word[1] && strchr("01", word[1])) {
		/* Arduino's B11111 */
		literal.base = 2;
		at++;
	}
	length = strspn(at, HEX_DIGITS);
	if (!at[length] || matches(at + length, "^(u|l|ul|[ui](8|16|32)|usize)$"))
		memcpy(literal.digits, at, length);
	return literal;
}

bool is_binary(const struct token *token)
{
	struct literal literal = literal_of(token);

	return literal.base == 2 && *literal.digits;
}

/* A word that begins like a number counts too, so that a typo in it is reported. */
bool is_number(const struct token *token)
{
	return token->kind == WORD && (isdigit((unsigned char)*token->text) || is_binary(token));
}

/* As in C, a number is octal only if it has a leading zero. */
static unsigned int value_of(const struct token *token, unsigned int base)
{
	struct literal literal = literal_of(token);
	unsigned long value;
	char *end;

	base = literal.base ?: base == 8 && *literal.digits != '0' ? 10 : base;
	value = strtoul(literal.digits, &end, base);
	if (end == literal.digits || *end || (base == 2 && strchr(literal.digits, 'b')))
		return NO_NUMBER;
	return value > UCHAR_MAX ? TOO_WIDE : value;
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
		row_wide |= width == WIDTH || width == CHAR_BIT;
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

static struct rows read_in_base(const struct list *list, unsigned int base)
{
	struct rows rows = { .values = allocate(list->count + 1, 1), .count = list->count };

	for (size_t i = 0; i < list->count; i++) {
		unsigned int value = value_of(list->items[i], base);

		if (value == NO_NUMBER && !rows.problem)
			refuse(&rows, format("'%s' in the glyph is not a number such as %s",
					     token_shown(list->items[i], 32),
					     "0x1f, 0b11111 or B11111"));
		rows.values[i] = value == NO_NUMBER ? TOO_WIDE : value;
		/* An array of floats is a glyph only if there is nothing else. */
		rows.good += value <= FULL_ROW && literal_of(list->items[i]).base != 10;
	}
	return rows;
}

static bool fits(struct rows rows)
{
	return rows_of_bytes(rows.values, rows.count).good == rows.count || has_spare_bits(&rows);
}

/* The likeliest base in which the numbers fit; if another does too, they must agree. */
struct rows rows_of_numbers(const struct list *list)
{
	static const char *const names[] = {
		[2] = "binary", [8] = "octal", [10] = "decimal", [16] = "hex"
	};
	unsigned int bases[5] = {}, *base = bases;
	struct rows rows;

	possible_bases(list, bases);
	while (*base && !fits(read_in_base(list, *base)))
		base++;
	rows = read_in_base(list, *base ?: *bases);

	for (unsigned int *other = base + 1; *base && *other; other++) {
		struct rows alternative = read_in_base(list, *other);
		size_t i = 0;

		while (i < rows.count && rows.values[i] == alternative.values[i])
			i++;
		if (i == rows.count || !fits(alternative))
			continue;
		/* Scripts rely on a list with commas being decimal. */
		if (*other == 16 && list->setting == WITH_COMMAS)
			rows.doubt = "the rows are read as decimal; for hex, begin each with 0x";
		else
			rows.problem = format("'%s' in the glyph could be %s or %s; %s",
					      list->items[i]->text, names[*base], names[*other],
					      "begin each row with 0x or 0b, or write decimal as in 4,10,17");
	}
	return rows;
}
