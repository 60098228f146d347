// SPDX-License-Identifier: GPL-2.0
/* The cheapest steps from what a controller holds to what it should hold */

#include <linux/string.h>

#include "plan.h"

/* These are the datasheets' pulses for "initialising by instruction" from any state. */
#define HD44780_WAKE_PULSES	3
#define WS0010_WAKE_PULSES	5

/**
 * textlcd_resync() - plan to bring a controller into step with the bus
 * @traits: the controller's traits
 * @function: the line mode and font (N and F) to leave it in
 * @showing: it may be showing text, which must not be disturbed
 * @plan: the steps are added to this
 *
 * This does not blank the display. If half a byte was pending, the first pulse
 * completes it, which gives at worst Home or one stray data byte.
 */
void textlcd_resync(const struct textlcd_traits *traits, u8 function, bool showing,
		    struct textlcd_plan *plan)
{
	unsigned int pulses = traits->ws0010 ? WS0010_WAKE_PULSES : HD44780_WAKE_PULSES;
	u8 four_bits = HD44780_FUNCTION | function;
	u8 eight_bits = four_bits | HD44780_FUNCTION_8_BITS;
	u8 wake = traits->ws0010 ? 0 : eight_bits;

	textlcd_plan_add(plan, TEXTLCD_STEP_FIRST_WAKE, wake);

	/*
	 * A healthy controller on four wires would take two wake pulses as 0x33,
	 * which is one-line mode, so it gets a whole 0x38 first. From then on
	 * DB3 floats high and keeps N set. Any other still gets all its pulses.
	 */
	if (showing && !traits->eight_bits && !traits->ws0010 &&
	    function & HD44780_FUNCTION_TWO_LINES) {
		textlcd_plan_add(plan, TEXTLCD_STEP_WAKE, wake << 4);
		pulses++;
	}
	while (--pulses)
		textlcd_plan_add(plan, TEXTLCD_STEP_WAKE, wake);

	if (!traits->eight_bits)
		textlcd_plan_add(plan, TEXTLCD_STEP_WAKE, four_bits);
	textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION,
			 traits->eight_bits ? eight_bits : four_bits);

	if (traits->ws0010)
		textlcd_plan_add(plan, TEXTLCD_STEP_INSTRUCTION, WS0010_TEXT_MODE_POWER_ON);
}

/* Each helper adds steps to @plan, and applies their effect to @have. */
struct update {
	struct textlcd_image *have;
	const struct textlcd_image *want;
	struct textlcd_plan *plan;
};

static void instruct(struct update *u, u8 instruction)
{
	textlcd_plan_add(u->plan, TEXTLCD_STEP_INSTRUCTION, instruction);
}

static void force_control(struct update *u, u8 control)
{
	instruct(u, HD44780_CONTROL | control);
	u->have->control = control;
}

static void set_control(struct update *u, u8 control)
{
	if (u->have->control != control)
		force_control(u, control);
}

/* The cursor follows the address counter, so it must not show while that jumps about. */
static void hide_cursor(struct update *u)
{
	set_control(u, u->have->control & ~HD44780_CONTROL_CURSOR);
}

static void set_counter(struct update *u, int index)
{
	if (u->have->counter != index)
		instruct(u, HD44780_DDRAM_ADDRESS | hd44780_address(u->have->function, index));
	u->have->counter = index;
}

static void clear(struct update *u)
{
	textlcd_plan_add(u->plan, TEXTLCD_STEP_SLOW, HD44780_CLEAR);
	memset(u->have->ddram, ' ', sizeof(u->have->ddram));
	u->have->shift = 0;
	/* Some clones leave the address counter where it was. */
	u->have->counter = -1;
}

static void home(struct update *u)
{
	textlcd_plan_add(u->plan, TEXTLCD_STEP_SLOW, HD44780_HOME);
	u->have->shift = 0;
	u->have->counter = 0;
}

/* Puts the modes into a known state, and marks all memory as differing from the image. */
static void start_afresh(struct update *u, const struct textlcd_traits *traits,
			 enum textlcd_stale stale)
{
	unsigned int i;

	textlcd_resync(traits, u->want->function, stale != TEXTLCD_STALE_INIT, u->plan);
	u->have->function = u->want->function;
	u->have->slots = 0;
	for (i = 0; i < HD44780_DDRAM_SIZE; i++)
		u->have->ddram[i] = ~u->want->ddram[i];

	if (stale == TEXTLCD_STALE_INIT) {
		force_control(u, 0);
		clear(u);
	} else {
		force_control(u, u->want->control & HD44780_CONTROL_DISPLAY);
		home(u);
	}
	instruct(u, HD44780_ENTRY_MODE | HD44780_ENTRY_INCREMENT);
}

/* Returns how many bytes it takes to turn @from into @to. NULL stands for all blanks. */
static unsigned int cost_of(const u8 *from, const u8 *to)
{
	unsigned int i, cost = 0;
	bool in_run = false;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		bool differs = (from ? from[i] : ' ') != to[i];

		cost += differs + (differs && !in_run);
		in_run = differs;
	}
	return cost;
}

/* Clear spares no cell, so any character that is to stay would blink. */
static bool clear_is_cheaper(const struct update *u, unsigned int clear_cost)
{
	const u8 *have = u->have->ddram, *want = u->want->ddram;
	unsigned int i, blanked = 0;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		if (want[i] == have[i] && want[i] != ' ')
			return false;
		blanked += want[i] != have[i] && want[i] == ' ';
	}
	return blanked && !u->want->shift && cost_of(have, want) > clear_cost + cost_of(NULL, want);
}

