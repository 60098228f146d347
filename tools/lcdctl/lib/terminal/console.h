/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CONSOLE_H
#define LCDCTL_CONSOLE_H

#include "terminal/grid.h"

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
	/* It came after a colon, and so is part of the one before. */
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
	/* Rows count from the first that scrolls. */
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

#endif
