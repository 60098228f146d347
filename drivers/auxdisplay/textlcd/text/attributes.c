// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes in /sys/class/misc/lcd, and how their values are spelt.
 *
 * To add one, give it a member in struct textlcd_settings, a row in the table at
 * the end of this file, and an entry in Documentation/ABI/testing/sysfs-class-misc-textlcd.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "scan.h"
#include "stream.h"

#define SPACES	" \t\r\n"

static bool at_end(const char *text)
{
	return !text[strspn(text, SPACES)];
}

/* Reads a decimal number of at most @max, and steps over it. */
static int take_number(const char **text, u32 max, u32 *number)
{
	u64 value = 0;

	if (**text == '+')
		(*text)++;
	if (!isdigit(**text))
		return -EINVAL;

	for (; isdigit(**text); (*text)++) {
		value = value * 10 + **text - '0';
		if (value > max)
			return -EINVAL;
	}
	*number = value;
	return 0;
}

static int parse_number(const char *text, u32 max, u32 *number)
{
	if (take_number(&text, max, number) || !at_end(text))
		return -EINVAL;
	return 0;
}

static int parse_switch(const char *text, bool *on)
{
	u32 number;

	/* kstrtobool() would take 01 for off. */
	if (!isdigit(*text))
		return kstrtobool(text, on);
	if (parse_number(text, 1, &number))
		return -EINVAL;
	*on = number;
	return 0;
}

static u32 *number_of(const struct textlcd_attribute *attr, const struct textlcd_screen *screen)
{
	return (void *)screen->settings + attr->offset;
}

static int number_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		       char *buf)
{
	return sysfs_emit(buf, "%u\n", *number_of(attr, screen));
}

static int number_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			const char *buf, size_t count)
{
	u32 number;

	if (parse_number(buf, attr->max, &number))
		return -EINVAL;
	if (number < attr->min && (number || !attr->takes_zero))
		return -EINVAL;
	*number_of(attr, screen) = number;
	return 0;
}

static int columns_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
			char *buf)
{
	return sysfs_emit(buf, "%u\n", screen->geometry.columns);
}

static int rows_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		     char *buf)
{
	return sysfs_emit(buf, "%u\n", screen->geometry.rows);
}

static int label_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		      char *buf)
{
	return sysfs_emit(buf, "%s\n", screen->settings->label);
}

static int screen_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		       char *buf)
{
	static const char *const names[] = {
		[TEXTLCD_MAIN] = "main",
		[TEXTLCD_IDLE] = "idle",
		[TEXTLCD_ALERT] = "alert",
	};

	return sysfs_emit(buf, "%s\n", names[screen->kind]);
}

static int contrast_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			  const char *buf, size_t count)
{
	if (number_store(attr, screen, buf, count))
		return -EINVAL;
	screen->settings->contrast_written = true;
	return 0;
}

static int backlight_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
			  char *buf)
{
	return sysfs_emit(buf, "%u\n", screen->switches->light ? screen->settings->brightness : 0);
}

static int backlight_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			   const char *buf, size_t count)
{
	u32 level;

	if (parse_number(buf, TEXTLCD_FULL_LEVEL, &level))
		return -EINVAL;
	textlcd_screen_light(screen, level);
	if (level && screen->settings->features & TEXTLCD_HAS_DIMMER)
		screen->settings->brightness = level;
	return 0;
}

static int timeout_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			 const char *buf, size_t count)
{
	if (number_store(attr, screen, buf, count))
		return -EINVAL;
	/* A new timeout counts from now. */
	screen->switches->light_written = true;
	return 0;
}

static int color_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		      char *buf)
{
	return sysfs_emit(buf, "%06x\n", screen->settings->color);
}

static int color_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
		       const char *buf, size_t count)
{
	u8 rgb[3];

	if (textlcd_line_length(buf, count) != 2 * sizeof(rgb) || hex2bin(rgb, buf, sizeof(rgb)))
		return -EINVAL;
	screen->settings->color = rgb[0] << 16 | rgb[1] << 8 | rgb[2];
	return 0;
}

static int display_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
			char *buf)
{
	return sysfs_emit(buf, "%u\n", screen->switches->display);
}

static int display_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			 const char *buf, size_t count)
{
	return parse_switch(buf, &screen->switches->display);
}

static int charset_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
			char *buf)
{
	const struct textlcd_rom *rom = screen->settings->rom;

	return sysfs_emit(buf, "%s\n", rom ? rom->name : TEXTLCD_RAW);
}

static int charset_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			 const char *buf, size_t count)
{
	return textlcd_charset_find(buf, &screen->settings->rom);
}

