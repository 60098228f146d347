// SPDX-License-Identifier: GPL-2.0
/* Reads each value in a text as rows, and judges which of them are glyphs */

#include <string.h>

#include "glyph/reader.h"

#define MAX_GLYPHS	4096
/* ledPins and data_pins, but not spinner */
#define PINS		"((^|[^A-Za-z])p|(^|[^A-Z])P)[Ii]" \
			"([Nn][Ss]?([^A-Za-z]|$)|n[A-RT-Z]|[Nn]s[A-Z])"

static bool is_computed(const struct token *first, const struct token *last)
{
	for (int depth = 0; depth < 2; depth++, first -= 2) {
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
		last = next;
	}
	return false;
}

/* A glyph with a typo in it still counts, or its neighbour would be taken in its place. */
static bool resembles_glyph(const struct rows *rows)
{
	size_t good = rows->good;
	/* Numbers that count up are a list of pins, or of the glyphs' own codes. */
	bool counts_up = true;

	for (size_t i = 0; i < rows->count; i++) {
		good += rows->values[i] == 0xff || (rows->values[i] & ~FULL_ROW) == 0x80;
		counts_up &= !i || rows->values[i] == rows->values[i - 1] + 1;
	}
	return rows->count >= ROWS - 1 && 4 * good >= 3 * rows->count && !counts_up;
}

static void clear_spare_bits(struct rows *rows)
{
	size_t good = rows->good;

	/* A long table is more likely a picture for another kind of display. */
	if (rows->count > TEXTLCD_GLYPHS * ROWS || !has_spare_bits(rows))
		return;
	for (size_t i = 0; i < rows->count; i++) {
		rows->good += rows->values[i] > FULL_ROW;
		rows->values[i] &= FULL_ROW;
	}
	if (good && good < rows->good)
		rows->doubt = "some rows are wider than 5 dots; their top bits are ignored";
}

/* An XBM file has NAME_width and then NAME_bits, whose low bit is on the left. */
static bool mirror_xbm(struct rows *rows, const struct token *first, const char *name)
{
	const struct token *at = first, *number;
	unsigned long width;
	const char *key;

	if (!matches(name, "_bits$"))
		return false;
	key = format("%.*swidth", (int)(strlen(name) - strlen("bits")), name);
	while (at->kind != EDGE && first - at < 1000 && !is_word(at, key))
		at--;
	number = at + 1 + is_sign(at + 1, "=");
	if (!is_word(at, key) || !is_number(number)) {
		rows->doubt = "with no NAME_width line, this is not read as an XBM file";
		return false;
	}
	width = strtoul(number->text, NULL, 0);
	for (size_t i = 0; i < rows->count; i++) {
		unsigned int row = width > 8 ? TOO_WIDE : 0;

		for (size_t x = 0; x < width && x < 8; x++)
			if (rows->values[i] >> x & 1)
				row |= x < WIDTH ? 1 << (WIDTH - 1 - x) : TOO_WIDE;
		rows->values[i] = row;
	}
	rows->good = rows_of_bytes(rows->values, rows->count).good;
	rows->telling = rows->good == rows->count;
	return true;
}

static void add(struct glyphs *found, struct rows rows, const struct token *first,
		const struct token *last)
{
	const char *name = name_of(first);
	size_t parts;
	bool likely;

	if (!mirror_xbm(&rows, first, name))
		clear_spare_bits(&rows);
	if (is_computed(first, last))
		refuse(&rows, "the glyph is computed; write out its rows");
	/* Libraries that load all their glyphs at once have them in one array. */
	parts = rows.count % ROWS || rows.good < rows.count ? 1 : rows.count / ROWS;
	likely = rows.count / parts <= TALL_ROWS && !matches(name, PINS) &&
		 (rows.telling || resembles_glyph(&rows));
	if (found->count + parts > MAX_GLYPHS)
		stop_reading(-E2BIG);

	rows.count /= parts;
	for (size_t part = 0; part < parts; part++, rows.values += rows.count) {
		struct glyph *glyph = &found->glyph[found->count++];

		*glyph = (struct glyph){ name, first->line, rows, likely };
		if (parts > 1 && *name)
			glyph->name = format("%s.%zu", name, part);
		check_size(&glyph->rows);
	}
}

/* A list that is all there is must be the glyph, however short. */
static bool stands_alone(const struct token *first, const struct token *last)
{
	bool braces = is_sign(first, "{");

	for (last += last->kind != EDGE; last->kind != EDGE; last++)
		if (braces ? is_sign(last, "{") : !is_sign(last, ")]},;"))
			return false;
	while ((--first)->kind != EDGE)
		if (is_sign(first, braces ? "}" : ")}"))
			return false;
	return true;
}

