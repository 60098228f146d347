// SPDX-License-Identifier: GPL-2.0
/*
 * What each escape sequence does to the screen. The first half has the ESC [ L
 * commands that programs know from charlcd. The second has those of a VT100's
 * sequences that make sense on a panel. Any other sequence does nothing.
 */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "private.h"
#include "scan.h"

/* A capital sets the flag, and a small letter clears it. */
static void set_flag(u8 *flags, u8 flag, char letter)
{
	*flags = isupper(letter) ? *flags | flag : *flags & ~flag;
}

void textlcd_command_run(struct textlcd_screen *screen, char letter)
{
	switch (letter) {
	case 'D':
	case 'd':
		screen->switches->display = letter == 'D';
		break;
	case 'C':
	case 'c':
		set_flag(&screen->cursor_style, HD44780_CONTROL_UNDERLINE, letter);
		break;
	case 'B':
	case 'b':
		set_flag(&screen->cursor_style, HD44780_CONTROL_BLINK, letter);
		break;
	case 'F':
	case 'f':
		set_flag(&screen->function, HD44780_FUNCTION_TALL, letter);
		break;
	case 'N':
	case 'n':
		set_flag(&screen->function, HD44780_FUNCTION_TWO_LINES, letter);
		break;
	case '+':
	case '-':
		textlcd_screen_light(screen, letter == '+');
		break;
	case '*':
		screen->settings->flash_requested = true;
		break;
	case 'l':
		textlcd_screen_move_in_row(screen, screen->column - 1);
		break;
	case 'r':
		if (screen->column < screen->geometry.columns)
			textlcd_screen_move_in_row(screen, screen->column + 1);
		break;
	case 'L':
	case 'R':
		textlcd_screen_shift(screen, letter == 'L' ? 1 : -1);
		break;
	case 'k':
		textlcd_screen_erase_row(screen, screen->column, TEXTLCD_LONGEST_ROW);
		break;
	case 'I':
		textlcd_screen_reinitialise(screen);
		break;
	}
}

static void go_to(struct textlcd_screen *screen, const char *text)
{
	int column = screen->column, row = -1;

	while (*text) {
		char axis = *text++;
		int number = textlcd_take_number(&text);

		if (number < 0 || (axis != 'x' && axis != 'y'))
			return;
		if (axis == 'x')
			column = number;
		else
			row = number;
	}
	if (row < 0)
		textlcd_screen_move_in_row(screen, column);
	else
		textlcd_screen_move(screen, column, row);
}

static void define_glyph(struct textlcd_screen *screen, const char *text)
{
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS] = {};
	unsigned int slot = *text - '0', digits = 0;

	if (slot >= TEXTLCD_GLYPHS)
		return;

	for (text++; *text && digits < 2 * sizeof(rows); text++) {
		int digit = hex_to_bin(*text);

		if (digit < 0)
			continue;
		rows[digits / 2] = rows[digits / 2] << 4 | digit;
		digits++;
	}
	textlcd_screen_define_glyph(screen, slot, rows, digits / 2);
}

static void set_alert_seconds(struct textlcd_screen *screen, const char *text)
{
	int seconds = textlcd_take_number(&text);

	if (seconds >= 0)
		screen->alert_seconds = seconds;
}

/* These commands run on to a semicolon. */
bool textlcd_command_has_arguments(char letter)
{
	return letter == 'G' || letter == 't' || letter == 'x' || letter == 'y';
}

/* @command runs from its letter to just before the semicolon. A malformed one does nothing. */
void textlcd_command_run_with_arguments(struct textlcd_screen *screen, const char *command)
{
	if (*command == 'G')
		define_glyph(screen, command + 1);
	else if (*command == 't')
		set_alert_seconds(screen, command + 1);
	else
		go_to(screen, command);
}

/* These are the numbers of two modes in ESC [ ? h and ESC [ ? l. */
#define MODE_WRAP	7
#define MODE_CURSOR	25

void textlcd_terminal_escape(struct textlcd_screen *screen, char final)
{
	switch (final) {
	case '7':
		screen->saved = textlcd_screen_save(screen);
		break;
	case '8':
		textlcd_screen_restore(screen, screen->saved);
		break;
	case 'c':
		textlcd_screen_reset(screen);
		break;
	}
}

