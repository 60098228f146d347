// SPDX-License-Identifier: GPL-2.0
/* Turns the screen into what each controller must hold */

#include <linux/string.h>

#include "render.h"

/* -1 for a cell of another controller, or one that this line mode cannot address */
static int cell_index(const struct textlcd_screen *screen, unsigned int chip, unsigned int column,
		      unsigned int row)
{
	if (textlcd_geometry_chip(&screen->geometry, row) != chip)
		return -1;
	return hd44780_index(screen->function,
			     textlcd_geometry_address(&screen->geometry, column, row));
}

static void render_modes(const struct textlcd_screen *screen, unsigned int chip,
			 struct textlcd_frame *frame)
{
	unsigned int column, row;

	frame->function = screen->function;
	frame->shift = screen->shift % hd44780_ring(screen->function);
	frame->control = screen->control;

	textlcd_screen_cursor(screen, &column, &row);
	frame->counter = cell_index(screen, chip, column, row);
	if (frame->counter < 0 || !(frame->control & HD44780_CONTROL_CURSOR)) {
		frame->control &= ~HD44780_CONTROL_CURSOR;
		frame->counter = -1;
	}
}

void textlcd_render(const struct textlcd_screen *screen, unsigned int chip,
		    struct textlcd_frame *frame)
{
	const u8 *cell = screen->cells;
	unsigned int column, row;

	render_modes(screen, chip, frame);
	memset(frame->ddram, ' ', sizeof(frame->ddram));
	memcpy(frame->cgram, screen->cgram, sizeof(frame->cgram));
	frame->slots = screen->user_slots;

	for (row = 0; row < screen->geometry.rows; row++) {
		for (column = 0; column < screen->geometry.columns; column++, cell++) {
			int index = cell_index(screen, chip, column, row);

			if (index < 0)
				continue;
			frame->ddram[index] = *cell;
			/* A free slot shows as a blank, not as what CGRAM held at power-on. */
			frame->slots |= hd44780_slots(frame->function, *cell);
		}
	}
}
