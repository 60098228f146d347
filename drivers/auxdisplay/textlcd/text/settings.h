/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SETTING_H
#define TEXTLCD_SETTING_H

#include "screen.h"

/* The longest value is a tall glyph, with a terminator. */
#define TEXTLCD_SETTING_SIZE	(2 * TEXTLCD_TALL_GLYPH_ROWS + 1)

enum textlcd_setting {
	TEXTLCD_GLYPH0,
	TEXTLCD_COLUMNS = TEXTLCD_GLYPH0 + TEXTLCD_GLYPHS,
	TEXTLCD_ROWS,
	TEXTLCD_CONTRAST,
	TEXTLCD_BACKLIGHT,
	TEXTLCD_DISPLAY,
	TEXTLCD_CURSOR,
	TEXTLCD_CURSOR_POSITION,
	TEXTLCD_CHARSET,
	TEXTLCD_WRAP,
	TEXTLCD_SCROLL,
	TEXTLCD_SETTINGS
};

void textlcd_setting_get(const struct textlcd_screen *screen, enum textlcd_setting setting,
			 char value[TEXTLCD_SETTING_SIZE]);
int textlcd_setting_set(struct textlcd_screen *screen, enum textlcd_setting setting,
			const char *value);

#endif
