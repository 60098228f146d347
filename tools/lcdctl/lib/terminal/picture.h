/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PICTURE_H
#define LCDCTL_PICTURE_H

#include "device/panel.h"
#include "terminal/grid.h"

void picture_write(FILE *stream, const struct panel *panel, const struct page *page);

#endif
