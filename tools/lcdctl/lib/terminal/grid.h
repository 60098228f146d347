/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_GRID_H
#define LCDCTL_GRID_H

#include <linux/textlcd.h>
#include <stdbool.h>
#include <wchar.h>

/* Added to a byte that is no character, and so goes to the panel as a ROM code */
#define ROM_CODE	0x40000000
/* In the second cell of a wide character */
#define WIDE_TAIL	0

struct tile {
	/* A character, and its combining marks */
	wchar_t characters[3];
	/* In reverse video, or on a colour */
	bool lit;
};

struct page {
	struct tile tile[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLUMNS];
};

/* A terminal's screen. Rows and columns count from 0, and each range excludes its end. */
struct grid {
	int columns, rows;
	struct page page;

	int column, row;
	/* The last column has been written, and the cursor is still in it. */
	bool at_edge;
	/* The rows that scroll */
	int top, bottom;
	bool wrap, insert, reverse, coloured;

	/* An earlier page, which stays in view until there is something new to see */
	struct page held;
	bool holding;
	/* The cursor has been sent somewhere since. */
	bool addressed;

	/* The main page, while the alternate one is in use */
	struct page main;
	bool alternate;
};

void grid_init(struct grid *grid, int columns, int rows);
const struct page *grid_view(const struct grid *grid);

void grid_move(struct grid *grid, int column, int row);
void grid_put(struct grid *grid, wchar_t character);
void grid_line_feed(struct grid *grid);
void grid_reverse_line_feed(struct grid *grid);
void grid_erase(struct grid *grid, int row, int from, int to);
void grid_erase_rows(struct grid *grid, int from, int to);
void grid_clear(struct grid *grid);
void grid_slide(struct grid *grid, int rightward);
void grid_scroll(struct grid *grid, int top, int upward);
void grid_use_alternate(struct grid *grid, bool alternate);

#endif
