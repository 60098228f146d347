/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel's hardware:
 *
 *	hardware.c	works the supply, contrast, controllers and lights in the right order
 *	controllers.c	makes the controllers hold their images
 *	repair.c	checks and rewrites controllers that may have been disturbed
 *
 * Once the panel is running, every caller holds its hardware lock, and may sleep.
 */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include <linux/ktime.h>

#include "../analog/analog.h"
#include "../bus/bus.h"
#include "../render/plan.h"

/**
 * struct textlcd_target - what the hardware is to show
 * @images: what each controller is to hold
 * @contrast: the contrast's level
 * @light: the light's level, or 0 for off
 * @color: the light's colour
 */
struct textlcd_target {
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	u32 contrast, light, color;
};

/**
 * struct textlcd_controllers - the one or two controllers of a panel
 * @bus: the bus that reaches them
 * @traits: what a plan must know of them
 * @shadows: what each holds, as far as is known
 * @sweeps: how far a repair has come in each, and what it has skipped
 * @plans: room for the steps that each is sent
 * @unplugged: the bus failed, and then failed to recover
 * @warned: a busy flag that does not work has been logged
 * @unverified: a flush has written to their memory since a repair last read it
 * @next_flag_test: when to test a busy flag that does not work again
 * @repairs: how often reading back has found a fault
 */
struct textlcd_controllers {
	struct textlcd_bus *bus;
	struct textlcd_traits traits;
	struct textlcd_shadow shadows[TEXTLCD_MAX_CHIPS];
	struct textlcd_sweep sweeps[TEXTLCD_MAX_CHIPS];
	struct textlcd_plan plans[TEXTLCD_MAX_CHIPS];
	bool unplugged, warned, unverified;
	ktime_t next_flag_test;
	u32 repairs;
};

int textlcd_controllers_open(struct textlcd_controllers *self, struct textlcd_bus *bus,
			     bool ws0010);
void textlcd_controllers_set_max_hz(struct textlcd_controllers *self, u32 hz);
void textlcd_controllers_powered(struct textlcd_controllers *self);
void textlcd_controllers_off(struct textlcd_controllers *self);
void textlcd_controllers_invalidate(struct textlcd_controllers *self, enum textlcd_stale stale);
void textlcd_controllers_send_plans(struct textlcd_controllers *self);
void textlcd_controllers_show(struct textlcd_controllers *self, const struct textlcd_image *images);
void textlcd_controllers_check_presence(struct textlcd_controllers *self, bool require_busy_flag);
bool textlcd_controllers_flag_failed(const struct textlcd_controllers *self);

/**
 * struct textlcd_repair - one repair of the controllers, which starts as all zeros
 * @stage: what its next part does
 * @reads: the controllers can be read
 * @verifies: it reads the memory back, in place of writing it again
 * @in_cgram: for each controller, whether its address counter is in CGRAM
 * @rest_ns: how long the controllers stay busy after the last part
 */
struct textlcd_repair {
	unsigned int stage;
	bool reads, verifies, in_cgram[TEXTLCD_MAX_CHIPS];
	u32 rest_ns;
};

bool textlcd_repair_next(struct textlcd_repair *repair, struct textlcd_controllers *controllers,
			 const struct textlcd_image *images);
bool textlcd_test_readback(struct textlcd_bus *bus, unsigned int chip,
			   struct textlcd_image *have);

enum textlcd_presence {
	TEXTLCD_NEVER_ANSWERED,
	TEXTLCD_PRESENT,
	TEXTLCD_LOST,
};

/**
 * struct textlcd_hardware - all of a panel's hardware
 * @supply: the switch in its supply
 * @contrast: the source of its contrast voltage
 * @controllers: its controllers
 * @lights: its lights
 * @powered: @supply is on
 * @contrast_failed: the contrast could not be set. So that it does not slow every
 *	write, it is not tried again until it is invalidated. This may be read without a lock.
 * @light_failed: the same for the lights, which are also tried again at a new level
 * @light: the level that the lights were last given
 * @color: the colour that they were last given
 * @presence: what the log last said of the panel
 */
struct textlcd_hardware {
	struct textlcd_supply supply;
	struct textlcd_contrast contrast;
	struct textlcd_controllers controllers;
	struct textlcd_lights lights;
	bool powered, contrast_failed, light_failed;
	u32 light, color;
	enum textlcd_presence presence;
};

int textlcd_hardware_get(struct textlcd_hardware *hw, struct textlcd_bus *bus,
			 struct textlcd_light *light, bool ws0010);
unsigned int textlcd_hardware_features(const struct textlcd_hardware *hw);
int textlcd_hardware_show(struct textlcd_hardware *hw, const struct textlcd_target *target);
void textlcd_hardware_invalidate_contrast(struct textlcd_hardware *hw);
void textlcd_hardware_invalidate_light(struct textlcd_hardware *hw);
const char *textlcd_hardware_describe_failure(const struct textlcd_hardware *hw);
void textlcd_hardware_off(struct textlcd_hardware *hw);

/* One failed flush makes a panel unreachable. It is unplugged only once a retry has failed too. */
static inline bool textlcd_hardware_unreachable(const struct textlcd_hardware *hw)
{
	return !hw->powered || hw->controllers.bus->error;
}

static inline bool textlcd_hardware_level_failed(const struct textlcd_hardware *hw)
{
	return hw->contrast_failed || hw->light_failed;
}

#endif
