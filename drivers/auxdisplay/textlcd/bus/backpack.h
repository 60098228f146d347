/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BACKPACK_H
#define TEXTLCD_BACKPACK_H

#include "bus.h"
#include "message.h"
#include "pinmap.h"

/**
 * struct textlcd_backpack - an I2C expander and the panel behind it
 * @bus: what it can do
 * @message: what is about to be sent
 * @map: its wiring
 * @set_up: brings the expander from any state to all signals low; returns @message's error
 * @can_check: its restore() can tell that it has lost its power
 * @nibbles: the pins that are high for each nibble
 * @repeats: how many bytes each state takes
 * @pins: their state after the message so far, but for the light's
 * @light: the light's pin, if it is high
 * @unknown: it has not been set up since power may have come
 * @heard_at: when it was last spoken to, in jiffies
 */
struct textlcd_backpack {
	struct textlcd_bus bus;
	struct textlcd_message message;
	struct textlcd_pinmap map;
	int (*set_up)(struct textlcd_backpack *pack);
	bool can_check;
	u8 nibbles[16];
	unsigned int repeats;
	u8 pins, light;
	bool unknown;
	unsigned long heard_at;
};

static inline struct textlcd_backpack *textlcd_to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_backpack, bus);
}

void textlcd_backpack_init(struct textlcd_backpack *pack, struct device *dev,
			   const struct textlcd_bus_ops *ops);
int textlcd_backpack_begin(struct textlcd_backpack *pack);
int textlcd_backpack_lower(struct textlcd_backpack *pack, u8 pins);
int textlcd_backpack_read(struct textlcd_backpack *pack, unsigned int chip, bool memory,
			  u8 (*sample)(struct textlcd_backpack *pack));

/* For struct textlcd_bus_ops */
void textlcd_backpack_retime(struct textlcd_bus *bus);
void textlcd_backpack_powered(struct textlcd_bus *bus, bool writers_wait);
int textlcd_backpack_send(struct textlcd_bus *bus,
			  const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
int textlcd_backpack_idle(struct textlcd_bus *bus);
int textlcd_backpack_set_light(struct textlcd_bus *bus, int level, u32 color);

#endif
