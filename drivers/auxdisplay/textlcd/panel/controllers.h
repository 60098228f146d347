/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONTROLLERS_H
#define TEXTLCD_CONTROLLERS_H

#include <linux/ktime.h>

#include "../bus/bus.h"
#include "../render/sweep.h"
#include "../render/update.h"

/**
 * struct textlcd_controllers - the one or two of a panel, under the hardware's lock
 * @bus: the way to them
 * @dialect: how they are spoken to
 * @mirrors: what each holds, as far as is known
 * @sweeps: how far a repair has come in each, and what it has left out
 * @plans: room for what each is sent
 * @unplugged: the bus failed, and then failed to recover
 * @warned: of a flag that does not work
 * @next_flag_test: when to test such a flag again
 * @repairs: how often reading back has found a fault
 */
struct textlcd_controllers {
	struct textlcd_bus *bus;
	struct textlcd_dialect dialect;
	struct textlcd_mirror mirrors[TEXTLCD_MAX_CHIPS];
	struct textlcd_sweep sweeps[TEXTLCD_MAX_CHIPS];
	struct textlcd_plan plans[TEXTLCD_MAX_CHIPS];
	bool unplugged, warned;
	ktime_t next_flag_test;
	unsigned long repairs;
};

int textlcd_controllers_open(struct textlcd_controllers *self, struct textlcd_bus *bus,
			     bool ws0010);
void textlcd_controllers_set_max_hz(struct textlcd_controllers *self, u32 hz);
void textlcd_controllers_powered(struct textlcd_controllers *self);
void textlcd_controllers_off(struct textlcd_controllers *self);
void textlcd_controllers_doubt(struct textlcd_controllers *self, enum textlcd_doubt doubt);
void textlcd_controllers_send_plans(struct textlcd_controllers *self);
int textlcd_controllers_show(struct textlcd_controllers *self, const struct textlcd_frame *frames);
void textlcd_controllers_ask(struct textlcd_controllers *self, bool test_flag);
bool textlcd_controllers_flag_failed(const struct textlcd_controllers *self);

#endif