static void search(struct glyphs *found, const struct token *tokens)
{
	const struct token *last, *used;
	struct rows rows = rows_of_all(tokens, &last);
	bool alone = rows.count && stands_alone(tokens, last);

	if (rows.count)
		add(found, rows, tokens, last);
	for (const struct token *at = tokens; !rows.count && at->kind != EDGE;
	     at = used + (used->kind != EDGE)) {
		struct rows value = rows_at(at, &last, &used);

		if (!value.count)
			continue;
		alone = !found->count && stands_alone(at, last);
		add(found, value, at, last);
	}
	found->glyph->likely |= alone && found->count == 1;

	/* What a sketch gives to createChar() is meant for a glyph, whatever is in it. */
	for (const struct token *at = tokens; at->kind != EDGE; at++) {
		if (!is_word(at, "createChar create_char custom_char") || !is_call(at + 1))
			continue;
		for (size_t i = 0; i < found->count; i++)
			found->glyph[i].likely |= is_glyph_height(found->glyph[i].rows.count) &&
						  is_word(at[1].partner - 1, found->glyph[i].name);
	}
}

/*
 * Gives each glyph a name of its own: a number if it has none, and #2 and so on
 * after a name that repeats. Returns how many glyphs are likely.
 */
static size_t tell_apart(struct glyphs *found)
{
	size_t nameless = 0, likely = 0;

	for (size_t i = 0; i < found->count; i++)
		if (found->glyph[i].likely && !*found->glyph[i].name)
			found->glyph[i].name = format("%zu", nameless++);
	for (size_t i = found->count; i--;) {
		struct glyph *glyph = &found->glyph[i];
		unsigned int turn = 1;

		for (size_t j = 0; glyph->likely && j < i; j++)
			turn += found->glyph[j].likely &&
				!strcmp(found->glyph[j].name, glyph->name);
		if (turn > 1)
			glyph->name = format("%s#%u", glyph->name, turn);
		likely += glyph->likely;
	}
	return likely;
}

static const char *explain(const struct glyphs *found, const struct token *first)
{
	const struct glyph *glyph = found->glyph;

	if (first->kind == EDGE)
		return "the glyph has no rows; 'lcdctl set glyph0 \"\"' frees a slot";
	if (found->count && *glyph->name && glyph->rows.problem)
		return format("found no glyph; as for '%s' in line %u, %s", glyph->name,
			      glyph->line, glyph->rows.problem);
	if (found->count && *glyph->name)
		return format("found no glyph; if '%s' in line %u is one, choose it with --name",
			      glyph->name, glyph->line);
	if (!found->count && is_hex_word(first))
		return format("a glyph has 16 hex digits, or 22 if it is tall, not %zu",
			      strlen(first->text));
	return "found no glyph: no drawing, and no list of 8 numbers up to 31";
}

/* Makes a plain list of what a spreadsheet saves, with its quotes or its semicolons. */
static char *tidy_table(char *text)
{
	size_t quotes, digits;
	char *out;

	if (!strncmp(text, "sep=", 4) && strcspn(text, "\n") == 5 && text[5])
		text += 6;
	if (text[strspn(text, "0123456789\",; \t\n")])
		return text;
	if (!strchr(text, ',') && count_of(text, ";") >= ROWS - 1)
		for (out = text; (out = strchr(out, ';'));)
			*out = ',';
	/* Longer strings, and a few with only 0s and 1s, are rows or glyphs of their own. */
	quotes = count_of(text, "\"");
	digits = count_of(text, "0123456789");
	if ((digits > quotes && !strstr(text, "\"\"\n")) || strstr(text, "\"\"\"") ||
	    (digits <= 2 * TALL_ROWS && !strpbrk(text, "23456789")))
		return text;
	out = text;
	for (const char *at = text; *at; at++)
		if (*at != '"')
			*out++ = *at;
		else if (at[1] == '"')
			*out++ = ',';
	*out = '\0';
	return text;
}

struct glyphs find_glyphs(char *text)
{
	struct glyphs found = { .glyph = allocate(MAX_GLYPHS, sizeof(*found.glyph)) };
	const struct token *tokens;
	struct rows drawing;

	text = tidy_table(text);
	drawing = rows_of_drawing(text);
	if (drawing.telling) {
		found.glyph[found.count++] = (struct glyph){ "0", 1, drawing, true };
		return found;
	}

	tokens = tokens_split(text);
	search(&found, tokens);
	/* A drawing with a typo in it must not be reported as a bad list of numbers. */
	if (drawing.problem && found.count == 1 && found.glyph->rows.problem &&
	    !strpbrk(text, ",[{(\\:"))
		found.count = 0;
	if (!tell_apart(&found))
		found.problem = drawing.problem && !strpbrk(text, "[{(") ? drawing.problem :
				explain(&found, tokens);
	return found;
}
