/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A terminal in memory. The parser divides a program's output, the console
 * obeys it on the grid, and picture_write() turns the grid into text for the panel.
 */
#ifndef LCDCTL_TERMINAL_H
#define LCDCTL_TERMINAL_H

#include "device/panel.h"

/* grid.c */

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
	/* The program has moved the cursor to a given place since that page was held. */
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

/* console.c */

/*
 * The Linux console's entry is in every system's base set, and has no size of
 * its own. Its arrow keys are those that all terminals send unless told otherwise.
 */
#define CONSOLE_TERM		"linux"
#define MAX_PARAMETERS		32

/* A control sequence. A parameter that was left out is 0. */
struct sequence {
	char prefix, intermediate, final;
	int count, parameter[MAX_PARAMETERS];
	/* A parameter that comes after a colon is part of the one before it. */
	bool joined[MAX_PARAMETERS];
};

struct charsets {
	/* Which of G0 and G1 is the set for line drawing, and which is in use */
	bool draws[2];
	int shift;
};

struct console {
	struct grid grid;
	/* Where answers to the program go */
	int fd;
	bool tab_stop[TEXTLCD_MAX_COLUMNS];
	/* In origin mode, rows count from the first one that scrolls. */
	bool origin;
	struct charsets charsets;
	wchar_t last;
	struct {
		int column, row;
		bool at_edge, reverse, coloured;
		struct charsets charsets;
	} saved;
};

void console_init(struct console *console, int columns, int rows, int fd);
void console_character(struct console *console, wchar_t character);
void console_control(struct console *console, char control);
void console_escape(struct console *console, char intermediate, char final);
void console_sequence(struct console *console, const struct sequence *sequence);

/* parser.c */

struct parser {
	enum { IN_TEXT, IN_ESCAPE, IN_SEQUENCE, IN_COMMAND, IN_PALETTE, IN_STRING } state;
	struct sequence sequence;
	/* The start of a character */
	char bytes[4];
	size_t length;
	int digits_left;
};

void parser_feed(struct parser *parser, struct console *console, const char *bytes, size_t size);
void parser_end_text(struct parser *parser, struct console *console);

/* picture.c */
void picture_write(FILE *stream, const struct panel *panel, const struct page *page);

#endif
