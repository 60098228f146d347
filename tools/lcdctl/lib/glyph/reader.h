/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of the glyph reader share among themselves */
#ifndef LCDCTL_GLYPH_READER_H
#define LCDCTL_GLYPH_READER_H

#include "glyph/glyph.h"

/* pool.c. These never return a failure: they make glyphs_read() return it. */
void *allocate(size_t count, size_t size);
PRINTF(1, 2) char *format(const char *template, ...);
NORETURN void stop_reading(int err);

/* reader.c */
struct glyphs find_glyphs(char *text);

/* tokens.c */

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

/* rows.c */

#define WIDTH		TEXTLCD_GLYPH_WIDTH
#define ROWS		TEXTLCD_GLYPH_ROWS
#define TALL_ROWS	TEXTLCD_TALL_GLYPH_ROWS
#define FULL_ROW	((1 << WIDTH) - 1)
#define TOO_WIDE	(FULL_ROW + 1)

/* What surrounds a list limits its base: in a program, 'e' is a variable and never hex. */
enum setting { IN_PROGRAM, WITH_COMMAS, WITH_SPACES };

struct list {
	const struct token **items;
	size_t count;
	enum setting setting;
	bool empty_cell;
};

/* Records why the rows cannot be used, unless they already have a reason. */
static inline void refuse(struct rows *rows, const char *problem)
{
	rows->problem = rows->problem ?: problem;
}

static inline bool is_whole_height(size_t rows)
{
	return rows == ROWS || rows == TALL_ROWS;
}

/* Programs often leave out the cursor's row. */
static inline bool is_glyph_height(size_t rows)
{
	return is_whole_height(rows) || is_whole_height(rows + 1);
}

struct rows rows_of_bytes(void *bytes, size_t count);
struct rows rows_of_hex(const char *text);
struct rows rows_of_numbers(const struct list *list);
bool has_spare_bits(const struct rows *rows);
void check_size(struct rows *rows);
bool is_number(const struct token *token);
bool is_binary(const struct token *token);

/* art.c */

/* Returns no rows if @text is not a drawing. One with a stray character does not get .telling. */
struct rows rows_of_drawing(const char *text);

/* names.c */

/* Returns an empty string if the program has no name for @value. */
const char *name_of(const struct token *value);

/* values.c */

/*
 * Returns no rows if no value begins at @first. Otherwise the value ends at
 * *@last. The search for more values goes on after *@used.
 */
struct rows rows_at(const struct token *first, const struct token **last,
		    const struct token **used);
/* Returns no rows unless the whole text is one list, with no program around it. */
struct rows rows_of_all(const struct token *first, const struct token **last);
bool is_hex_word(const struct token *token);

#endif
