/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_GLYPH_ART_H
#define LCDCTL_GLYPH_ART_H

#include "glyph/rows.h"

/* There are no rows if it is no drawing; one with a stray character is not .telling. */
struct rows rows_of_drawing(const char *text);

#endif
