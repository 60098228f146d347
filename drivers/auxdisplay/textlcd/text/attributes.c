// SPDX-License-Identifier: GPL-2.0
/* The screen's state as attribute values. A value that is refused changes nothing. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "scan.h"
#include "settings.h"

#define SPACES	" \t\r\n"

static const char *const cursor_names[] = {
	[0] = "off",
	[HD44780_CONTROL_UNDERLINE] = "underline",
	[HD44780_CONTROL_BLINK] = "blink",
	[HD44780_CONTROL_CURSOR] = "both",
};

static bool at_end(const char *text)
{
	return !text[strspn(text, SPACES)];
}

/* Returns a number from 0 to @highest, or -EINVAL. */
static int parse_number(const char *text, int highest)
{
	int number = textlcd_take_number(&text);

	return number >= 0 && number <= highest && at_end(text) ? number : -EINVAL;
}

static int set_position(struct textlcd_screen *screen, const char *text)
{
	int column = textlcd_take_number(&text);
	int row = parse_number(text + strspn(text, " \t"), screen->geometry.rows - 1);

	if (column < 0 || column >= screen->geometry.columns || row < 0)
		return -EINVAL;
	textlcd_screen_move(screen, column, row);
	return 0;
}

/* Takes a word for each row, or all rows in one word. */
static int parse_glyph(const char *text, u8 *rows, unsigned int height)
{
	unsigned int count = 0, digits, i;

	for (text += strspn(text, SPACES); *text; text += strspn(text, SPACES ",")) {
		if (text[0] == '0' && tolower(text[1]) == 'x')
			text += 2;
		for (digits = 0; isxdigit(text[digits]); digits++)
			;

		if (digits == 1 && count < height) {
			rows[count++] = hex_to_bin(*text);
		} else if ((digits == 2 || digits == 2 * height) && count + digits / 2 <= height) {
			if (hex2bin(rows + count, text, digits / 2))
				return -EINVAL;
			count += digits / 2;
		} else {
			return -EINVAL;
		}
		text += digits;
	}

	for (i = 0; i < count; i++)
		if (rows[i] & ~HD44780_GLYPH_ROW_MASK)
			return -EINVAL;
	return count == height ? 0 : -EINVAL;
}

/* Past the last slot, if the tall font has no such glyph */
static unsigned int first_slot(const struct textlcd_screen *screen, unsigned int glyph)
{
	return hd44780_is_tall(screen->function) ? 2 * glyph : glyph;
}

static int set_glyph(struct textlcd_screen *screen, unsigned int glyph, const char *text)
{
	unsigned int slot = first_slot(screen, glyph), height = textlcd_screen_glyph_rows(screen);
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];

	if (at_end(text)) {
		if (slot < TEXTLCD_GLYPHS)
			textlcd_screen_free_glyph(screen, slot);
		return 0;
	}
	if (slot >= TEXTLCD_GLYPHS || parse_glyph(text, rows, height))
		return -EINVAL;
	textlcd_screen_define_glyph(screen, slot, rows, height);
	return 0;
}

static void get_glyph(const struct textlcd_screen *screen, unsigned int glyph, char *value)
{
	unsigned int slot = first_slot(screen, glyph);

	if (slot < TEXTLCD_GLYPHS && screen->user_slots & hd44780_slots(screen->function, slot))
		value = bin2hex(value, &screen->cgram[slot * TEXTLCD_GLYPH_ROWS],
				textlcd_screen_glyph_rows(screen));
	*value = '\0';
}

