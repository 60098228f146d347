// SPDX-License-Identifier: GPL-2.0
/* The probe, shutdown and power management that the platform driver and the I2C driver share */

#include <linux/device.h>

#include "driver.h"
#include "user/user.h"

static int textlcd_suspend(struct device *dev)
{
	textlcd_panel_power_off(dev_get_drvdata(dev));
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	return textlcd_panel_flush(dev_get_drvdata(dev));
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};

void textlcd_shutdown(struct device *dev)
{
	textlcd_panel_shutdown(dev_get_drvdata(dev));
}

/* @light is the model's own light chip, or NULL. */
int textlcd_probe(struct textlcd_bus *bus, struct textlcd_light *light,
		  const struct textlcd_model *model)
{
	struct textlcd_panel_config config = {};
	struct textlcd_panel *panel;
	int err;

	err = textlcd_properties_read(&config, bus, model);
	if (err)
		return err;

	panel = devm_textlcd_panel_create(bus, light, &config);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	dev_set_drvdata(bus->dev, panel);
	return devm_textlcd_register_devices(bus->dev, panel,
					     textlcd_is_second_panel(bus->dev) ? 1 : 0);
}
