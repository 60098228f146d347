// SPDX-License-Identifier: GPL-2.0
/* A glyph's rows, or the reason why it has none */

#include <stdarg.h>
#include <stdio.h>

#include "glyph/bitmap.h"

/* The first reason stays. */
void bitmap_refuse(struct bitmap *bitmap, const char *format, ...)
{
	va_list arguments;

	if (*bitmap->problem)
		return;
	va_start(arguments, format);
	vsnprintf(bitmap->problem, sizeof(bitmap->problem), format, arguments);
	va_end(arguments);
	bitmap->height = 0;
}

void bitmap_add_row(struct bitmap *bitmap, unsigned int row)
{
	if (bitmap->height == ARRAY_SIZE(bitmap->rows))
		bitmap_refuse(bitmap,
			      "a glyph has 8 rows, or 11 in the tall font, and this has more");
	if (row > FULL_ROW)
		bitmap_refuse(bitmap, "row %u of the glyph is wider than 5 dots",
			      bitmap->height + 1);
	if (!*bitmap->problem)
		bitmap->rows[bitmap->height++] = row;
}

/* The controller ignores the top three bits. Some set them, to fill a row or to avoid a NUL. */
bool has_spare_bits(const unsigned char *values, size_t count)
{
	unsigned int spare = 0;

	for (size_t i = 0; i < count; i++) {
		if (values[i] <= FULL_ROW || values[i] == 0xff)
			continue;
		spare = spare ?: values[i] & ~FULL_ROW;
		if (spare < 0x80 || spare != (values[i] & ~FULL_ROW))
			return false;
	}
	return count >= TEXTLCD_GLYPH_ROWS - 1;
}

bool is_whole_height(size_t rows)
{
	return rows == TEXTLCD_GLYPH_ROWS || rows == TEXTLCD_TALL_GLYPH_ROWS;
}

/* Programs often leave out the cursor's row. */
bool is_glyph_height(size_t rows)
{
	return rows == TEXTLCD_GLYPH_ROWS || rows == TEXTLCD_GLYPH_ROWS - 1 ||
	       rows == TEXTLCD_TALL_GLYPH_ROWS || rows == TEXTLCD_TALL_GLYPH_ROWS - 1;
}
