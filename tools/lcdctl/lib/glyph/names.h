/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_NAMES_H
#define LCDCTL_NAMES_H

#include "glyph/tokens.h"

/* It is empty if the program has no name for @value. */
const char *name_of(const struct token *value);

#endif
