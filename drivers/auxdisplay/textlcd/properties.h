/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include <linux/mod_devicetable.h>

#include "bus/bus.h"
#include "text/charset.h"
#include "text/geometry.h"

struct device;

/* The SPLC780D1's maximum over its temperature range. The popular 37 us is only typical. */
#define TEXTLCD_HD44780_TIMING	{ .power_up_ms = 40, .exec_us = 100, .clear_us = 4100 }

/**
 * struct textlcd_model - what a compatible, or the name of an I2C device, stands for
 * @timing: the defaults
 * @columns: the default, or 0 if the node has to say
 * @rows: likewise
 * @rom: the default character-rom, or NULL
 * @ws0010: it has an init sequence of its own
 * @few_glyph_codes: codes 8 to 15 are not the glyphs again
 */
struct textlcd_model {
	struct textlcd_timing timing;
	u8 columns, rows;
	const char *rom;
	bool ws0010, few_glyph_codes;
};

/* What the device tree says of a panel, checked; its wiring and timing go to the bus. */
struct textlcd_properties {
	const struct textlcd_model *model;
	struct textlcd_geometry geometry;
	u32 default_contrast, marquee_ms, backlight_timeout_ms;
	const struct textlcd_rom *rom;
	const char *label;
	/* NULL for the kernel's release */
	const char *boot_message;
	/* 1 if /dev/lcd is kept for another panel */
	unsigned int lowest_id;
};

extern const struct of_device_id textlcd_of_match[];

int textlcd_properties_read(struct textlcd_properties *props, struct textlcd_bus *bus,
			    const struct textlcd_model *model);

#endif
