// SPDX-License-Identifier: GPL-2.0
/* Finds what a program calls a value */

#include <ctype.h>
#include <string.h>

#include "glyph/reader.h"

/* How many tokens and brackets away a name is sought */
#define REACH		64
#define DEPTH		4
#define LONGEST_NAME	42

#define ATTRIBUTES	"PROGMEM U8X8_PROGMEM __attribute__ __flash EEMEM const"
#define ROW_KEYS	"data rows bitmap pattern bytes pixels"

static const struct token *token_before(const struct token *token)
{
	return (is_sign(token, ")]") && token->partner ? token->partner : token) - 1;
}

static bool ends_search(const struct token *token)
{
	return token->kind == EDGE || is_sign(token, ",;([{}");
}

static bool is_colon(const struct token *token)
{
	return is_sign(token, ":") && !is_sign(token - 1, ":") && !is_sign(token + 1, ":=");
}

/* As in "byte up[8] PROGMEM =", "const UP: [u8; 8] =" and "var up [8]byte =" */
static const struct token *assigned(const struct token *equals)
{
	const struct token *at = equals - 1, *name = NULL;

	for (int i = 0; i < REACH && !ends_search(at) && at->line == equals[-1].line; i++) {
		if (is_colon(at) && at[-1].kind == WORD && !is_word(at - 1, "public private"))
			return at - 1;
		if (!name && is_sign(at, "]") && at[-1].kind == STRING)
			name = at - 1;
		if (!name && at->kind != SIGN && !is_word(at, ATTRIBUTES) &&
		    !(is_sign(at - 1, "]") && at[-1].source + 1 == at->source))
			name = at;
		at = token_before(at);
	}
	return name;
}

/* YAML's records go by indentation, and the others by brackets. */
static const struct token *sibling(const struct token *key, const char *keys, int step)
{
	const struct token *at = key + step;

	for (int i = 0; i < REACH && at->kind != EDGE; i++, at += step) {
		if (key->parent ? at == key->parent || at == key->parent->partner :
				  !at->parent && at->column < key->column && !is_sign(at, "]"))
			break;
		if (at->parent == key->parent && is_word(at, keys) && is_sign(at + 1, ":=") &&
		    (at[2].kind == WORD || at[2].kind == STRING))
			return at + 2;
	}
	return NULL;
}

/* A key such as "data" says nothing, but its record may have a name. */
static const struct token *record_name(const struct token *key)
{
	static const char * const keys[] = { "name", "id", "position slot location" };
	const struct token *above = key->parent ?: key, *name = NULL;

	if (!is_word(key, ROW_KEYS))
		return key;
	for (size_t i = 0; !name && i < ARRAY_SIZE(keys); i++)
		name = sibling(key, keys[i], -1) ?: sibling(key, keys[i], 1);
	if (!name && is_colon(above - 1) && (key->parent || key->column) &&
	    (above[-2].kind == WORD || above[-2].kind == STRING))
		name = above - 2;
	return name ?: key;
}

static const struct token *own_name(const struct token *value)
{
	const struct token *at = value - 1;

	/* As lcdctl status shows them */
	if (value->kind == WORD && at->kind == WORD && at->line == value->line &&
	    strcasestr(at->text, "glyph"))
		return at;
	for (int i = 0; i < REACH && !ends_search(at); i++, at = token_before(at)) {
		if (is_sign(at, "="))
			return assigned(at);
		if (is_colon(at) && (at[-1].kind == WORD || at[-1].kind == STRING))
			return record_name(at - 1);
		if (at->line != value->line)
			break;
	}
	/* createChar(3, ...) and { "up", ... } */
	if (is_sign(at, ",") && is_sign(at - 2, "({[,") && value->parent &&
	    (at[-1].kind == WORD || (at[-1].kind == STRING && value->kind != STRING)))
		return at - 1;
	/* C++ needs no equals sign. */
	if (is_sign(value, "{") && !value->parent) {
		at = assigned(value);
		return at && !is_word(at, "byte uint8") ? at : NULL;
	}
	return NULL;
}

static const char *find_name(const struct token *value, int depth)
{
	const struct token *own = own_name(value), *parent = value->parent;
	const char *outer;

	if (own) {
		char *name = token_shown(own, LONGEST_NAME);

		/* It must be safe to print, and '#' is kept for names that repeat. */
		for (char *at = name; *at; at++)
			*at = iscntrl((unsigned char)*at) || *at == '#' ? '_' : *at;
		return name;
	}
	outer = parent && depth ? find_name(parent, depth - 1) : "";
	return *outer && !is_call(parent) ? format("%s.%u", outer, value->index) : outer;
}

const char *name_of(const struct token *value)
{
	return find_name(value, DEPTH);
}
