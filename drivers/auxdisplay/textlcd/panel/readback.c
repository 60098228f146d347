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

/* Where the counter stands after the first line tells the line mode, which no register does. */
bool textlcd_readback_lines(struct textlcd_bus *bus, unsigned int chip, struct textlcd_frame *have)
{
	seek(bus, chip, have, HD44780_DDRAM_ADDRESS | (HD44780_LINE_SIZE - 1));
	textlcd_bus_read(bus, chip, true);
	return textlcd_bus_read(bus, chip, false) ==
	       hd44780_address(have->function, HD44780_LINE_SIZE);
}

/*
 * Runs a plan for each controller, but reads its data in place of writing it. They
 * take turns, so that one wait serves both. @in_cgram says where each plan ends.
 */
bool textlcd_readback_plans(struct textlcd_bus *bus, const struct textlcd_plan *plans,
			    bool in_cgram[TEXTLCD_MAX_CHIPS])
{
	unsigned int longest = max(plans[0].count, plans[1].count);
	const struct textlcd_run none[TEXTLCD_MAX_CHIPS] = {};
	bool same = true;

	for (unsigned int i = 0; i < longest && same; i++) {
		for (unsigned int chip = 0; chip < bus->chips; chip++) {
			struct textlcd_step step = plans[chip].steps[i];
			int mask = in_cgram[chip] ? HD44780_GLYPH_ROW_MASK : U8_MAX;

			if (i >= plans[chip].count)
				continue;
			if (step.kind != TEXTLCD_STEP_DATA) {
				instruct(bus, chip, step.value);
				in_cgram[chip] = !(step.value & HD44780_DDRAM_ADDRESS);
			} else if ((textlcd_bus_read(bus, chip, true) & mask) != step.value) {
				same = false;
			}
		}
	}
	textlcd_bus_send(bus, none);
	return same;
}
