// SPDX-License-Identifier: GPL-2.0
/* What controls and sequences do: those of the Linux console, and xterm's common ones */

#include <sys/param.h>

#include "terminal/terminal.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define TAB_WIDTH	8

enum mode {
	MODE_INSERT = 4,
	MODE_ORIGIN = 6,
	MODE_WRAP = 7,
	MODE_OLD_ALTERNATE = 47,
	MODE_ALTERNATE = 1047,
	MODE_ALTERNATE_AND_CURSOR = 1049,
};

void console_init(struct console *console, int columns, int rows, int fd)
{
	*console = (struct console){ .fd = fd, .charsets.draws[1] = true };
	grid_init(&console->grid, columns, rows);
	for (int column = 0; column < columns; column += TAB_WIDTH)
		console->tab_stop[column] = true;
}

static wchar_t line_drawing(wchar_t character)
{
	static const wchar_t plain[][18] = { L"+,-.0_`abcdefghij", L"klmnopqrstu", L"vwxyz{|}~" };
	static const wchar_t drawn[][18] = {
		L"→←↑↓█ ◆▒␉␌␍␊°±░␋┘",
		L"┐┌└┼⎺⎻─⎼⎽├┤",
		L"┴┬│≤≥π≠£·",
	};

	for (size_t i = 0; i < ARRAY_SIZE(plain); i++) {
		const wchar_t *found = wcschr(plain[i], character);

		if (found)
			return drawn[i][found - plain[i]];
	}
	return character;
}

void console_character(struct console *console, wchar_t character)
{
	if (console->charsets.draws[console->charsets.shift])
		character = line_drawing(character);
	console->last = character;
	grid_put(&console->grid, character);
}

static void tab(struct console *console, int count, int direction)
{
	struct grid *grid = &console->grid;
	int column = grid->column, end = direction > 0 ? grid->columns - 1 : 0;

	while (count && column != end) {
		column += direction;
		count -= console->tab_stop[column];
	}
	if (column != grid->column)
		grid_move(grid, column, grid->row);
}

void console_control(struct console *console, char control)
{
	struct grid *grid = &console->grid;

	switch (control) {
	case '\b':
		grid_move(grid, grid->column - 1, grid->row);
		break;
	case '\t':
		tab(console, 1, 1);
		break;
	case '\n':
	case '\v':
	case '\f':
		grid_line_feed(grid);
		break;
	case '\r':
		grid_move(grid, 0, grid->row);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		console->charsets.shift = control == SHIFT_OUT;
		break;
	}
}

static void save_cursor(struct console *console)
{
	const struct grid *grid = &console->grid;

	console->saved = (typeof(console->saved)){
		grid->column, grid->row, grid->at_edge, grid->reverse, grid->coloured,
		console->charsets
	};
}

static void restore_cursor(struct console *console)
{
	struct grid *grid = &console->grid;

	grid_move(grid, console->saved.column, console->saved.row);
	grid->at_edge = console->saved.at_edge;
	grid->reverse = console->saved.reverse;
	grid->coloured = console->saved.coloured;
	console->charsets = console->saved.charsets;
}

void console_escape(struct console *console, char intermediate, char final)
{
	struct grid *grid = &console->grid;

	if (intermediate == '(' || intermediate == ')')
		console->charsets.draws[intermediate == ')'] = final == '0';
	if (intermediate)
		return;

	switch (final) {
	case '7':
		save_cursor(console);
		break;
	case '8':
		restore_cursor(console);
		break;
	case 'D':
	case 'E':
		grid_line_feed(grid);
		if (final == 'E')
			grid->column = 0;
		break;
	case 'H':
		console->tab_stop[grid->column] = true;
		break;
	case 'M':
		grid_reverse_line_feed(grid);
		break;
	case 'c':
		console_init(console, grid->columns, grid->rows, console->fd);
		break;
	}
}

static void go_to(struct console *console, int column, int row)
{
	struct grid *grid = &console->grid;

	grid_move(grid, column, console->origin ? MIN(grid->top + row, grid->bottom - 1) : row);
	grid->addressed = true;
}

/* A cursor in the rows that scroll does not step out of them. */
static void go_down(struct grid *grid, int column, int count)
{
	int first = grid->row >= grid->top ? grid->top : 0;
	int end = grid->row < grid->bottom ? grid->bottom : grid->rows;

	grid_move(grid, column, MAX(first, MIN(grid->row + count, end - 1)));
}

static void set_private_mode(struct console *console, int mode, bool on)
{
	switch (mode) {
	case MODE_ORIGIN:
		console->origin = on;
		go_to(console, 0, 0);
		break;
	case MODE_WRAP:
		console->grid.wrap = on;
		break;
	case MODE_ALTERNATE_AND_CURSOR:
		if (on != console->grid.alternate)
			(on ? save_cursor : restore_cursor)(console);
		grid_use_alternate(&console->grid, on);
		break;
	case MODE_OLD_ALTERNATE:
	case MODE_ALTERNATE:
		grid_use_alternate(&console->grid, on);
		break;
	}
}

static void set_modes(struct console *console, const struct sequence *sequence)
{
	for (int i = 0; i < sequence->count; i++) {
		if (sequence->prefix == '?')
			set_private_mode(console, sequence->parameter[i], sequence->final == 'h');
		else if (!sequence->prefix && sequence->parameter[i] == MODE_INSERT)
			console->grid.insert = sequence->final == 'h';
	}
}

