/* SPDX-License-Identifier: GPL-2.0 */
/* A screen: the text, cursor, modes and glyphs that programs draw on */
#ifndef TEXTLCD_SCREEN_H
#define TEXTLCD_SCREEN_H

#include <linux/stddef.h>
#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "charset.h"
#include "hd44780.h"
#include "settings.h"

/**
 * struct textlcd_cell - the place of one character
 * @character: a code point or a ROM code; see charset.h
 * @glyph_character: the last character that was put here and needs a glyph slot. It is
 *	remembered after an erase, so that redrawing it does not cost it its slot.
 * @arrival: when @glyph_character first appeared, by &textlcd_screen.arrivals. Where slots
 *	are short, earlier characters get them.
 */
struct textlcd_cell {
	u32 character, glyph_character, arrival;
};

/* A saved cursor is a copy of those members of the screen that place the next character. */
struct textlcd_cursor {
	int column, row, column_before_cr, text_start;
};

enum textlcd_screen_kind {
	TEXTLCD_MAIN,
	TEXTLCD_IDLE,
	TEXTLCD_ALERT,
};

/**
 * struct textlcd_screen - all that programs have drawn
 * @kind: which of the panel's screens it is
 * @geometry: the panel's size, which never changes
 * @settings: the panel's settings
 * @switches: the switches that this screen's escapes work
 * @content: the members that putting a character changes, from @cells to @revision
 * @cells: the rows, each of which has room for %TEXTLCD_LONGEST_ROW cells
 * @used: for each row, the column from which all cells are blank
 * @column: the cursor's column, which may lie past the edge
 * @row: the cursor's row. It is one past the last while a scroll is deferred.
 * @column_before_cr: the column before a carriage return, or -1 once anything follows it
 * @text_start: the column that the cursor was last moved to, other than by text
 * @last_put: the index of the cell that a combining mark would join, or -1
 * @arrivals: counts the characters that have needed a glyph slot
 * @revision: changes whenever @content does
 * @saved: the cursor that ESC 7 has saved
 * @pending_rows: a mask of the rows that a form feed has blanked, and that the
 *	rest of its frame has yet to reach. The picture keeps their old text.
 * @form_fed: the bytes that are being parsed had a form feed in them
 * @cgram: the user's glyphs, laid out as in the controller. A free slot is zero.
 * @user_slots: a mask of the slots in @cgram that the user has defined
 * @boot_message_slots: those of them that are freed with the boot message
 * @shows_boot_message: the text is the boot message
 * @function: %HD44780_FUNCTION_TWO_LINES and %HD44780_FUNCTION_TALL
 * @cursor_style: %HD44780_CONTROL_UNDERLINE and %HD44780_CONTROL_BLINK
 * @hidden_cursor: the style in which ESC [ ? 25 h brings the cursor back
 * @shift: how many steps the display is shifted to the left
 * @wrap: text past the right edge goes on in the next row
 * @wrap_at_reset: the value that ESC c gives to @wrap
 * @scroll: text past the last row scrolls the screen up
 * @keeps_long_rows: unless @wrap is set, text past the right edge is kept for the marquee
 * @alert_seconds: the time that ESC [ L t has set, or -1. Only an alert goes by it.
 *
 * Nothing in text/ takes a lock. In the driver, every caller holds the panel's screen lock.
 */
struct textlcd_screen {
	enum textlcd_screen_kind kind;
	struct textlcd_geometry geometry;
	struct textlcd_settings *settings;
	struct textlcd_switches *switches;

	struct_group_tagged(textlcd_content, content,
			    struct textlcd_cell cells[TEXTLCD_MAX_ROWS * TEXTLCD_LONGEST_ROW];
			    int used[TEXTLCD_MAX_ROWS];
			    int column, row, column_before_cr, text_start, last_put;
			    u32 arrivals, revision;
	);
	struct textlcd_cursor saved;
	u8 pending_rows;
	bool form_fed;

	u8 cgram[HD44780_CGRAM_SIZE];
	u8 user_slots, boot_message_slots;
	bool shows_boot_message;

	u8 function, cursor_style, hidden_cursor, shift;
	bool wrap, wrap_at_reset, scroll, keeps_long_rows;
	int alert_seconds;
};

static inline const struct textlcd_cell *textlcd_screen_row(const struct textlcd_screen *screen,
							    unsigned int row)
{
	return &screen->cells[row * TEXTLCD_LONGEST_ROW];
}

/* Returns how many cells a row can hold now. */
static inline int textlcd_screen_width(const struct textlcd_screen *screen)
{
	if (screen->keeps_long_rows && !screen->wrap)
		return TEXTLCD_LONGEST_ROW;
	return screen->geometry.columns;
}

int textlcd_screen_length(const struct textlcd_screen *screen, unsigned int row);

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry,
			 struct textlcd_settings *settings);
void textlcd_screen_clear(struct textlcd_screen *screen);
void textlcd_screen_copy(struct textlcd_screen *to, const struct textlcd_screen *from);
void textlcd_screen_light(struct textlcd_screen *screen, bool on);
void textlcd_screen_set_wrap(struct textlcd_screen *screen, bool on);
void textlcd_screen_keep_long_rows(struct textlcd_screen *screen, bool on);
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

/* This holds the longest row in UTF-8, which is more than the largest panel shows. */
#define TEXTLCD_DUMP_SIZE	(4 * TEXTLCD_LONGEST_ROW + 1)

size_t textlcd_dump(const struct textlcd_screen *screen, char text[TEXTLCD_DUMP_SIZE]);
size_t textlcd_dump_row(const struct textlcd_screen *screen, unsigned int row,
			char text[TEXTLCD_DUMP_SIZE]);

#endif
