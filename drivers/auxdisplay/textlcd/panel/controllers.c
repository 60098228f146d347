// SPDX-License-Identifier: GPL-2.0
/* Makes the controllers match their images, and keeps track of how far they can be trusted */

#include <linux/device.h>

#include "../messages.h"
#include "hardware.h"

#define FLAG_RETEST_MS		1000

static void retime(struct textlcd_controllers *self)
{
	struct textlcd_bus *bus = self->bus;

	if (bus->max_hz)
		bus->ops->retime(bus);
	self->traits.clear_cost =
		(bus->wire_ns + textlcd_timing_step_ns(&bus->timing, TEXTLCD_STEP_SLOW)) /
		bus->byte_ns;
}

int textlcd_controllers_open(struct textlcd_controllers *self, struct textlcd_bus *bus,
			     bool ws0010)
{
	int err = bus->ops->open ? bus->ops->open(bus) : 0;

	if (err)
		return err;

	self->bus = bus;
	self->traits.eight_bits = bus->eight_bits;
	self->traits.ws0010 = ws0010;
	retime(self);
	return 0;
}

void textlcd_controllers_set_max_hz(struct textlcd_controllers *self, u32 hz)
{
	self->bus->max_hz = hz;
	retime(self);
}

void textlcd_controllers_invalidate(struct textlcd_controllers *self, enum textlcd_stale stale)
{
	unsigned int chip;

	for (chip = 0; chip < self->bus->chips; chip++)
		textlcd_shadow_invalidate(&self->shadows[chip], stale);
}

void textlcd_controllers_powered(struct textlcd_controllers *self)
{
	self->bus->ops->powered(self->bus, false);
	textlcd_controllers_invalidate(self, TEXTLCD_STALE_INIT);
}

/* Lowers every line. The display is blanked first, since the panel may keep its power. */
void textlcd_controllers_off(struct textlcd_controllers *self)
{
	struct textlcd_bus *bus = self->bus;
	unsigned int chip;

	for (chip = 0; chip < bus->chips; chip++)
		if (!self->shadows[chip].stale)
			textlcd_bus_step(bus, chip, TEXTLCD_STEP_INSTRUCTION, HD44780_CONTROL);
	textlcd_bus_idle(bus);
	if (bus->ops->off)
		bus->ops->off(bus);
}

void textlcd_controllers_send_plans(struct textlcd_controllers *self)
{
	struct textlcd_run runs[TEXTLCD_MAX_CHIPS] = {};
	struct textlcd_bus *bus = self->bus;
	unsigned int chip;

	for (chip = 0; chip < bus->chips; chip++) {
		struct textlcd_plan *plan = &self->plans[chip];
		struct textlcd_flag *flag = &bus->flags[chip];

		runs[chip] = (struct textlcd_run){ plan->steps, plan->count };
		/* Before the init sequence, the flag means nothing. */
		if (plan->count && plan->steps[0].kind == TEXTLCD_STEP_FIRST_WAKE &&
		    flag->state == TEXTLCD_FLAG_WORKS)
			flag->state = TEXTLCD_FLAG_UNTESTED;
	}
	textlcd_bus_send(bus, runs);
}

static bool writes_memory(const struct textlcd_plan *plan)
{
	for (unsigned int i = 0; i < plan->count; i++)
		if (plan->steps[i].kind == TEXTLCD_STEP_DATA)
			return true;
	return false;
}

static void update(struct textlcd_controllers *self, const struct textlcd_image *images)
{
	for (unsigned int chip = 0; chip < self->bus->chips; chip++) {
		struct textlcd_shadow *shadow = &self->shadows[chip];

		textlcd_sweep_catch_up(&self->sweeps[chip], &shadow->image, &images[chip]);
		textlcd_update(&self->traits, shadow, &images[chip], &self->plans[chip]);
		self->unverified |= writes_memory(&self->plans[chip]);
	}
	textlcd_controllers_send_plans(self);
}

/* Tests each flag that is due for it. Returns whether there was one. */
static bool test_flags(struct textlcd_controllers *self)
{
	bool retest = ktime_after(ktime_get(), self->next_flag_test), tested = false;
	struct textlcd_bus *bus = self->bus;
	unsigned int chip;

	for (chip = 0; chip < bus->chips && !bus->error; chip++) {
		struct textlcd_flag *flag = &bus->flags[chip];

		if (flag->state == TEXTLCD_FLAG_WORKS ||
		    (flag->state == TEXTLCD_FLAG_FAILED && !retest))
			continue;
		if (textlcd_test_readback(bus, chip, &self->shadows[chip].image))
			flag->state = TEXTLCD_FLAG_WORKS;
		else if (!bus->error)
			flag->state = TEXTLCD_FLAG_FAILED;
		self->next_flag_test = ktime_add_ms(ktime_get(), FLAG_RETEST_MS);
		tested = true;
	}
	return tested;
}

bool textlcd_controllers_flag_failed(const struct textlcd_controllers *self)
{
	return self->bus->flags[0].state == TEXTLCD_FLAG_FAILED ||
	       self->bus->flags[1].state == TEXTLCD_FLAG_FAILED;
}

static void warn_of_failed_flag(struct textlcd_controllers *self)
{
	if (self->warned || !textlcd_controllers_flag_failed(self))
		return;
	self->warned = true;
	dev_warn(self->bus->dev, TEXTLCD_MSG_BUSY_FLAG
		 " does not answer; is the panel there, and R/W wired? Using timed writes\n");
}

/* A bus that fails twice running has lost its panel, which comes back with no memory. */
static void recover(struct textlcd_controllers *self)
{
	struct textlcd_bus *bus = self->bus;
	bool lost_memory = self->unplugged || bus->error == TEXTLCD_LOST_POWER;

	textlcd_bus_idle(bus);
	if (lost_memory && !bus->error) {
		bus->ops->powered(bus, true);
		textlcd_controllers_invalidate(self, TEXTLCD_STALE_INIT);
	}
	self->unplugged = bus->error;
	/* The failed transfer may have pulsed E, even if it was for the light or the contrast. */
	textlcd_controllers_invalidate(self, TEXTLCD_STALE_MEMORY);
}

/* Sends whatever differs from @images. A failure is left in the bus's error. */
void textlcd_controllers_show(struct textlcd_controllers *self, const struct textlcd_image *images)
{
	struct textlcd_bus *bus = self->bus;
	enum textlcd_stale if_failed;

	if (bus->error)
		recover(self);

	/* After an error it is not known how much arrived, so an initialisation is still owed. */
	if_failed = max_t(int, self->shadows[0].stale, TEXTLCD_STALE_MEMORY);
	update(self, images);
	/* Testing a flag hides the cursor, which another update brings back. */
	if (bus->readable && test_flags(self))
		update(self, images);

	if (bus->error)
		textlcd_controllers_invalidate(self, if_failed);
	else
		warn_of_failed_flag(self);
}

/* Has the next textlcd_controllers_show() find out whether the panel is there, if the bus can. */
void textlcd_controllers_check_presence(struct textlcd_controllers *self, bool require_busy_flag)
{
	struct textlcd_bus *bus = self->bus;

	textlcd_bus_restore(bus);
	for (unsigned int chip = 0; require_busy_flag && bus->readable && chip < bus->chips; chip++)
		bus->flags[chip].state = TEXTLCD_FLAG_UNTESTED;
}
