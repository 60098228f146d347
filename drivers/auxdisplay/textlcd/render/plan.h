/* SPDX-License-Identifier: GPL-2.0 */
/* What a controller should hold, and the steps that take it there */
#ifndef TEXTLCD_PLAN_H
#define TEXTLCD_PLAN_H

#include <linux/types.h>
#include <uapi/linux/textlcd.h>

#include "../text/hd44780.h"

/* A step is one byte for a controller. Its kind says how it is sent, and how long it takes. */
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

/* A plan may write each memory twice, shift halfway round, and run the init sequence. */
#define TEXTLCD_PLAN_MAX \
	(2 * HD44780_DDRAM_SIZE + 2 * HD44780_CGRAM_SIZE + HD44780_DDRAM_SIZE / 2 + 24)

/* A plan is the list of steps to send to one controller. */
struct textlcd_plan {
	unsigned int count;
	struct textlcd_step steps[TEXTLCD_PLAN_MAX];
};

static inline void textlcd_plan_add(struct textlcd_plan *plan, enum textlcd_step_kind kind,
				    u8 value)
{
	plan->steps[plan->count++] = (struct textlcd_step){ kind, value };
}

/**
 * struct textlcd_image - the contents of one controller
 * @ddram: the character codes, in the order that the address counter runs
 * @fallbacks: what @ddram would be with no built-in font
 * @cgram: the glyphs' rows of dots, in bits 4-0
 * @shapes: which shape of the built-in font each slot has; 0 if it is the user's
 * @slots: mask of the slots in @cgram that have a meaning
 * @function: HD44780_FUNCTION_TWO_LINES and HD44780_FUNCTION_TALL
 * @control: HD44780_CONTROL_DISPLAY, _UNDERLINE and _BLINK
 * @shift: steps that the display is shifted to the left, less than its ring
 * @new_screen: it is of another screen than the image before it
 * @counter: the address counter, as an index into @ddram; -1 if it is
 *	elsewhere, or does not matter because no cursor shows
 */
struct textlcd_image {
	u8 ddram[HD44780_DDRAM_SIZE], fallbacks[HD44780_DDRAM_SIZE];
	u8 cgram[HD44780_CGRAM_SIZE];
	u16 shapes[TEXTLCD_GLYPHS];
	u8 slots, function, control, shift;
	bool new_screen;
	int counter;
};

/**
 * struct textlcd_traits - what a plan must know of a panel's controllers
 * @eight_bits: all eight data lines are wired
 * @ws0010: the controller is a WS0010
 * @clear_cost: how many bytes could be sent in the time that Clear takes
 */
struct textlcd_traits {
	bool eight_bits, ws0010;
	unsigned int clear_cost;
};

/* This says how much of a shadow cannot be trusted. Each level includes those before it. */
enum textlcd_stale {
	TEXTLCD_STALE_NOTHING,
	/* The nibble phase, modes and memory are unknown. They are set again without blanking. */
	TEXTLCD_STALE_MEMORY,
	/* The controller may never have been initialised. */
	TEXTLCD_STALE_INIT,
};

/* A shadow is the driver's copy of what one controller holds. */
struct textlcd_shadow {
	struct textlcd_image image;
	enum textlcd_stale stale;
};

static inline void textlcd_shadow_invalidate(struct textlcd_shadow *shadow,
					     enum textlcd_stale stale)
{
	if (stale > shadow->stale)
		shadow->stale = stale;
}

void textlcd_update(const struct textlcd_traits *traits, struct textlcd_shadow *shadow,
		    const struct textlcd_image *want, struct textlcd_plan *plan);

void textlcd_resync(const struct textlcd_traits *traits, u8 function, bool showing,
		    struct textlcd_plan *plan);

/**
 * struct textlcd_sweep - one pass over a controller's memory, a few bytes at a time
 * @at: the index of the next byte, which runs through DDRAM and then through CGRAM
 * @counter_in_place: the address counter is at @at, so no address needs to be sent
 * @skipped_cells: the cells that are out of view. They are written when they come into view.
 * @skips_cells: some of @skipped_cells may be set
 * @skipped_slots: a mask of the glyphs that no cell shows. They are written when one does.
 */
struct textlcd_sweep {
	unsigned int at;
	bool counter_in_place;
	bool skipped_cells[HD44780_DDRAM_SIZE], skips_cells;
	u8 skipped_slots;
};

void textlcd_sweep_begin(struct textlcd_sweep *sweep, const struct textlcd_image *have,
			 const struct textlcd_geometry *geometry, unsigned int chip,
			 bool every_glyph);
void textlcd_sweep_next(struct textlcd_sweep *sweep, struct textlcd_image *have, unsigned int bytes,
			struct textlcd_plan *plan);
void textlcd_sweep_catch_up(struct textlcd_sweep *sweep, struct textlcd_image *have,
			    const struct textlcd_image *want);

#endif
