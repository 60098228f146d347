// SPDX-License-Identifier: GPL-2.0
/* A Matrix Orbital display, as far as LCDd and lcd4linux use one. It does no I/O. */

#include <string.h>
#include <sys/param.h>

#include "serial/serial.h"

#define PREFIX		0xfe
#define OUTPUTS		8
#define VFD_FULL_LEVEL	3
#define FIRMWARE	0x10
/* lcd4linux accepts this for any model. */
#define UNKNOWN_TYPE	0xff

enum code {
	POLL_KEY	= 0x26,
	ASK_SERIAL	= 0x35,
	ASK_VERSION	= 0x36,
	ASK_TYPE	= 0x37,
	STARTUP_SCREEN	= 0x40,
	LIGHT_ON	= 0x42,
	LIGHT_OFF	= 0x46,
	MOVE		= 0x47,
	UNDERLINE_ON	= 0x4a,
	UNDERLINE_OFF	= 0x4b,
	DEFINE_GLYPH	= 0x4e,
	CONTRAST	= 0x50,
	OUTPUT_OFF	= 0x56,
	OUTPUT_ON	= 0x57,
	CLEAR		= 0x58,
	VFD_BRIGHTNESS	= 0x59,
	BRIGHTNESS	= 0x99,
};

/* Commands that are skipped are here too, so that their arguments do not show as text. */
static const uint8_t argument_counts[256] = {
	[LIGHT_ON] = 1, [CONTRAST] = 1, [BRIGHTNESS] = 1, [VFD_BRIGHTNESS] = 1,
	[MOVE] = 2, [DEFINE_GLYPH] = 1 + TEXTLCD_GLYPH_ROWS,
	/* Outputs and fans */
	[OUTPUT_OFF] = 1, [OUTPUT_ON] = 1,
	[0xc0] = 2, [0xc1] = 1, [0xc3] = 2, [0xc4] = 1, [0xc5] = 1,
	/* The module's own digits and bars */
	[0x23] = 2, [0x3d] = 2, [0x6f] = 3, [0x7c] = 4,
	/* The port and the keypad */
	[0x33] = 1, [0x39] = 1, [0x3a] = 2, [0xa0] = 1, [0xa4] = 2,
	[0x55] = 1, [0x7e] = 1, [0xd5] = 50,
	/* What the module stores, its locks and its reset */
	[0x34] = 2, [0x91] = 1, [0x93] = 1, [0x98] = 1, [0xc2] = 9,
	[0xca] = 3, [0xcb] = 3, [0xfd] = 4,
	/* Adafruit's colour and size */
	[0xd0] = 3, [0xd1] = 2,
};

static const struct {
	uint8_t columns, rows, type;
} types[] = {
	{ 16, 2, 0x34 }, { 20, 4, 0x09 }, { 40, 4, 0x0a },
	{ 20, 2, 0x08 }, { 40, 2, 0x33 }, { 16, 4, 0x04 }, { 8, 2, 0x01 },
};

static uint8_t type_of(const struct orbital *orbital)
{
	for (size_t i = 0; i < ARRAY_SIZE(types); i++)
		if (types[i].columns == orbital->columns && types[i].rows == orbital->rows)
			return types[i].type;
	return UNKNOWN_TYPE;
}

static void clear(struct orbital *orbital)
{
	memset(orbital->view.text, ' ', sizeof(orbital->view.text));
	orbital->pen = (struct orbital_place){};
	orbital->just_moved = false;
	orbital->is_parked = false;
}

void orbital_init(struct orbital *orbital, int columns, int rows)
{
	memset(orbital, 0, sizeof(*orbital));
	orbital->columns = columns;
	orbital->rows = rows;
	orbital->view.contrast = ORBITAL_USUAL_CONTRAST;
	clear(orbital);
}

static void move(struct orbital *orbital, int column, int row)
{
	if (orbital->just_moved) {
		orbital->parked = orbital->pen;
		orbital->is_parked = true;
	}
	orbital->pen = (struct orbital_place){ MAX(column - 1, 0), MAX(row - 1, 0) };
	orbital->just_moved = true;
	orbital->in_run = true;
}

static void dim(struct orbital_view *view, uint8_t brightness)
{
	view->light = brightness ? ORBITAL_LIGHT_ON : ORBITAL_LIGHT_OFF;
	view->brightness = brightness ?: view->brightness;
}

