/* SPDX-License-Identifier: GPL-2.0 */
/* The user's text, on its way from bytes in any encoding to lines, and then to a panel's cells */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <iconv.h>

#include "device/panel.h"

#define BYTE_ORDER_MARK	0xfeff

/* A line without its end. It may hold a NUL, which is a glyph's code. */
struct line {
	const wchar_t *characters;
	size_t length;
};

/* Lines that all point into @text. lines_free() releases them. */
struct lines {
	struct line *line;
	size_t count;
	wchar_t *text;
};

/**
 * struct source - where text comes from
 * @words: the lines, if they were given as arguments
 * @count: how many of those there are
 * @file: or else a path; NULL and "-" are standard input
 * @encoding: its name for iconv, or NULL to find it out
 * @escapes: controls and escape sequences in the text are kept for the driver
 */
struct source {
	char *const *words;
	int count;
	const char *file, *encoding;
	bool escapes;
};

/* decode.c */
int decode_source(struct lines *lines, const struct source *source, struct error *error);
void lines_free(struct lines *lines);

/* decode.c shares these with feed.c. */
bool ends_line(wchar_t character);
const char *source_name(const struct source *source);
int source_open(const struct source *source, struct error *error);
int decode_open(iconv_t *converter, const char *bytes, size_t size, const char **encoding,
		struct error *error);
size_t decode_cut_size(iconv_t converter, const char *bytes, size_t size);
bool decode_is_in_doubt(const char *bytes, size_t size, const char *encoding);
bool decode_may_be_letter(wchar_t previous, char byte);
void decode_warn_of_cut(const char *where, const char *encoding);

/* plain.c */
struct line plain_line(wchar_t *characters, size_t length, bool escapes);
int plain_read(struct lines *lines, const struct source *source, struct error *error);

/* feed.c */

/* This is far more than a panel shows, even with a colour for each character. */
#define FEED_LONGEST_LINE 8192

/* A feed reads lines as they come, in constant memory. It drops the rest of a line too long. */
struct feed {
	const char *name, *encoding;
	bool escapes;
	int fd;
	/* This is NULL until the first bytes have told the encoding. */
	iconv_t converter;
	bool ended, in_doubt, after_cr, gave_line, warned_of_byte, warned_of_cut;
	/* The bytes that are not yet converted, and the line so far */
	char bytes[4096];
	wchar_t line[FEED_LONGEST_LINE];
	size_t size, length;
	void (*take)(void *context, struct line line);
	void *context;
};

int feed_open(struct feed *feed, const struct source *source,
	      void (*take)(void *context, struct line line), void *context, struct error *error);
int feed_read(struct feed *feed, struct error *error);
void feed_close(struct feed *feed);

/* cells.c */

/* Each of these is a character that the driver puts in exactly one cell. */
struct cells {
	wchar_t *cell;
	size_t count;
};

wchar_t line_first_non_ascii(struct line line);
int check_rom_is_known(const struct panel *panel, const char *what, struct error *error);
int line_check_rom(const struct panel *panel, struct line line, struct error *error);
void cells_spell(struct cells *cells, const struct panel *panel, struct line line);
int cells_of(struct cells *cells, const struct panel *panel, struct line line);
bool cells_part_a_kana(struct cells cells, size_t i);
void cells_write(FILE *stream, struct cells cells, size_t first, size_t count);

/* layout.c */

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

struct cells layout_next_row(struct cells *rest, size_t columns);
void layout_write(FILE *stream, struct cells cells, size_t columns, enum alignment alignment);

#endif
