// SPDX-License-Identifier: GPL-2.0
/* Repairs the controllers in short parts. After each they are fit for a writer to use. */

#include "../render/plan.h"
#include "hardware.h"

/*
 * Checks a controller against its shadow, by reading. The checks hide the cursor,
 * move the address counter and may cancel a shift, and note that in the shadow.
 */

/* Valid in both line modes, and with both levels in each nibble */
#define TEST_ADDRESS	0x25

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

	/* A slow CPU or an interrupt can make that look too late. Home takes far longer. */
	textlcd_bus_step(bus, chip, TEXTLCD_STEP_SLOW, HD44780_HOME);
	have->shift = 0;
	return bus->ops->is_busy(bus, chip);
}

/* Fails for a stuck flag, a missing panel, a grounded R/W or a slipped nibble. */
bool textlcd_readback_status(struct textlcd_bus *bus, unsigned int chip,
			     struct textlcd_image *have)
{
	seek(bus, chip, have, HD44780_DDRAM_ADDRESS | TEST_ADDRESS);
	if (textlcd_bus_read(bus, chip, false) != TEST_ADDRESS)
		return false;

	if (bus->can_poll)
		bus->flags[chip].rises = flag_rises(bus, chip, have);
	return true;
}

/* Where the counter stands after the first line tells the line mode, which no register does. */
bool textlcd_readback_lines(struct textlcd_bus *bus, unsigned int chip, struct textlcd_image *have)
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

/* Repairs the controllers in short parts. After each they are fit for a writer to use. */

/* About how long a part of the sweep takes: one I2C message */
#define PART_NS		3300000
/* A byte that is read takes about as many bytes on the wires as this many written. */
#define READ_COST	3

enum stage { ASK, RESYNC, MODES, SHIFT };

/* The flush that follows a repair mends it all in one go. */
static bool give_up(struct textlcd_controllers *controllers)
{
	if (!controllers->bus->error || controllers->bus->error == TEXTLCD_LOST_POWER)
		WRITE_ONCE(controllers->repairs, controllers->repairs + 1);
	textlcd_controllers_invalidate(controllers, TEXTLCD_STALE_MEMORY);
	return false;
}

static bool ask(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	struct textlcd_bus *bus = controllers->bus;
	bool faulty = false;

	textlcd_bus_restore(bus);
	repair->reads = true;
	for (unsigned int chip = 0; chip < bus->chips; chip++) {
		struct textlcd_image *have = &controllers->shadows[chip].image;
		struct textlcd_flag *flag = &bus->flags[chip];

		/* Where reading does not work, there is no telling, and nothing to count. */
		if (flag->state != TEXTLCD_FLAG_WORKS) {
			repair->reads = false;
			continue;
		}
		/* A disturbed chip's flag must not be waited for. */
		flag->state = TEXTLCD_FLAG_UNTESTED;
		if (textlcd_readback_status(bus, chip, have) &&
		    textlcd_readback_lines(bus, chip, have))
			flag->state = TEXTLCD_FLAG_WORKS;
		else
			faulty = true;
	}
	return !faulty || give_up(controllers);
}

static void resync(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	u8 function = controllers->shadows[0].image.function;

	/* Reading cannot show the font, which matters with one line, or a WS0010's own modes. */
	if (repair->reads && function & HD44780_FUNCTION_TWO_LINES && !controllers->dialect.ws0010)
		return;

	for (unsigned int chip = 0; chip < controllers->bus->chips; chip++) {
		controllers->plans[chip].count = 0;
		textlcd_resync(&controllers->dialect, function, true, &controllers->plans[chip]);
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

static bool sweep(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	struct textlcd_bus *bus = controllers->bus;
	u64 wire_ns = (u64)bus->wire_ns * bus->chips * (repair->verifies ? READ_COST : 1);
	u32 byte_ns = min_t(u64, max_t(u64, bus->byte_ns, wire_ns), PART_NS);
	struct textlcd_plan *plans = controllers->plans;

	for (unsigned int chip = 0; chip < bus->chips; chip++)
		textlcd_sweep_next(&controllers->sweeps[chip], &controllers->shadows[chip].image,
				   PART_NS / byte_ns, &plans[chip]);

	if (!repair->verifies)
		textlcd_controllers_send_plans(controllers);
	else if (!textlcd_readback_plans(bus, plans, repair->in_cgram))
		return give_up(controllers);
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
	case ASK:
		return ask(repair, controllers);
	case RESYNC:
		resync(repair, controllers);
		return true;
	case MODES:
		set_modes(repair, controllers);
		return true;
	case SHIFT:
		begin_sweep(repair, controllers, images);
		return true;
	default:
		return sweep(repair, controllers);
	}
}
