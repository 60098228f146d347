// SPDX-License-Identifier: GPL-2.0
/* Finds glyphs in lists: in brackets, in YAML's blocks, and bare */

#include <stdlib.h>
#include <string.h>

#include "glyph/search.h"

#define WIDTH TEXTLCD_GLYPH_WIDTH

static void add_item(struct search *search, const struct token *token)
{
	search->list.items[search->list.count++] = token;
}

static size_t count_items(const struct list *list, bool (*test)(const struct token *token))
{
	size_t count = 0;

	for (size_t i = 0; i < list->count; i++)
		count += test(list->items[i]);
	return count;
}

static bool is_string(const struct token *token)
{
	return token->kind == STRING;
}

static bool is_bracket(const struct token *token)
{
	return is_sign(token, "([{");
}

static bool is_dot(const struct token *token)
{
	return is_word(token, "0 1");
}

/* A number for each dot: a whole glyph's worth, or lines of five */
static bool is_grid(const struct list *list)
{
	if (list->count % WIDTH || list->count == WIDTH || count_items(list, is_dot) < list->count)
		return false;
	if (is_glyph_height(list->count / WIDTH))
		return true;
	for (size_t i = 1; i < list->count; i++)
		if (i % WIDTH ? list->items[i]->line != list->items[i - 1]->line :
				list->items[i]->line == list->items[i - 1]->line)
			return false;
	return true;
}

static void read_grid(struct search *search, struct find *find)
{
	find->count = search->list.count / WIDTH;
	find->good = find->count;
	memset(search->values, 0, find->count);
	for (size_t i = 0; i < search->list.count; i++)
		search->values[i / WIDTH] |= (*search->list.items[i]->text == '1') <<
					     (WIDTH - 1 - i % WIDTH);
}

/* A string for each row. Returns whether that is what they are. */
static bool read_strings(struct search *search, struct find *find)
{
	size_t rows = search->list.count;
	char *end = search->string;

	for (size_t i = 0; i < rows; i++) {
		end += string_decode(search->list.items[i], end);
		*end++ = '\n';
	}
	*end = '\0';
	read_quoted(search, search->string, find);
	return find->count && find->count <= rows && 2 * find->good > find->count;
}

static size_t small_number(const struct token *token)
{
	return is_word(token, "1 2 3 4 5 6 7 8 9 10 11") ? atoi(token->text) : 0;
}

/* Returns whether search->list could be a glyph's rows. */
static bool read_list(struct search *search, struct find *find)
{
	const struct list *list = &search->list;

	if (!list->count)
		return false;
	if (count_items(list, is_string) == list->count)
		return read_strings(search, find);
	if (!count_items(list, is_number))
		return false;
	if (is_grid(list)) {
		read_grid(search, find);
		return true;
	}
	find->count = list->count;
	find->good = numbers_read(list, search->values, &find->bitmap);
	find->telling |= count_items(list, is_binary) == list->count && list->count > 1 &&
			 (find->good == find->count || is_glyph_height(find->count));
	/* A record that holds a list is not one itself. */
	return !count_items(list, is_bracket) || 2 * find->good > find->count;
}

/* If rows are missing, an empty cell may stand for one, and those below it would move up. */
static void check_cells(struct find *find, const struct token *first)
{
	for (const struct token *at = first; at < find->last; at = token_after(at))
		if (is_sign(at, ",") && (at == first || is_sign(at - 1, ",")) &&
		    is_number(at + 1) && !is_whole_height(find->count) &&
		    find->count % TEXTLCD_GLYPH_ROWS)
			bitmap_refuse(&find->bitmap, "the glyph has an empty cell; write 0 in it");
}

/* Python's [31] * 8 and Rust's [31; 8] */
static void repeat(struct search *search, struct find *find, size_t times)
{
	if (find->count * times > TEXTLCD_TALL_GLYPH_ROWS) {
		bitmap_refuse(&find->bitmap, "the glyph is computed; write out its rows");
		return;
	}
	for (size_t i = find->count; i < find->count * times; i++)
		search->values[i] = search->values[i - find->count];
	/* With zeros, it is how a buffer is made. */
	find->good = find->count == 1 && !*search->values ? 0 : find->good * times;
	find->count *= times;
}

/* Brackets that hold arguments, an index or a size */
static bool is_syntax(const struct token *open)
{
	const struct token *close = open->partner, *next = token_after(open);

	if (is_call(open))
		return !word_has(open - 1, "array") &&
		       !is_word(open - 1, "of listOf list tuple bytes");
	if (is_sign(open, "{") || close != open + 2)
		return false;
	return is_sign(open, "(") ||
	       (open[-1].line == open->line &&
		(open[-1].kind == WORD || is_sign(open - 1, ")]"))) ||
	       (next->line == close->line && (next->kind == WORD || is_sign(next, "[")));
}

static bool is_cast(const struct token *token)
{
	return is_sign(token, "(") && token[1].kind == WORD && !is_number(token + 1) &&
	       token->partner <= token + 3 && is_number(token_after(token));
}

