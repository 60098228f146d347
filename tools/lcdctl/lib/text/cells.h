/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_CELLS_H
#define LCDCTL_CELLS_H

#include "device/panel.h"
#include "text/decode.h"

/* Each is a character that the driver puts in exactly one cell. */
struct cells {
	wchar_t *cell;
	size_t count;
};

struct cells cells_of(const struct panel *panel, struct line line);
bool cells_part_a_kana(struct cells cells, size_t i);
void cells_write(FILE *stream, struct cells cells, size_t first, size_t count);

#endif
