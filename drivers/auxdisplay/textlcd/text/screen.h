/* SPDX-License-Identifier: GPL-2.0 */
/* A screen: the text, cursor, modes and glyphs that programs draw on */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/stddef.h>
#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "charset.h"
#include "hd44780.h"
#include "screen.h"

/**
 * struct textlcd_cell - one place on the glass
 * @character: see charset.h
 * @queued: the last character to be put here, erased or not, if it needs a glyph slot
 * @arrival: the place of @queued in the queue for one
 */
struct textlcd_cell {
	u32 character, queued, arrival;
};

/* Those members of the screen that say where the next character goes */
struct textlcd_cursor {
	int column, row, returned_from, run_from;
};

/**
 * struct textlcd_screen - all that the user has asked the panel to show
 * @geometry: the size; never changes
 * @page: the part that putting a character changes, from here to @revision
 * @cells: row by row, TEXTLCD_LONGEST_ROW to each
 * @used: in each row, all cells from this one on are blank
 * @column: the cursor's column, which may lie past the edge
 * @row: the cursor's row; one past the last while a scroll is deferred
 * @returned_from: the column before a carriage return; -1 once anything follows
 * @run_from: the column that the cursor was last moved to, other than by text
 * @last_put: the cell that a combining mark would join, or -1
 * @arrivals: counts the characters that have joined the queue for a slot
 * @revision: changes whenever @page does
 * @saved: the cursor, from ESC 7
 * @pending_rows: mask of the rows that a form feed has blanked, but that keep their
 *	old picture because the rest of the frame may be on its way
 * @form_fed: there was a form feed since this was last cleared
 * @rom: the charset
 * @cgram: the user's glyphs, laid out as in the controller; zero where free
 * @user_slots: mask of the slots in @cgram that the user has defined
 * @boot_message_slots: those of them that go with the boot message
 * @shows_boot_message: the text is the boot message
 * @function: HD44780_FUNCTION_TWO_LINES and HD44780_FUNCTION_TALL
 * @control: HD44780_CONTROL_DISPLAY, _UNDERLINE and _BLINK
 * @hidden_cursor: the style in which ESC [?25h brings the cursor back
 * @shift: steps that the display is shifted to the left
 * @wrap: text past the right edge goes on in the next row
 * @wrap_at_reset: the last value written to the attribute
 * @scroll: text past the last row scrolls the screen
 * @marquee_ms: unless it is 0 or @wrap is set, text past the right edge is kept
 * @color: of the backlight, as 0xRRGGBB
 * @contrast: 0 to TEXTLCD_FULL_LEVEL
 * @brightness: of the backlight while @light is set; never 0
 * @dimmable: @brightness can be less than full
 * @light: the backlight is on
 * @wants_flash: a request, which the panel takes back when it acts on it
 * @wants_init: likewise
 * @wants_contrast: likewise, to send the contrast even if it is the same
 * @wants_light: likewise for the backlight
 */
struct textlcd_screen {
	struct textlcd_geometry geometry;

	struct_group_tagged(textlcd_page, page,
			    struct textlcd_cell cells[TEXTLCD_MAX_ROWS * TEXTLCD_LONGEST_ROW];
			    int used[TEXTLCD_MAX_ROWS];
			    int column, row, returned_from, run_from, last_put;
			    u32 arrivals, revision;
	);
	struct textlcd_cursor saved;
	u8 pending_rows;
	bool form_fed;

	const struct textlcd_rom *rom;
	u8 cgram[HD44780_CGRAM_SIZE];
	u8 user_slots, boot_message_slots;
	bool shows_boot_message;

	u8 function, control, hidden_cursor, shift;
	bool wrap, wrap_at_reset, scroll;
	u32 marquee_ms, color;
	u8 contrast, brightness;
	bool dimmable, light, wants_flash, wants_init, wants_contrast, wants_light;
};

static inline const struct textlcd_cell *textlcd_screen_row(const struct textlcd_screen *screen,
							    unsigned int row)
{
	return &screen->cells[row * TEXTLCD_LONGEST_ROW];
}

/* How many cells a row can hold now */
static inline int textlcd_screen_width(const struct textlcd_screen *screen)
{
	return screen->marquee_ms && !screen->wrap ? TEXTLCD_LONGEST_ROW : screen->geometry.columns;
}

int textlcd_screen_length(const struct textlcd_screen *screen, unsigned int row);

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry);
void textlcd_screen_light(struct textlcd_screen *screen, bool on);
void textlcd_screen_set_wrap(struct textlcd_screen *screen, bool on);
void textlcd_screen_set_marquee(struct textlcd_screen *screen, u32 ms);
void textlcd_screen_reinitialise(struct textlcd_screen *screen);
void textlcd_screen_reset(struct textlcd_screen *screen);

void textlcd_screen_move(struct textlcd_screen *screen, int column, int row);
void textlcd_screen_move_in_row(struct textlcd_screen *screen, int column);
struct textlcd_cursor textlcd_screen_save(const struct textlcd_screen *screen);
void textlcd_screen_restore(struct textlcd_screen *screen, struct textlcd_cursor cursor);
void textlcd_screen_cursor(const struct textlcd_screen *screen, unsigned int *column,
			   unsigned int *row);

void textlcd_screen_set(struct textlcd_screen *screen, int index, u32 character);
void textlcd_screen_put(struct textlcd_screen *screen, u32 character);
void textlcd_screen_backspace(struct textlcd_screen *screen);
void textlcd_screen_return(struct textlcd_screen *screen);
void textlcd_screen_newline(struct textlcd_screen *screen);

void textlcd_screen_erase_row(struct textlcd_screen *screen, int from, int to);
void textlcd_screen_erase_rows(struct textlcd_screen *screen, int from, int to);
void textlcd_screen_slide(struct textlcd_screen *screen, int from, int distance);
void textlcd_screen_form_feed(struct textlcd_screen *screen);
void textlcd_screen_shift(struct textlcd_screen *screen, int steps_left);

unsigned int textlcd_screen_glyph_rows(const struct textlcd_screen *screen);
void textlcd_screen_define_glyph(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
				 unsigned int count);
void textlcd_screen_free_glyph(struct textlcd_screen *screen, unsigned int slot);

void textlcd_screen_mark_boot_message(struct textlcd_screen *screen);
bool textlcd_screen_erase_boot_message(struct textlcd_screen *screen);

/* Room for the longest row, which is more than the largest glass takes */
#define TEXTLCD_DUMP_SIZE	(4 * TEXTLCD_LONGEST_ROW + 1)

size_t textlcd_dump(const struct textlcd_screen *screen, char text[TEXTLCD_DUMP_SIZE]);
size_t textlcd_dump_row(const struct textlcd_screen *screen, unsigned int row,
			char text[TEXTLCD_DUMP_SIZE]);

#endif