/* Returns the size of the reply. */
static size_t obey(struct orbital *orbital, enum code code, const uint8_t *arguments,
		   uint8_t *reply)
{
	struct orbital_view *view = &orbital->view;

	switch (code) {
	case CLEAR:
		clear(orbital);
		orbital->clears_by_form_feed = false;
		break;
	case MOVE:
		move(orbital, arguments[0], arguments[1]);
		break;
	case DEFINE_GLYPH:
		if (arguments[0] < TEXTLCD_GLYPHS)
			memcpy(view->glyphs[arguments[0]], arguments + 1, TEXTLCD_GLYPH_ROWS);
		break;
	case UNDERLINE_ON:
	case UNDERLINE_OFF:
		view->underline = code == UNDERLINE_ON;
		break;
	case LIGHT_ON:
		/* The minutes are ignored: lcd4linux sends its Backlight level in their place. */
		view->light = ORBITAL_LIGHT_ON;
		break;
	case LIGHT_OFF:
		dim(view, 0);
		break;
	case BRIGHTNESS:
		dim(view, arguments[0]);
		break;
	case VFD_BRIGHTNESS:
		dim(view, MIN(arguments[0], VFD_FULL_LEVEL) * ORBITAL_FULL_LEVEL / VFD_FULL_LEVEL);
		break;
	case CONTRAST:
		view->contrast = arguments[0];
		break;
	/* LCDd takes a late reply for keys, so none may be a capital letter. */
	case ASK_TYPE:
		*reply = type_of(orbital);
		return 1;
	case ASK_VERSION:
		*reply = FIRMWARE;
		return 1;
	case ASK_SERIAL:
		memset(reply, 0, 2);
		return 2;
	case POLL_KEY:
		*reply = 0;
		return 1;
	default:
		break;
	}
	return 0;
}

static void put(struct orbital *orbital, uint8_t byte)
{
	struct orbital_place *pen = &orbital->pen;

	/*
	 * With some models lcd4linux clears by a form feed, and starts with one.
	 * From LCDd it is a cell of someone's text, which always follows a move.
	 */
	if (byte == '\f' && (orbital->clears_by_form_feed || !orbital->in_run)) {
		clear(orbital);
		orbital->clears_by_form_feed = true;
		return;
	}
	if (pen->column < orbital->columns && pen->row < orbital->rows)
		orbital->view.text[pen->row][pen->column++] = byte;
	orbital->just_moved = false;
}

/* Whether @byte shows that the command so far has ended */
static bool cuts_short(const struct orbital *orbital, uint8_t byte)
{
	uint8_t code = orbital->command[1];

	/* lcd4linux lets a prefix through in text, and the next command may follow at once. */
	if (orbital->length == 1)
		return byte == PREFIX;
	/* A model with one output sends no number. */
	return orbital->length == 2 && (code == OUTPUT_OFF || code == OUTPUT_ON) &&
	       (!byte || byte > OUTPUTS);
}

static size_t argument_count(const struct orbital *orbital, uint8_t code)
{
	return code == STARTUP_SCREEN ? orbital->columns * orbital->rows : argument_counts[code];
}

/* Takes the client's next byte, and returns the size of the reply. */
size_t orbital_take(struct orbital *orbital, uint8_t byte, uint8_t reply[ORBITAL_LONGEST_REPLY])
{
	uint8_t *command = orbital->command;

	if (cuts_short(orbital, byte))
		orbital->length = 0;
	if (!orbital->length && byte != PREFIX) {
		put(orbital, byte);
		return 0;
	}

	orbital->in_run = false;
	command[orbital->length++] = byte;
	if (orbital->length < 2 + argument_count(orbital, command[1]))
		return 0;
	orbital->length = 0;
	return obey(orbital, command[1], command + 2, reply);
}

void orbital_change_client(struct orbital *orbital)
{
	orbital->in_run = false;
}

/* Forgets a command that is half received, so that it does not swallow the next client's text. */
void orbital_drop_command(struct orbital *orbital)
{
	orbital->length = 0;
}

/* LCDd places the cursor before it draws, and would have it trail the text for a frame. */
const struct orbital_view *orbital_end_frame(struct orbital *orbital)
{
	struct orbital_view *view = &orbital->view;

	if (!view->underline)
		view->cursor = (struct orbital_place){};
	else if (orbital->is_parked && !orbital->just_moved)
		view->cursor = orbital->parked;
	else
		view->cursor = orbital->pen;
	orbital->is_parked = false;
	orbital->just_moved = false;
	return view;
}

/* The scale bends so that LCDd's default is @usual, the percentage that the panel was set to. */
int orbital_contrast_percent(uint8_t contrast, int usual)
{
	if (contrast <= ORBITAL_USUAL_CONTRAST)
		return usual * contrast / ORBITAL_USUAL_CONTRAST;
	return usual + (TEXTLCD_FULL_LEVEL - usual) * (contrast - ORBITAL_USUAL_CONTRAST) /
		       (ORBITAL_FULL_LEVEL - ORBITAL_USUAL_CONTRAST);
}
