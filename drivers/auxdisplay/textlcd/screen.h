/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "geometry.h"

#define TEXTLCD_FULL_LEVEL	100

/**
 * struct textlcd_screen - all that the user has asked the panel to show
 * @geometry: the size; never changes
 * @cells: character codes, row by row
 * @cgram: the user's glyphs, laid out as in the controller; zero where free
 * @user_slots: mask of the slots in @cgram that the user has defined
 * @column: the cursor's column, which may lie past the edge
 * @row: the cursor's row
 * @returned_from: the column before a carriage return; -1 once anything follows
 * @function: HD44780_FUNCTION_TWO_LINES and HD44780_FUNCTION_TALL
 * @control: HD44780_CONTROL_DISPLAY, _UNDERLINE and _BLINK
 * @shift: steps that the display is shifted to the left
 * @contrast: 0 to TEXTLCD_FULL_LEVEL
 * @brightness: of the backlight while @light is set; never 0
 * @dimmable: @brightness can be less than full
 * @light: the backlight is on
 * @wants_flash: a request, which the panel takes back when it acts on it
 * @wants_init: likewise
 */
struct textlcd_screen {
	struct textlcd_geometry geometry;
	u8 cells[TEXTLCD_MAX_CELLS];
	u8 cgram[HD44780_CGRAM_SIZE];
	u8 user_slots;
	int column, row, returned_from;
	u8 function, control, shift;
	u8 contrast, brightness;
	bool dimmable, light, wants_flash, wants_init;
};

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry);
void textlcd_screen_reinitialise(struct textlcd_screen *screen);

void textlcd_screen_move(struct textlcd_screen *screen, int column, int row);
void textlcd_screen_cursor(const struct textlcd_screen *screen, unsigned int *column,
			   unsigned int *row);

void textlcd_screen_put(struct textlcd_screen *screen, u8 code);
void textlcd_screen_backspace(struct textlcd_screen *screen);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_newline(struct textlcd_screen *screen);

void textlcd_screen_erase_row(struct textlcd_screen *screen, int from, int to);
void textlcd_screen_erase_rows(struct textlcd_screen *screen, int from, int to);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_shift(struct textlcd_screen *screen, int steps_left);

unsigned int textlcd_screen_glyph_rows(const struct textlcd_screen *screen);
void textlcd_screen_define_glyph(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
				 unsigned int count);
void textlcd_screen_free_glyph(struct textlcd_screen *screen, unsigned int slot);

#endif
