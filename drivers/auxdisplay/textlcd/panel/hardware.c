// SPDX-License-Identifier: GPL-2.0
/* Works a panel's supply, contrast, controllers and lights, in the right order */

#include <linux/device.h>
#include <linux/sched/signal.h>

#include "../text/settings.h"
#include "hardware.h"

/* One bus error is no fault of the panel, so a flush tries once more. */
#define TRIES	2

int textlcd_hardware_get(struct textlcd_hardware *hw, struct textlcd_bus *bus,
			 struct textlcd_light *light, bool ws0010)
{
	int err;

	if (light)
		textlcd_lights_add(&hw->lights, light);

	err = textlcd_supply_get(&hw->supply, bus->dev);
	if (err)
		return err;
	err = textlcd_contrast_get(&hw->contrast, bus);
	if (err)
		return err;
	err = textlcd_controllers_open(&hw->controllers, bus, ws0010);
	if (err)
		return err;
	return textlcd_lights_get(&hw->lights, bus);
}

/* Returns a mask of TEXTLCD_HAS_*. */
unsigned int textlcd_hardware_features(const struct textlcd_hardware *hw)
{
	const struct textlcd_bus *bus = hw->controllers.bus;
	unsigned int features = 0;

	for (unsigned int row = 0; row < bus->geometry.rows; row++)
		features |= TEXTLCD_HAS_ROW(row);
	if (textlcd_contrast_wired(&hw->contrast))
		features |= TEXTLCD_HAS_CONTRAST;
	if (hw->lights.count)
		features |= TEXTLCD_HAS_LIGHT;
	if (hw->lights.dim)
		features |= TEXTLCD_HAS_DIMMER;
	if (hw->lights.colors != TEXTLCD_ONE_COLOR)
		features |= TEXTLCD_HAS_COLORS;
	if (bus->max_hz)
		features |= TEXTLCD_HAS_I2C;
	if (bus->readable)
		features |= TEXTLCD_HAS_READBACK;
	if (bus->ops->buttons)
		features |= TEXTLCD_HAS_BUTTONS;
	return features;
}

/* Makes the next textlcd_hardware_show() send the contrast, whether it has changed or not. */
void textlcd_hardware_invalidate_contrast(struct textlcd_hardware *hw)
{
	textlcd_contrast_invalidate(&hw->contrast);
	WRITE_ONCE(hw->contrast_failed, false);
}

/* Makes the next textlcd_hardware_show() set the lights, whether they have changed or not. */
void textlcd_hardware_invalidate_light(struct textlcd_hardware *hw)
{
	hw->lights.stale = true;
}

/* Even with no switch in the supply, the panel's power may have come only now. */
static int power_on(struct textlcd_hardware *hw)
{
	if (textlcd_supply_on(&hw->supply))
		return -EIO;

	hw->powered = true;
	textlcd_controllers_powered(&hw->controllers);
	textlcd_hardware_invalidate_contrast(hw);
	textlcd_hardware_invalidate_light(hw);
	return 0;
}

static void set_light(struct textlcd_hardware *hw, u32 level, u32 color)
{
	if (hw->light_failed && !hw->lights.stale && hw->light == level && hw->color == color)
		return;
	WRITE_ONCE(hw->light_failed, textlcd_lights_set(&hw->lights, level, color) != 0);
	hw->light = level;
	hw->color = color;
}

static void try_to_show(struct textlcd_hardware *hw, const struct textlcd_target *target)
{
	/* The levels may travel on the bus, so they deserve another try when it does. */
	if (hw->controllers.bus->error) {
		textlcd_hardware_invalidate_light(hw);
		WRITE_ONCE(hw->contrast_failed, false);
	}

	if (!hw->contrast_failed && textlcd_contrast_set(&hw->contrast, target->contrast))
		WRITE_ONCE(hw->contrast_failed, true);
	textlcd_controllers_show(&hw->controllers, target->images);
	set_light(hw, target->light, target->color);
}

/* Logs that the panel has gone or come back. The probe reports one that has never answered. */
static void log_presence(struct textlcd_hardware *hw)
{
	struct textlcd_bus *bus = hw->controllers.bus;

	if (bus->error && hw->presence == TEXTLCD_PRESENT) {
		dev_warn_ratelimited(bus->dev, "%s\n", bus->failure);
		hw->presence = TEXTLCD_LOST;
	} else if (!bus->error) {
		if (hw->presence == TEXTLCD_LOST)
			dev_info_ratelimited(bus->dev, "the panel answers again\n");
		hw->presence = TEXTLCD_PRESENT;
	}
}

/*
 * Powers the panel up if need be, and sends as much of @target as it can.
 * Returns 0, or -EIO if the supply or the bus failed.
 */
int textlcd_hardware_show(struct textlcd_hardware *hw, const struct textlcd_target *target)
{
	struct textlcd_bus *bus = hw->controllers.bus;
	unsigned int failures = 0;

	if (!hw->powered && power_on(hw))
		return -EIO;

	for (;;) {
		try_to_show(hw, target);
		if (!bus->error || hw->controllers.unplugged)
			break;
		if (bus->error == TEXTLCD_RESEND)
			continue;
		if (++failures == TRIES || fatal_signal_pending(current))
			break;
	}

	log_presence(hw);
	return bus->error ? -EIO : 0;
}

/* Returns the words for the log, after a flush or one of the levels has failed. */
const char *textlcd_hardware_describe_failure(const struct textlcd_hardware *hw)
{
	if (!hw->powered)
		return "vdd-supply: cannot switch it on";
	if (hw->controllers.bus->error)
		return hw->controllers.bus->failure;
	return hw->contrast_failed ? hw->contrast.failure : hw->lights.failure;
}

void textlcd_hardware_off(struct textlcd_hardware *hw)
{
	if (!hw->powered)
		return;

	textlcd_controllers_off(&hw->controllers);
	textlcd_lights_set(&hw->lights, 0, 0);
	/* V0 must never be higher than the supply. */
	if (hw->supply.vdd)
		textlcd_contrast_off(&hw->contrast);
	if (!textlcd_supply_off(&hw->supply))
		textlcd_contrast_park(&hw->contrast);
	hw->powered = false;
}
