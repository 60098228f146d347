/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The way from a screen to what each controller should hold:
 *
 *	picture.c	takes a snapshot of the screen's text, and tells what has changed
 *	marquee.c	says how far each long row has moved
 *	render.c	turns the picture into an image of a controller's memory
 *	slots.c		finds glyph slots for the characters that the ROM lacks
 *
 * plan.h goes on from the image. Nothing here takes a lock or reads the clock.
 * In the driver, every caller holds the panel's screen lock.
 */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include <linux/ktime.h>
#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "../text/screen.h"
#include "plan.h"

/* This many blanks come between the end of a long row and its start coming round. */
#define TEXTLCD_MARQUEE_GAP	3

/* This is the text of a row, without its trailing blanks. */
struct textlcd_text {
	unsigned int length;
	u32 characters[TEXTLCD_LONGEST_ROW];
};

/**
 * struct textlcd_marquee - how far a long row has moved
 * @offset: the cell that is at the left edge
 * @rest: how many steps remain before it starts to move
 * @end_seen: the end of this text has been in view for long enough to be read
 */
struct textlcd_marquee {
	unsigned int offset, rest;
	bool end_seen;
};

/**
 * struct textlcd_row - one row of a picture
 * @text: the snapshot, which is what the panel shows
 * @arrivals: &textlcd_cell.arrival for each character of @text
 * @whole: the row when it last was whole. A program may erase a row and draw the
 *	same text again, so a row that looks half drawn does not replace this at once.
 * @partial_until: when @text counts as whole even so, or 0 if it is whole now
 * @marquee: how far @whole has moved
 * @is_new: @text is too unlike @whole to be shown at the same offset
 */
struct textlcd_row {
	struct textlcd_text text;
	u32 arrivals[TEXTLCD_LONGEST_ROW];
	struct textlcd_text whole;
	ktime_t partial_until;
	struct textlcd_marquee marquee;
	bool is_new;
};

/**
 * struct textlcd_picture - a screen's text as the last flush saw it
 * @rows: the rows
 * @changed_at: when the text last changed, other than by drawing the same again
 * @partial_until: the earliest time at which a half-drawn row counts as a
 *	change, or %KTIME_MAX
 * @frame_writer: whoever is in the middle of a frame, or NULL
 * @frame_ends: when the rows that this frame has not reached lose their old text
 * @frame_limit: the latest that @frame_ends can be, however busy the writer is
 *
 * A picture of all zeros is blank.
 */
struct textlcd_picture {
	struct textlcd_row rows[TEXTLCD_MAX_ROWS];
	ktime_t changed_at, partial_until;
	const void *frame_writer;
	ktime_t frame_ends, frame_limit;
};

ktime_t textlcd_picture_take(struct textlcd_picture *picture, struct textlcd_screen *screen,
			     ktime_t now);
void textlcd_frame_begin(struct textlcd_picture *picture, const void *writer, ktime_t now);
void textlcd_frame_continue(struct textlcd_picture *picture, const struct textlcd_screen *screen,
			    const void *writer);
ktime_t textlcd_frame_pause(struct textlcd_picture *picture, const void *writer, ktime_t now);
bool textlcd_frame_end(struct textlcd_picture *picture, const void *writer);

void textlcd_marquee_restart(struct textlcd_marquee *marquee);
bool textlcd_marquee_moves(const struct textlcd_picture *picture,
			   const struct textlcd_screen *screen);
bool textlcd_marquee_has_shown_all(const struct textlcd_picture *picture,
				   const struct textlcd_screen *screen);
void textlcd_marquee_step(struct textlcd_picture *picture, const struct textlcd_screen *screen);

/**
 * struct textlcd_claim - a cell's request for a glyph slot
 * @arrival: when its character first appeared
 * @shape: the shape of the built-in font that it wants
 * @need: an enum textlcd_rank, for what the reader loses without it
 */
struct textlcd_claim {
	u32 arrival;
	u16 shape;
	u8 need;
};

/* These are the strongest claims on one controller, in order. */
struct textlcd_claims {
	unsigned int count;
	struct textlcd_claim strongest[TEXTLCD_GLYPHS];
};

/**
 * struct textlcd_slots - the shapes of the built-in font in one controller's slots
 * @shapes: the shape in each slot, or 0. One that leaves the screen stays until
 *	its slot is needed, so that it can come back without being sent.
 * @last_used: the value of @clock when each slot last showed
 * @clock: counts the images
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

void textlcd_render(const struct textlcd_screen *screen, const struct textlcd_picture *picture,
		    unsigned int chip, struct textlcd_slots *slots, struct textlcd_image *image);

#endif
