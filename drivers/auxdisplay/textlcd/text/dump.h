/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_DUMP_H
#define TEXTLCD_DUMP_H

#include "screen.h"

/* Room for the longest row, which is more than the largest glass takes */
#define TEXTLCD_DUMP_SIZE	(4 * TEXTLCD_LONGEST_ROW + 1)

size_t textlcd_dump(const struct textlcd_screen *screen, char text[TEXTLCD_DUMP_SIZE]);
size_t textlcd_dump_row(const struct textlcd_screen *screen, unsigned int row,
			char text[TEXTLCD_DUMP_SIZE]);

#endif
