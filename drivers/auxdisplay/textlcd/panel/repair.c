// SPDX-License-Identifier: GPL-2.0
/*
 * Repairs controllers that noise or a dip in the supply may have disturbed. A repair
 * comes in short parts, and after each the controllers are fit for a writer to use.
 *
 * Where the bus can be read, the controllers are first checked against their shadows.
 * The checks hide the cursor, move the address counter and may cancel a shift. They
 * note that in the shadow, so that the next flush puts it right.
 */

#include "hardware.h"

/* This address is valid in both line modes, and has both levels in each nibble. */
#define TEST_ADDRESS	0x25
/* A part of the sweep takes about as long as one I2C message. */
#define PART_NS		3300000
/* Reading a byte takes about as long on the wires as writing this many. */
#define READ_COST	3

enum stage { CHECK_STATUS, RESYNC, SET_MODES, BEGIN_SWEEP };

static void instruct(struct textlcd_bus *bus, unsigned int chip, u8 instruction)
{
	textlcd_bus_step(bus, chip, TEXTLCD_STEP_INSTRUCTION, instruction);
}

static void seek(struct textlcd_bus *bus, unsigned int chip, struct textlcd_image *have,
		 u8 instruction)
{
	if (have->control & HD44780_CONTROL_CURSOR) {
		have->control &= ~HD44780_CONTROL_CURSOR;
		instruct(bus, chip, HD44780_CONTROL | have->control);
	}
	instruct(bus, chip, instruction);
	have->counter = -1;
}

static bool flag_rises(struct textlcd_bus *bus, unsigned int chip, struct textlcd_image *have)
{
	instruct(bus, chip, HD44780_DDRAM_ADDRESS | TEST_ADDRESS);
	if (bus->ops->is_busy(bus, chip))
		return true;

	/* A slow CPU or an interrupt can miss so short a pulse, and Home takes far longer. */
	textlcd_bus_step(bus, chip, TEXTLCD_STEP_SLOW, HD44780_HOME);
	have->shift = 0;
	return bus->ops->is_busy(bus, chip);
}

/* Returns false for a stuck flag, a missing panel, a grounded R/W or a slipped nibble. */
bool textlcd_test_readback(struct textlcd_bus *bus, unsigned int chip,
			   struct textlcd_image *have)
{
	seek(bus, chip, have, HD44780_DDRAM_ADDRESS | TEST_ADDRESS);
	if (textlcd_bus_read(bus, chip, false) != TEST_ADDRESS)
		return false;

	if (bus->can_poll)
		bus->flags[chip].rises = flag_rises(bus, chip, have);
	return true;
}

/* No register tells the line mode, but where the counter goes after the first line does. */
static bool line_mode_matches(struct textlcd_bus *bus, unsigned int chip,
			      struct textlcd_image *have)
{
	seek(bus, chip, have, HD44780_DDRAM_ADDRESS | (HD44780_LINE_SIZE - 1));
	textlcd_bus_read(bus, chip, true);
	return textlcd_bus_read(bus, chip, false) ==
	       hd44780_address(have->function, HD44780_LINE_SIZE);
}

/*
 * Runs a plan for each controller, but reads its data in place of writing it. They
 * take turns, so that one wait serves both. @in_cgram lasts from one part to the next.
 */
static bool memory_matches(struct textlcd_bus *bus, const struct textlcd_plan *plans,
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
	/* A backpack saves the end of each read for its next message, so that must go out now. */
	textlcd_bus_send(bus, none);
	return same;
}

/* The flush that follows the repair then rewrites everything in one go. */
static void record_fault(struct textlcd_controllers *controllers)
{
	if (!controllers->bus->error || controllers->bus->error == TEXTLCD_LOST_POWER)
		controllers->repairs++;
	textlcd_controllers_invalidate(controllers, TEXTLCD_STALE_MEMORY);
}

/* Returns false if it has found a fault. */
static bool check_status(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	struct textlcd_bus *bus = controllers->bus;
	bool faulty = false;

	textlcd_bus_restore(bus);
	repair->reads = true;
	for (unsigned int chip = 0; chip < bus->chips; chip++) {
		struct textlcd_image *have = &controllers->shadows[chip].image;
		struct textlcd_flag *flag = &bus->flags[chip];

		/* A controller that cannot be read is rewritten without a check. */
		if (flag->state != TEXTLCD_FLAG_WORKS) {
			repair->reads = false;
			continue;
		}
		/* A disturbed chip's flag must not be waited for. */
		flag->state = TEXTLCD_FLAG_UNTESTED;
		if (textlcd_test_readback(bus, chip, have) &&
		    line_mode_matches(bus, chip, have))
			flag->state = TEXTLCD_FLAG_WORKS;
		else
			faulty = true;
	}
	if (faulty)
		record_fault(controllers);
	return !faulty;
}

