// SPDX-License-Identifier: GPL-2.0
/* Splits a program into words, strings and signs, by what its possible languages share */

#include <ctype.h>
#include <regex.h>
#include <string.h>

#include "glyph/reader.h"

#define EDGES		4
#define HASH_WORD	"^#(define |endif|N/A|[ADEFILMNRUV/0]{3,}[!?])"

/* @pattern is a constant, so it is compiled once. */
bool matches(const char *text, const char *pattern)
{
	static struct {
		const char *pattern;
		regex_t regex;
	} known[64];
	size_t i = 0;

	while (known[i].pattern && known[i].pattern != pattern)
		i++;
	if (!known[i].pattern && regcomp(&known[i].regex, pattern, REG_EXTENDED | REG_NOSUB))
		stop_reading(-ENOMEM);
	known[i].pattern = pattern;
	return !regexec(&known[i].regex, text, 0, NULL, 0);
}

size_t count_of(const char *text, const char *characters)
{
	size_t count = 0;

	for (; *text; text++)
		count += !!strchr(characters, *text);
	return count;
}

bool is_sign(const struct token *token, const char *signs)
{
	return token->kind == SIGN && strchr(signs, *token->text);
}

/* @words are set apart by spaces. A key in quotes counts too. */
bool is_word(const struct token *token, const char *words)
{
	for (size_t length; token->kind != EDGE && *words; words += length + !!words[length]) {
		length = strcspn(words, " ");
		if (!strncasecmp(token->text, words, length) && !token->text[length])
			return true;
	}
	return false;
}

bool is_call(const struct token *token)
{
	return is_sign(token, "(") && token[-1].line == token->line &&
	       (is_sign(token - 1, ")]>") ||
		(token[-1].kind == WORD && !is_word(token - 1, "return in")));
}

/* Returns the next token, and skips all that a bracket holds. */
const struct token *token_after(const struct token *token)
{
	token = is_sign(token, "([{") ? token->partner : token;
	return token + (token->kind != EDGE);
}

/* As much of its text as fits in @room bytes, in whole characters */
char *token_shown(const struct token *token, size_t room)
{
	int length = strnlen(token->text, room);

	while (length && (token->text[length] & 0xc0) == 0x80)
		length--;
	return format("%.*s", length, token->text);
}

static bool starts(const char *at, const char *with)
{
	return !strncmp(at, with, strlen(with));
}

/* The length of the space or the comment at @at. No comment ends after @last_close. */
static size_t gap(const char *text, const char *at, const char *last_close)
{
	if (starts(at, "/*") && at + 2 <= last_close)
		return strstr(at + 2, "*/") + 2 - at;
	/* A list with a choice of rows, or with a spreadsheet's error, must be refused. */
	if (*at == '#' && matches(format("%.16s", at), HASH_WORD))
		return 0;
	if (*at == '#' || starts(at, "//") || starts(at, "```") ||
	    (starts(at, "--") && strchr("\n -", at[2]) &&
	     (at == text || strchr("\n\t ,{", at[-1]))))
		return strcspn(at, "\n");
	/* Python's prompts */
	if (starts(at, ">>> ") || starts(at, "... "))
		return 4;
	return isspace((unsigned char)*at) || starts(at, "\\\n");
}

static bool is_letter(char character)
{
	return isalnum((unsigned char)character) || character == '_' || character & 0x80;
}

/* A number may be 0b1'0000, 1.5 or 4E+00. */
static bool goes_on(const char *word, const char *at)
{
	if (is_letter(*at) || !*at || !isdigit((unsigned char)*word))
		return is_letter(*at);
	return (strchr(".'", *at) && isxdigit((unsigned char)at[1])) ||
	       (starts(at - 1, "E+0") && word[1] != 'x');
}

/* Returns its end. @unclosed keeps a search for a missing quote from being repeated. */
static const char *take_token(struct token *token, const char **unclosed)
{
	const char *at = token->source + (tolower((unsigned char)*token->source) == 'b'), *end;
	size_t quotes = !*at || !strchr("\"'`", *at) ? 0 : at[1] == *at && at[2] == *at ? 3 : 1;

	token->kind = STRING;
	if (quotes && (!unclosed[*at + quotes] || at >= unclosed[*at + quotes])) {
		for (end = at + quotes; *end && (*end != '\n' || quotes == 3 || *at == '`');
		     end += 1 + (*end == '\\' && end[1])) {
			if (strncmp(end, at, quotes))
				continue;
			token->text = format("%.*s", (int)(end - at - quotes), at + quotes);
			return end + quotes;
		}
		/* A quote that is never closed is an apostrophe. */
		unclosed[*at + quotes] = end;
	}

	if (*at == '\\' && (at[1] == 'x' || isdigit((unsigned char)at[1]))) {
		/* This is a string whose quotes the shell has removed. */
		end = at + strcspn(at, "\n )");
	} else {
		at = token->source;
		token->kind = is_letter(*at) || *at == '#' ? WORD : SIGN;
		for (end = at + 1; token->kind == WORD && goes_on(at, end);)
			end++;
	}
	token->text = format("%.*s", (int)(end - at), at);
	return end;
}

/* Python's // hides brackets as a comment would, so they need not balance. */
static void pair_brackets(struct token *token)
{
	struct token *open = NULL;

	for (; token->kind != EDGE; token++) {
		token->index = is_sign(token - 1, "([{") ? 0 :
			       token[-1].index + is_sign(token - 1, ",");
		if (open && is_sign(token, is_sign(open, "(") ? ")" :
					   is_sign(open, "[") ? "]" : "}")) {
			token->partner = open;
			token->index = open->index;
			open->partner = token;
			open = open->parent;
		}
		token->parent = open;
		if (is_sign(token, "([{"))
			open = token;
	}
	for (; open; open = open->parent)
		open->partner = token;
}

/* Returns the first token. */
const struct token *tokens_split(const char *text)
{
	struct token *tokens = allocate(strlen(text) + 2 * EDGES, sizeof(*tokens));
	const char *counted = text, *line_start = text, *last_close = text, *unclosed[128] = {};
	struct token *token = tokens + EDGES;
	unsigned int line = 1;

	for (const char *at = text; (at = strstr(at, "*/")); at++)
		last_close = at;
	for (const char *at = text; *at;) {
		size_t skipped = gap(text, at, last_close);

		at += skipped;
		if (skipped)
			continue;
		for (; counted < at; counted++) {
			line += *counted == '\n';
			line_start = *counted == '\n' ? counted + 1 : line_start;
		}
		*token = (struct token){ .source = at, .line = line, .column = at - line_start };
		at = take_token(token, unclosed);
		/* A macro is an assignment. */
		if (token[-1].kind == WORD && is_word(token - 1, "#define")) {
			token[-1] = *token;
			*token = (struct token){ SIGN, "=", at, .line = line };
		}
		token++;
	}
	pair_brackets(tokens + EDGES);
	return tokens + EDGES;
}
