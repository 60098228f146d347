// SPDX-License-Identifier: GPL-2.0
/* Repairs the controllers in short parts. After each they are fit for a writer to use. */

#include "../render/resync.h"
#include "readback.h"
#include "repair.h"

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
	textlcd_controllers_doubt(controllers, TEXTLCD_DOUBT_MEMORY);
	return false;
}

static bool ask(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	struct textlcd_bus *bus = controllers->bus;
	bool faulty = false;

	textlcd_bus_restore(bus);
	repair->reads = true;
	for (unsigned int chip = 0; chip < bus->chips; chip++) {
		struct textlcd_frame *have = &controllers->mirrors[chip].frame;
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
	u8 function = controllers->mirrors[0].frame.function;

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
		struct textlcd_frame *have = &controllers->mirrors[chip].frame;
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
			const struct textlcd_frame *frames)
{
	struct textlcd_bus *bus = controllers->bus;

	if (frames->shift)
		textlcd_controllers_show(controllers, frames);
	/* A fault in a glyph that is read back is counted, whether it shows or not. */
	for (unsigned int chip = 0; chip < bus->chips; chip++)
		textlcd_sweep_begin(&controllers->sweeps[chip], &controllers->mirrors[chip].frame,
				    &bus->geometry, chip, repair->reads);
}

static bool sweep(struct textlcd_repair *repair, struct textlcd_controllers *controllers)
{
	struct textlcd_bus *bus = controllers->bus;
	u64 wire_ns = (u64)bus->wire_ns * bus->chips * (repair->reads ? READ_COST : 1);
	u32 byte_ns = min_t(u64, max_t(u64, bus->byte_ns, wire_ns), PART_NS);
	struct textlcd_plan *plans = controllers->plans;

	for (unsigned int chip = 0; chip < bus->chips; chip++)
		textlcd_sweep_next(&controllers->sweeps[chip], &controllers->mirrors[chip].frame,
				   PART_NS / byte_ns, &plans[chip]);

	if (!repair->reads)
		textlcd_controllers_send_plans(controllers);
	else if (!textlcd_readback_plans(bus, plans, repair->in_cgram))
		return give_up(controllers);
	return plans[0].count || plans[1].count;
}

/*
 * Does the next part, on controllers that show @frames. Returns false once only
 * a flush is left to do, which brings the cursor back and deals with any error.
 */
bool textlcd_repair_go_on(struct textlcd_repair *repair, struct textlcd_controllers *controllers,
			  const struct textlcd_frame *frames)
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
		begin_sweep(repair, controllers, frames);
		return true;
	default:
		return sweep(repair, controllers);
	}
}
