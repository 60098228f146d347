/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LINE_H
#define TEXTLCD_LINE_H

#include "parser.h"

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
