// SPDX-License-Identifier: GPL-2.0
/* Tells new text from a redraw, and moves a window over each row that is longer than the glass */

#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"

/* Long enough to start reading */
#define REST_STEPS	4
/* How long a redraw may leave a row blank or half drawn */
#define REDRAW_NS	500000000

enum likeness {
	DIFFERENT,
	/* What there is of it is alike, and the rest may be on its way. */
	BEGUN,
	ALIKE,
};

/* A blank or a digit is the same whether it came as a ROM code or not. */
static u32 character_at(const struct textlcd_text *text, unsigned int i)
{
	return text->cells[i].character & ~TEXTLCD_CODE;
}

/* How many cells of @old are still to be drawn for @new to be the same; -1 if it cannot be */
static int cells_missing(const struct textlcd_text *new, const struct textlcd_text *old)
{
	int i, missing = old->length - new->length;

	if (missing < 0)
		return -1;
	for (i = 0; i < new->length; i++) {
		if (character_at(new, i) == character_at(old, i))
			continue;
		if (character_at(new, i) != ' ')
			return -1;
		missing++;
	}
	return missing;
}

/* What a clock or a reading is made of: blanks, and ASCII from the plus sign to the colon */
static bool is_figure(u32 character)
{
	return character == ' ' || (character >= '+' && character <= ':');
}

static unsigned int skip_figures(const struct textlcd_text *text, unsigned int i)
{
	while (i < text->length && is_figure(character_at(text, i)))
		i++;
	return i;
}

/* Text is alike if it is about as long, and differs only in figures and in the odd letter. */
static enum likeness compare(const struct textlcd_text *new, const struct textlcd_text *old,
			     unsigned int columns)
{
	unsigned int i = 0, j = 0, letters = 0, changed = 0, slack = old->length / 4;

	if (old->length <= columns || new->length > old->length + slack)
		return DIFFERENT;

	for (;; letters++) {
		i = skip_figures(new, i);
		j = skip_figures(old, j);
		if (i == new->length || j == old->length)
			break;
		changed += character_at(new, i++) != character_at(old, j++);
	}

	if (i < new->length || changed > letters / 8)
		return DIFFERENT;
	if (j < old->length || new->length + slack < old->length || new->length <= columns)
		return BEGUN;
	return ALIKE;
}

static void take_text(struct textlcd_text *text, const struct textlcd_cell *cells,
		      unsigned int length)
{
	memcpy(text->cells, cells, length * sizeof(*cells));
	text->length = length;
}

static void restart(struct textlcd_window *window)
{
	window->offset = 0;
	window->rest = REST_STEPS;
}

static void settle(struct textlcd_window *window)
{
	take_text(&window->settled, window->shown.cells, window->shown.length);
	window->settles_at = 0;
	if (!window->in_place || window->offset >= window->shown.length + TEXTLCD_MARQUEE_GAP)
		restart(window);
	window->in_place = true;
}

/* Returns whether @window->shown is news already, whatever may yet be added to it. */
static bool judge(struct textlcd_window *window, unsigned int columns, s64 now)
{
	int missing = cells_missing(&window->shown, &window->settled);
	enum likeness likeness;

	if (!missing) {
		window->settles_at = 0;
		window->in_place = true;
		return false;
	}

	likeness = compare(&window->shown, &window->settled, columns);
	window->in_place = likeness == ALIKE;
	if (missing < 0 && likeness != BEGUN)
		settle(window);
	else if (!window->settles_at)
		window->settles_at = now + REDRAW_NS;
	return missing < 0;
}

/*
 * Looks at each row but those that keep their old picture. If any text has
 * turned out to be new, returns when it came; else 0.
 */
s64 textlcd_marquee_follow(struct textlcd_marquee *marquee, const struct textlcd_screen *screen,
			   s64 now)
{
	unsigned int row;
	s64 news_at = 0;

	marquee->settles_at = 0;
	for (row = 0; row < screen->geometry.rows; row++) {
		struct textlcd_window *window = &marquee->rows[row];

		if (window->settles_at && now >= window->settles_at) {
			news_at = max(news_at, window->settles_at - REDRAW_NS);
			settle(window);
		}
		if (!(screen->pending_rows & BIT(row))) {
			take_text(&window->shown, textlcd_screen_row(screen, row),
				  textlcd_screen_length(screen, row));
			if (judge(window, screen->geometry.columns, now))
				news_at = now;
		}
		if (window->settles_at &&
		    (!marquee->settles_at || window->settles_at < marquee->settles_at))
			marquee->settles_at = window->settles_at;
	}
	return news_at;
}

/* A row that is being redrawn moves on unseen, or frequent redraws would hold it still. */
bool textlcd_marquee_moves(const struct textlcd_marquee *marquee,
			   const struct textlcd_screen *screen)
{
	unsigned int row, columns = screen->geometry.columns;

	if (textlcd_screen_width(screen) == columns)
		return false;
	for (row = 0; row < screen->geometry.rows; row++)
		if (marquee->rows[row].settled.length > columns)
			return true;
	return false;
}

void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_geometry *geometry)
{
	struct textlcd_window *window;

	for (window = marquee->rows; window < marquee->rows + geometry->rows; window++) {
		if (window->settled.length <= geometry->columns)
			continue;

		if (window->rest)
			window->rest--;
		else if (++window->offset == window->settled.length + TEXTLCD_MARQUEE_GAP)
			restart(window);
	}
}
