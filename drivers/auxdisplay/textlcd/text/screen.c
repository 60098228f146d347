// SPDX-License-Identifier: GPL-2.0
/* The operations on a screen: moving its cursor, and putting and erasing text and glyphs */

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

/**
 * textlcd_screen_clear() - erase a screen's text, home its cursor and cancel its shift
 * @screen: the screen
 */
void textlcd_screen_clear(struct textlcd_screen *screen)
{
	textlcd_screen_erase_rows(screen, 0, screen->geometry.rows);
	textlcd_screen_move(screen, 0, 0);
	screen->shift = 0;
}

/**
 * textlcd_screen_init() - make a blank screen
 * @screen: the screen
 * @geometry: the panel's size
 * @settings: the panel's settings, which must last as long as the screen
 */
void textlcd_screen_init(struct textlcd_screen *screen, const struct textlcd_geometry *geometry,
			 struct textlcd_settings *settings)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->function = wired_function(geometry);
	screen->settings = settings;
	screen->switches = &settings->switches;
	screen->saved.column_before_cr = -1;
	screen->alert_seconds = -1;
	for (unsigned int i = 0; i < ARRAY_SIZE(screen->cells); i++)
		screen->cells[i].character = ' ';
	textlcd_screen_clear(screen);
}

void textlcd_screen_light(struct textlcd_screen *screen, bool on)
{
	screen->switches->light = on;
	screen->switches->light_written = true;
}

/* Programs that know charlcd expect the cursor on and the light off after ESC [ L I. */
void textlcd_screen_reinitialise(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->function = wired_function(&screen->geometry);
	screen->switches->display = true;
	screen->cursor_style = HD44780_CONTROL_CURSOR;
	textlcd_screen_light(screen, false);
	screen->settings->init_requested = true;
}

/* As on a terminal, this undoes what programs did, and keeps what was configured. */
void textlcd_screen_reset(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->switches->display = true;
	screen->cursor_style = 0;
	screen->hidden_cursor = 0;
	screen->saved = textlcd_screen_save(screen);
	screen->wrap = screen->wrap_at_reset;
}

/* After any other change, a mark no longer joins a letter, nor a newline a carriage return. */
static void touch(struct textlcd_screen *screen)
{
	screen->column_before_cr = -1;
	screen->last_put = -1;
	screen->revision++;
}

void textlcd_screen_move_in_row(struct textlcd_screen *screen, int column)
{
	touch(screen);
	screen->column = clamp(column, 0, FARTHEST_COLUMN);
	screen->text_start = screen->column;
}

void textlcd_screen_move(struct textlcd_screen *screen, int column, int row)
{
	textlcd_screen_move_in_row(screen, column);
	screen->row = clamp(row, 0, screen->geometry.rows - 1);
}

struct textlcd_cursor textlcd_screen_save(const struct textlcd_screen *screen)
{
	return (struct textlcd_cursor){
		screen->column, screen->row, screen->column_before_cr, screen->text_start
	};
}

/* A scroll that was deferred when the cursor was saved is deferred again. */
void textlcd_screen_restore(struct textlcd_screen *screen, struct textlcd_cursor cursor)
{
	textlcd_screen_move(screen, cursor.column, cursor.row);
	/* After the longest row, the cursor is further right than a move can take it. */
	screen->column = cursor.column;
	if (screen->scroll)
		screen->row = cursor.row;
	screen->column_before_cr = cursor.column_before_cr;
	screen->text_start = cursor.text_start;
}

/* Gives the cell in which the cursor shows. One that is past an edge shows in the nearest. */
void textlcd_screen_cursor(const struct textlcd_screen *screen, unsigned int *column,
			   unsigned int *row)
{
	*column = min(screen->column, screen->geometry.columns - 1);
	*row = min(screen->row, screen->geometry.rows - 1);
}

/* Returns the length of a row without its trailing blanks. */
int textlcd_screen_length(const struct textlcd_screen *screen, unsigned int row)
{
	const struct textlcd_cell *cells = textlcd_screen_row(screen, row);
	int length = screen->used[row];

	while (length && (cells[length - 1].character & ~TEXTLCD_CODE) == ' ')
		length--;
	return length;
}

static void erase(struct textlcd_screen *screen, int row, int from, int to)
{
	touch(screen);
	if (row >= screen->geometry.rows)
		return;

	screen->pending_rows &= ~BIT(row);
	if (to >= screen->used[row]) {
		to = screen->used[row];
		screen->used[row] = min(from, to);
	}
	while (from < to)
		screen->cells[row * TEXTLCD_LONGEST_ROW + from++].character = ' ';
}

