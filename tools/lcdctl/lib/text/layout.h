/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LAYOUT_H
#define LCDCTL_LAYOUT_H

#include "text/cells.h"

struct cells layout_next_row(struct cells *rest, size_t columns);
void layout_write(FILE *stream, struct cells cells, size_t columns, enum alignment alignment);

#endif
