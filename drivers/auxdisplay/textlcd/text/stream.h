/* SPDX-License-Identifier: GPL-2.0 */
/* The streams of bytes that change a screen */
#ifndef TEXTLCD_STREAM_H
#define TEXTLCD_STREAM_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_utf8 - a UTF-8 character that a stream has half sent
 * @bytes: those so far
 * @count: of @bytes
 * @shown: how many of them are on the screen, as ROM codes
 * @shown_at: the cell of the first, or -1 if it was dropped
 * @follows: the cell before that, if it was the last to be put; else -1
 * @column: of @shown_at
 * @row: likewise
 * @revision: of the screen just after they were shown
 * @drops_cut: a character that ends after two or more bytes is no run of codes
 *
 * All zeroes is the start of a stream.
 */
struct textlcd_utf8 {
	u8 bytes[4];
	unsigned int count, shown;
	int shown_at, follows, column, row;
	u32 revision;
	bool drops_cut;
};

void textlcd_utf8_decode(struct textlcd_utf8 *utf8, struct textlcd_screen *screen, u8 byte);
void textlcd_utf8_end(struct textlcd_utf8 *utf8, struct textlcd_screen *screen);
void textlcd_utf8_pause(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			struct textlcd_page *undo);
void textlcd_utf8_resume(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			 const struct textlcd_page *undo);

static inline u32 textlcd_utf8_by_itself(const struct textlcd_screen *screen, u8 byte)
{
	return screen->rom && byte >= ' ' && byte <= '~' ? byte : TEXTLCD_CODE | byte;
}

static inline void textlcd_utf8_put(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
				    u8 byte)
{
	if (utf8->count || byte >= 0x80)
		textlcd_utf8_decode(utf8, screen, byte);
	else
		textlcd_screen_put(screen, textlcd_utf8_by_itself(screen, byte));
}

/* Room for the longest command: G, a slot and eleven rows */
#define TEXTLCD_SEQUENCE_MAX	24

enum textlcd_parser_state {
	TEXTLCD_IN_TEXT,
	TEXTLCD_IN_ESCAPE,		/* after ESC */
	TEXTLCD_IN_INTERMEDIATE,	/* ESC ( B, for one */
	TEXTLCD_IN_CSI,			/* after ESC [ */
	TEXTLCD_IN_UNKNOWN,		/* dropped up to its final byte */
	TEXTLCD_IN_COMMAND,		/* after ESC [ L */
	TEXTLCD_IN_STRING,		/* a window title, for one */
};

struct textlcd_parser {
	enum textlcd_parser_state state;
	unsigned int length;
	char sequence[TEXTLCD_SEQUENCE_MAX + 1];
	struct textlcd_utf8 utf8;
};

/* What a stream that comes in parts has half sent. All zeroes is its start. */
struct textlcd_stream {
	struct textlcd_parser parser;
	struct textlcd_page undo;
};

bool textlcd_stream_feed(struct textlcd_stream *stream, struct textlcd_screen *screen,
			 const u8 *bytes, size_t count);
void textlcd_stream_run(struct textlcd_screen *screen, const char *bytes, size_t count);
bool textlcd_parser_drops(struct textlcd_parser *parser, u8 byte);

/* Lines that are closer than this come together, and are shown no sooner. */
#define TEXTLCD_TOGETHER_NS	15000000

/**
 * struct textlcd_line - a stream of lines, each of which replaces a row
 * @row: which one
 * @unshown: the row does not have @text yet
 * @after_return: the last byte was a carriage return
 * @together_until: an empty line before this time came with one that had text
 * @parser: finds the sequences, which are dropped
 * @length: of @text
 * @text: the unfinished line; far more than a row can keep
 *
 * All zeroes is the start of a stream for row 0. Times are in nanoseconds.
 */
struct textlcd_line {
	unsigned int row;
	bool unshown, after_return;
	s64 together_until;
	struct textlcd_parser parser;
	size_t length;
	u8 text[TEXTLCD_ATOMIC_WRITE];
};

void textlcd_line_set(struct textlcd_screen *screen, unsigned int row, const char *bytes,
		      size_t count);
bool textlcd_line_feed(struct textlcd_line *line, struct textlcd_screen *screen, const u8 *bytes,
		       size_t count, s64 now);
bool textlcd_line_show(struct textlcd_line *line, struct textlcd_screen *screen);

#endif
