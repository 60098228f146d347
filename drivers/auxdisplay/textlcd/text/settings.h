/* SPDX-License-Identifier: GPL-2.0 */
/* The settings of a panel as a whole, and the attributes that read and write them */
#ifndef TEXTLCD_SETTINGS_H
#define TEXTLCD_SETTINGS_H

#include <linux/bits.h>
#include <linux/types.h>
#include <uapi/linux/textlcd.h>

struct textlcd_rom;
struct textlcd_screen;

/* These say what a panel has, and so which attributes it gets. */
#define TEXTLCD_HAS_ROW(row)	BIT(row)
#define TEXTLCD_HAS_CONTRAST	BIT(4)
#define TEXTLCD_HAS_LIGHT	BIT(5)
#define TEXTLCD_HAS_DIMMER	BIT(6)
#define TEXTLCD_HAS_COLORS	BIT(7)
#define TEXTLCD_HAS_I2C		BIT(8)
#define TEXTLCD_HAS_READBACK	BIT(9)
#define TEXTLCD_HAS_BUTTONS	BIT(10)

/**
 * struct textlcd_switches - what both escapes and attributes switch on and off
 * @display: the text is visible
 * @light: the backlight is on
 * @light_written: someone has set @light since the last flush, perhaps to the
 *	value that it had. The flush then sends it anyway, and restarts its timeout.
 */
struct textlcd_switches {
	bool display, light, light_written;
};

/**
 * struct textlcd_settings - what belongs to the panel, and not to a screen
 * @features: a mask of TEXTLCD_HAS_*, which never changes
 * @label: the label property, or an empty string
 * @rom: the character ROM, or NULL for the charset "raw"
 * @switches: the display's and the backlight's switches
 * @brightness: the backlight's level while it is on, from 1 to %TEXTLCD_FULL_LEVEL
 * @color: the backlight's colour, as 0xRRGGBB
 * @backlight_timeout_ms: how long the backlight stays on after a change, or 0 for ever
 * @contrast: from 0 to %TEXTLCD_FULL_LEVEL
 * @marquee_ms: the time between two steps of a long row, or 0
 * @alert_ms: how long an alert shows
 * @refresh_ms: the longest that a fault may last, or 0 for no repairs
 * @bus_max_hz: the fastest that the I2C clock ever runs
 * @repairs: how many faults reading back has found
 * @contrast_written: the next flush sends @contrast, even if it has not changed
 * @flash_requested: the next flush lights the backlight for a few seconds
 * @init_requested: the next flush initialises the controllers again
 * @shutdown_length: the number of bytes in @shutdown_message
 * @shutdown_message: a stream of bytes. It is not a string, since code 0 is a glyph.
 */
struct textlcd_settings {
	unsigned int features;
	const char *label;
	const struct textlcd_rom *rom;
	struct textlcd_switches switches;
	u32 brightness, color, backlight_timeout_ms;
	u32 contrast, marquee_ms, alert_ms, refresh_ms, bus_max_hz, repairs;
	bool contrast_written, flash_requested, init_requested;
	size_t shutdown_length;
	char shutdown_message[TEXTLCD_MAX_SHUTDOWN_MESSAGE];
};

/* These tell the panel what it must bring up to date after an attribute was written. */
#define TEXTLCD_AFFECTS_SCREEN		BIT(0)
#define TEXTLCD_AFFECTS_LIGHT		BIT(1)
#define TEXTLCD_AFFECTS_CONTRAST	BIT(2)
#define TEXTLCD_AFFECTS_REPAIR		BIT(3)
#define TEXTLCD_AFFECTS_BUS		BIT(4)
#define TEXTLCD_AFFECTS_ALERTS		BIT(5)

/**
 * struct textlcd_attribute - one row of the table of attributes
 * @name: its name in sysfs; NULL ends the table
 * @show: prints the value and a newline into a page, and returns the length
 * @store: takes a value of @count bytes with a terminator after them. Returns 0,
 *	or -EINVAL with nothing changed. It is NULL if the attribute is read-only.
 * @index: the number of its glyph or row
 * @offset: where its u32 is in the settings, for number_show() and number_store()
 * @min: the lowest number that @store takes
 * @max: the highest number that @store takes
 * @takes_zero: @store takes 0 too, which means "off"
 * @shows_top: @show is given the screen that is on top. Otherwise, and always
 *	for @store, it is the main screen.
 * @needs: the TEXTLCD_HAS_* without which a panel lacks the attribute
 * @affects: a mask of TEXTLCD_AFFECTS_*
 *
 * Both functions reach the settings through the screen. Their caller holds the screen lock.
 */
struct textlcd_attribute {
	const char *name;
	int (*show)(const struct textlcd_attribute *attr, const struct textlcd_screen *screen,
		    char *buf);
	int (*store)(const struct textlcd_attribute *attr, struct textlcd_screen *screen,
		     const char *buf, size_t count);
	unsigned int index, offset;
	u32 min, max;
	bool takes_zero, shows_top;
	u16 needs, affects;
};

extern const struct textlcd_attribute textlcd_attributes[];

#endif
