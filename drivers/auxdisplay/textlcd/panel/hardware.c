// SPDX-License-Identifier: GPL-2.0
/* Works the module as a whole: its supply, contrast, controllers and light, in the right order */

#include <linux/device.h>
#include <linux/sched/signal.h>

#include "hardware.h"

#define TRIES	2

int textlcd_glass_get(struct textlcd_glass *glass, struct textlcd_bus *bus, bool ws0010)
{
	return textlcd_supply_get(&glass->supply, bus->dev) ?:
	       textlcd_contrast_get(&glass->contrast, bus) ?:
	       textlcd_controllers_open(&glass->controllers, bus, ws0010) ?:
	       textlcd_lights_get(&glass->lights, bus);
}

/* Even with no switch in the supply, the panel's power may have come only now. */
static bool switch_on(struct textlcd_glass *glass)
{
	if (textlcd_supply_on(&glass->supply))
		return false;

	glass->powered = true;
	textlcd_controllers_powered(&glass->controllers);
	textlcd_glass_doubt_levels(glass);
	return true;
}

static const char *try_to_show(struct textlcd_glass *glass, const struct textlcd_picture *picture)
{
	struct textlcd_bus *bus = glass->controllers.bus;

	if (bus->error) {
		glass->lights.doubted = true;
		glass->contrast_failure = NULL;
	}
	if (!glass->contrast_failure)
		glass->contrast_failure = textlcd_contrast_set(&glass->contrast, picture->contrast);
	textlcd_controllers_show(&glass->controllers, picture->frames);
	if (!glass->light_failure || glass->lights.doubted || glass->light != picture->light ||
	    glass->color != picture->color)
		glass->light_failure = textlcd_lights_set(&glass->lights, picture->light,
							  picture->color);
	glass->light = picture->light;
	glass->color = picture->color;
	return bus->error ? bus->failure : NULL;
}

const char *textlcd_glass_level_failure(const struct textlcd_glass *glass)
{
	return glass->contrast_failure ?: glass->light_failure;
}

/* The probe reports a panel that has never answered. */
static void report(struct textlcd_glass *glass)
{
	struct textlcd_bus *bus = glass->controllers.bus;

	if (bus->error && glass->contact == TEXTLCD_ANSWERS) {
		dev_warn_ratelimited(bus->dev, "%s\n", bus->failure);
		glass->contact = TEXTLCD_LOST;
	} else if (!bus->error) {
		if (glass->contact == TEXTLCD_LOST)
			dev_info_ratelimited(bus->dev, "the panel answers again\n");
		glass->contact = TEXTLCD_ANSWERS;
	}
}

void textlcd_glass_note_requests(struct textlcd_glass *glass, const struct textlcd_picture *picture)
{
	if (picture->wants_init)
		textlcd_controllers_doubt(&glass->controllers, TEXTLCD_DOUBT_INIT);
	if (picture->wants_contrast) {
		textlcd_contrast_doubt(&glass->contrast);
		glass->contrast_failure = NULL;
	}
	glass->lights.doubted |= picture->wants_light;
}

/* Switches the module on if need be, and does as much as it can. Returns NULL, or what failed. */
const char *textlcd_glass_show(struct textlcd_glass *glass, const struct textlcd_picture *picture)
{
	struct textlcd_bus *bus = glass->controllers.bus;
	unsigned int errors = 0;
	const char *failure;

	textlcd_glass_note_requests(glass, picture);
	if (!glass->powered && !switch_on(glass))
		return "vdd-supply: cannot switch it on";

	/* A try that follows an error resynchronises first. */
	do {
		failure = try_to_show(glass, picture);
		errors += bus->error != TEXTLCD_RESEND;
	} while (bus->error && !glass->controllers.unplugged && errors < TRIES &&
		 !(errors && fatal_signal_pending(current)));

	report(glass);
	return failure;
}

/* Has the next textlcd_glass_show() set the contrast and the light, changed or not. */
void textlcd_glass_doubt_levels(struct textlcd_glass *glass)
{
	textlcd_contrast_doubt(&glass->contrast);
	glass->contrast_failure = NULL;
	glass->lights.doubted = true;
}

void textlcd_glass_off(struct textlcd_glass *glass)
{
	if (!glass->powered)
		return;

	textlcd_controllers_off(&glass->controllers);
	textlcd_lights_set(&glass->lights, 0, 0);
	if (glass->supply.vdd)
		textlcd_contrast_off(&glass->contrast);
	if (!textlcd_supply_off(&glass->supply))
		textlcd_contrast_rest(&glass->contrast);
	glass->powered = false;
}