/* Steps over the colour that follows a 38, 48 or 58 at *@at, and tells whether it is black. */
static bool take_colour(const struct sequence *sequence, int *at)
{
	int kind = *at + 1, end = kind + 1, sum = 0;

	if (kind >= sequence->count)
		return true;
	if (sequence->joined[kind])
		while (end < sequence->count && sequence->joined[end])
			end++;
	else
		end = MIN(end + (sequence->parameter[kind] == 5 ? 1 : 3), sequence->count);

	for (int i = kind + 1; i < end; i++)
		sum += sequence->parameter[i];
	*at = end - 1;
	return !sum || (sequence->parameter[kind] == 5 && sum == 16);
}

/* All that matters of colour is whether a blank differs from the usual black. */
static void set_rendition(struct grid *grid, const struct sequence *sequence)
{
	for (int i = 0; i < sequence->count; i++) {
		int code = sequence->parameter[i];

		if (sequence->joined[i])
			continue;
		if (!code || code == 7 || code == 27)
			grid->reverse = code == 7;
		if (!code || code == 40 || code == 49)
			grid->coloured = false;
		else if ((code > 40 && code <= 47) || (code >= 100 && code <= 107))
			grid->coloured = true;
		else if (code == 48)
			grid->coloured = !take_colour(sequence, &i);
		else if (code == 38 || code == 58)
			take_colour(sequence, &i);
	}
}

/* Part 0 is from the cursor on, 1 is up to and with the cursor, and 2 is all. */
static void erase_in_row(struct grid *grid, int part)
{
	/* After a full row, as in grep's colours, there is nothing left to erase. */
	if (part <= 2)
		grid_erase(grid, grid->row, part ? 0 : grid->column + grid->at_edge,
			   part == 1 ? grid->column + 1 : grid->columns);
}

static void erase_in_page(struct grid *grid, int part)
{
	erase_in_row(grid, part);
	if (part == 0)
		grid_erase_rows(grid, grid->row + 1, grid->rows);
	else if (part == 1)
		grid_erase_rows(grid, 0, grid->row);
	else if (part == 2)
		grid_clear(grid);
}

static void set_region(struct console *console, int top, int bottom)
{
	struct grid *grid = &console->grid;

	bottom = MIN(bottom ?: grid->rows, grid->rows);
	if (top >= bottom)
		return;
	grid->top = top;
	grid->bottom = bottom;
	go_to(console, 0, 0);
}

/* A program that asks waits for the answer. One that never reads loses it. */
static void answer(const struct console *console, char final, int question)
{
	const struct grid *grid = &console->grid;

	if (final == 'c' && !question)
		dprintf(console->fd, "\033[?6c");
	else if (final == 'n' && question == 5)
		dprintf(console->fd, "\033[0n");
	else if (final == 'n' && question == 6)
		dprintf(console->fd, "\033[%d;%dR",
			grid->row + 1 - (console->origin ? grid->top : 0), grid->column + 1);
}

static void move_cursor(struct console *console, char final, int count, int second)
{
	struct grid *grid = &console->grid;

	switch (final) {
	case 'A':
	case 'F':
		go_down(grid, final == 'A' ? grid->column : 0, -count);
		break;
	case 'B':
	case 'E':
	case 'e':
		go_down(grid, final == 'E' ? 0 : grid->column, count);
		break;
	case 'C':
	case 'a':
		grid_move(grid, grid->column + count, grid->row);
		break;
	case 'D':
		grid_move(grid, grid->column - count, grid->row);
		break;
	case 'G':
	case '`':
		grid_move(grid, count - 1, grid->row);
		break;
	case 'H':
	case 'f':
		go_to(console, (second ?: 1) - 1, count - 1);
		break;
	case 'I':
	case 'Z':
		tab(console, count, final == 'I' ? 1 : -1);
		break;
	case 'd':
		go_to(console, grid->column, count - 1);
		break;
	case 's':
		save_cursor(console);
		break;
	case 'u':
		restore_cursor(console);
		break;
	}
}

void console_sequence(struct console *console, const struct sequence *sequence)
{
	int first = sequence->parameter[0], count = first ?: 1;
	struct grid *grid = &console->grid;
	char final = sequence->final;

	if (!sequence->intermediate && (final == 'h' || final == 'l'))
		set_modes(console, sequence);
	if (sequence->intermediate || sequence->prefix)
		return;

	switch (final) {
	case '@':
	case 'P':
		grid_slide(grid, final == '@' ? count : -count);
		break;
	case 'J':
		erase_in_page(grid, first);
		break;
	case 'K':
		erase_in_row(grid, first);
		break;
	case 'L':
	case 'M':
		if (grid->row >= grid->top && grid->row < grid->bottom)
			grid_scroll(grid, grid->row, final == 'M' ? count : -count);
		break;
	case 'S':
	case 'T':
		grid_scroll(grid, grid->top, final == 'S' ? count : -count);
		break;
	case 'X':
		grid_erase(grid, grid->row, grid->column, grid->column + count);
		break;
	case 'b':
		while (console->last && count--)
			grid_put(grid, console->last);
		break;
	case 'c':
	case 'n':
		answer(console, final, first);
		break;
	case 'g':
		for (int column = 0; column < grid->columns; column++)
			if (first == 3 || (!first && column == grid->column))
				console->tab_stop[column] = false;
		break;
	case 'm':
		set_rendition(grid, sequence);
		break;
	case 'r':
		set_region(console, count - 1, sequence->parameter[1]);
		break;
	default:
		move_cursor(console, final, count, sequence->parameter[1]);
	}
}
