// SPDX-License-Identifier: GPL-2.0
/* Works the module as a whole: its supply, contrast, controllers and light, in the right order */

#include <linux/device.h>
#include <linux/sched/signal.h>

#include "hardware.h"

#define TRIES	2

int textlcd_hardware_get(struct textlcd_hardware *hw, struct textlcd_bus *bus, bool ws0010)
{
	return textlcd_supply_get(&hw->supply, bus->dev) ?:
	       textlcd_contrast_get(&hw->contrast, bus) ?:
	       textlcd_controllers_open(&hw->controllers, bus, ws0010) ?:
	       textlcd_lights_get(&hw->lights, bus);
}

/* Even with no switch in the supply, the panel's power may have come only now. */
static bool switch_on(struct textlcd_hardware *hw)
{
	if (textlcd_supply_on(&hw->supply))
		return false;

	hw->powered = true;
	textlcd_controllers_powered(&hw->controllers);
	textlcd_hardware_invalidate_levels(hw);
	return true;
}

static const char *try_to_show(struct textlcd_hardware *hw, const struct textlcd_picture *picture)
{
	struct textlcd_bus *bus = hw->controllers.bus;

	if (bus->error) {
		hw->lights.stale = true;
		hw->contrast_failure = NULL;
	}
	if (!hw->contrast_failure && textlcd_contrast_set(&hw->contrast, picture->contrast))
		hw->contrast_failure = hw->contrast.failure;
	textlcd_controllers_show(&hw->controllers, picture->images);
	if (!hw->light_failure || hw->lights.stale || hw->light != picture->light ||
	    hw->color != picture->color) {
		hw->light_failure = NULL;
		if (textlcd_lights_set(&hw->lights, picture->light, picture->color))
			hw->light_failure = hw->lights.failure;
	}
	hw->light = picture->light;
	hw->color = picture->color;
	return bus->error ? bus->failure : NULL;
}

const char *textlcd_hardware_level_failure(const struct textlcd_hardware *hw)
{
	return hw->contrast_failure ?: hw->light_failure;
}

/* The probe reports a panel that has never answered. */
static void report(struct textlcd_hardware *hw)
{
	struct textlcd_bus *bus = hw->controllers.bus;

	if (bus->error && hw->contact == TEXTLCD_ANSWERS) {
		dev_warn_ratelimited(bus->dev, "%s\n", bus->failure);
		hw->contact = TEXTLCD_LOST;
	} else if (!bus->error) {
		if (hw->contact == TEXTLCD_LOST)
			dev_info_ratelimited(bus->dev, "the panel answers again\n");
		hw->contact = TEXTLCD_ANSWERS;
	}
}

void textlcd_hardware_note_requests(struct textlcd_hardware *hw, const struct textlcd_picture *picture)
{
	if (picture->wants_init)
		textlcd_controllers_invalidate(&hw->controllers, TEXTLCD_STALE_INIT);
	if (picture->wants_contrast) {
		textlcd_contrast_invalidate(&hw->contrast);
		hw->contrast_failure = NULL;
	}
	hw->lights.stale |= picture->wants_light;
}

/* Switches the module on if need be, and does as much as it can. Returns NULL, or what failed. */
const char *textlcd_hardware_show(struct textlcd_hardware *hw, const struct textlcd_picture *picture)
{
	struct textlcd_bus *bus = hw->controllers.bus;
	unsigned int errors = 0;
	const char *failure;

	textlcd_hardware_note_requests(hw, picture);
	if (!hw->powered && !switch_on(hw))
		return "vdd-supply: cannot switch it on";

	/* A try that follows an error resynchronises first. */
	do {
		failure = try_to_show(hw, picture);
		errors += bus->error != TEXTLCD_RESEND;
	} while (bus->error && !hw->controllers.unplugged && errors < TRIES &&
		 !(errors && fatal_signal_pending(current)));

	report(hw);
	return failure;
}

/* Has the next textlcd_hardware_show() set the contrast and the light, changed or not. */
void textlcd_hardware_invalidate_levels(struct textlcd_hardware *hw)
{
	textlcd_contrast_invalidate(&hw->contrast);
	hw->contrast_failure = NULL;
	hw->lights.stale = true;
}

void textlcd_hardware_off(struct textlcd_hardware *hw)
{
	if (!hw->powered)
		return;

	textlcd_controllers_off(&hw->controllers);
	textlcd_lights_set(&hw->lights, 0, 0);
	if (hw->supply.vdd)
		textlcd_contrast_off(&hw->contrast);
	if (!textlcd_supply_off(&hw->supply))
		textlcd_contrast_rest(&hw->contrast);
	hw->powered = false;
}
