/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TOKENS_H
#define LCDCTL_TOKENS_H

#include "lcdctl.h"

struct token {
	/* The text has a few EDGEs at each end, so that any token has neighbours. */
	enum { EDGE, WORD, STRING, SIGN } kind;
	/* A string's text is what is between its quotes. */
	const char *text;
	/* Where it begins in the program */
	const char *source;
	unsigned int line, column;
	/* The bracket that it is in, or NULL, and the commas before it there */
	struct token *parent;
	unsigned int index;
	/* A bracket's other half. That of one left open is the EDGE after the text. */
	struct token *partner;
};

const struct token *tokens_split(const char *text);
const struct token *token_after(const struct token *token);
char *token_shown(const struct token *token, size_t room);
bool is_sign(const struct token *token, const char *signs);
bool is_word(const struct token *token, const char *words);
bool is_call(const struct token *token);
bool matches(const char *text, const char *pattern);
size_t count_of(const char *text, const char *characters);

#endif
