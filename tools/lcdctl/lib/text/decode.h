/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DECODE_H
#define LCDCTL_DECODE_H

#include <iconv.h>
#include <stdbool.h>
#include <wchar.h>

#define BYTE_ORDER_MARK	0xfeff

/* A line without its end. It may hold a NUL, which is a glyph's code. */
struct line {
	const wchar_t *characters;
	size_t length;
};

struct lines {
	struct line *line;
	size_t count;
};

bool ends_line(wchar_t character);
iconv_t decode_open(const char *bytes, size_t size, const char **encoding);
size_t decode_cut_size(iconv_t converter, const char *bytes, size_t size);
bool decode_is_in_doubt(const char *bytes, size_t size, const char *encoding);
bool decode_may_be_letter(wchar_t previous, char byte);
void decode_warn_of_cut(const char *where, const char *encoding);
struct lines decode_lines(const char *source, const char *bytes, size_t size, const char *encoding);
struct lines decode_arguments(int count, char **arguments, const char *encoding);
struct lines decode_file(const char *path, const char *encoding);

#endif
