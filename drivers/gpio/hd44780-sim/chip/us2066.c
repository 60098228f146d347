// SPDX-License-Identifier: GPL-2.0
/* The US2066's three sets of instructions: the fundamental, the extended and the OLED set */

#include "built-in.h"

/* These are Function Set's bits. With EXTENDED, bit 0 is REVERSED and bit 2 makes glyphs blink. */
#define TWO_LINES	0x08
#define DOUBLE_HEIGHT	0x04
#define EXTENDED	0x02
#define SPECIAL		0x01
#define REVERSED	0x01
/* The HD44780 model is given this Function Set, with only TWO_LINES added. */
#define PLAIN_FUNCTION	0x30

#define CLEAR		0x01

/* In the extended set, the two SELECT instructions take their parameter as a data byte. */
enum { SELECT_REGULATOR = 0x71, SELECT_ROM, LEAVE_OLED_SET = 0x78, ENTER_OLED_SET };
#define SIX_DOTS	0x04
#define SHORT_LINES	0x01
#define SCAN		0x03
#define SCAN_UPRIGHT	0x02

/* In the OLED set, each instruction takes its parameter as another instruction byte. */
enum { FADE = 0x23, BRIGHTNESS = 0x81, CLOCK = 0xd5, PHASES = 0xd9, SEGMENTS, VCOMH, VSL_GPIO };
#define SEGMENTS_MIRRORED	0x20
#define SEGMENTS_ALTERNATE	0x10

#define DEFAULT_BRIGHTNESS	0x7f

void sim_us2066_set_glass(struct sim_us2066 *us, unsigned int rows, bool sequential)
{
	us->glass_rows = rows;
	us->glass_segments = sequential ? 0 : SEGMENTS_ALTERNATE;
}

unsigned int sim_us2066_lines(const struct sim_us2066 *us)
{
	return 1 + us->set->chips->two_lines + 2 * us->set->chips->short_lines;
}

/* Returns how many character codes, counted from 0, show glyphs from CGRAM. */
unsigned int sim_us2066_glyph_codes(const struct sim_us2066 *us)
{
	static const u8 codes[] = { 16, 8, 6, 0 };

	return codes[us->glyph_option];
}

/* Returns false if the settings mirror, shuffle, stretch or invert the dots on this glass. */
bool sim_us2066_legible(const struct sim_us2066 *us)
{
	return us->scan == SCAN_UPRIGHT && us->segments == us->glass_segments &&
	       sim_us2066_lines(us) == us->glass_rows &&
	       !us->double_height && !us->six_dots && !us->reversed;
}

static bool lit(const struct sim_us2066 *us)
{
	return us->set->chips->display && sim_us2066_legible(us);
}

/* Call this before sim_chip_reset(), which clears the display bit that is read here. */
void sim_us2066_reset(struct sim_us2066 *us)
{
	us->set->record.count.blinks += lit(us);
	*us = (struct sim_us2066){
		.set = us->set, .glass_segments = us->glass_segments, .glass_rows = us->glass_rows,
		.segments = SEGMENTS_ALTERNATE, .brightness = DEFAULT_BRIGHTNESS,
	};
}

void sim_us2066_new_message(struct sim_us2066 *us)
{
	us->waiting_in_message = false;
}

static void await_parameter(struct sim_us2066 *us, u8 code)
{
	us->waiting = code;
	us->waiting_in_message = true;
}

static void take_parameter(struct sim_us2066 *us, u8 value)
{
	struct sim_counters *count = &us->set->record.count;

	switch (us->waiting) {
	case SELECT_ROM:
		count->lit_rom_selections += us->set->chips->display;
		count->font_changes += (us->rom << 2 | us->glyph_option) != (value & 0x0f);
		us->rom = value >> 2 & 3;
		us->glyph_option = value & 3;
		break;
	case BRIGHTNESS:
		count->light_changes += us->brightness != value;
		us->brightness = value;
		break;
	case SEGMENTS:
		us->segments = value & (SEGMENTS_MIRRORED | SEGMENTS_ALTERNATE);
		break;
	}
	us->waiting = 0;
}

