/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_READER_H
#define LCDCTL_READER_H

#include "glyph/bitmap.h"
#include "glyph/names.h"

struct glyph {
	char name[NAME_SIZE + 8];
	unsigned int line;
	struct bitmap bitmap;
	/* If not, it is some other array, to be taken only by its name. */
	bool likely;
	bool tall_enough;
};

struct glyphs {
	struct glyph *glyph;
	size_t count;
	/* Set if no glyph is likely */
	char problem[360];
};

/* @text is UTF-8 with Unix line ends, and may be changed. The caller frees .glyph. */
struct glyphs glyphs_read(char *text);

#endif
