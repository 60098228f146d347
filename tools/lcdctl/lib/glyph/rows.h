/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ROWS_H
#define LCDCTL_ROWS_H

#include <linux/textlcd.h>

#include "glyph/tokens.h"

#define WIDTH		TEXTLCD_GLYPH_WIDTH
#define ROWS		TEXTLCD_GLYPH_ROWS
#define TALL_ROWS	TEXTLCD_TALL_GLYPH_ROWS
#define FULL_ROW	((1 << WIDTH) - 1)
#define TOO_WIDE	(FULL_ROW + 1)
#define HEX_DIGITS	"0123456789abcdefABCDEF"

/* What any value is read as, whether or not it turns out to be a glyph */
struct rows {
	unsigned char *values;
	/* How many there are, and how many of them make sense */
	size_t count, good;
	/* They are written as only a glyph would be, so they may be few. */
	bool telling;
	/* Why they cannot be used, and what the user should check in them; or NULL */
	const char *problem, *doubt;
};

/* Where numbers stand limits their base: in a program, 'e' is a variable and never hex. */
enum setting { IN_PROGRAM, WITH_COMMAS, WITH_SPACES };

struct list {
	const struct token **items;
	size_t count;
	enum setting setting;
	bool empty_cell;
};

/* The first reason stays. */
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

#endif
