// SPDX-License-Identifier: GPL-2.0
/*
 * Takes the snapshot of a screen's text that the panel shows.
 *
 * Programs redraw by erasing and writing again, often in several writes. Two rules
 * keep that from being seen:
 *
 * - After a form feed, the rows that the frame has not reached yet keep their old
 *   text until the frame ends.
 * - A row counts as changed only once it differs from its last whole text, or has
 *   stayed half drawn for a while. The light's timeout and the marquee go by that.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"

/* A frame ends when its writer pauses for this long, and in any case after the limit. */
#define FRAME_PAUSE_MS	100
#define FRAME_LIMIT_MS	2000
/* A redraw may leave a row blank or half drawn for this long. */
#define REDRAW_MS	500

enum likeness {
	DIFFERENT,
	/* The new text is like the start of the old, and the rest may be on its way. */
	ALIKE_SO_FAR,
	ALIKE,
};

/* A blank or a digit is the same whether it came as a ROM code or not. */
static u32 character_at(const struct textlcd_text *text, unsigned int i)
{
	return text->characters[i] & ~TEXTLCD_CODE;
}

/* Returns how many cells @new still lacks to be the same as @old, or -1 if it differs. */
static int cells_missing(const struct textlcd_text *new, const struct textlcd_text *old)
{
	int missing = old->length - new->length;

	if (missing < 0)
		return -1;
	for (unsigned int i = 0; i < new->length; i++) {
		if (character_at(new, i) == character_at(old, i))
			continue;
		if (character_at(new, i) != ' ')
			return -1;
		missing++;
	}
	return missing;
}

/* Clocks and readings are made of blanks, and of ASCII from the plus sign to the colon. */
static bool is_numeric(u32 character)
{
	return character == ' ' || (character >= '+' && character <= ':');
}

static unsigned int skip_numeric(const struct textlcd_text *text, unsigned int i)
{
	while (i < text->length && is_numeric(character_at(text, i)))
		i++;
	return i;
}

/*
 * A long row keeps moving if its new text is alike: about as long as the old, and
 * different only in its figures and in at most an eighth of its letters.
 */
static enum likeness compare(const struct textlcd_text *new, const struct textlcd_text *old,
			     unsigned int columns)
{
	unsigned int i = 0, j = 0, letters = 0, changed = 0, slack = old->length / 4;

	if (old->length <= columns || new->length > old->length + slack)
		return DIFFERENT;

	for (;; letters++) {
		i = skip_numeric(new, i);
		j = skip_numeric(old, j);
		if (i == new->length || j == old->length)
			break;
		changed += character_at(new, i++) != character_at(old, j++);
	}

	if (i < new->length || changed > letters / 8)
		return DIFFERENT;
	if (j < old->length || new->length + slack < old->length || new->length <= columns)
		return ALIKE_SO_FAR;
	return ALIKE;
}

static void accept_as_whole(struct textlcd_row *row)
{
	unsigned int length = row->text.length;

	memcpy(row->whole.characters, row->text.characters, length * sizeof(u32));
	row->whole.length = length;
	row->partial_until = 0;

	if (row->is_new || row->marquee.offset >= length + TEXTLCD_MARQUEE_GAP)
		textlcd_marquee_restart(&row->marquee);
	row->is_new = false;
}

/* Returns whether the row has changed, whatever may yet be added to it. */
static bool detect_change(struct textlcd_row *row, unsigned int columns, ktime_t now)
{
	int missing = cells_missing(&row->text, &row->whole);
	enum likeness likeness;

	if (!missing) {
		row->partial_until = 0;
		row->is_new = false;
		return false;
	}

	likeness = compare(&row->text, &row->whole, columns);
	row->is_new = likeness != ALIKE;
	if (missing < 0 && likeness != ALIKE_SO_FAR)
		accept_as_whole(row);
	else if (!row->partial_until)
		row->partial_until = ktime_add_ms(now, REDRAW_MS);
	return missing < 0;
}

static void copy_row(struct textlcd_row *row, const struct textlcd_cell *cells, unsigned int length)
{
	row->text.length = length;
	for (unsigned int i = 0; i < length; i++) {
		row->text.characters[i] = cells[i].character;
		row->arrivals[i] = cells[i].arrival;
	}
}

/**
 * textlcd_picture_take() - bring a picture up to date with its screen
 * @picture: the picture
 * @screen: the screen. If its frame has run out of time, no rows stay pending.
 * @now: the time
 *
 * Return: when to call again because a frame runs out of time, or %KTIME_MAX.
 */
ktime_t textlcd_picture_take(struct textlcd_picture *picture, struct textlcd_screen *screen,
			     ktime_t now)
{
	if (now >= picture->frame_ends)
		screen->pending_rows = 0;

	picture->partial_until = KTIME_MAX;
	for (unsigned int i = 0; i < screen->geometry.rows; i++) {
		struct textlcd_row *row = &picture->rows[i];

		if (row->partial_until && now >= row->partial_until) {
			/* The row stayed half drawn, so it changed when it was erased. */
			picture->changed_at = max(picture->changed_at,
						  ktime_sub_ms(row->partial_until, REDRAW_MS));
			accept_as_whole(row);
		}
		if (!(screen->pending_rows & BIT(i))) {
			copy_row(row, textlcd_screen_row(screen, i),
				 textlcd_screen_length(screen, i));
			if (detect_change(row, screen->geometry.columns, now))
				picture->changed_at = now;
		}
		if (row->partial_until)
			picture->partial_until = min(picture->partial_until, row->partial_until);
	}
	return screen->pending_rows ? picture->frame_ends : KTIME_MAX;
}

/**
 * textlcd_frame_begin() - note that a writer has sent a form feed
 * @picture: the picture
 * @writer: any pointer that stands for the writer
 * @now: the time
 */
void textlcd_frame_begin(struct textlcd_picture *picture, const void *writer, ktime_t now)
{
	picture->frame_writer = writer;
	picture->frame_limit = ktime_add_ms(now, FRAME_LIMIT_MS);
}

/**
 * textlcd_frame_continue() - note that a writer has changed the screen
 * @picture: the picture
 * @screen: the screen
 * @writer: the writer
 *
 * If the frame is this writer's, it does not end while the write waits for the bus.
 */
void textlcd_frame_continue(struct textlcd_picture *picture, const struct textlcd_screen *screen,
			    const void *writer)
{
	if (!screen->pending_rows)
		picture->frame_writer = NULL;
	if (picture->frame_writer == writer)
		picture->frame_ends = picture->frame_limit;
}

/**
 * textlcd_frame_pause() - note that a write is about to return
 * @picture: the picture
 * @writer: the writer
 * @now: the time
 *
 * Return: when its frame ends unless it writes again, or %KTIME_MAX if it has none.
 */
ktime_t textlcd_frame_pause(struct textlcd_picture *picture, const void *writer, ktime_t now)
{
	if (picture->frame_writer != writer)
		return KTIME_MAX;
	picture->frame_ends = min(ktime_add_ms(now, FRAME_PAUSE_MS), picture->frame_limit);
	return picture->frame_ends;
}

/**
 * textlcd_frame_end() - end a writer's frame now
 * @picture: the picture
 * @writer: the writer
 *
 * Return: whether it was in the middle of one.
 */
bool textlcd_frame_end(struct textlcd_picture *picture, const void *writer)
{
	if (picture->frame_writer != writer)
		return false;
	picture->frame_writer = NULL;
	picture->frame_ends = 0;
	return true;
}