/* Returns the next number of a list, or 0 if it is left out. */
static int take_parameter(const char **list)
{
	int number = textlcd_take_number(list);

	if (**list)
		(*list)++;
	return max(number, 0);
}

/* The cursor comes back in the style that it was hidden in. */
static void show_cursor(struct textlcd_screen *screen, bool on)
{
	if (screen->cursor_style)
		screen->hidden_cursor = screen->cursor_style;

	if (!on)
		screen->cursor_style = 0;
	else if (screen->hidden_cursor)
		screen->cursor_style = screen->hidden_cursor;
	else
		screen->cursor_style = HD44780_CONTROL_UNDERLINE;
}

static void set_modes(struct textlcd_screen *screen, const char *list, bool on)
{
	while (*list) {
		int mode = take_parameter(&list);

		if (mode == MODE_WRAP)
			textlcd_screen_set_wrap(screen, on);
		else if (mode == MODE_CURSOR)
			show_cursor(screen, on);
	}
}

/* Part 0 is from the cursor on, 1 is up to and with the cursor, and 2 is all. */
static void erase_in_row(struct textlcd_screen *screen, int part)
{
	if (part <= 2)
		textlcd_screen_erase_row(screen, part ? 0 : screen->column,
					 part == 1 ? screen->column + 1 : TEXTLCD_LONGEST_ROW);
}

static void erase_in_display(struct textlcd_screen *screen, int part)
{
	erase_in_row(screen, part);
	if (part == 0)
		textlcd_screen_erase_rows(screen, screen->row + 1, screen->geometry.rows);
	else if (part == 1)
		textlcd_screen_erase_rows(screen, 0, screen->row);
	else if (part == 2)
		textlcd_screen_form_feed(screen);
}

static void move_cursor(struct textlcd_screen *screen, char final, int first, int second)
{
	int last = screen->geometry.columns - 1, column = min(screen->column, last);

	switch (final) {
	case 'A':
		textlcd_screen_move(screen, column, screen->row - first);
		break;
	case 'B':
		textlcd_screen_move(screen, column, screen->row + first);
		break;
	case 'C':
		textlcd_screen_move_in_row(screen, min(column + first, last));
		break;
	case 'D':
		textlcd_screen_move_in_row(screen, column - first);
		break;
	case 'E':
		textlcd_screen_move(screen, 0, screen->row + first);
		break;
	case 'F':
		textlcd_screen_move(screen, 0, screen->row - first);
		break;
	case 'G':
		textlcd_screen_move_in_row(screen, min(first - 1, last));
		break;
	case 'd':
		textlcd_screen_move(screen, column, first - 1);
		break;
	case 'H':
	case 'f':
		textlcd_screen_move(screen, min(second - 1, last), first - 1);
		break;
	}
}

/* These leave the cursor where it is. One that is past the edge counts as in the last cell. */
static void edit_row(struct textlcd_screen *screen, char final, int count)
{
	int column = min(screen->column, textlcd_screen_width(screen) - 1);

	if (final == 'X')
		textlcd_screen_erase_row(screen, column, column + count);
	else
		textlcd_screen_slide(screen, column, final == '@' ? count : -count);
}

void textlcd_terminal_csi(struct textlcd_screen *screen, const char *parameters, char final)
{
	bool private = *parameters == '?';
	int first, second;

	parameters += private;
	if (parameters[strspn(parameters, "0123456789;")])
		return;

	if (private) {
		if (final == 'h' || final == 'l')
			set_modes(screen, parameters, final == 'h');
		return;
	}

	/* With parameters, these two are other sequences. */
	if ((final == 's' || final == 'u') && !*parameters) {
		textlcd_terminal_escape(screen, final == 's' ? '7' : '8');
		return;
	}

	first = take_parameter(&parameters);
	second = take_parameter(&parameters);
	if (final == 'J')
		erase_in_display(screen, first);
	else if (final == 'K')
		erase_in_row(screen, first);
	else if (final == 'X' || final == 'P' || final == '@')
		edit_row(screen, final, max(first, 1));
	else
		move_cursor(screen, final, max(first, 1), max(second, 1));
}
