// SPDX-License-Identifier: GPL-2.0
/* The opening of initialisation by instruction, which works from any state */

#include "resync.h"

#define HD44780_WAKE_PULSES	3
#define WS0010_WAKE_PULSES	5

/*
 * Brings the controller into step with the bus and sets N and F, without
 * blanking the glass. If half a byte was pending, the first pulse completes
 * it: at worst Home, or one stray data byte.
 */
void textlcd_resync(const struct textlcd_dialect *dialect, u8 function, bool showing,
		    struct textlcd_plan *plan)
{
	unsigned int pulses = dialect->ws0010 ? WS0010_WAKE_PULSES : HD44780_WAKE_PULSES;
	u8 four_bits = HD44780_FUNCTION | function;
	u8 eight_bits = four_bits | HD44780_FUNCTION_8_BITS;
	u8 wake = dialect->ws0010 ? 0 : eight_bits;

	textlcd_plan_add(plan, TEXTLCD_STEP_FIRST_WAKE, wake);

	/*
	 * A healthy controller on four wires would take two wake pulses as 0x33,
	 * which is one-line mode, so it gets a whole 0x38 first. From then on
	 * DB3 floats high and keeps N set. Any other still gets all its pulses.
	 */
	if (showing && !dialect->eight_bits && !dialect->ws0010 &&
	    function & HD44780_FUNCTION_TWO_LINES) {
		textlcd_plan_add(plan, TEXTLCD_STEP_WAKE, wake << 4);
		pulses++;
	}
	while (--pulses)
		textlcd_plan_add(plan, TEXTLCD_STEP_WAKE, wake);

	if (!dialect->eight_bits)
		textlcd_plan_add(plan, TEXTLCD_STEP_WAKE, four_bits);
	textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION,
			 dialect->eight_bits ? eight_bits : four_bits);

	if (dialect->ws0010)
		textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION, WS0010_TEXT_MODE_POWER_ON);
}
