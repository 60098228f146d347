// SPDX-License-Identifier: GPL-2.0
/* HD44780-compatible character LCDs on GPIOs or I2C; see Documentation/textlcd/ */

#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "driver.h"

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

static int textlcd_platform_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct textlcd_model *model = device_get_match_data(dev);

	/* A device bound through driver_override matches nothing. */
	model = model ?: textlcd_parallel_models->data;
	if (device_property_present(dev, "backpack"))
		return textlcd_probe(devm_textlcd_port_alloc(dev), NULL, model);
	return textlcd_probe(devm_textlcd_gpio_alloc(dev), NULL, model);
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
	int err = textlcd_i2c_register();

	if (err)
		return err;

	err = platform_driver_register(&textlcd_driver);
	if (err)
		textlcd_i2c_unregister();
	return err;
}
module_init(textlcd_init);

static void __exit textlcd_exit(void)
{
	platform_driver_unregister(&textlcd_driver);
	textlcd_i2c_unregister();
}
module_exit(textlcd_exit);

MODULE_DESCRIPTION("HD44780-compatible character LCD driver");
MODULE_LICENSE("GPL");
