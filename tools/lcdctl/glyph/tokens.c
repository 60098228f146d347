// SPDX-License-Identifier: GPL-2.0
/* Splits a program into words, strings and signs, by what its possible languages share */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/tokens.h"

/* The EDGEs at each end, so that any token's neighbours can be looked at */
#define MARGIN 4

bool is_sign(const struct token *token, const char *signs)
{
	return token && token->kind == SIGN && strchr(signs, *token->text);
}

/* @words are set apart by spaces. A key in quotes counts too. */
bool is_word(const struct token *token, const char *words)
{
	for (size_t length; *words; words += length + !!words[length]) {
		length = strcspn(words, " ");
		if (length == token->length && !strncasecmp(token->text, words, length))
			return true;
	}
	return false;
}

bool word_has(const struct token *token, const char *part)
{
	for (size_t i = 0; token->kind == WORD && i + strlen(part) <= token->length; i++)
		if (!strncasecmp(token->text + i, part, strlen(part)))
			return true;
	return false;
}

bool is_call(const struct token *token)
{
	return is_sign(token, "(") && token[-1].line == token->line &&
	       (is_sign(token - 1, ")]>") ||
		(token[-1].kind == WORD && !is_word(token - 1, "return in")));
}

/* The next token, less all that a bracket holds */
const struct token *token_after(const struct token *token)
{
	token = is_sign(token, "([{") ? token->partner : token;
	return token + (token->kind != EDGE);
}

/* How much of its text fits in @room bytes, in whole characters */
int token_fit(const struct token *token, size_t room)
{
	size_t length = token->length < room ? token->length : room;

	while (length && length < token->length && (token->text[length] & 0xc0) == 0x80)
		length--;
	return length;
}

static unsigned int take_digits(const char **at, const char *end, int most, unsigned int base)
{
	unsigned int value = 0;

	for (; most-- && *at < end && isxdigit((unsigned char)**at); ++*at) {
		unsigned int digit = isdigit(**at) ? **at - '0' : tolower(**at) - 'a' + 10;

		if (digit >= base)
			break;
		value = value * base + digit;
	}
	return value;
}

/* @bytes needs room for the token's length. Returns their number. */
size_t string_decode(const struct token *token, char *bytes)
{
	static const char letters[] = "abtnvfre", codes[] = "\a\b\t\n\v\f\r\033";
	const char *at = token->text, *end = at + token->length;
	size_t count = 0;

	while (at < end) {
		unsigned int value = (unsigned char)*at++;

		if (value == '\\' && at < end) {
			value = (unsigned char)*at++;
			if (value == '\n')
				continue;
			if ((value == 'x' || value == 'u') && isxdigit((unsigned char)*at)) {
				value = take_digits(&at, end, value == 'x' ? 2 : 4, 16);
			} else if (value >= '0' && value <= '7') {
				at--;
				value = take_digits(&at, end, 3, 8);
			} else if (strchr(letters, value)) {
				value = codes[strchr(letters, value) - letters];
			}
		}
		bytes[count++] = value > 0xff ? 0xff : value;
	}
	return count;
}

struct lexer {
	const char *text, *at;
	/* Ends that the rest of the text lacks; to seek them anew would take quadratic time. */
	bool no_comment_end;
	const char *no_quote_before[128];
};

static bool is_letter(char character)
{
	return isalnum((unsigned char)character) || character == '_' || character & 0x80;
}

static bool starts(const char *at, const char *with)
{
	return !strncmp(at, with, strlen(with));
}

/* No comments: a list with a choice of rows, or with a spreadsheet's error, must be refused. */
static bool is_hash_word(const char *at)
{
	size_t length = strspn(at + 1, "ADEFILMNRUV/0") + 1;

	return starts(at, "#define ") || starts(at, "#endif") || starts(at, "#N/A") ||
	       (length > 3 && at[length] && strchr("!?", at[length]));
}

