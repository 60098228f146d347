/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of the built-in font share */
#ifndef GLYPHS_H
#define GLYPHS_H

#include "harness.h"

#define BACKSLASH	"0010080402010000"
#define TILDE		"0000081502000000"
#define L_STROKE	"08080a0c18080f00"
#define E_ACUTE		"02040e111f100e00"
#define EURO		"07081e081e080700"
#define SMILE		"000a0a00110e0000"
/* Eight letters that A00 lacks */
#define EIGHT		"ąćęłńśźż"
#define EIGHT_OTHERS	"ĄĆĘŁŃŚŹŻ"

/* A letter for each cell of a row that is from the ROM, and '*' for each glyph */
static inline const char *kinds(unsigned int row, unsigned int columns)
{
	char letters[TEXTLCD_MAX_COLUMNS + 1] = {};

	for (unsigned int column = 0; column < columns; column++) {
		const char *dots = cell(column, row);

		letters[column] = strlen(dots) > 2 ? '*' : strtol(dots, NULL, 16);
	}
	return text("%s", letters);
}

#endif
