/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PROPERTIES_H
#define TEXTLCD_PROPERTIES_H

#include "bus/bus.h"
#include "models.h"
#include "text/charset.h"

struct device;

/* What the device tree says of a panel, checked; its size, wiring and timing go to the bus. */
struct textlcd_properties {
	u32 default_contrast, color, marquee_ms, backlight_timeout_ms;
	const struct textlcd_rom *rom;
	const char *label;
	/* NULL for the kernel's release */
	const char *boot_message;
	/* 1 if /dev/lcd is kept for another panel */
	unsigned int lowest_id;
};

int textlcd_properties_read(struct textlcd_properties *props, struct textlcd_bus *bus,
			    const struct textlcd_model *model);

#endif
