// SPDX-License-Identifier: GPL-2.0
/*
 * Hands out glyph slots. The shapes whose stand-ins are worst get them, and
 * among equals those that have been on the screen longest. The outcome depends
 * on the stream alone, not on where its writes happened to end.
 */

#include <linux/bitops.h>
#include <linux/kernel.h>

#include "render.h"

static bool outranks(struct textlcd_claim one, struct textlcd_claim other)
{
	if (one.need != other.need)
		return one.need > other.need;
	return (s32)(one.arrival - other.arrival) < 0;
}

void textlcd_claims_add(struct textlcd_claims *claims, unsigned int shape, unsigned int need,
			u32 arrival)
{
	struct textlcd_claim claim = { arrival, shape, need };
	unsigned int i = 0;

	/* It takes the place of its shape's earlier claim, or a new one, or the weakest's. */
	while (i < claims->count && claims->strongest[i].shape != claim.shape)
		i++;
	if (i == TEXTLCD_GLYPHS)
		i--;
	if (i == claims->count)
		claims->count++;
	else if (!outranks(claim, claims->strongest[i]))
		return;

	for (; i && outranks(claim, claims->strongest[i - 1]); i--)
		claims->strongest[i] = claims->strongest[i - 1];
	claims->strongest[i] = claim;
}

/* Returns -1 if no slot has @shape, which must not be 0. */
int textlcd_slots_find(const struct textlcd_slots *slots, unsigned int shape)
{
	int slot;

	for (slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (slots->shapes[slot] == shape)
			return slot;
	return -1;
}

/* The slot that has gone unused for longest is the least likely to be showing still. */
static unsigned int least_recent(const struct textlcd_slots *slots, u8 available)
{
	unsigned int slot, best = __ffs(available);

	for (slot = best; slot < TEXTLCD_GLYPHS; slot++)
		if (available & BIT(slot) &&
		    slots->clock - slots->last_used[slot] > slots->clock - slots->last_used[best])
			best = slot;
	return best;
}

/* Afterwards a claim's shape is in a slot if, and only if, the claim was met. */
void textlcd_slots_assign(struct textlcd_slots *slots, u8 available,
			  const struct textlcd_claims *claims)
{
	unsigned int i, met = min_t(unsigned int, claims->count, hweight8(available));
	int slot;

	slots->clock++;
	for (i = 0; i < TEXTLCD_GLYPHS; i++)
		if (!(available & BIT(i)))
			slots->shapes[i] = 0;

	/* Shapes that are loaded already keep their slots. */
	for (i = 0; i < met; i++) {
		slot = textlcd_slots_find(slots, claims->strongest[i].shape);
		if (slot >= 0)
			slots->last_used[slot] = slots->clock;
	}

	for (i = 0; i < met; i++) {
		if (textlcd_slots_find(slots, claims->strongest[i].shape) >= 0)
			continue;
		slot = least_recent(slots, available);
		slots->shapes[slot] = claims->strongest[i].shape;
		slots->last_used[slot] = slots->clock;
	}
}
