/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ORBITAL_H
#define LCDCTL_ORBITAL_H

#include <linux/textlcd.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Of contrast and brightness */
#define ORBITAL_FULL_LEVEL	255
/* What LCDd sends at every start, unless it is configured otherwise */
#define ORBITAL_USUAL_CONTRAST	0x7a
#define ORBITAL_LONGEST_REPLY	2

enum orbital_light { ORBITAL_LIGHT_UNTOLD, ORBITAL_LIGHT_OFF, ORBITAL_LIGHT_ON };

/* From 0. It may be off the screen. */
struct orbital_place {
	int column, row;
};

/* All that a client has asked to be seen */
struct orbital_view {
	uint8_t text[TEXTLCD_MAX_ROWS][TEXTLCD_MAX_COLUMNS];
	uint8_t glyphs[TEXTLCD_GLYPHS][TEXTLCD_GLYPH_ROWS];
	bool underline;
	/* Zeroes, unless @underline is set */
	struct orbital_place cursor;
	enum orbital_light light;
	/* While the light is on; 0 until it is told */
	uint8_t brightness;
	uint8_t contrast;
};

struct orbital {
	int columns, rows;
	struct orbital_view view;

	/* Where text goes, and the last place of this frame that was moved to but got none */
	struct orbital_place pen, parked;
	bool just_moved, is_parked;
	/* Only text has come since the last move. */
	bool in_run;
	bool clears_by_form_feed;

	/* A command that is half received: FE, its code and its arguments */
	uint8_t command[2 + TEXTLCD_MAX_CELLS];
	size_t length;
};

void orbital_init(struct orbital *orbital, int columns, int rows);
size_t orbital_take(struct orbital *orbital, uint8_t byte, uint8_t reply[ORBITAL_LONGEST_REPLY]);
void orbital_change_client(struct orbital *orbital);
const struct orbital_view *orbital_end_frame(struct orbital *orbital);
int orbital_contrast_percent(uint8_t contrast, int usual);

#endif
