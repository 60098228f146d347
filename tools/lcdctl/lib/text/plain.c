// SPDX-License-Identifier: GPL-2.0
/* Takes out of a text what was meant for a terminal, or for C */

#include "text/text.h"

#define BEL	0x07
#define ESC	0x1b
/* The spaces at which a line may break */
#define BLANKS	L" \t\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000"

static const wchar_t *skip_range(const wchar_t *at, const wchar_t *end, wchar_t low, wchar_t high)
{
	while (at < end && *at >= low && *at <= high)
		at++;
	return at;
}

/* @at is just after ESC. The grammar is that of ECMA-48. */
static const wchar_t *skip_sequence(const wchar_t *at, const wchar_t *end)
{
	if (at < end && *at && wcschr(L"]PX^_", *at)) {
		/* A title or a link. The ESC that ends it begins a sequence of its own. */
		while (at < end && *at != BEL && *at != ESC)
			at++;
		return at + (at < end && *at == BEL);
	}

	if (at < end && *at == '[')
		at = skip_range(at + 1, end, ' ', '?');
	else
		at = skip_range(at, end, ' ', '/');
	return at + (at < end && *at >= '0' && *at <= '~');
}

/* Drops sequences, unless they are to be obeyed, and trailing blanks. It works in place. */
struct line plain_line(wchar_t *characters, size_t length, bool escapes)
{
	const wchar_t *at = characters, *end = at + length;

	for (length = 0; at < end;) {
		if (*at == ESC && !escapes)
			at = skip_sequence(at + 1, end);
		else
			characters[length++] = *at++;
	}
	while (length && characters[length - 1] && wcschr(BLANKS, characters[length - 1]))
		length--;
	return (struct line){ characters, length };
}

/* A NUL ends a line, as in the device tree and from 'find -print0', unless it is a glyph's code. */
static void add_lines(struct lines *lines, wchar_t *at, const wchar_t *end, bool escapes)
{
	do {
		size_t length = escapes ? (size_t)(end - at) : wcsnlen(at, end - at);

		lines->line[lines->count++] = plain_line(at, length, escapes);
		for (at += length; at < end && !*at;)
			at++;
	} while (at < end);
}

/* Reads all of @source as plain lines, for lines_free(). No text at all is one empty line. */
int plain_read(struct lines *lines, const struct source *source, struct error *error)
{
	struct lines given;
	size_t most = 1;
	int err;

	err = decode_source(&given, source, error);
	if (err)
		return err;
	for (size_t i = 0; i < given.count; i++)
		most += 1 + given.line[i].length;
	*lines = (struct lines){ .line = calloc(most, sizeof(*lines->line)), .text = given.text };
	if (!lines->line) {
		lines_free(&given);
		return error_set_no_memory(error);
	}

	for (size_t i = 0; i < given.count; i++) {
		wchar_t *start = given.text + (given.line[i].characters - given.text);

		add_lines(lines, start, start + given.line[i].length, source->escapes);
	}
	free(given.line);

	/* Editors differ in what they leave at the end of a file. */
	while (!source->count && lines->count && !lines->line[lines->count - 1].length)
		lines->count--;
	if (!lines->count)
		lines->line[lines->count++] = (struct line){ L"", 0 };
	return 0;
}
