/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_GLYPH_VALUES_H
#define LCDCTL_GLYPH_VALUES_H

#include "glyph/rows.h"

/* No rows if no value begins at @first. It ends at *@last, and the search goes on after *@used. */
struct rows rows_at(const struct token *first, const struct token **last,
		    const struct token **used);
/* No rows unless the whole text is one list, with no program around it */
struct rows rows_of_all(const struct token *first, const struct token **last);
bool is_hex_word(const struct token *token);

#endif
