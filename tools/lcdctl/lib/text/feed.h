/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FEED_H
#define LCDCTL_FEED_H

#include "text/plain.h"

/* Far more than a panel shows, even with a colour for each character */
#define FEED_LONGEST_LINE 8192

/* Lines as they come, in constant memory. Of a longer one, the rest is dropped. */
struct feed {
	const struct options *options;
	const char *source, *encoding;
	int fd;
	iconv_t converter;
	bool ended, in_doubt, after_cr, gave_line, warned_of_byte, warned_of_cut;
	/* What is read and not yet converted, and the line so far */
	char bytes[4096];
	wchar_t line[FEED_LONGEST_LINE];
	size_t size, length;
};

struct feed *feed_open(const struct options *options);
void feed_read(struct feed *feed, void (*take)(void *context, struct line line), void *context);

#endif
