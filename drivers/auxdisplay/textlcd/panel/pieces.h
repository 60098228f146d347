/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PIECES_H
#define TEXTLCD_PIECES_H

#include <linux/ktime.h>

#include "../text/screen.h"

/**
 * struct textlcd_pieces - a frame that is not whole yet, under the screen's lock
 * @writer: whoever began it, or NULL; that one may look without the lock
 * @ends: when its pause has grown too long
 * @limit: the latest that @ends can be, however busy @writer is
 */
struct textlcd_pieces {
	const void *writer;
	ktime_t ends, limit;
};

void textlcd_pieces_add(struct textlcd_pieces *pieces, const struct textlcd_screen *screen,
			const void *writer, bool began);
ktime_t textlcd_pieces_pause(struct textlcd_pieces *pieces, const void *writer, bool for_good);
ktime_t textlcd_pieces_expire(const struct textlcd_pieces *pieces, struct textlcd_screen *screen,
			      ktime_t now);

static inline bool textlcd_pieces_are_from(const struct textlcd_pieces *pieces, const void *writer)
{
	return READ_ONCE(pieces->writer) == writer;
}

#endif
