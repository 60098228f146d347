/* SPDX-License-Identifier: GPL-2.0 */
/* From a screen to what each controller should hold */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "../text/screen.h"
#include "plan.h"

/* The blanks between the end of a long row and its start coming round */
#define TEXTLCD_MARQUEE_GAP	3

/* A row, less its trailing blanks */
struct textlcd_text {
	unsigned int length;
	struct textlcd_cell cells[TEXTLCD_LONGEST_ROW];
};

/**
 * struct textlcd_window - the part of a row that shows
 * @shown: the row when it was last looked at
 * @settled: the row when it was last whole
 * @settles_at: when @shown, which may be half drawn, counts as whole; else 0
 * @offset: the cell of @settled at the left edge
 * @rest: steps until that moves
 * @in_place: @offset holds for @shown too
 */
struct textlcd_window {
	struct textlcd_text shown, settled;
	s64 settles_at;
	unsigned int offset, rest;
	bool in_place;
};

/* All zeroes is a blank screen. Times are in nanoseconds. */
struct textlcd_marquee {
	struct textlcd_window rows[TEXTLCD_MAX_ROWS];
	/* The earliest of the rows', or 0 */
	s64 settles_at;
};

s64 textlcd_marquee_follow(struct textlcd_marquee *marquee, const struct textlcd_screen *screen,
			   s64 now);
bool textlcd_marquee_moves(const struct textlcd_marquee *marquee,
			   const struct textlcd_screen *screen);
void textlcd_marquee_step(struct textlcd_marquee *marquee, const struct textlcd_geometry *geometry);

/* The cell that shows in @column, or NULL for a blank */
static inline const struct textlcd_cell *textlcd_window_cell(const struct textlcd_window *window,
							     unsigned int column)
{
	const struct textlcd_text *text = &window->shown;

	if (window->offset && window->in_place)
		column = (window->offset + column) % (text->length + TEXTLCD_MARQUEE_GAP);
	return column < text->length ? &text->cells[column] : NULL;
}

/* A shape of the built-in font that a cell needs, how badly, and since when */
struct textlcd_claim {
	u32 arrival;
	u16 shape;
	u8 need;
};

/* The claims that a controller can meet, strongest first */
struct textlcd_claims {
	unsigned int count;
	struct textlcd_claim strongest[TEXTLCD_GLYPHS];
};

/*
 * The shapes in one controller's slots. A shape that leaves the screen stays
 * until its slot is needed, so that it can come back without being sent.
 */
struct textlcd_slots {
	u16 shapes[TEXTLCD_GLYPHS];
	u32 last_used[TEXTLCD_GLYPHS], clock;
};

void textlcd_claims_add(struct textlcd_claims *claims, unsigned int shape, unsigned int need,
			u32 arrival);
void textlcd_slots_assign(struct textlcd_slots *slots, u8 available,
			  const struct textlcd_claims *claims);
int textlcd_slots_find(const struct textlcd_slots *slots, unsigned int shape);

void textlcd_render(const struct textlcd_screen *screen, const struct textlcd_marquee *marquee,
		    unsigned int chip, struct textlcd_slots *slots, struct textlcd_image *image);

#endif
