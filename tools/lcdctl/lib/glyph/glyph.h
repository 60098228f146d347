/* SPDX-License-Identifier: GPL-2.0 */
/* Glyphs: those that are built in, and reading them from a drawing, a list or a program */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

#include <linux/textlcd.h>

#include "util.h"

#define HEX_DIGITS	"0123456789abcdefABCDEF"

struct built_in {
	const char *name, *hex;
};

/* The table ends with a NULL name. */
extern const struct built_in built_in_glyphs[];

/* A value in the text, read as a glyph's rows whether or not it turns out to be a glyph */
struct rows {
	unsigned char *values;
	/* How many there are, and how many of them make sense */
	size_t count, good;
	/* They are written as only a glyph would be, so they count even if they are few. */
	bool telling;
	/* Why they cannot be used, and what the user should check in them; or NULL */
	const char *problem, *doubt;
};

struct glyph {
	const char *name;
	unsigned int line;
	struct rows rows;
	/* One that is not likely is some other array, and is taken only if the user names it. */
	bool likely;
};

struct glyphs {
	struct glyph *glyph;
	size_t count;
	/* If no glyph is likely, this says why. */
	const char *problem;
	/* The memory of all of the above */
	struct pool_block *pool;
};

int glyphs_read(struct glyphs *glyphs, char *text);
void glyphs_free(struct glyphs *glyphs);

#endif
