// SPDX-License-Identifier: GPL-2.0
/* Plans a repair's pass over the memory that shows, in parts between which others may write */

#include <linux/string.h>

#include "plan.h"

#define END	(HD44780_DDRAM_SIZE + HD44780_CGRAM_SIZE)

static u8 shown_slots(const struct textlcd_image *image)
{
	u8 shown = 0;

	for (unsigned int i = 0; i < HD44780_DDRAM_SIZE; i++)
		shown |= hd44780_slots(image->function, image->ddram[i]);
	return shown;
}

/**
 * textlcd_sweep_begin() - start a sweep, and note what it can skip
 * @sweep: the sweep
 * @have: the image in the controller's shadow
 * @geometry: the panel's size
 * @chip: the number of the controller
 * @every_glyph: do not skip the glyphs that no cell shows
 */
void textlcd_sweep_begin(struct textlcd_sweep *sweep, const struct textlcd_image *have,
			 const struct textlcd_geometry *geometry, unsigned int chip,
			 bool every_glyph)
{
	sweep->at = 0;
	sweep->counter_in_place = false;
	memset(sweep->skipped_cells, !have->shift, sizeof(sweep->skipped_cells));

	for (unsigned int row = 0; row < geometry->rows; row++) {
		for (unsigned int column = 0; column < geometry->columns; column++) {
			int index = hd44780_index(have->function,
						  textlcd_geometry_address(geometry, column, row));

			if (index >= 0 && textlcd_geometry_chip(geometry, row) == chip)
				sweep->skipped_cells[index] = false;
		}
	}
	sweep->skips_cells = !have->shift;
	sweep->skipped_slots = every_glyph ? 0 : have->slots & ~shown_slots(have);
}

static bool skips(const struct textlcd_sweep *sweep, const struct textlcd_image *have)
{
	if (sweep->at < HD44780_DDRAM_SIZE)
		return sweep->skipped_cells[sweep->at];
	return !(have->slots & ~sweep->skipped_slots &
		 BIT((sweep->at - HD44780_DDRAM_SIZE) / TEXTLCD_GLYPH_ROWS));
}

/**
 * textlcd_sweep_next() - plan the next part of a sweep
 * @sweep: the sweep
 * @have: the image in the controller's shadow, whose cursor this hides
 * @bytes: about how many steps to plan
 * @plan: receives the steps, or none once the sweep is over
 */
void textlcd_sweep_next(struct textlcd_sweep *sweep, struct textlcd_image *have, unsigned int bytes,
			struct textlcd_plan *plan)
{
	for (plan->count = 0; sweep->at < END && plan->count < bytes; sweep->at++) {
		int row = sweep->at - HD44780_DDRAM_SIZE;

		if (skips(sweep, have)) {
			sweep->counter_in_place = false;
			continue;
		}

		if (have->control & HD44780_CONTROL_CURSOR) {
			have->control &= ~HD44780_CONTROL_CURSOR;
			textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION,
					 HD44780_CONTROL | have->control);
		}
		if (row < 0 && !sweep->counter_in_place)
			textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION, HD44780_DDRAM_ADDRESS |
					 hd44780_address(have->function, sweep->at));
		else if (!row || !sweep->counter_in_place)
			textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION,
					 HD44780_CGRAM_ADDRESS | row);
		textlcd_plan_add(plan, TEXTLCD_STEP_DATA,
				 row < 0 ? have->ddram[sweep->at] : have->cgram[row]);
		sweep->counter_in_place = true;
		have->counter = -1;
	}
}

/**
 * textlcd_sweep_catch_up() - have the next update write what was skipped and is about to show
 * @sweep: the last sweep, which may still be running
 * @have: the image in the controller's shadow, in which those bytes are marked as differing
 * @want: the image for the next update
 */
void textlcd_sweep_catch_up(struct textlcd_sweep *sweep, struct textlcd_image *have,
			    const struct textlcd_image *want)
{
	sweep->counter_in_place = false;

	if (sweep->skipped_slots) {
		u8 due = sweep->skipped_slots & shown_slots(want);

		have->slots &= ~due;
		sweep->skipped_slots &= ~due;
	}

	if (sweep->skips_cells && want->shift) {
		for (unsigned int i = 0; i < HD44780_DDRAM_SIZE; i++)
			if (sweep->skipped_cells[i])
				have->ddram[i] = ~want->ddram[i];
		memset(sweep->skipped_cells, false, sizeof(sweep->skipped_cells));
		sweep->skips_cells = false;
	}
}
