// SPDX-License-Identifier: GPL-2.0
/* Moves each row that is longer than the panel, one cell to the left at each step */

#include "render.h"

/* A row rests at its start for long enough that one can begin to read it. */
#define REST_STEPS	4

void textlcd_marquee_restart(struct textlcd_marquee *marquee)
{
	*marquee = (struct textlcd_marquee){ .rest = REST_STEPS };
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
 * textlcd_marquee_has_shown_all() - tell whether waiting would bring more text into view
 * @picture: the picture
 * @screen: the screen that it was taken of
 *
 * Return: false if a row that moves has not been seen to its end yet.
 */
bool textlcd_marquee_has_shown_all(const struct textlcd_picture *picture,
				   const struct textlcd_screen *screen)
{
	if (!textlcd_marquee_moves(picture, screen))
		return true;
	for (unsigned int i = 0; i < screen->geometry.rows; i++)
		if (is_long(&picture->rows[i], screen) && !picture->rows[i].marquee.end_seen)
			return false;
	return true;
}

static void step_row(struct textlcd_marquee *marquee, unsigned int length, unsigned int columns)
{
	unsigned int lap = length + TEXTLCD_MARQUEE_GAP;

	if (marquee->rest) {
		marquee->rest--;
		return;
	}

	marquee->offset++;
	if (marquee->offset == lap)
		textlcd_marquee_restart(marquee);
	/* The end has had the gap's steps to be read when the start comes round. */
	if (!marquee->offset || marquee->offset + columns > lap)
		marquee->end_seen = true;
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

		if (is_long(row, screen))
			step_row(&row->marquee, row->whole.length, screen->geometry.columns);
	}
}
