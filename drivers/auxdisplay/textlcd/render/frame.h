/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FRAME_H
#define TEXTLCD_FRAME_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "../text/hd44780.h"

/**
 * struct textlcd_frame - the contents of one controller
 * @ddram: in the order that the address counter runs
 * @stand_ins: what @ddram would be with no built-in font
 * @cgram: bits 4-0 of each row
 * @shapes: which shape of the built-in font each slot has; 0 if it is the user's
 * @slots: mask of the slots in @cgram that have a meaning
 * @function: HD44780_FUNCTION_TWO_LINES and HD44780_FUNCTION_TALL
 * @control: HD44780_CONTROL_DISPLAY, _UNDERLINE and _BLINK
 * @shift: steps that the display is shifted to the left, less than its ring
 * @counter: the address counter, as an index into @ddram; -1 if it is
 *	elsewhere, or does not matter because no cursor shows
 */
struct textlcd_frame {
	u8 ddram[HD44780_DDRAM_SIZE], stand_ins[HD44780_DDRAM_SIZE];
	u8 cgram[HD44780_CGRAM_SIZE];
	u16 shapes[TEXTLCD_GLYPHS];
	u8 slots, function, control, shift;
	int counter;
};

#endif
