/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_SYNC_H
#define TEXTLCD_SYNC_H

#include <linux/ktime.h>

#include "../bus/bus.h"
#include "../frame/update.h"

/**
 * struct textlcd_sync - what the one or two controllers of a panel hold
 * @bus: the way to them
 * @dialect: how they are spoken to
 * @mirrors: what each holds, as far as is known
 * @plans: room for what each is sent
 * @unplugged: the bus failed, and then failed to recover
 * @warned: of a flag that does not work
 * @next_flag_test: when to test such a flag again
 * @repairs: how often reading back has found a fault
 */
struct textlcd_sync {
	struct textlcd_bus *bus;
	struct textlcd_dialect dialect;
	struct textlcd_mirror mirrors[TEXTLCD_MAX_CHIPS];
	struct textlcd_plan plans[TEXTLCD_MAX_CHIPS];
	bool unplugged, warned;
	ktime_t next_flag_test;
	unsigned long repairs;
};

int textlcd_sync_open(struct textlcd_sync *sync, struct textlcd_bus *bus, bool ws0010);
void textlcd_sync_powered(struct textlcd_sync *sync);
void textlcd_sync_off(struct textlcd_sync *sync);
void textlcd_sync_doubt(struct textlcd_sync *sync, enum textlcd_doubt doubt);
void textlcd_sync_check(struct textlcd_sync *sync);
int textlcd_sync_show(struct textlcd_sync *sync, const struct textlcd_frame *frames);
bool textlcd_sync_ask(struct textlcd_sync *sync, const struct textlcd_frame *frames);

/* verify.c */
bool textlcd_verify_status(struct textlcd_bus *bus, unsigned int chip, struct textlcd_frame *have);
bool textlcd_verify_memory(struct textlcd_bus *bus, unsigned int chip, struct textlcd_frame *have);

#endif
