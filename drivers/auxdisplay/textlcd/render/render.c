// SPDX-License-Identifier: GPL-2.0
/* Turns a screen and its picture into an image of each controller's memory */

#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"

#define EVEN_SLOTS	0x55

/* Returns the index into DDRAM, or -1 if this controller cannot show the cell in this mode. */
static inline int cell_index(const struct textlcd_geometry *geometry, u8 function,
			     unsigned int chip, unsigned int column, unsigned int row)
{
	if (textlcd_geometry_chip(geometry, row) != chip)
		return -1;
	return hd44780_index(function, textlcd_geometry_address(geometry, column, row));
}

static void render_modes(const struct textlcd_screen *screen, unsigned int chip,
			 struct textlcd_image *image)
{
	unsigned int column, row;

	image->function = screen->function;
	image->shift = screen->shift % hd44780_ring(screen->function);
	image->control = screen->switches->display ? HD44780_CONTROL_DISPLAY : 0;

	textlcd_screen_cursor(screen, &column, &row);
	image->counter = cell_index(&screen->geometry, screen->function, chip, column, row);
	if (image->counter >= 0 && screen->cursor_style)
		image->control |= screen->cursor_style;
	else
		image->counter = -1;
}

/* Returns which of a row's cells shows in @column. Past the row's length it is a blank. */
static unsigned int cell_in_column(const struct textlcd_row *row, unsigned int column)
{
	if (!row->marquee.offset || row->is_new)
		return column;
	return (row->marquee.offset + column) % (row->text.length + TEXTLCD_MARQUEE_GAP);
}

/* Returns the ROM's best code, and claims a slot if a glyph would be better. */
static u8 look_up(const struct textlcd_rom *rom, u32 character, u32 arrival, u16 *shape,
		  struct textlcd_claims *claims)
{
	struct textlcd_match match = textlcd_charset_match(rom, character);

	*shape = match.shape;
	if (match.shape)
		textlcd_claims_add(claims, match.shape, match.need, arrival);
	return match.code;
}

/*
 * Fills DDRAM with the best that the ROM can do, and collects the claims of
 * the cells that a glyph would serve better.
 */
static void render_from_rom(const struct textlcd_screen *screen,
			    const struct textlcd_picture *picture, unsigned int chip,
			    struct textlcd_image *image, u16 *shapes, struct textlcd_claims *claims)
{
	const struct textlcd_geometry geometry = screen->geometry;
	const struct textlcd_rom *rom = screen->settings->rom;
	u8 function = screen->function;

	memset(image->ddram, ' ', sizeof(image->ddram));
	for (unsigned int i = 0; i < geometry.rows; i++) {
		const struct textlcd_row *row = &picture->rows[i];

		for (unsigned int column = 0; column < geometry.columns; column++) {
			unsigned int cell = cell_in_column(row, column);
			int index, code;
			u32 character;

			if (cell >= row->text.length)
				continue;
			index = cell_index(&geometry, function, chip, column, i);
			if (index < 0)
				continue;

			character = row->text.characters[cell];
			if (textlcd_charset_is_direct(rom, character))
				code = character & 0xff;
			else
				code = look_up(rom, character, row->arrivals[cell], &shapes[index],
					       claims);
			if (code < HD44780_FIRST_ROM_CODE) {
				if (geometry.few_glyph_codes)
					code %= TEXTLCD_GLYPHS;
				/* A free slot must be blank, whatever it held at power-on. */
				image->slots |= hd44780_slots(function, code);
			}
			image->ddram[index] = code;
		}
	}
}

/* Points each cell whose claim was met at its slot, and fills that slot. */
static void render_from_font(struct textlcd_image *image, const u16 *shapes,
			     const struct textlcd_slots *slots)
{
	unsigned int index;

	for (index = 0; index < HD44780_DDRAM_SIZE; index++) {
		int slot = shapes[index] ? textlcd_slots_find(slots, shapes[index]) : -1;

		if (slot < 0)
			continue;
		image->ddram[index] = slot;
		image->slots |= hd44780_slots(image->function, slot);
		image->shapes[slot] = shapes[index];
		memcpy(&image->cgram[slot * TEXTLCD_GLYPH_ROWS], textlcd_shapes[shapes[index]],
		       TEXTLCD_GLYPH_ROWS);
	}
}

/**
 * textlcd_render() - work out what one controller should hold
 * @screen: gives the modes, the cursor and the user's glyphs
 * @picture: gives the text
 * @chip: the number of the controller
 * @slots: that controller's glyph slots, which last from one image to the next
 * @image: receives the result
 */
void textlcd_render(const struct textlcd_screen *screen, const struct textlcd_picture *picture,
		    unsigned int chip, struct textlcd_slots *slots, struct textlcd_image *image)
{
	bool tall = hd44780_is_tall(screen->function);
	u16 shapes[HD44780_DDRAM_SIZE] = {};
	struct textlcd_claims claims = {};

	render_modes(screen, chip, image);
	memcpy(image->cgram, screen->cgram, sizeof(image->cgram));
	memset(image->shapes, 0, sizeof(image->shapes));
	image->slots = screen->user_slots;
	/* A glyph from before a change of font may fill half of a tall one. */
	if (tall)
		image->slots |= (image->slots & EVEN_SLOTS) << 1 | (image->slots >> 1 & EVEN_SLOTS);

	render_from_rom(screen, picture, chip, image, shapes, &claims);
	memcpy(image->fallbacks, image->ddram, sizeof(image->fallbacks));
	textlcd_slots_assign(slots, (tall ? EVEN_SLOTS : U8_MAX) & ~image->slots, &claims);
	if (claims.count)
		render_from_font(image, shapes, slots);
}
