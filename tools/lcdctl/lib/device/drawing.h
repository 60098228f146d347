/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DRAWING_H
#define LCDCTL_DRAWING_H

#include <linux/textlcd.h>

#include "device/panel.h"

/* How a drawing shares the panel with other programs */
enum manners {
	/* In one write, and the cursor stays behind it */
	TAKE_CURSOR,
	/* The same, with the cursor saved and restored around it */
	RESTORE_CURSOR,
	/* Plain text, a row at a time, through the row attributes */
	LEAVE_CURSOR,
};

/* Rows that reach the panel without flicker */
struct drawing {
	enum manners manners;
	FILE *stream;
	char *bytes;
	size_t size;
	/* Where the text of each row is in @bytes */
	struct {
		int row;
		long start, end;
	} parts[TEXTLCD_MAX_ROWS];
	int count;
};

static inline enum manners manners_for(const struct options *options)
{
	if (options->row < 0)
		return TAKE_CURSOR;
	return options->escapes ? RESTORE_CURSOR : LEAVE_CURSOR;
}

FILE *drawing_begin(struct drawing *drawing, enum manners manners);
void drawing_row(struct drawing *drawing, int row);
void drawing_show(struct drawing *drawing, const struct panel *panel);
bool drawing_show_or_warn(struct drawing *drawing, const struct panel *panel);

#endif