/* As in byte up[8] = { 4, 14 } */
static bool is_declared_as_glyph(const struct token *open)
{
	const struct token *at = open - 1;

	at -= is_sign(at, "=");
	at -= is_word(at, "PROGMEM");
	return is_sign(at, "]") && at->partner == at - 2 && is_word(at - 1, "8 11");
}

/* A row of dots in each of the brackets that @open holds */
static bool take_matrix(struct search *search, const struct token *open)
{
	const struct token *row, *at;

	for (row = open + 1; row < open->partner; row = token_after(row)) {
		size_t before = search->list.count;

		if (is_sign(row, ","))
			continue;
		if (!is_bracket(row))
			return false;
		for (at = row + 1; at < row->partner && (is_dot(at) || is_sign(at, ",")); at++)
			if (is_dot(at))
				add_item(search, at);
		if (at != row->partner || search->list.count != before + WIDTH)
			return false;
	}
	return search->list.count > WIDTH;
}

const struct token *search_brackets(struct search *search, const struct token *open)
{
	struct find find = { .first = open, .last = open->partner };
	const struct token *close = open->partner, *next = token_after(open);
	bool alone = open[-1].kind == EDGE && next->kind == EDGE && !is_sign(open, "{");
	size_t times = 0;

	if (is_syntax(open) || (is_call(open) && close == open + 2))
		return open;
	search->list.count = 0;
	if (close->kind != EDGE && take_matrix(search, open)) {
		read_grid(search, &find);
		search_judge(search, &find);
		return close;
	}

	search->list.count = 0;
	search->list.setting = alone ? WITH_COMMAS : IN_PROGRAM;
	for (const struct token *at = open + 1; at < close; at = token_after(at)) {
		if (is_sign(open, "[") && is_sign(at, ";") && at + 2 == close) {
			times = small_number(at + 1);
			if (times)
				break;
		}
		if (is_sign(at, ";=:"))
			return open;
		if (!is_sign(at, ",") && !is_cast(at) &&
		    !(is_sign(at, "+") && is_sign(at - 1, ",([{")))
			add_item(search, at);
	}
	if (!read_list(search, &find))
		return open;
	check_cells(&find, open + 1);

	find.telling |= is_declared_as_glyph(open) && find.good == find.count &&
			find.count > 1 && find.count < TEXTLCD_GLYPH_ROWS;
	if (!times && is_sign(next, "*") && small_number(next + 1)) {
		find.last = next + 1;
		times = small_number(next + 1);
	}
	if (times)
		repeat(search, &find, times);
	if (close->kind == EDGE && find.count != TEXTLCD_GLYPH_ROWS &&
	    find.count != TEXTLCD_TALL_GLYPH_ROWS)
		bitmap_refuse(&find.bitmap, "the glyph's '%c' is never closed", *open->text);
	search_judge(search, &find);
	return open;
}

const struct token *search_block_list(struct search *search, const struct token *dash)
{
	struct find find = { .first = dash };
	const struct token *at = dash;

	search->list.count = 0;
	search->list.setting = IN_PROGRAM;
	while (is_sign(at, "-") && at->column == dash->column) {
		const struct token *start = at++;

		if (at->line != start->line)
			add_item(search, start);
		for (; at->kind != EDGE && at->line == start->line; at++) {
			/* Its items are records or lists. */
			if (is_sign(at, ":[{") || (is_sign(at, "-") && at == start + 1 &&
						   at->text[1] == ' '))
				return start;
			add_item(search, at);
		}
	}
	find.last = at - 1;
	if (read_list(search, &find)) {
		search_judge(search, &find);
		return find.last;
	}
	for (at = dash; at <= find.last; at++) {
		if (at->kind == STRING)
			at = search_string(search, at);
		else if (at->kind == WORD)
			search_hex_word(search, at);
	}
	return at - 1;
}

/* The whole text, or what follows a name and its '=' or ':' */
const struct token *search_bare_list(struct search *search, const struct token *first)
{
	bool whole = first[-1].kind == EDGE;
	struct find find = { .first = first };
	const struct token *at = first;

	search->list.count = 0;
	search->list.setting = WITH_SPACES;
	for (; at->kind != EDGE && !is_sign(at, ";)]}"); at++) {
		if (!whole && is_sign(at, "([{=:"))
			return first;
		if (!whole && at != first && at->line != at[-1].line && !is_sign(at, ",") &&
		    (!is_number(at) || is_sign(at + 1, "=:")))
			break;
		if (is_sign(at, ","))
			search->list.setting = WITH_COMMAS;
		else if (!is_sign(at, "+") || (at != first && !is_sign(at - 1, ",")))
			add_item(search, at);
	}
	find.last = at - 1;
	/* Rows may go on after a semicolon, or it may begin a comment. */
	while (whole && is_sign(at, ";)]},"))
		at++;
	find.telling = whole && at->kind != EDGE && is_sign(at - 1, ";") && is_number(first);
	if (find.telling)
		bitmap_refuse(&find.bitmap, "the glyph goes on after ';'; %s",
			      "set its rows apart with commas, and begin a comment with # or //");
	if ((!whole && (search->list.count < 2 ||
			4 * count_items(&search->list, is_number) < 3 * search->list.count)) ||
	    !read_list(search, &find))
		return first;
	check_cells(&find, first);
	search_judge(search, &find);
	return find.last;
}
