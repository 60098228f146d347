// SPDX-License-Identifier: GPL-2.0
/*
 * Checks a controller against its mirror, by reading. The checks hide the cursor,
 * move the address counter and may cancel a shift, and note that in the mirror.
 */

#include "readback.h"

/* Valid in both line modes, and with both levels in each nibble */
#define TEST_ADDRESS	0x25

static void instruct(struct textlcd_bus *bus, unsigned int chip, u8 instruction)
{
	textlcd_bus_step(bus, chip, TEXTLCD_STEP_INSTRUCTION, instruction);
}

static void seek(struct textlcd_bus *bus, unsigned int chip, struct textlcd_frame *have,
		 u8 instruction)
{
	if (have->control & HD44780_CONTROL_CURSOR) {
		have->control &= ~HD44780_CONTROL_CURSOR;
		instruct(bus, chip, HD44780_CONTROL | have->control);
	}
	instruct(bus, chip, instruction);
	have->counter = -1;
}

static bool flag_rises(struct textlcd_bus *bus, unsigned int chip, struct textlcd_frame *have)
{
	instruct(bus, chip, HD44780_DDRAM_ADDRESS | TEST_ADDRESS);
	if (bus->ops->is_busy(bus, chip))
		return true;

	/* A slow CPU or an interrupt can make that look too late. Home takes far longer. */
	textlcd_bus_step(bus, chip, TEXTLCD_STEP_SLOW, HD44780_HOME);
	have->shift = 0;
	return bus->ops->is_busy(bus, chip);
}

/* Fails for a stuck flag, a missing panel, a grounded R/W or a slipped nibble. */
bool textlcd_readback_status(struct textlcd_bus *bus, unsigned int chip,
			     struct textlcd_frame *have)
{
	seek(bus, chip, have, HD44780_DDRAM_ADDRESS | TEST_ADDRESS);
	if (textlcd_bus_read(bus, chip, false) != TEST_ADDRESS)
		return false;

	if (bus->can_poll)
		bus->flags[chip].rises = flag_rises(bus, chip, have);
	return true;
}

static bool reads_as(struct textlcd_bus *bus, unsigned int chip, const u8 *expected,
		     unsigned int count, u8 mask)
{
	while (count--) {
		int value = textlcd_bus_read(bus, chip, true);

		if (value < 0 || (value & mask) != *expected++)
			return false;
	}
	return true;
}

bool textlcd_readback_memory(struct textlcd_bus *bus, unsigned int chip,
			     struct textlcd_frame *have)
{
	unsigned int start;

	/* Where the counter stands half way tells the line mode, which no register does. */
	seek(bus, chip, have, HD44780_DDRAM_ADDRESS);
	if (!reads_as(bus, chip, have->ddram, HD44780_LINE_SIZE, U8_MAX) ||
	    textlcd_bus_read(bus, chip, false) !=
	    hd44780_address(have->function, HD44780_LINE_SIZE) ||
	    !reads_as(bus, chip, have->ddram + HD44780_LINE_SIZE, HD44780_LINE_SIZE, U8_MAX))
		return false;

	for (start = 0; start < HD44780_CGRAM_SIZE; start += TEXTLCD_GLYPH_ROWS) {
		if (!(have->slots & BIT(start / TEXTLCD_GLYPH_ROWS)))
			continue;
		seek(bus, chip, have, HD44780_CGRAM_ADDRESS | start);
		if (!reads_as(bus, chip, have->cgram + start, TEXTLCD_GLYPH_ROWS,
			      HD44780_GLYPH_ROW_MASK))
			return false;
	}
	return true;
}
