/* SPDX-License-Identifier: GPL-2.0 */
/* The controller's instruction set and memory map, and where a panel's cells lie in it */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include <linux/bits.h>
#include <linux/types.h>

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02

#define HD44780_ENTRY_MODE		0x04
#define HD44780_ENTRY_INCREMENT		BIT(1)

#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		BIT(2)
#define HD44780_CONTROL_UNDERLINE	BIT(1)
#define HD44780_CONTROL_BLINK		BIT(0)
#define HD44780_CONTROL_CURSOR		(HD44780_CONTROL_UNDERLINE | HD44780_CONTROL_BLINK)

#define HD44780_SHIFT_DISPLAY_LEFT	0x18
#define HD44780_SHIFT_DISPLAY_RIGHT	0x1c

#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8_BITS		BIT(4)
#define HD44780_FUNCTION_TWO_LINES	BIT(3)
#define HD44780_FUNCTION_TALL		BIT(2)

#define HD44780_CGRAM_ADDRESS		0x40
#define HD44780_DDRAM_ADDRESS		0x80

#define WS0010_TEXT_MODE_POWER_ON	0x17

#define HD44780_DDRAM_SIZE		80
#define HD44780_LINE_SIZE		40
#define HD44780_SECOND_LINE		0x40
#define HD44780_CGRAM_SIZE		64
/* Codes below this one show a glyph from CGRAM. */
#define HD44780_FIRST_ROM_CODE		0x10
#define HD44780_GLYPH_ROW_MASK		0x1f

static inline bool hd44780_is_function_set(u8 instruction)
{
	return (instruction & GENMASK(7, 5)) == HD44780_FUNCTION;
}

/* The tall font takes effect in one-line mode only. */
static inline bool hd44780_is_tall(u8 function)
{
	return (function & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_TALL)) ==
	       HD44780_FUNCTION_TALL;
}

/* Returns where @address comes in the order that the address counter runs, or -1 if nowhere. */
static inline int hd44780_index(u8 function, unsigned int address)
{
	unsigned int offset = address % HD44780_SECOND_LINE;

	if (!(function & HD44780_FUNCTION_TWO_LINES))
		return address < HD44780_DDRAM_SIZE ? (int)address : -1;
	if (offset >= HD44780_LINE_SIZE)
		return -1;
	return address / HD44780_SECOND_LINE * HD44780_LINE_SIZE + offset;
}

static inline u8 hd44780_address(u8 function, unsigned int index)
{
	if (function & HD44780_FUNCTION_TWO_LINES && index >= HD44780_LINE_SIZE)
		return HD44780_SECOND_LINE + index - HD44780_LINE_SIZE;
	return index;
}

/* Returns the length of the ring of DDRAM that a display shift rotates. */
static inline unsigned int hd44780_ring(u8 function)
{
	return function & HD44780_FUNCTION_TWO_LINES ? HD44780_LINE_SIZE : HD44780_DDRAM_SIZE;
}

/*
 * CGRAM is eight slots of eight bytes. A tall glyph takes two, and starts in
 * the even one. Returns a mask of the slots that @code shows.
 */
static inline u8 hd44780_slots(u8 function, u8 code)
{
	if (code >= HD44780_FIRST_ROM_CODE)
		return 0;
	return hd44780_is_tall(function) ? 3 << (code & 6) : 1 << (code & 7);
}

#define TEXTLCD_MAX_CHIPS	2

/**
 * struct textlcd_geometry - a panel's size, and how its cells map to DDRAM
 * @columns: its width in characters
 * @rows: its height in characters
 * @chips: the number of controllers
 * @buffer_width: how far into a line of DDRAM the third and fourth rows start
 * @split_row: the right half of its only row is the controller's second line
 * @tall_font: its characters have 5x10 dots
 * @few_glyph_codes: codes 8 to 15 must be sent as 0 to 7
 */
struct textlcd_geometry {
	u8 columns, rows, chips, buffer_width;
	bool split_row, tall_font, few_glyph_codes;
};

static inline bool textlcd_geometry_two_lines(const struct textlcd_geometry *geometry)
{
	return geometry->rows > 1 || geometry->split_row;
}

/* With two controllers, each has two rows. */
static inline unsigned int textlcd_geometry_chip(const struct textlcd_geometry *geometry,
						 unsigned int row)
{
	return geometry->chips > 1 ? row / 2 : 0;
}

static inline unsigned int textlcd_geometry_address(const struct textlcd_geometry *geometry,
						    unsigned int column, unsigned int row)
{
	unsigned int half = geometry->columns / 2;

	if (geometry->split_row && column >= half)
		return HD44780_SECOND_LINE + column - half;
	if (geometry->chips == 1 && row >= 2)
		column += geometry->buffer_width;
	return row % 2 * HD44780_SECOND_LINE + column;
}

#endif
