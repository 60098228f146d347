/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BITMAP_H
#define LCDCTL_BITMAP_H

#include <linux/textlcd.h>

#include "lcdctl.h"

#define FULL_ROW	((1 << TEXTLCD_GLYPH_WIDTH) - 1)
#define HEX_DIGITS	"0123456789abcdefABCDEF"

/* It has rows only as long as it has no problem. */
struct bitmap {
	unsigned char rows[TEXTLCD_TALL_GLYPH_ROWS];
	unsigned int height;
	char problem[200];
	/* What the user should check in rows that were read; or NULL */
	const char *doubt;
};

PRINTF(2, 3) void bitmap_refuse(struct bitmap *bitmap, const char *format, ...);
void bitmap_add_row(struct bitmap *bitmap, unsigned int row);
bool is_whole_height(size_t rows);
bool has_spare_bits(const unsigned char *values, size_t count);
bool is_glyph_height(size_t rows);

#endif
