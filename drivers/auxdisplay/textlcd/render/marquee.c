// SPDX-License-Identifier: GPL-2.0
/* Moves each row that is longer than the panel, one cell to the left at each step */

#include "render.h"

/* A row rests at its start for long enough that one can begin to read it. */
#define REST_STEPS	4

void textlcd_marquee_restart(struct textlcd_marquee *marquee)
{
	marquee->offset = 0;
	marquee->rest = REST_STEPS;
}

/* A row moves on while it is being redrawn, or frequent redraws would hold it still. */
static bool is_long(const struct textlcd_row *row, const struct textlcd_screen *screen)
{
	return row->whole.length > screen->geometry.columns;
}

/**
 * textlcd_marquee_moves() - tell whether the marquee has anything to move
 * @picture: the picture
 * @screen: the screen that it was taken of
 *
 * Return: whether a long row is visible.
 */
bool textlcd_marquee_moves(const struct textlcd_picture *picture,
			   const struct textlcd_screen *screen)
{
	if (!screen->switches->display || textlcd_screen_width(screen) == screen->geometry.columns)
		return false;
	for (unsigned int i = 0; i < screen->geometry.rows; i++)
		if (is_long(&picture->rows[i], screen))
			return true;
	return false;
}

/**
 * textlcd_marquee_step() - move each long row by one step
 * @picture: the picture
 * @screen: the screen that it was taken of
 */
void textlcd_marquee_step(struct textlcd_picture *picture, const struct textlcd_screen *screen)
{
	for (unsigned int i = 0; i < screen->geometry.rows; i++) {
		struct textlcd_row *row = &picture->rows[i];
		struct textlcd_marquee *marquee = &row->marquee;

		if (!is_long(row, screen))
			continue;

		if (marquee->rest)
			marquee->rest--;
		else if (++marquee->offset == row->whole.length + TEXTLCD_MARQUEE_GAP)
			textlcd_marquee_restart(marquee);
	}
}
