/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SWEEP_H
#define TEXTLCD_SWEEP_H

#include "../text/geometry.h"
#include "frame.h"
#include "plan.h"

/**
 * struct textlcd_sweep - one pass over a controller's memory, a few bytes at a time
 * @at: the next byte: an index into DDRAM, and then on into CGRAM
 * @follows: the address counter is at @at
 * @skipped_cells: those that do not show, and are left until they do
 * @skips_cells: there may be some
 * @skipped_slots: mask of the glyphs that are left likewise
 */
struct textlcd_sweep {
	unsigned int at;
	bool follows;
	bool skipped_cells[HD44780_DDRAM_SIZE], skips_cells;
	u8 skipped_slots;
};

void textlcd_sweep_begin(struct textlcd_sweep *sweep, const struct textlcd_frame *have,
			 const struct textlcd_geometry *geometry, unsigned int chip,
			 bool every_glyph);
void textlcd_sweep_next(struct textlcd_sweep *sweep, struct textlcd_frame *have, unsigned int bytes,
			struct textlcd_plan *plan);
void textlcd_sweep_make_way(struct textlcd_sweep *sweep, struct textlcd_frame *have,
			    const struct textlcd_frame *want);

#endif