static void write_glyphs(struct update *u, u8 slots)
{
	unsigned int address, next = HD44780_CGRAM_SIZE;

	for (address = 0; slots && address < HD44780_CGRAM_SIZE; address++) {
		u8 slot = BIT(address / TEXTLCD_GLYPH_ROWS), row = u->want->cgram[address];

		if (!(slots & slot) || (u->have->slots & slot && u->have->cgram[address] == row))
			continue;

		if (address != next) {
			hide_cursor(u);
			instruct(u, HD44780_CGRAM_ADDRESS | address);
			u->have->counter = -1;
		}
		textlcd_plan_add(u->plan, TEXTLCD_STEP_DATA, row);
		u->have->cgram[address] = row;
		next = address + 1;
	}

	for (unsigned int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (slots & BIT(slot))
			u->have->shapes[slot] = u->want->shapes[slot];
	u->have->slots |= slots;
}

/* One lap from where the address counter stands needs the fewest addresses. */
static void write_cells(struct update *u, const u8 *codes)
{
	int index = u->have->counter < 0 ? 0 : u->have->counter;
	unsigned int left;

	for (left = HD44780_DDRAM_SIZE; left; left--) {
		int next = index + 1 < HD44780_DDRAM_SIZE ? index + 1 : 0;

		if (u->have->ddram[index] != codes[index]) {
			if (u->have->counter != index)
				hide_cursor(u);
			set_counter(u, index);
			textlcd_plan_add(u->plan, TEXTLCD_STEP_DATA, codes[index]);
			u->have->ddram[index] = codes[index];
			u->have->counter = next;
		}
		index = next;
	}
}

/* A glyph that the user redefines is meant to change in place, unless it is another screen's. */
static bool changes_character(const struct update *u, unsigned int slot)
{
	unsigned int start = slot * TEXTLCD_GLYPH_ROWS;

	if (u->have->shapes[slot] != u->want->shapes[slot])
		return true;
	return u->want->new_screen &&
	       memcmp(&u->have->cgram[start], &u->want->cgram[start], TEXTLCD_GLYPH_ROWS);
}

/* Returns the slots that pass to another character while cells still show them. */
static u8 occupied_slots(const struct update *u)
{
	u8 loaded = u->have->slots & u->want->slots, changing = 0, shown = 0;
	unsigned int i;

	for (i = 0; i < TEXTLCD_GLYPHS; i++)
		if (loaded & BIT(i) && changes_character(u, i))
			changing |= hd44780_slots(u->want->function, i);

	for (i = 0; changing && i < HD44780_DDRAM_SIZE; i++)
		shown |= hd44780_slots(u->want->function, u->have->ddram[i]);
	return changing & shown & u->want->slots;
}

/*
 * Makes sure that no cell shows @slots. A cell that is waiting for one of them stays as
 * it is, or else shows its stand-in meanwhile; a user's glyph has none.
 */
static void vacate(struct update *u, u8 slots)
{
	u8 interim[HD44780_DDRAM_SIZE], function = u->want->function;
	unsigned int i;

	for (i = 0; i < HD44780_DDRAM_SIZE; i++) {
		interim[i] = u->want->ddram[i];
		/* Where both screens have the slot in the same cell, a blank would be a blink. */
		if (u->want->new_screen && interim[i] == u->have->ddram[i])
			continue;
		if (hd44780_slots(function, interim[i]) & slots)
			interim[i] = u->have->ddram[i];
		if (hd44780_slots(function, interim[i]) & slots)
			interim[i] = u->want->fallbacks[i];
		if (hd44780_slots(function, interim[i]) & slots)
			interim[i] = ' ';
	}
	write_cells(u, interim);
}

static void write_memory(struct update *u)
{
	u8 occupied = occupied_slots(u);

	write_glyphs(u, u->want->slots & ~occupied);
	if (occupied) {
		vacate(u, occupied);
		write_glyphs(u, occupied);
	}
	write_cells(u, u->want->ddram);
}

static void shift_display(struct update *u)
{
	unsigned int ring = hd44780_ring(u->want->function);
	unsigned int steps = (u->want->shift + ring - u->have->shift) % ring;
	bool left = steps <= ring / 2;

	for (steps = left ? steps : ring - steps; steps; steps--)
		instruct(u, left ? HD44780_SHIFT_DISPLAY_LEFT : HD44780_SHIFT_DISPLAY_RIGHT);
	u->have->shift = u->want->shift;
}

/**
 * textlcd_update() - plan the steps that make a controller hold an image
 * @traits: the controller's traits
 * @shadow: what it holds now. This is left as the controller will be after the plan.
 * @want: the image
 * @plan: receives the steps
 */
void textlcd_update(const struct textlcd_traits *traits, struct textlcd_shadow *shadow,
		    const struct textlcd_image *want, struct textlcd_plan *plan)
{
	struct update u = { &shadow->image, want, plan };

	plan->count = 0;

	/* N and F may change only in the init sequence, and N rearranges DDRAM. */
	if (u.have->function != want->function)
		textlcd_shadow_invalidate(shadow, TEXTLCD_STALE_MEMORY);

	if (shadow->stale) {
		start_afresh(&u, traits, shadow->stale);
	} else {
		/* A display or cursor that goes off does so before the text changes. */
		if (!(want->control & HD44780_CONTROL_DISPLAY))
			set_control(&u, want->control);
		else if (!(want->control & HD44780_CONTROL_CURSOR))
			hide_cursor(&u);
		if (!want->new_screen && clear_is_cheaper(&u, traits->clear_cost))
			clear(&u);
	}
	shadow->stale = TEXTLCD_STALE_NOTHING;

	shift_display(&u);
	write_memory(&u);
	if (want->counter >= 0)
		set_counter(&u, want->counter);
	set_control(&u, want->control);
}
