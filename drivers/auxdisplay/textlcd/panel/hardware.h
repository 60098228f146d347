/* SPDX-License-Identifier: GPL-2.0 */
/* A panel's hardware: its supply, contrast, controllers and lights */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include <linux/ktime.h>

#include "../analog/analog.h"
#include "../bus/bus.h"
#include "../render/plan.h"
#include "../render/render.h"

/**
 * struct textlcd_picture - a moment of the screen, in the hardware's terms and under its lock
 * @marquee: the part of each row that shows
 * @slots: which glyph each controller has where; this and @marquee last
 * @images: what each controller is to hold
 * @step_ms: the marquee's period, or 0 if nothing in view moves
 * @color: the light's
 * @contrast: its level
 * @light: likewise
 * @wants_init: the user has asked for this by name, so it is sent whatever the hardware holds
 * @wants_contrast: likewise
 * @wants_light: likewise
 */
struct textlcd_picture {
	struct textlcd_marquee marquee;
	struct textlcd_slots slots[TEXTLCD_MAX_CHIPS];
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	u32 step_ms, color;
	u8 contrast, light;
	bool wants_init, wants_contrast, wants_light;
};

void textlcd_picture_take(struct textlcd_picture *picture, struct textlcd_screen *screen);

/**
 * struct textlcd_controllers - the one or two of a panel, under the hardware's lock
 * @bus: the way to them
 * @dialect: how they are spoken to
 * @shadows: what each holds, as far as is known
 * @sweeps: how far a repair has come in each, and what it has left out
 * @plans: room for what each is sent
 * @unplugged: the bus failed, and then failed to recover
 * @warned: of a flag that does not work
 * @next_flag_test: when to test such a flag again
 * @unverified: a flush has written to their memory since a repair last read it
 * @repairs: how often reading back has found a fault
 */
struct textlcd_controllers {
	struct textlcd_bus *bus;
	struct textlcd_dialect dialect;
	struct textlcd_shadow shadows[TEXTLCD_MAX_CHIPS];
	struct textlcd_sweep sweeps[TEXTLCD_MAX_CHIPS];
	struct textlcd_plan plans[TEXTLCD_MAX_CHIPS];
	bool unplugged, warned, unverified;
	ktime_t next_flag_test;
	unsigned long repairs;
};

int textlcd_controllers_open(struct textlcd_controllers *self, struct textlcd_bus *bus,
			     bool ws0010);
void textlcd_controllers_set_max_hz(struct textlcd_controllers *self, u32 hz);
void textlcd_controllers_powered(struct textlcd_controllers *self);
void textlcd_controllers_off(struct textlcd_controllers *self);
void textlcd_controllers_invalidate(struct textlcd_controllers *self, enum textlcd_stale stale);
void textlcd_controllers_send_plans(struct textlcd_controllers *self);
int textlcd_controllers_show(struct textlcd_controllers *self, const struct textlcd_image *images);
void textlcd_controllers_check_presence(struct textlcd_controllers *self, bool test_flag);
bool textlcd_controllers_flag_failed(const struct textlcd_controllers *self);

bool textlcd_readback_status(struct textlcd_bus *bus, unsigned int chip,
			     struct textlcd_image *have);
bool textlcd_readback_lines(struct textlcd_bus *bus, unsigned int chip, struct textlcd_image *have);
bool textlcd_readback_plans(struct textlcd_bus *bus, const struct textlcd_plan *plans,
			    bool in_cgram[TEXTLCD_MAX_CHIPS]);

/**
 * struct textlcd_repair - one repair of the controllers, which begins as all zeros
 * @stage: what its next part does
 * @reads: the controllers can be read
 * @verifies: it reads the memory back, in place of writing it again
 * @in_cgram: each controller is being read there
 * @rest_ns: how long the controllers are busy with the last part
 */
struct textlcd_repair {
	unsigned int stage;
	bool reads, verifies, in_cgram[TEXTLCD_MAX_CHIPS];
	u32 rest_ns;
};

bool textlcd_repair_next(struct textlcd_repair *repair, struct textlcd_controllers *controllers,
			  const struct textlcd_image *images);

enum textlcd_contact {
	TEXTLCD_UNHEARD,
	TEXTLCD_ANSWERS,
	TEXTLCD_LOST,
};

/* The module's hardware, under the hardware's lock */
struct textlcd_hardware {
	struct textlcd_supply supply;
	struct textlcd_contrast contrast;
	struct textlcd_controllers controllers;
	struct textlcd_lights lights;
	bool powered;
	/* What failed at the last try, or NULL. A level that failed waits until it is doubted. */
	const char *contrast_failure, *light_failure;
	u32 light, color;
	/* As the log has it */
	enum textlcd_contact contact;
};

int textlcd_hardware_get(struct textlcd_hardware *hw, struct textlcd_bus *bus, bool ws0010);
const char *textlcd_hardware_show(struct textlcd_hardware *hw, const struct textlcd_picture *picture);
void textlcd_hardware_note_requests(struct textlcd_hardware *hw,
				 const struct textlcd_picture *picture);
void textlcd_hardware_invalidate_levels(struct textlcd_hardware *hw);
const char *textlcd_hardware_level_failure(const struct textlcd_hardware *hw);
void textlcd_hardware_off(struct textlcd_hardware *hw);

/* Only trying again can show anything. */
static inline bool textlcd_hardware_unreachable(const struct textlcd_hardware *hw)
{
	return !hw->powered || hw->controllers.bus->error;
}

#endif
