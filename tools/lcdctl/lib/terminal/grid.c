// SPDX-License-Identifier: GPL-2.0
/* A terminal's screen in memory */

#include <string.h>
#include <sys/param.h>

#include "charset.h"
#include "terminal/terminal.h"

void grid_init(struct grid *grid, int columns, int rows)
{
	*grid = (struct grid){ .columns = columns, .rows = rows, .bottom = rows, .wrap = true };
	grid_clear(grid);
}

const struct page *grid_view(const struct grid *grid)
{
	return grid->holding ? &grid->held : &grid->page;
}

static bool is_empty(const struct grid *grid, const struct page *page)
{
	for (int row = 0; row < grid->rows; row++)
		for (int column = 0; column < grid->columns; column++)
			if (*page->tile[row][column].characters != ' ' ||
			    page->tile[row][column].lit)
				return false;
	return true;
}

/* Keeps the page in view through a change that only takes text away. */
static void hold(struct grid *grid)
{
	if (!grid->holding || !is_empty(grid, &grid->page))
		grid->held = grid->page;
	grid->holding = true;
	grid->addressed = false;
}

void grid_move(struct grid *grid, int column, int row)
{
	grid->column = MAX(0, MIN(column, grid->columns - 1));
	grid->row = MAX(0, MIN(row, grid->rows - 1));
	grid->at_edge = false;
}

static struct tile blank(const struct grid *grid)
{
	return (struct tile){ { ' ' }, grid->coloured };
}

/* Blanks a wide character that lies across the left edge of @column. */
static void cut(struct grid *grid, int row, int column)
{
	struct tile *tiles = grid->page.tile[row];

	if (column && column < grid->columns && *tiles[column].characters == WIDE_TAIL) {
		tiles[column - 1] = blank(grid);
		tiles[column] = blank(grid);
	}
}

void grid_erase(struct grid *grid, int row, int from, int to)
{
	struct tile *tiles = grid->page.tile[row];

	to = MIN(to, grid->columns);
	cut(grid, row, from);
	cut(grid, row, to);
	for (int column = from; column < to; column++) {
		/* Erasing the blank row after a line feed is common, and does not end the hold. */
		if (*tiles[column].characters != ' ' || grid->addressed)
			grid->holding = false;
		tiles[column] = blank(grid);
	}
}

void grid_erase_rows(struct grid *grid, int from, int to)
{
	while (from < to)
		grid_erase(grid, from++, 0, grid->columns);
}

void grid_clear(struct grid *grid)
{
	grid_erase_rows(grid, 0, grid->rows);
	grid->holding = false;
}

/* Moves the row from the cursor on; a move to the left deletes at the cursor. */
void grid_slide(struct grid *grid, int rightward)
{
	struct tile *tiles = &grid->page.tile[grid->row][grid->column];
	int room = grid->columns - grid->column, gap = MIN(abs(rightward), room), kept = room - gap;
	int lost = rightward > 0 ? grid->column + kept : grid->column;

	cut(grid, grid->row, grid->column);
	grid_erase(grid, grid->row, lost, lost + gap);
	if (rightward > 0)
		memmove(tiles + gap, tiles, kept * sizeof(*tiles));
	else
		memmove(tiles, tiles + gap, kept * sizeof(*tiles));
	for (int i = 0; i < gap; i++)
		tiles[rightward > 0 ? i : kept + i] = blank(grid);
	grid->at_edge = false;
	grid->holding = false;
}

static void roll(struct grid *grid, int top, int upward)
{
	int height = grid->bottom - top;

	for (int i = 0; i < height; i++) {
		int row = upward > 0 ? top + i : grid->bottom - 1 - i;
		struct tile *tiles = grid->page.tile[row];

		if (i + abs(upward) < height)
			memcpy(tiles, grid->page.tile[row + upward], sizeof(*grid->page.tile));
		else
			for (int column = 0; column < grid->columns; column++)
				tiles[column] = blank(grid);
	}
}

/* Moves the rows from @top to the end of those that scroll. */
void grid_scroll(struct grid *grid, int top, int upward)
{
	roll(grid, top, upward);
	grid->holding = false;
}

/* A panel has few rows, so the empty one after a line feed is not shown until it has text. */
void grid_line_feed(struct grid *grid)
{
	if (grid->row == grid->bottom - 1) {
		hold(grid);
		roll(grid, grid->top, 1);
		grid->at_edge = false;
	} else {
		grid_move(grid, grid->column, grid->row + 1);
	}
}

void grid_reverse_line_feed(struct grid *grid)
{
	if (grid->row == grid->top)
		grid_scroll(grid, grid->top, -1);
	grid_move(grid, grid->column, grid->row - (grid->row != grid->top));
}

static void add_mark(struct grid *grid, wchar_t mark)
{
	struct tile *tiles = grid->page.tile[grid->row];
	int column = grid->column - !grid->at_edge;
	size_t length;

	if (column > 0 && *tiles[column].characters == WIDE_TAIL)
		column--;
	if (column < 0 || *tiles[column].characters & ROM_CODE)
		return;
	length = wcsnlen(tiles[column].characters, ARRAY_SIZE(tiles->characters));
	if (length < ARRAY_SIZE(tiles->characters))
		tiles[column].characters[length] = mark;
}

/* The main blocks: CJK with kana, Hangul, full-width forms and emoji */
static bool is_wide(wchar_t character)
{
	return (character >= 0x2e80 && character <= 0xa4cf) ||
	       (character >= 0xac00 && character <= 0xd7a3) ||
	       (character >= 0xff01 && character <= 0xff60) ||
	       (character >= 0x1f300 && character <= 0x1faff);
}

/* Counts columns as programs do. The C library may lack the character, or have no locale. */
static int width_of(wchar_t character)
{
	int width = character < 0x80 || character & ROM_CODE ? 1 : wcwidth(character);
	u32 cells[TEXTLCD_MAX_CHARACTER_CELLS];

	if (width >= 0)
		return width;
	return textlcd_charset_spell(NULL, 0, character, cells) ? 1 + is_wide(character) : 0;
}

void grid_put(struct grid *grid, wchar_t character)
{
	int width = MIN(width_of(character), grid->columns);
	bool lit = grid->reverse || grid->coloured;
	struct tile *tiles;

	if (!width) {
		add_mark(grid, character);
		return;
	}

	if (grid->wrap && (grid->at_edge || grid->column + width > grid->columns)) {
		grid_line_feed(grid);
		grid->column = 0;
	}
	grid->column = MIN(grid->column, grid->columns - width);
	if (grid->insert)
		grid_slide(grid, width);

	cut(grid, grid->row, grid->column);
	cut(grid, grid->row, grid->column + width);
	tiles = &grid->page.tile[grid->row][grid->column];
	for (int i = 0; i < width; i++)
		tiles[i] = (struct tile){ { i ? WIDE_TAIL : character }, lit };
	grid->holding = false;

	grid->at_edge = grid->column + width == grid->columns;
	grid->column = MIN(grid->column + width, grid->columns - 1);
}

/* With no text to go back to, the last picture of a full-screen program stays. */
void grid_use_alternate(struct grid *grid, bool alternate)
{
	if (alternate == grid->alternate)
		return;
	grid->alternate = alternate;
	if (alternate) {
		grid->main = grid->page;
		grid_clear(grid);
	} else {
		grid->held = *grid_view(grid);
		grid->holding = is_empty(grid, &grid->main);
		grid->addressed = false;
		grid->page = grid->main;
	}
}
