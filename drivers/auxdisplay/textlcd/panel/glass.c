// SPDX-License-Identifier: GPL-2.0
/* Switches the module as a whole: its supply, glass, contrast and light, in the right order */

#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "../core.h"

int textlcd_power_get(struct textlcd *lcd, struct device *dev)
{
	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	lcd->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(lcd->vdd))
		return dev_err_probe(dev, PTR_ERR(lcd->vdd),
				     "vdd-supply: cannot get the regulator\n");
	return 0;
}

/* Even without vdd-supply, the panel's power may have come only now. */
int textlcd_power_on(struct textlcd *lcd)
{
	int err = lcd->vdd ? regulator_enable(lcd->vdd) : 0;

	lockdep_assert_held(&lcd->hardware_lock);
	if (err)
		return err;

	lcd->powered = true;
	textlcd_sync_powered(&lcd->sync);
	textlcd_contrast_doubt(&lcd->contrast);
	return 0;
}

void textlcd_power_off(struct textlcd *lcd)
{
	guard(mutex)(&lcd->hardware_lock);

	if (!lcd->powered)
		return;

	textlcd_time_marquee(lcd, 0);
	textlcd_sync_off(&lcd->sync);
	textlcd_lights_set(&lcd->lights, 0);
	if (lcd->vdd) {
		textlcd_contrast_off(&lcd->contrast);
		regulator_disable(lcd->vdd);
	}
	if (!lcd->vdd || regulator_is_enabled(lcd->vdd) > 0)
		textlcd_contrast_rest(&lcd->contrast);
	lcd->powered = false;
}