static void resync(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	u8 function = controllers->shadows[0].image.function;

	/* Reading cannot show the font, which matters with one line, or a WS0010's own modes. */
	if (repair->reads && function & HD44780_FUNCTION_TWO_LINES && !controllers->traits.ws0010)
		return;

	for (unsigned int chip = 0; chip < controllers->bus->chips; chip++) {
		controllers->plans[chip].count = 0;
		textlcd_resync(&controllers->traits, function, true, &controllers->plans[chip]);
	}
	textlcd_controllers_send_plans(controllers);
}

/* Only Home cancels an unknown shift. It comes last, so that nobody waits behind it for nothing. */
static void set_modes(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	for (unsigned int chip = 0; chip < controllers->bus->chips; chip++) {
		struct textlcd_image *have = &controllers->shadows[chip].image;
		struct textlcd_plan *plan = &controllers->plans[chip];

		have->control &= HD44780_CONTROL_DISPLAY;
		have->shift = 0;
		have->counter = 0;
		plan->count = 0;
		textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION, HD44780_CONTROL | have->control);
		textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION,
				 HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);
		textlcd_plan_add(plan, TEXTLCD_STEP_SLOW, HD44780_HOME);
	}
	textlcd_controllers_send_plans(controllers);
	repair->rest_ns = textlcd_timing_step_ns(&controllers->bus->timing, TEXTLCD_STEP_SLOW);
}

static void begin_sweep(struct textlcd_repair *repair, struct textlcd_controllers *controllers,
			const struct textlcd_image *images)
{
	struct textlcd_bus *bus = controllers->bus;

	/* Home has cancelled the shift that the user asked for, too. */
	if (images->shift)
		textlcd_controllers_show(controllers, images);

	/* Where reading is costly, text is read back once, and after that written again. */
	repair->verifies = repair->reads && (controllers->unverified || !bus->costly_reads);
	controllers->unverified = false;

	/* A fault in a glyph that is read back is counted, whether it shows or not. */
	for (unsigned int chip = 0; chip < bus->chips; chip++)
		textlcd_sweep_begin(&controllers->sweeps[chip], &controllers->shadows[chip].image,
				    &bus->geometry, chip, repair->verifies);
}

/* Returns false once the sweep is over, or has found a fault. */
static bool sweep(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	struct textlcd_bus *bus = controllers->bus;
	u64 wire_ns = (u64)bus->wire_ns * bus->chips * (repair->verifies ? READ_COST : 1);
	u32 byte_ns = min_t(u64, max_t(u64, bus->byte_ns, wire_ns), PART_NS);
	struct textlcd_plan *plans = controllers->plans;

	for (unsigned int chip = 0; chip < bus->chips; chip++)
		textlcd_sweep_next(&controllers->sweeps[chip], &controllers->shadows[chip].image,
				   PART_NS / byte_ns, &plans[chip]);

	if (!repair->verifies) {
		textlcd_controllers_send_plans(controllers);
	} else if (!memory_matches(bus, plans, repair->in_cgram)) {
		record_fault(controllers);
		return false;
	}
	return plans[0].count || plans[1].count;
}

/*
 * Does the next part, on controllers that show @images. Returns false once only
 * a flush is left to do, which brings the cursor back and deals with any error.
 */
bool textlcd_repair_next(struct textlcd_repair *repair, struct textlcd_controllers *controllers,
			 const struct textlcd_image *images)
{
	if (controllers->bus->error)
		return false;

	repair->rest_ns = 0;
	switch (repair->stage++) {
	case CHECK_STATUS:
		return check_status(repair, controllers);
	case RESYNC:
		resync(repair, controllers);
		return true;
	case SET_MODES:
		set_modes(repair, controllers);
		return true;
	case BEGIN_SWEEP:
		begin_sweep(repair, controllers, images);
		return true;
	default:
		return sweep(repair, controllers);
	}
}