/* The length of the space or the comment that comes next */
static size_t gap(struct lexer *lexer)
{
	const char *at = lexer->at, *end = at + 2;

	if (starts(at, "/*") && !lexer->no_comment_end) {
		while (*end && !starts(end, "*/"))
			end++;
		lexer->no_comment_end = !*end;
		return *end ? end + 2 - at : 0;
	}
	if ((*at == '#' && !is_hash_word(at)) || starts(at, "//") ||
	    (starts(at, "--") && (at == lexer->text || strchr("\n\t ,{", at[-1])) &&
	     strchr("\n -", at[2])))
		return strcspn(at, "\n");
	if (starts(at, "```"))
		return strcspn(at, "\n");
	/* Python's prompts */
	if (starts(at, ">>> ") || starts(at, "... "))
		return 4;
	return isspace((unsigned char)*at) || starts(at, "\\\n");
}

/* A quote that is never closed is an apostrophe. */
static bool take_string(struct lexer *lexer, struct token *token)
{
	const char *at = lexer->at, *end;
	size_t quotes = at[1] == *at && at[2] == *at ? 3 : 1;
	const char **searched = &lexer->no_quote_before[*at + quotes];

	if (*searched && at < *searched)
		return false;
	for (end = at + quotes; strncmp(end, at, quotes); end += 1 + (*end == '\\' && end[1])) {
		if (!*end || (*end == '\n' && quotes == 1 && *at != '`')) {
			*searched = end;
			return false;
		}
	}
	token->kind = STRING;
	token->text = at + quotes;
	token->length = end - token->text;
	lexer->at = end + quotes;
	return true;
}

static void take_token(struct lexer *lexer, struct token *token)
{
	const char *at = lexer->at, *end = at + 1;
	bool number = isdigit((unsigned char)*at);

	if (strchr("\"'`", *at) && take_string(lexer, token))
		return;
	token->kind = SIGN;
	if (*at == '\\' && (*end == 'x' || isdigit((unsigned char)*end))) {
		/* The shell has taken the quotes. */
		token->kind = STRING;
		end = at + strcspn(at, "\n )");
	} else if (is_letter(*at) || *at == '#') {
		token->kind = WORD;
		while (is_letter(*end) || (number && starts(end - 1, "E+0") && at[1] != 'x') ||
		       (number && *end && strchr(".'", *end) && isxdigit((unsigned char)end[1])))
			end++;
	}
	token->text = at;
	token->length = end - at;
	lexer->at = end;
}

/* Python's // hides brackets as a comment would, so they need not balance. */
static void pair_brackets(struct token *token)
{
	struct token *open = NULL;
	unsigned int index = 0;

	for (; token->kind != EDGE; token++) {
		if (open && is_sign(token, *open->text == '(' ? ")" :
					   *open->text == '[' ? "]" : "}")) {
			token->partner = open;
			open->partner = token;
			index = open->index;
			open = open->parent;
		}
		token->parent = open;
		token->index = index;
		index += is_sign(token, ",");
		if (is_sign(token, "([{")) {
			open = token;
			index = 0;
		}
	}
	for (; open; open = open->parent)
		open->partner = token;
}

/* Returns the first token, or NULL if there is no memory. */
struct token *tokens_split(const char *text)
{
	struct token *tokens = calloc(strlen(text) + 2 * MARGIN, sizeof(*tokens)), *token;
	struct lexer lexer = { .text = text, .at = text };
	const char *counted = text, *line_start = text;
	unsigned int line = 1;

	if (!tokens)
		return NULL;
	tokens += MARGIN;
	token = tokens - 1;
	while (*lexer.at) {
		size_t skipped = gap(&lexer);

		lexer.at += skipped;
		if (skipped)
			continue;
		for (; counted < lexer.at; counted++) {
			line += *counted == '\n';
			line_start = *counted == '\n' ? counted + 1 : line_start;
		}
		*++token = (struct token){ .line = line, .column = lexer.at - line_start };
		take_token(&lexer, token);

		/* b'...' is one token, and a macro is an assignment. */
		if (token->kind == STRING && token[-1].kind == WORD && is_word(token - 1, "b") &&
		    token[-1].text + 1 == counted) {
			token[-1] = *token;
			token[-1].bytes = true;
			*token-- = (struct token){};
		} else if (token[-1].kind == WORD && is_word(token - 1, "#define")) {
			token[-1] = *token;
			*token = (struct token){ .kind = SIGN, .text = "=", .length = 1,
						 .line = line };
		}
	}
	pair_brackets(tokens);
	return tokens;
}

void tokens_free(struct token *first)
{
	if (first)
		free(first - MARGIN);
}
