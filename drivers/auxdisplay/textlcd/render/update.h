/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_UPDATE_H
#define TEXTLCD_UPDATE_H

#include "dialect.h"
#include "frame.h"
#include "plan.h"

/* Each level includes those before it. */
enum textlcd_doubt {
	TEXTLCD_DOUBT_NOTHING,
	/* The nibble phase, every mode, DDRAM and CGRAM. These are mended without blanking. */
	TEXTLCD_DOUBT_MEMORY,
	/* That it was ever initialised */
	TEXTLCD_DOUBT_INIT,
};

/* What one controller holds, as far as the driver knows */
struct textlcd_mirror {
	struct textlcd_frame frame;
	enum textlcd_doubt doubt;
};

static inline void textlcd_mirror_doubt(struct textlcd_mirror *mirror, enum textlcd_doubt doubt)
{
	if (doubt > mirror->doubt)
		mirror->doubt = doubt;
}

void textlcd_update(const struct textlcd_dialect *dialect, struct textlcd_mirror *mirror,
		    const struct textlcd_frame *want, struct textlcd_plan *plan);

#endif
