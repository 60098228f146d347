/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PARSER_H
#define LCDCTL_PARSER_H

#include "terminal/console.h"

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

#endif