static const char *const cursor_names[] = {
	[0] = "off",
	[HD44780_CONTROL_UNDERLINE] = "underline",
	[HD44780_CONTROL_BLINK] = "blink",
	[HD44780_CONTROL_CURSOR] = "both",
};

static int cursor_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		       char *buf)
{
	return sysfs_emit(buf, "%s\n", cursor_names[screen->cursor_style]);
}

static int cursor_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			const char *buf, size_t count)
{
	for (unsigned int style = 0; style < ARRAY_SIZE(cursor_names); style++) {
		if (textlcd_is_word(buf, cursor_names[style])) {
			screen->cursor_style = style;
			return 0;
		}
	}
	return -EINVAL;
}

static int position_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
			 char *buf)
{
	unsigned int column, row;

	textlcd_screen_cursor(screen, &column, &row);
	return sysfs_emit(buf, "%u %u\n", column, row);
}

static int position_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			  const char *buf, size_t count)
{
	u32 column, row;

	if (take_number(&buf, screen->geometry.columns - 1, &column) || !strspn(buf, " \t") ||
	    parse_number(buf + strspn(buf, " \t"), screen->geometry.rows - 1, &row))
		return -EINVAL;
	textlcd_screen_move(screen, column, row);
	return 0;
}

static int wrap_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		     char *buf)
{
	return sysfs_emit(buf, "%u\n", screen->wrap);
}

static int wrap_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
		      const char *buf, size_t count)
{
	if (parse_switch(buf, &screen->wrap_at_reset))
		return -EINVAL;
	textlcd_screen_set_wrap(screen, screen->wrap_at_reset);
	return 0;
}

static int scroll_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		       char *buf)
{
	return sysfs_emit(buf, "%u\n", screen->scroll);
}

static int scroll_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			const char *buf, size_t count)
{
	if (parse_switch(buf, &screen->scroll))
		return -EINVAL;
	/* A scroll that was deferred will not come now. */
	if (!screen->scroll && screen->row == screen->geometry.rows)
		textlcd_screen_move(screen, screen->column, 0);
	return 0;
}

static int marquee_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			 const char *buf, size_t count)
{
	if (number_store(attr, screen, buf, count))
		return -EINVAL;
	textlcd_screen_keep_long_rows(screen, screen->settings->marquee_ms);
	return 0;
}

static int row_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		    char *buf)
{
	return textlcd_dump_row(screen, attr->index, buf);
}

static int row_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
		     const char *buf, size_t count)
{
	while (count && (buf[count - 1] == '\n' || buf[count - 1] == '\r'))
		count--;
	if (memchr(buf, '\n', count))
		return -EINVAL;
	textlcd_line_set(screen, attr->index, buf, count);
	return 0;
}

/* Takes a word of hex digits for each row, or all rows in one word. */
static int parse_glyph(const char *text, u8 *rows, unsigned int height)
{
	unsigned int count = 0, digits;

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

	for (unsigned int i = 0; i < count; i++)
		if (rows[i] & ~HD44780_GLYPH_ROW_MASK)
			return -EINVAL;
	return count == height ? 0 : -EINVAL;
}

/* A tall glyph takes two slots, so the upper half of the glyphs then lie past the last slot. */
static unsigned int first_slot(const struct textlcd_screen *screen, unsigned int glyph)
{
	return hd44780_is_tall(screen->function) ? 2 * glyph : glyph;
}

static int glyph_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		      char *buf)
{
	unsigned int slot = first_slot(screen, attr->index);
	char digits[2 * TEXTLCD_TALL_GLYPH_ROWS + 1] = {};

	if (slot < TEXTLCD_GLYPHS && screen->user_slots & hd44780_slots(screen->function, slot))
		bin2hex(digits, &screen->cgram[slot * TEXTLCD_GLYPH_ROWS],
			textlcd_screen_glyph_rows(screen));
	return sysfs_emit(buf, "%s\n", digits);
}

static int glyph_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
		       const char *buf, size_t count)
{
	unsigned int slot = first_slot(screen, attr->index);
	unsigned int height = textlcd_screen_glyph_rows(screen);
	u8 rows[TEXTLCD_TALL_GLYPH_ROWS];

	if (at_end(buf)) {
		if (slot < TEXTLCD_GLYPHS)
			textlcd_screen_free_glyph(screen, slot);
		return 0;
	}
	if (slot >= TEXTLCD_GLYPHS || parse_glyph(buf, rows, height))
		return -EINVAL;
	textlcd_screen_define_glyph(screen, slot, rows, height);
	return 0;
}