/* Blanks the columns from @from up to but not including @to, in the cursor's row. */
void textlcd_screen_erase_row(struct textlcd_screen *screen, int from, int to)
{
	erase(screen, screen->row, from, to);
}

void textlcd_screen_erase_rows(struct textlcd_screen *screen, int from, int to)
{
	touch(screen);
	while (from < to)
		erase(screen, from++, 0, TEXTLCD_LONGEST_ROW);
}

/* Inserts @distance blanks at column @from of the cursor's row. A negative one deletes cells. */
void textlcd_screen_slide(struct textlcd_screen *screen, int from, int distance)
{
	int width = textlcd_screen_width(screen), gap = min(abs(distance), width - from);
	struct textlcd_cell *cells;

	touch(screen);
	if (screen->row >= screen->geometry.rows || gap <= 0)
		return;

	cells = &screen->cells[screen->row * TEXTLCD_LONGEST_ROW + from];
	memmove(cells + (distance > 0 ? gap : 0), cells + (distance > 0 ? 0 : gap),
		(width - from - gap) * sizeof(*cells));
	screen->used[screen->row] = width;
	if (distance < 0)
		from = width - gap;
	textlcd_screen_erase_row(screen, from, from + gap);
}

/* Drops what lies past the edge, if that is no longer kept. */
static void trim_rows(struct textlcd_screen *screen)
{
	int row, width = textlcd_screen_width(screen);

	for (row = 0; row < screen->geometry.rows; row++)
		if (screen->used[row] > width)
			erase(screen, row, width, TEXTLCD_LONGEST_ROW);
}

void textlcd_screen_set_wrap(struct textlcd_screen *screen, bool on)
{
	screen->wrap = on;
	trim_rows(screen);
}

void textlcd_screen_keep_long_rows(struct textlcd_screen *screen, bool on)
{
	screen->keeps_long_rows = on;
	trim_rows(screen);
}

void textlcd_screen_form_feed(struct textlcd_screen *screen)
{
	textlcd_screen_clear(screen);
	screen->pending_rows = GENMASK(screen->geometry.rows - 1, 0);
	screen->form_fed = true;
}

/*
 * Characters get glyph slots in the order of their arrival. One that the same
 * controller shows already is not a new arrival, and nor is one that is drawn
 * again in the @cell that it was erased from.
 */
static u32 arrival_of(struct textlcd_screen *screen, unsigned int in_row,
		      const struct textlcd_cell *cell, u32 character)
{
	const struct textlcd_geometry *geometry = &screen->geometry;
	unsigned int row;
	int i;

	for (row = 0; row < geometry->rows; row++) {
		const struct textlcd_cell *cells = textlcd_screen_row(screen, row);

		if (textlcd_geometry_chip(geometry, row) != textlcd_geometry_chip(geometry, in_row))
			continue;
		for (i = 0; i < screen->used[row]; i++)
			if (cells[i].character == character)
				return cells[i].arrival;
	}
	return cell->glyph_character == character ? cell->arrival : ++screen->arrivals;
}

static inline void store(struct textlcd_screen *screen, int row, int column, u32 character)
{
	struct textlcd_cell *cell = &screen->cells[row * TEXTLCD_LONGEST_ROW + column];
	const struct textlcd_rom *rom = screen->settings->rom;

	if (textlcd_charset_is_direct(rom, character) || textlcd_charset_code(rom, character) >= 0)
		*cell = (struct textlcd_cell){ character, 0, screen->arrivals };
	else
		*cell = (struct textlcd_cell){
			character, character, arrival_of(screen, row, cell, character)
		};
	screen->used[row] = max(screen->used[row], column + 1);
}

void textlcd_screen_set(struct textlcd_screen *screen, int index, u32 character)
{
	store(screen, index / TEXTLCD_LONGEST_ROW, index % TEXTLCD_LONGEST_ROW, character);
	screen->revision++;
}

static void scroll_up(struct textlcd_screen *screen)
{
	int row;

	screen->pending_rows = 0;
	screen->row--;
	for (row = 0; row < screen->row; row++) {
		memcpy(&screen->cells[row * TEXTLCD_LONGEST_ROW],
		       textlcd_screen_row(screen, row + 1),
		       max(screen->used[row], screen->used[row + 1]) * sizeof(*screen->cells));
		screen->used[row] = screen->used[row + 1];
	}
	textlcd_screen_erase_row(screen, 0, TEXTLCD_LONGEST_ROW);
}

