/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BUILTIN_H
#define TEXTLCD_BUILTIN_H

#include "bus.h"
#include "message.h"

/**
 * struct textlcd_builtin - a controller with I2C of its own
 * @bus: what it can do
 * @message: what is about to be sent
 * @control_at: where the last control byte is in @message
 * @translate: adds a step that this chip needs in another form, or else returns false; optional
 */
struct textlcd_builtin {
	struct textlcd_bus bus;
	struct textlcd_message message;
	unsigned int control_at;
	bool (*translate)(struct textlcd_builtin *chip, struct textlcd_step step);
};

int textlcd_builtin_init(struct textlcd_builtin *chip, struct i2c_client *client,
			 const struct textlcd_bus_ops *ops);
void textlcd_builtin_add(struct textlcd_builtin *chip, enum textlcd_step_kind kind, u8 value);
int textlcd_builtin_finish(struct textlcd_builtin *chip);

/* For struct textlcd_bus_ops */
void textlcd_builtin_retime(struct textlcd_bus *bus);
void textlcd_builtin_powered(struct textlcd_bus *bus, bool writers_wait);
int textlcd_builtin_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
int textlcd_builtin_idle(struct textlcd_bus *bus);

struct textlcd_bus *devm_textlcd_aip31068_alloc(struct device *dev, struct i2c_client *client);

#endif