static int shutdown_show(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
			 char *buf)
{
	size_t length = screen->settings->shutdown_length;

	memcpy(buf, screen->settings->shutdown_message, length);
	buf[length] = '\n';
	return length + 1;
}

static int shutdown_store(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
			  const char *buf, size_t count)
{
	size_t length = textlcd_line_length(buf, count);

	if (length > TEXTLCD_MAX_SHUTDOWN_MESSAGE)
		return -EINVAL;
	memcpy(screen->settings->shutdown_message, buf, length);
	screen->settings->shutdown_length = length;
	return 0;
}

#define SETTING(member)	.offset = offsetof(struct textlcd_settings, member)

#define ROW(n, ...)	{ "row" #n, row_show, row_store, .index = (n), .shows_top = true, \
			  .affects = TEXTLCD_AFFECTS_SCREEN, __VA_ARGS__ }
#define GLYPH(n)	{ "glyph" #n, glyph_show, glyph_store, .index = (n), \
			  .affects = TEXTLCD_AFFECTS_SCREEN }

const struct textlcd_attribute textlcd_attributes[] = {
	{ "columns", columns_show },
	{ "rows", rows_show },
	{ "label", label_show },
	{ "screen", screen_show, .shows_top = true },
	{ "alert_ms", number_show, number_store, SETTING(alert_ms),
	  .min = TEXTLCD_MIN_ALERT_MS, .max = U32_MAX, .affects = TEXTLCD_AFFECTS_ALERTS },

	{ "display", display_show, display_store, .affects = TEXTLCD_AFFECTS_SCREEN },
	{ "charset", charset_show, charset_store, .affects = TEXTLCD_AFFECTS_SCREEN },
	{ "cursor", cursor_show, cursor_store, .affects = TEXTLCD_AFFECTS_SCREEN },
	{ "cursor_position", position_show, position_store, .affects = TEXTLCD_AFFECTS_SCREEN },
	{ "wrap", wrap_show, wrap_store, .affects = TEXTLCD_AFFECTS_SCREEN },
	{ "scroll", scroll_show, scroll_store, .affects = TEXTLCD_AFFECTS_SCREEN },
	{ "marquee_ms", number_show, marquee_store, SETTING(marquee_ms),
	  .min = TEXTLCD_MIN_MARQUEE_MS, .max = U32_MAX, .takes_zero = true,
	  .affects = TEXTLCD_AFFECTS_SCREEN },
	ROW(0),
	ROW(1, .needs = TEXTLCD_HAS_ROW(1)),
	ROW(2, .needs = TEXTLCD_HAS_ROW(2)),
	ROW(3, .needs = TEXTLCD_HAS_ROW(3)),
	GLYPH(0), GLYPH(1), GLYPH(2), GLYPH(3), GLYPH(4), GLYPH(5), GLYPH(6), GLYPH(7),

	{ "contrast", number_show, contrast_store, SETTING(contrast), .max = TEXTLCD_FULL_LEVEL,
	  .needs = TEXTLCD_HAS_CONTRAST, .affects = TEXTLCD_AFFECTS_CONTRAST },
	{ "backlight", backlight_show, backlight_store,
	  .needs = TEXTLCD_HAS_LIGHT, .affects = TEXTLCD_AFFECTS_LIGHT | TEXTLCD_AFFECTS_SCREEN },
	{ "backlight_color", color_show, color_store,
	  .needs = TEXTLCD_HAS_COLORS, .affects = TEXTLCD_AFFECTS_LIGHT },
	{ "backlight_timeout_ms", number_show, timeout_store, SETTING(backlight_timeout_ms),
	  .max = U32_MAX, .needs = TEXTLCD_HAS_LIGHT, .affects = TEXTLCD_AFFECTS_LIGHT },

	{ "refresh_ms", number_show, number_store, SETTING(refresh_ms),
	  .min = TEXTLCD_MIN_REFRESH_MS, .max = U32_MAX, .takes_zero = true,
	  .affects = TEXTLCD_AFFECTS_REPAIR },
	{ "repairs", number_show, NULL, SETTING(repairs), .needs = TEXTLCD_HAS_READBACK },
	{ "bus_max_hz", number_show, number_store, SETTING(bus_max_hz),
	  .min = TEXTLCD_LOWEST_HZ, .max = TEXTLCD_HIGHEST_HZ,
	  .needs = TEXTLCD_HAS_I2C, .affects = TEXTLCD_AFFECTS_BUS },
	{ "shutdown_message", shutdown_show, shutdown_store },
	{ }
};