/* A scroll waits until the new row is needed, so that the last line stays in view. */
static inline void make_room(struct textlcd_screen *screen)
{
	if (screen->row == screen->geometry.rows)
		scroll_up(screen);
}

static void next_row(struct textlcd_screen *screen)
{
	make_room(screen);
	textlcd_screen_move_in_row(screen, 0);
	if (++screen->row == screen->geometry.rows && !screen->scroll)
		screen->row = 0;
}

/* Returns false if a character at the cursor is to be dropped. */
static bool handle_right_edge(struct textlcd_screen *screen)
{
	/* A program that writes from edge to edge means to replace the whole row. */
	if (screen->column == screen->geometry.columns - 1 && !screen->text_start)
		textlcd_screen_erase_row(screen, screen->column + 1, TEXTLCD_LONGEST_ROW);

	if (screen->column < textlcd_screen_width(screen))
		return true;
	if (screen->wrap)
		next_row(screen);
	return screen->wrap;
}

void textlcd_screen_put(struct textlcd_screen *screen, u32 character)
{
	touch(screen);
	if (screen->column >= screen->geometry.columns - 1 && !handle_right_edge(screen))
		return;

	make_room(screen);
	screen->last_put = screen->row * TEXTLCD_LONGEST_ROW + screen->column;
	store(screen, screen->row, screen->column++, character);
}

void textlcd_screen_backspace(struct textlcd_screen *screen)
{
	textlcd_screen_move_in_row(screen, screen->column - 1);
	textlcd_screen_erase_row(screen, screen->column, screen->column + 1);
}

/* "\r\n" must not blank the row that it ends. */
static int end_of_text(const struct textlcd_screen *screen)
{
	return max(screen->column, screen->column_before_cr);
}

void textlcd_screen_return(struct textlcd_screen *screen)
{
	int from = end_of_text(screen);

	textlcd_screen_move_in_row(screen, 0);
	screen->column_before_cr = from;
}

void textlcd_screen_newline(struct textlcd_screen *screen)
{
	textlcd_screen_erase_row(screen, end_of_text(screen), TEXTLCD_LONGEST_ROW);
	next_row(screen);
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
	if (!count)
		return;
	screen->user_slots |= hd44780_slots(screen->function, slot);
	screen->boot_message_slots &= ~hd44780_slots(screen->function, slot);
}

static void free_slots(struct textlcd_screen *screen, u8 slots)
{
	unsigned int i;

	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		if (slots & BIT(i / TEXTLCD_GLYPH_ROWS))
			screen->cgram[i] = 0;
	screen->user_slots &= ~slots;
}

void textlcd_screen_free_glyph(struct textlcd_screen *screen, unsigned int slot)
{
	free_slots(screen, hd44780_slots(screen->function, slot));
}

/**
 * textlcd_screen_copy() - make one screen look like another
 * @to: the screen to change. It keeps those of its glyphs that @from does not define.
 * @from: the screen to copy
 */
void textlcd_screen_copy(struct textlcd_screen *to, const struct textlcd_screen *from)
{
	to->content = from->content;
	to->function = from->function;
	to->cursor_style = from->cursor_style;
	to->shift = from->shift;
	*to->switches = *from->switches;
	trim_rows(to);

	for (unsigned int i = 0; i < HD44780_CGRAM_SIZE; i++)
		if (from->user_slots & BIT(i / TEXTLCD_GLYPH_ROWS))
			to->cgram[i] = from->cgram[i];
	to->user_slots |= from->user_slots;
}

/**
 * textlcd_screen_mark_boot_message() - note that the text and glyphs so far are the boot message
 * @screen: the screen
 */
void textlcd_screen_mark_boot_message(struct textlcd_screen *screen)
{
	textlcd_screen_move(screen, 0, 0);
	screen->boot_message_slots = screen->user_slots;
	screen->shows_boot_message = true;
}

/**
 * textlcd_screen_erase_boot_message() - erase the boot message, and free its glyphs
 * @screen: the screen
 *
 * The cursor stays where it is, since an attribute may have moved it already.
 *
 * Return: whether the screen still had the boot message.
 */
bool textlcd_screen_erase_boot_message(struct textlcd_screen *screen)
{
	if (!screen->shows_boot_message)
		return false;
	screen->shows_boot_message = false;
	textlcd_screen_erase_rows(screen, 0, screen->geometry.rows);
	free_slots(screen, screen->boot_message_slots);
	return true;
}