void textlcd_setting_get(const struct textlcd_screen *screen, enum textlcd_setting setting,
			 char value[TEXTLCD_SETTING_SIZE])
{
	unsigned int number, row;

	switch (setting) {
	case TEXTLCD_COLUMNS:
		number = screen->geometry.columns;
		break;
	case TEXTLCD_ROWS:
		number = screen->geometry.rows;
		break;
	case TEXTLCD_CONTRAST:
		number = screen->contrast;
		break;
	case TEXTLCD_BACKLIGHT:
		number = screen->light ? screen->brightness : 0;
		break;
	case TEXTLCD_DISPLAY:
		number = !!(screen->control & HD44780_CONTROL_DISPLAY);
		break;
	case TEXTLCD_CURSOR:
		snprintf(value, TEXTLCD_SETTING_SIZE, "%s",
			 cursor_names[screen->control & HD44780_CONTROL_CURSOR]);
		return;
	case TEXTLCD_CURSOR_POSITION:
		textlcd_screen_cursor(screen, &number, &row);
		snprintf(value, TEXTLCD_SETTING_SIZE, "%u %u", number, row);
		return;
	case TEXTLCD_CHARSET:
		snprintf(value, TEXTLCD_SETTING_SIZE, "%s",
			 screen->rom ? screen->rom->name : TEXTLCD_RAW);
		return;
	case TEXTLCD_WRAP:
		number = screen->wrap;
		break;
	case TEXTLCD_SCROLL:
		number = screen->scroll;
		break;
	default:
		get_glyph(screen, setting - TEXTLCD_GLYPH0, value);
		return;
	}
	snprintf(value, TEXTLCD_SETTING_SIZE, "%u", number);
}

/* Digits are read as a number, since kstrtobool() would take 01 for off. */
static int parse_switch(const char *value)
{
	bool on;

	if (isdigit(*value))
		return parse_number(value, 1);
	return kstrtobool(value, &on) ?: on;
}

static int parse_cursor(const char *value)
{
	unsigned int style;

	for (style = 0; style < ARRAY_SIZE(cursor_names); style++)
		if (textlcd_is_word(value, cursor_names[style]))
			return style;
	return -EINVAL;
}

/* For the settings that are one number or name: its value or index, or -EINVAL */
static int parse_scalar(enum textlcd_setting setting, const char *value)
{
	switch (setting) {
	case TEXTLCD_CONTRAST:
	case TEXTLCD_BACKLIGHT:
		return parse_number(value, TEXTLCD_FULL_LEVEL);
	case TEXTLCD_DISPLAY:
	case TEXTLCD_WRAP:
	case TEXTLCD_SCROLL:
		return parse_switch(value);
	case TEXTLCD_CURSOR:
		return parse_cursor(value);
	default:
		return -EINVAL;
	}
}

int textlcd_setting_set(struct textlcd_screen *screen, enum textlcd_setting setting,
			const char *value)
{
	int number;

	if (setting < TEXTLCD_GLYPH0 + TEXTLCD_GLYPHS)
		return set_glyph(screen, setting - TEXTLCD_GLYPH0, value);
	if (setting == TEXTLCD_CURSOR_POSITION)
		return set_position(screen, value);
	if (setting == TEXTLCD_CHARSET)
		return textlcd_charset_find(value, &screen->rom);

	number = parse_scalar(setting, value);
	if (number < 0)
		return number;

	switch (setting) {
	case TEXTLCD_CONTRAST:
		screen->contrast = number;
		screen->wants_contrast = true;
		break;
	case TEXTLCD_BACKLIGHT:
		textlcd_screen_light(screen, number);
		if (number && screen->dimmable)
			screen->brightness = number;
		break;
	case TEXTLCD_DISPLAY:
		screen->control &= ~HD44780_CONTROL_DISPLAY;
		screen->control |= number ? HD44780_CONTROL_DISPLAY : 0;
		break;
	case TEXTLCD_CURSOR:
		screen->control = (screen->control & ~HD44780_CONTROL_CURSOR) | number;
		break;
	case TEXTLCD_WRAP:
		textlcd_screen_set_wrap(screen, number);
		screen->wrap_at_reset = number;
		break;
	case TEXTLCD_SCROLL:
		screen->scroll = number;
		/* A scroll that was deferred will not come now. */
		if (!number && screen->row == screen->geometry.rows)
			textlcd_screen_move(screen, screen->column, 0);
		break;
	default:
		break;
	}
	return 0;
}
