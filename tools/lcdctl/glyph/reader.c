// SPDX-License-Identifier: GPL-2.0
/* Reads the glyphs in a text, whether it is a drawing, numbers or a program */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/art.h"
#include "glyph/search.h"

static bool is_hex_word(const struct token *token)
{
	return token->kind == WORD && token->length >= 2 * TEXTLCD_GLYPH_ROWS - 4 &&
	       strspn(token->text, HEX_DIGITS) == token->length;
}

static bool is_bare_list(const struct token *first)
{
	size_t strings = 0;

	for (const struct token *at = first; at->kind != EDGE; at++) {
		if (is_sign(at, "([{=:") || is_hex_word(at))
			return false;
		strings += at->kind == STRING;
	}
	return first->kind != EDGE && !(is_sign(first, "-") && first->text[1] == ' ') &&
	       (!strings || first->kind != STRING || is_sign(first + 1, ","));
}

static void search_tokens(struct search *search, const struct token *first)
{
	if (is_bare_list(first))
		search_bare_list(search, first);
	if (search->found.count)
		return;

	for (const struct token *at = first; at->kind != EDGE && !*search->found.problem; at++) {
		if (is_sign(at, "([{"))
			at = search_brackets(search, at);
		else if (is_sign(at, "-") && at->text[1] == ' ' &&
			 (at[-1].line != at->line || is_sign(at - 1, "-")))
			at = search_block_list(search, at);
		else if (at->kind == STRING)
			at = search_string(search, at);
		else if (is_hex_word(at))
			search_hex_word(search, at);
		else if (is_number(at) && is_sign(at - 1, "=:") && !at->parent)
			at = search_bare_list(search, at);
	}
}

/* A list that is all there is must be the glyph, however short. */
static bool stands_alone(const struct search *search)
{
	const struct token *at = search->last;
	bool braces = is_sign(search->first, "{");

	for (at += at->kind != EDGE; at->kind != EDGE; at++)
		if (braces ? is_sign(at, "{") : !is_sign(at, ")]},;"))
			return false;
	for (at = search->first - 1; at->kind != EDGE; at--)
		if (is_sign(at, braces ? "}" : ")}"))
			return false;
	return true;
}

/* What a sketch gives to createChar() is meant for a glyph, whatever is in it. */
static void heed_calls(struct glyphs *found, const struct token *at)
{
	for (; at->kind != EDGE; at++) {
		if (!is_word(at, "createChar create_char custom_char") || !is_call(at + 1))
			continue;
		for (size_t i = 0; i < found->count; i++)
			found->glyph[i].likely |= found->glyph[i].tall_enough &&
						  is_word(at[1].partner - 1, found->glyph[i].name);
	}
}

/* Those with no name are numbered, and a name that repeats is followed by #2 and so on. */
static void tell_apart(struct glyphs *found)
{
	unsigned int nameless = 0;

	for (size_t i = 0; i < found->count; i++)
		if (!*found->glyph[i].name && found->glyph[i].likely)
			sprintf(found->glyph[i].name, "%u", nameless++);
	for (size_t i = found->count; i--;) {
		struct glyph *glyph = &found->glyph[i];
		unsigned int turn = 1;

		for (size_t j = 0; glyph->likely && j < i; j++)
			turn += found->glyph[j].likely &&
				!strcmp(found->glyph[j].name, glyph->name);
		if (turn > 1)
			sprintf(glyph->name + strnlen(glyph->name, NAME_SIZE), "#%u", turn);
	}
}

static void explain(struct glyphs *found, const struct token *first)
{
	const struct glyph *glyph = found->glyph;
	char *problem = found->problem;
	size_t size = sizeof(found->problem);

	if (first->kind == EDGE)
		strcpy(problem, "the glyph has no rows; 'lcdctl set glyph0 \"\"' frees a slot");
	else if (found->count && *glyph->name && *glyph->bitmap.problem)
		snprintf(problem, size, "found no glyph; as for '%s' in line %u, %s", glyph->name,
			 glyph->line, glyph->bitmap.problem);
	else if (found->count && *glyph->name)
		snprintf(problem, size, "found no glyph; if '%s' in line %u is one, %s",
			 glyph->name, glyph->line, "choose it with --name");
	else if (is_hex_word(first) && !found->count)
		snprintf(problem, size, "a glyph has 16 hex digits, or 22 if it is tall, not %zu",
			 first->length);
	else
		strcpy(problem, "found no glyph: no drawing, and no list of 8 numbers up to 31");
}

static void read_program(struct search *search, const char *text, const struct bitmap *flawed)
{
	struct glyphs *found = &search->found;
	struct token *tokens = tokens_split(text);
	size_t room = strlen(text) + TEXTLCD_TALL_GLYPH_ROWS;
	bool likely = false;

	search->list.items = calloc(room, sizeof(*search->list.items));
	search->values = malloc(room);
	search->string = malloc(room);
	if (tokens && search->list.items && search->values && search->string)
		search_tokens(search, tokens);
	else
		strcpy(found->problem, "out of memory");

	if (found->count)
		heed_calls(found, tokens);
	if (found->count == 1 && stands_alone(search))
		found->glyph->likely = true;
	/* A drawing with a slip in it makes no sense as numbers, and should not be blamed so. */
	if (flawed && found->count == 1 && *found->glyph->bitmap.problem &&
	    !strpbrk(text, ",[{(\\:"))
		found->count = 0;
	for (size_t i = 0; i < found->count; i++)
		likely |= found->glyph[i].likely;

	if (*found->problem)
		found->count = 0;
	else if (likely)
		tell_apart(found);
	else if (flawed && !strpbrk(text, "[{("))
		strcpy(found->problem, flawed->problem);
	else
		explain(found, tokens);
	free(search->string);
	free(search->values);
	free(search->list.items);
	tokens_free(tokens);
}

static size_t count_of(const char *text, const char *characters)
{
	size_t count = 0;

	for (; *text; text++)
		count += !!strchr(characters, *text);
	return count;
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
	if (!strchr(text, ',') && count_of(text, ";") >= TEXTLCD_GLYPH_ROWS - 1)
		for (out = text; (out = strchr(out, ';'));)
			*out = ',';
	/* Longer strings, and a few with only 0s and 1s, are rows or glyphs of their own. */
	quotes = count_of(text, "\"");
	digits = count_of(text, "0123456789");
	if ((digits > quotes && !strstr(text, "\"\"\n")) || strstr(text, "\"\"\"") ||
	    (digits <= 2 * TEXTLCD_TALL_GLYPH_ROWS && !strpbrk(text, "23456789")))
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

struct glyphs glyphs_read(char *text)
{
	struct search search = {};
	struct bitmap drawing = {};
	enum likeness likeness;

	text = tidy_table(text);
	likeness = art_read(text, &drawing);
	if (likeness != ART) {
		read_program(&search, text, likeness == FLAWED_ART ? &drawing : NULL);
	} else if (search_add(&search, 1, &drawing)) {
		search.found.glyph->likely = true;
		tell_apart(&search.found);
	}
	return search.found;
}
