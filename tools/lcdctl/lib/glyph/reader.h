/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_READER_H
#define LCDCTL_READER_H

#include "glyph/rows.h"

struct glyph {
	const char *name;
	unsigned int line;
	struct rows rows;
	/* If not, it is some other array, to be taken only by its name. */
	bool likely;
};

struct glyphs {
	struct glyph *glyph;
	size_t count;
	/* Set if no glyph is likely */
	const char *problem;
};

/* @text is UTF-8 with Unix line ends, and may be changed. */
struct glyphs glyphs_read(char *text);

#endif
