// SPDX-License-Identifier: GPL-2.0
/*
 * HD44780-compatible character LCDs on GPIOs or I2C; see Documentation/textlcd/.
 * This file has the module's entry points, and the platform driver for GPIOs.
 */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "driver.h"
#include "user/user.h"

static const struct textlcd_chip hd44780 = { .timing = TEXTLCD_HD44780_TIMING };

static const struct textlcd_chip ws0010 = {
	.timing = { .power_up_ms = 500, .exec_us = 100, .clear_us = 6200 },
	.ws0010 = true,
};

const struct of_device_id textlcd_parallel_models[] = {
#define PARALLEL(name, chip) { .compatible = name, .data = TEXTLCD_MODEL(chip, 0, 0, NULL) },
#include "models.def"
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_parallel_models);

/**
 * textlcd_model_from_property() - find the model whose compatible is in a property
 * @dev: the panel's device
 * @name: the property's name
 * @models: the table to search
 *
 * This also serves for the compatible of a software node, which the driver core
 * does not match.
 *
 * Return: the model, or NULL.
 */
const struct textlcd_model *textlcd_model_from_property(struct device *dev, const char *name,
							const struct of_device_id *models)
{
	for (; models->data; models++)
		if (!device_property_match_string(dev, name, models->compatible))
			return models->data;
	return NULL;
}

static int textlcd_platform_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct textlcd_model *model = device_get_match_data(dev);
	struct textlcd_bus *bus;

	if (!model)
		model = textlcd_model_from_property(dev, "compatible", textlcd_parallel_models);
	/* A device that is bound through driver_override is taken for an HD44780. */
	if (!model)
		model = textlcd_parallel_models[0].data;

	if (device_property_present(dev, "backpack"))
		bus = devm_textlcd_port_alloc(dev);
	else
		bus = devm_textlcd_gpio_alloc(dev);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return textlcd_probe(bus, NULL, model);
}

static void textlcd_platform_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static struct platform_driver textlcd_driver = {
	.probe = textlcd_platform_probe,
	.shutdown = textlcd_platform_shutdown,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_parallel_models,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};

static int __init textlcd_init(void)
{
	int err;

	err = textlcd_devices_init();
	if (err)
		return err;

	err = textlcd_port_register();
	if (err)
		goto exit_devices;

	err = textlcd_i2c_register();
	if (err)
		goto unregister_port;

	err = platform_driver_register(&textlcd_driver);
	if (err)
		goto unregister_i2c;

	return 0;

unregister_i2c:
	textlcd_i2c_unregister();
unregister_port:
	textlcd_port_unregister();
exit_devices:
	textlcd_devices_exit();
	return err;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	platform_driver_unregister(&textlcd_driver);
	textlcd_i2c_unregister();
	textlcd_port_unregister();
	textlcd_devices_exit();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-compatible character LCD driver");
MODULE_LICENSE("GPL");
