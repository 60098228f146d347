// SPDX-License-Identifier: GPL-2.0
/* The screen as text, for read() */

#include "readout.h"

size_t textlcd_readout(const struct textlcd_screen *screen, char text[TEXTLCD_READOUT_SIZE])
{
	const u8 *cell = screen->cells;
	unsigned int column, row;
	char *end = text;

	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++)
			*end++ = *cell++;
		*end++ = '\n';
	}
	return end - text;
}
