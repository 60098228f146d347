// SPDX-License-Identifier: GPL-2.0
/* Takes out of a text what was meant for a terminal, or for C */

#include "text/plain.h"

#define BEL	0x07
#define ESC	0x1b
/* Those that a line may break at */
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
struct line plain_line(wchar_t *characters, size_t length, const struct options *options)
{
	const wchar_t *at = characters, *end = at + length;

	for (length = 0; at < end;) {
		if (*at == ESC && !options->escapes)
			at = skip_sequence(at + 1, end);
		else
			characters[length++] = *at++;
	}
	while (length && characters[length - 1] && wcschr(BLANKS, characters[length - 1]))
		length--;
	return (struct line){ characters, length };
}

/* A NUL ends a line, as in the device tree and from 'find -print0', unless it is a glyph's code. */
static void add_lines(struct lines *lines, struct line line, const struct options *options)
{
	wchar_t *at = wmemcpy(allocate(line.length + 1, sizeof(*at)), line.characters, line.length);
	const wchar_t *end = at + line.length;

	do {
		size_t length = options->escapes ? line.length : wcslen(at);

		lines->line[lines->count++] = plain_line(at, length, options);
		for (at += length; at < end && !*at;)
			at++;
	} while (at < end);
}

/* The lines of the arguments, the file or standard input. No text at all is one empty line. */
struct lines plain_input(const struct options *options)
{
	struct lines given, lines = {};
	size_t most = 1;

	if (options->argc && options->file)
		fail_usage("give the text as arguments or by --file, not both");
	if (options->argc)
		given = decode_arguments(options->argc, options->argv, options->encoding);
	else
		given = decode_file(options->file ?: "-", options->encoding);

	for (size_t i = 0; i < given.count; i++)
		most += 1 + given.line[i].length;
	lines.line = allocate(most, sizeof(*lines.line));
	for (size_t i = 0; i < given.count; i++)
		add_lines(&lines, given.line[i], options);

	/* Editors differ in what they leave at the end of a file. */
	while (!options->argc && lines.count && !lines.line[lines.count - 1].length)
		lines.count--;
	if (!lines.count)
		lines.line[lines.count++] = (struct line){ L"", 0 };
	return lines;
}
