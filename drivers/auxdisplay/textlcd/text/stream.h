/* SPDX-License-Identifier: GPL-2.0 */
/* The streams of bytes that change a screen */
#ifndef TEXTLCD_STREAM_H
#define TEXTLCD_STREAM_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_utf8 - a UTF-8 character that a stream has half sent
 * @bytes: its bytes so far
 * @count: the number of @bytes
 * @shown: how many of them are on the screen for now, as ROM codes
 * @shown_at: the index of the first one's cell, or -1 if it fell past the edge
 * @follows: the index of the cell before that, if it was the last to be put, or -1
 * @column: the column of @shown_at
 * @row: the row of @shown_at
 * @drops_truncated: drop a character that is cut short after two or more bytes,
 *	and do not show those as ROM codes
 */
struct textlcd_utf8 {
	u8 bytes[4];
	unsigned int count, shown;
	int shown_at, follows, column, row;
	bool drops_truncated;
};

/**
 * struct textlcd_undo - a screen's content before half a character was shown on it
 * @owner: the stream that sent the half character
 * @revision: the screen's revision just after it was shown
 * @content: the copy
 *
 * It is large and seldom needed, so all of a panel's streams share one.
 */
struct textlcd_undo {
	const struct textlcd_utf8 *owner;
	u32 revision;
	struct textlcd_content content;
};

/* The longest command is G, with a slot and eleven rows. */
#define TEXTLCD_SEQUENCE_MAX	24

enum textlcd_parser_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_ESCAPE,		/* after ESC */
	TEXTLCD_IN_INTERMEDIATE,	/* within a sequence such as ESC ( B */
	TEXTLCD_IN_CSI,			/* after ESC [ */
	TEXTLCD_IN_UNKNOWN,		/* dropping all up to a final byte */
	TEXTLCD_IN_COMMAND,		/* after ESC [ L */
	TEXTLCD_IN_STRING,		/* within a string such as a window's title */
};

/**
 * struct textlcd_stream - what a stream has half sent. It starts as all zeros.
 * @state: the kind of sequence that it is in
 * @length: the length of @sequence
 * @sequence: the sequence's parameters so far, as a string
 * @utf8: the character that it is in
 */
struct textlcd_stream {
	enum textlcd_parser_state state;
	unsigned int length;
	char sequence[TEXTLCD_SEQUENCE_MAX + 1];
	struct textlcd_utf8 utf8;
};

bool textlcd_stream_feed(struct textlcd_stream *stream, struct textlcd_screen *screen,
			 struct textlcd_undo *undo, const u8 *bytes, size_t count);
void textlcd_stream_run(struct textlcd_screen *screen, const char *bytes, size_t count);

/* Lines that come within this time of each other count as printed at once. */
#define TEXTLCD_BURST_MS	15
/* This is far more than a row can keep, even of characters that take no cell. */
#define TEXTLCD_LINE_SIZE	4096

/**
 * struct textlcd_line - a stream of lines, each of which replaces one row
 * @row: the row
 * @text: room for %TEXTLCD_LINE_SIZE bytes of the unfinished line
 * @length: the number of bytes in @text
 * @unshown: the row does not have @text yet
 * @after_return: the last byte was a carriage return
 * @burst_ends: until then, an empty line does not replace the line before it
 * @stream: finds the escape sequences, which are dropped
 *
 * The owner sets @row and @text. The rest starts as all zeros.
 */
struct textlcd_line {
	unsigned int row;
	u8 *text;
	size_t length;
	bool unshown, after_return;
	ktime_t burst_ends;
	struct textlcd_stream stream;
};

void textlcd_line_set(struct textlcd_screen *screen, unsigned int row, const char *bytes,
		      size_t count);
bool textlcd_line_feed(struct textlcd_line *line, struct textlcd_screen *screen, const u8 *bytes,
		       size_t count, ktime_t now);
bool textlcd_line_show(struct textlcd_line *line, struct textlcd_screen *screen);

#endif
