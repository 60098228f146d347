/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SLOTS_H
#define TEXTLCD_SLOTS_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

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

#endif
