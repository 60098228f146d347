// SPDX-License-Identifier: GPL-2.0
/* Finds glyphs in strings: bytes, hex digits, drawings and lists of numbers */

#include <string.h>

#include "glyph/art.h"
#include "glyph/search.h"

static void count_good(struct search *search, struct find *find)
{
	for (size_t i = 0; i < find->count; i++)
		find->good += search->values[i] <= FULL_ROW;
}

/* As the attributes glyph0 to glyph7 have it */
bool search_hex_word(struct search *search, const struct token *word)
{
	struct find find = { .first = word, .last = word };

	find.count = hex_read(word->text, word->length, search->values);
	if (!is_whole_height(find.count))
		return false;
	count_good(search, &find);
	search_judge(search, &find);
	/* So lcdctl status shows them. */
	if (word[-1].line == word->line && word_has(word - 1, "glyph") && search->found.count &&
	    word[-1].length < NAME_SIZE && !*search->found.problem)
		*(char *)mempcpy(search->found.glyph[search->found.count - 1].name, word[-1].text,
				 word[-1].length) = '\0';
	return true;
}

/* A drawing or numbers, with no program around them */
void read_quoted(struct search *search, const char *text, struct find *find)
{
	struct list list = { search->list.items, 0, strchr(text, ',') ? WITH_COMMAS : WITH_SPACES };
	enum likeness likeness = art_read(text, &find->bitmap);
	struct token *tokens;

	if (likeness != NO_ART) {
		for (find->count = 0; *text; text += strcspn(text, "\n"), text += !!*text)
			find->count++;
		find->good = find->count;
		find_take_bitmap(search, find);
		return;
	}

	find->bitmap = (struct bitmap){};
	find->count = 0;
	/* It is a message, unless it has only words and commas. */
	if (strpbrk(text, "#/-`'\"([{:=%"))
		return;
	tokens = tokens_split(text);
	if (!tokens) {
		strcpy(search->found.problem, "out of memory");
		return;
	}
	for (const struct token *token = tokens; token->kind != EDGE; token++)
		if (!is_sign(token, ","))
			list.items[list.count++] = token;
	find->count = list.count;
	find->good = numbers_read(&list, search->values, &find->bitmap);
	tokens_free(tokens);
}

static bool is_bytes(const struct token *first, const char *bytes, size_t length)
{
	size_t controls = 0, breaks = 0;

	for (size_t i = 0; i < length; i++) {
		controls += (unsigned char)bytes[i] <= FULL_ROW || bytes[i] & 0x80;
		breaks += bytes[i] == '\n' || bytes[i] & 0x80;
	}
	/* Line ends alone are text, unless they are written as bytes are. */
	return 2 * controls > length && memchr(first->text, '\\', first->length) &&
	       (breaks < controls || memmem(first->text, first->length, "\\x", 2) ||
		memmem(first->text, first->length, "\\0", 2) || first->bytes);
}

/* It has the codes of glyphs, not their rows. */
static bool is_shown(const struct token *string)
{
	const struct token *name = string - 2;

	return is_sign(string - 1, "(=") && (word_has(name, "print") || word_has(name, "write") ||
					     word_has(name, "puts") || word_has(name, "message"));
}

static bool is_said_to_be_hex(const struct find *find)
{
	return (is_call(find->first - 1) && word_has(find->first - 2, "hex")) ||
	       (is_sign(find->last + 1, ",") && is_word(find->last + 2, "hex"));
}

/* Less the lines that only the quotes are on */
static char *trimmed(char *text)
{
	char *end = strrchr(text, '\n');

	if (end && !end[strspn(end, "\n \t")])
		*end = '\0';
	return text + (*text == '\n');
}

const struct token *search_string(struct search *search, const struct token *first)
{
	struct find find = { .first = first, .last = first };
	size_t length = string_decode(first, search->string);

	/* Neighbours are joined, unless the second is the next line's key. */
	while (find.last[1].kind == STRING && !is_sign(find.last + 2, ":"))
		length += string_decode(++find.last, search->string + length);
	search->string[length] = '\0';

	if (is_shown(first))
		return find.last;
	if (is_bytes(first, search->string, length)) {
		find.count = length;
		memcpy(search->values, search->string, length);
		count_good(search, &find);
	} else {
		find.count = hex_read(search->string, length, search->values);
		find.telling = find.count && is_said_to_be_hex(&find);
		if (find.telling || (is_whole_height(find.count) && length == 2 * find.count)) {
			count_good(search, &find);
			find.telling &= find.good == find.count;
		} else {
			read_quoted(search, trimmed(search->string), &find);
			if (!is_glyph_height(find.count) || 2 * find.good < find.count)
				return find.last;
		}
	}
	search_judge(search, &find);
	return find.last;
}
