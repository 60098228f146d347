// SPDX-License-Identifier: GPL-2.0
/* The screen in memory, of which the panel is a copy */

#include <linux/kernel.h>
#include <linux/string.h>

#include "screen.h"

/* Columns past the edge still count when the cursor steps back, up to here. */
#define FARTHEST_COLUMN	255

static u8 wired_function(const struct textlcd_geometry *geometry)
{
	if (textlcd_geometry_two_lines(geometry))
		return HD44780_FUNCTION_TWO_LINES;
	return geometry->tall_font ? HD44780_FUNCTION_TALL : 0;
}

void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->function = wired_function(geometry);
	screen->control = HD44780_CONTROL_DISPLAY;
	screen->brightness = TEXTLCD_FULL_LEVEL;
	screen->light = true;
	textlcd_screen_clear(screen);
}

void textlcd_screen_reinitialise(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->function = wired_function(&screen->geometry);
	screen->control = HD44780_CONTROL_DISPLAY | HD44780_CONTROL_CURSOR;
	screen->light = false;
	screen->wants_init = true;
}

void textlcd_screen_move(struct textlcd_screen *screen, int column, int row)
{
	screen->column = clamp(column, 0, FARTHEST_COLUMN);
	screen->row = clamp(row, 0, screen->geometry.rows - 1);
	screen->returned_from = -1;
}

/* The cell in which the cursor shows */
void textlcd_screen_cursor(const struct textlcd_screen *screen, unsigned int *column,
			   unsigned int *row)
{
	*column = min(screen->column, screen->geometry.columns - 1);
	*row = screen->row;
}

static void erase(struct textlcd_screen *screen, int from, int to)
{
	while (from < to)
		screen->cells[from++] = ' ';
}

/* Blanks the columns from @from up to but not including @to, in the cursor's row. */
void textlcd_screen_erase_row(struct textlcd_screen *screen, int from, int to)
{
	int columns = screen->geometry.columns, start = screen->row * columns;

	erase(screen, start + from, start + min(to, columns));
	screen->returned_from = -1;
}

void textlcd_screen_erase_rows(struct textlcd_screen *screen, int from, int to)
{
	erase(screen, from * screen->geometry.columns, to * screen->geometry.columns);
}

void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase_rows(screen, 0, screen->geometry.rows);
	textlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
}

void textlcd_screen_put(struct textlcd_screen *screen, u8 code)
{
	screen->returned_from = -1;
	if (screen->column < screen->geometry.columns)
		screen->cells[screen->row * screen->geometry.columns + screen->column++] = code;
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	textlcd_screen_move(screen, screen->column - 1, screen->row);
	textlcd_screen_erase_row(screen, screen->column, screen->column + 1);
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	if (screen->returned_from < 0)
		screen->returned_from = screen->column;
	screen->column = 0;
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	/* "\r\n" must not blank the row that it ends. */
	int end_of_text = max(screen->column, screen->returned_from);

	textlcd_screen_erase_row(screen, end_of_text, screen->geometry.columns);
	textlcd_screen_move(screen, 0, (screen->row + 1) % screen->geometry.rows);
}

void textlcd_screen_shift(struct textlcd_screen *screen, int steps_left)
{
	screen->shift = (screen->shift + HD44780_DDRAM_SIZE + steps_left) % HD44780_DDRAM_SIZE;
}

unsigned int textlcd_screen_glyph_rows(const struct textlcd_screen *screen)
{
	return hd44780_is_tall(screen->function) ? TEXTLCD_TALL_GLYPH_ROWS : TEXTLCD_GLYPH_ROWS;
}

/* Rows past the glyph's end are ignored, and those not given stay as they are. */
void textlcd_screen_define_glyph(struct textlcd_screen *screen, unsigned int slot, const u8 *rows,
				 unsigned int count)
{
	unsigned int i;

	count = min(count, slot % 2 ? TEXTLCD_GLYPH_ROWS : textlcd_screen_glyph_rows(screen));
	for (i = 0; i < count; i++)
		screen->cgram[slot * TEXTLCD_GLYPH_ROWS + i] = rows[i] & HD44780_GLYPH_ROW_MASK;
	if (count)
		screen->user_slots |= hd44780_slots(screen->function, slot);
}

void textlcd_screen_free_glyph(struct textlcd_screen *screen, unsigned int slot)
{
	u8 slots = hd44780_slots(screen->function, slot);
	unsigned int i;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		if (slots & BIT(i / TEXTLCD_GLYPH_ROWS))
			screen->cgram[i] = 0;
	screen->user_slots &= ~slots;
}
