// SPDX-License-Identifier: GPL-2.0
/* Turns the screen into what each controller must hold */

#include <linux/kernel.h>
#include <linux/string.h>

#include "render.h"

#define EVEN_SLOTS	0x55

/* -1 for a cell of another controller, or one that this line mode cannot address */
static inline int cell_index(const struct textlcd_screen *screen, unsigned int chip,
			     unsigned int column, unsigned int row)
{
	if (textlcd_geometry_chip(&screen->geometry, row) != chip)
		return -1;
	return hd44780_index(screen->function,
			     textlcd_geometry_address(&screen->geometry, column, row));
}

static void render_modes(const struct textlcd_screen *screen, unsigned int chip,
			 struct textlcd_frame *frame)
{
	unsigned int column, row;

	frame->function = screen->function;
	frame->shift = screen->shift % hd44780_ring(screen->function);
	frame->control = screen->control;

	textlcd_screen_cursor(screen, &column, &row);
	frame->counter = cell_index(screen, chip, column, row);
	if (frame->counter < 0 || !(frame->control & HD44780_CONTROL_CURSOR)) {
		frame->control &= ~HD44780_CONTROL_CURSOR;
		frame->counter = -1;
	}
}

/* Returns the ROM's best code, and claims a slot if a glyph would be better. */
static u8 look_up(const struct textlcd_rom *rom, const struct textlcd_cell *cell, u16 *shape,
		  struct textlcd_claims *claims)
{
	struct textlcd_match match = textlcd_charset_match(rom, cell->character);

	*shape = match.shape;
	if (match.shape)
		textlcd_claims_add(claims, match.shape, match.need, cell->arrival);
	return match.code;
}

/*
 * Fills DDRAM with the best that the ROM can do, and collects the claims of
 * the cells that a glyph would serve better.
 */
static void render_from_rom(const struct textlcd_screen *screen,
			    const struct textlcd_marquee *marquee, unsigned int chip,
			    struct textlcd_frame *frame, u16 *shapes, struct textlcd_claims *claims)
{
	unsigned int column, row;

	memset(frame->ddram, ' ', sizeof(frame->ddram));
	for (row = 0; row < screen->geometry.rows; row++) {
		const struct textlcd_window *window = &marquee->rows[row];

		for (column = 0; column < screen->geometry.columns; column++) {
			const struct textlcd_cell *cell = textlcd_window_cell(window, column);
			int index = cell_index(screen, chip, column, row), code;

			if (index < 0 || !cell)
				continue;

			if (textlcd_charset_is_direct(screen->rom, cell->character))
				code = cell->character & 0xff;
			else
				code = look_up(screen->rom, cell, &shapes[index], claims);
			if (code < HD44780_FIRST_ROM_CODE && screen->geometry.few_glyph_codes)
				code %= TEXTLCD_GLYPHS;
			frame->ddram[index] = code;
			/* A free slot shows as a blank, not as what CGRAM held at power-on. */
			frame->slots |= hd44780_slots(frame->function, code);
		}
	}
}

static void render_from_font(struct textlcd_frame *frame, const u16 *shapes,
			     const struct textlcd_slots *slots)
{
	unsigned int index;

	for (index = 0; index < HD44780_DDRAM_SIZE; index++) {
		int slot = shapes[index] ? textlcd_slots_find(slots, shapes[index]) : -1;

		if (slot < 0)
			continue;
		frame->ddram[index] = slot;
		frame->slots |= hd44780_slots(frame->function, slot);
		frame->shapes[slot] = shapes[index];
		memcpy(&frame->cgram[slot * TEXTLCD_GLYPH_ROWS], textlcd_shapes[shapes[index]],
		       TEXTLCD_GLYPH_ROWS);
	}
}

/* @slots belongs to @chip, and lasts from one frame to the next. */
void textlcd_render(const struct textlcd_screen *screen, const struct textlcd_marquee *marquee,
		    unsigned int chip, struct textlcd_slots *slots, struct textlcd_frame *frame)
{
	bool tall = hd44780_is_tall(screen->function);
	u16 shapes[HD44780_DDRAM_SIZE] = {};
	struct textlcd_claims claims = {};

	render_modes(screen, chip, frame);
	memcpy(frame->cgram, screen->cgram, sizeof(frame->cgram));
	memset(frame->shapes, 0, sizeof(frame->shapes));
	frame->slots = screen->user_slots;
	/* A glyph from before a change of font may fill half of a tall one. */
	if (tall)
		frame->slots |= (frame->slots & EVEN_SLOTS) << 1 | (frame->slots >> 1 & EVEN_SLOTS);

	render_from_rom(screen, marquee, chip, frame, shapes, &claims);
	memcpy(frame->stand_ins, frame->ddram, sizeof(frame->stand_ins));
	textlcd_slots_assign(slots, (tall ? EVEN_SLOTS : U8_MAX) & ~frame->slots, &claims);
	if (claims.count)
		render_from_font(frame, shapes, slots);
}
