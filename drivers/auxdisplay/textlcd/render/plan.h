/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include <linux/types.h>

#include "../text/hd44780.h"

/* How a step is sent, and how long it keeps the controller busy */
enum textlcd_step_kind {
	TEXTLCD_STEP_INSTRUCTION,
	TEXTLCD_STEP_DATA,
	TEXTLCD_STEP_SLOW,		/* Clear or Home */
	/* These two are one pulse whatever the bus width, so four wires carry the top half. */
	TEXTLCD_STEP_FIRST_WAKE,
	TEXTLCD_STEP_WAKE,
	TEXTLCD_STEP_KINDS
};

struct textlcd_step {
	u8 kind, value;
};

static inline bool textlcd_step_is_one_pulse(struct textlcd_step step)
{
	return step.kind == TEXTLCD_STEP_FIRST_WAKE || step.kind == TEXTLCD_STEP_WAKE;
}

/* Two laps of each memory, the longest shift, and the init sequence with some to spare */
#define TEXTLCD_PLAN_MAX \
	(2 * HD44780_DDRAM_SIZE + 2 * HD44780_CGRAM_SIZE + HD44780_DDRAM_SIZE / 2 + 24)

/* What to send to one controller */
struct textlcd_plan {
	unsigned int count;
	struct textlcd_step steps[TEXTLCD_PLAN_MAX];
};

static inline void textlcd_plan_add(struct textlcd_plan *plan, enum textlcd_step_kind kind,
				    u8 value)
{
	plan->steps[plan->count++] = (struct textlcd_step){ kind, value };
}

#endif
