/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PARSER_H
#define TEXTLCD_PARSER_H

#include <linux/types.h>

#include "utf8.h"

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

#endif
