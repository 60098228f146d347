// SPDX-License-Identifier: GPL-2.0
/* How long the rows that a frame has not reached keep their old picture */

#include "pieces.h"

/* The longest pause within a frame, and the longest frame */
#define PAUSE_MS	100
#define FRAME_MS	2000

/* @writer has just changed the screen, and perhaps @began a frame. */
void textlcd_pieces_add(struct textlcd_pieces *pieces, const struct textlcd_screen *screen,
			const void *writer, bool began)
{
	if (!screen->unreached) {
		WRITE_ONCE(pieces->writer, NULL);
	} else if (began) {
		WRITE_ONCE(pieces->writer, writer);
		pieces->limit = ktime_add_ms(ktime_get(), FRAME_MS);
	}
	/* The pause begins when the write returns, however long the bus takes. */
	if (pieces->writer == writer)
		pieces->ends = pieces->limit;
}

/* @writer is done for now, or @for_good. Returns when its frame ends; KTIME_MAX if it has none. */
ktime_t textlcd_pieces_pause(struct textlcd_pieces *pieces, const void *writer, bool for_good)
{
	if (pieces->writer != writer)
		return KTIME_MAX;

	pieces->ends = for_good ? 0 : min(ktime_add_ms(ktime_get(), PAUSE_MS), pieces->limit);
	if (for_good)
		WRITE_ONCE(pieces->writer, NULL);
	return pieces->ends;
}

/* Ends a frame whose time is up. Returns when to look again, or KTIME_MAX. */
ktime_t textlcd_pieces_expire(const struct textlcd_pieces *pieces, struct textlcd_screen *screen,
			      ktime_t now)
{
	if (!ktime_before(now, pieces->ends))
		screen->unreached = 0;
	return screen->unreached ? pieces->ends : KTIME_MAX;
}