static bool oled_instruction(struct sim_us2066 *us, u8 code)
{
	switch (code) {
	case FADE:
	case BRIGHTNESS:
	case CLOCK:
	case PHASES ... VSL_GPIO:
		await_parameter(us, code);
		return true;
	case LEAVE_OLED_SET:
		us->oled_set = false;
		return true;
	default:
		return code == ENTER_OLED_SET;
	}
}

static bool extended_instruction(struct sim_us2066 *us, u8 code)
{
	struct sim_chip *chip = us->set->chips;

	switch (code) {
	case 0x04 ... 0x07:
		us->scan = code & SCAN;
		return true;
	case 0x08 ... 0x0f:
		us->set->record.count.line_changes += chip->short_lines != !!(code & SHORT_LINES);
		chip->short_lines = code & SHORT_LINES;
		us->six_dots = code & SIX_DOTS;
		return true;
	case SELECT_REGULATOR:
	case SELECT_ROM:
		await_parameter(us, code);
		return true;
	case LEAVE_OLED_SET:
	case ENTER_OLED_SET:
		us->oled_set = code == ENTER_OLED_SET;
		return true;
	/* These set which lines shift or scroll, and how far. That is not modelled. */
	case 0x10 ... 0x1f:
	case 0x80 ... 0xff:
		return true;
	default:
		return false;
	}
}

static void function_set(struct sim_us2066 *us, u8 code)
{
	us->extended = code & EXTENDED;
	if (us->extended) {
		us->reversed = code & REVERSED;
	} else {
		us->double_height = code & DOUBLE_HEIGHT;
		us->special = code & SPECIAL;
	}
	sim_chip_instruction(us->set, us->set->chips, PLAIN_FUNCTION | (code & TWO_LINES));
}

/* Counts a byte that is not passed to the HD44780 model, and makes the chip busy for it. */
static void start_executing(struct sim_chipset *set)
{
	set->record.count.instructions++;
	set->chips->busy_until = set->record.now + set->profile->instruction[set->corner];
}

static bool execute(struct sim_us2066 *us, u8 code)
{
	if (us->oled_set) {
		start_executing(us->set);
		if (!us->waiting)
			return oled_instruction(us, code);
		take_parameter(us, code);
		return true;
	}

	us->waiting = 0;
	if (sim_is_function_set(code)) {
		function_set(us, code);
		return true;
	}
	if (us->extended && code > CLEAR) {
		start_executing(us->set);
		return extended_instruction(us, code);
	}
	/* While IS is set, Shift and Set CGRAM Address do not exist. */
	if (us->special && code >= 0x10 && code < 0x80)
		return false;
	sim_chip_instruction(us->set, us->set->chips, code);
	return true;
}

/* Returns false, and ignores @code, if the selected set has no such instruction. */
bool sim_us2066_instruction(struct sim_us2066 *us, u8 code)
{
	bool was_lit = lit(us), known = execute(us, code);

	us->set->record.count.blinks += was_lit && !lit(us);
	return known;
}

bool sim_us2066_byte(struct sim_us2066 *us, bool rs, u8 value)
{
	struct sim_chipset *set = us->set;

	/*
	 * A parameter of the wrong kind is a violation only in its instruction's
	 * message. If that message was cut short, the host cannot know that the chip
	 * expects one.
	 */
	if (us->waiting && us->waiting_in_message && rs == us->oled_set)
		sim_violate(&set->record, SIM_PARAMETER, value, us->waiting);

	if (!rs) {
		if (!sim_us2066_instruction(us, value))
			sim_violate(&set->record, SIM_WRONG_SET, value, 0);
	} else if (us->oled_set) {
		sim_violate(&set->record, SIM_WRONG_SET, value, 0);
	} else if (us->waiting) {
		start_executing(set);
		take_parameter(us, value);
	} else {
		return sim_chip_write(set, set->chips, value);
	}
	return false;
}
