// SPDX-License-Identifier: GPL-2.0
/* The I2C driver, for a panel that has a node on the bus or was added by its name */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "analog/analog.h"
#include "driver.h"

static const struct textlcd_chip pcf8574 = {
	.alloc = devm_textlcd_pcf8574_alloc,
	.timing = TEXTLCD_HD44780_TIMING,
};

static const struct textlcd_chip mcp23008 = {
	.alloc = devm_textlcd_mcp23008_alloc,
	.timing = TEXTLCD_HD44780_TIMING,
};

static const struct textlcd_chip mcp23017 = {
	.alloc = devm_textlcd_mcp23017_alloc,
	.timing = TEXTLCD_HD44780_TIMING,
};

/* The times of these two are for their slowest oscillators, 190 and 380 kHz. */
static const struct textlcd_chip aip31068l = {
	.alloc = devm_textlcd_aip31068_alloc,
	.timing = { .power_up_ms = 40, .exec_us = 62, .clear_us = 2200 },
};

static const struct textlcd_chip st703x = {
	.alloc = devm_textlcd_st703x_alloc,
	.timing = { .power_up_ms = 40, .settle_ms = 200, .exec_us = 27, .clear_us = 1080 },
	.few_glyph_codes = true,
};

/* Its datasheet gives no times, so it gets the AIP31068L's. */
static const struct textlcd_chip us2066 = {
	.alloc = devm_textlcd_us2066_alloc,
	.timing = { .power_up_ms = 40, .exec_us = 62, .clear_us = 2200 },
	.few_glyph_codes = true,
};

static const struct of_device_id textlcd_i2c_of_match[] = {
#define DESCRIBED(name, ...) { .compatible = name, .data = TEXTLCD_MODEL(__VA_ARGS__) },
#include "models.def"
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static const struct i2c_device_id textlcd_i2c_ids[] = {
#define NAMED(name, ...) { name, (kernel_ulong_t)TEXTLCD_MODEL(__VA_ARGS__) },
#include "models.def"
	/* A client with this name has a software node, whose compatible gives the model. */
	{ "textlcd" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static const struct textlcd_model *find_model(struct i2c_client *client)
{
	const struct textlcd_model *model = device_get_match_data(&client->dev);
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);

	if (model)
		return model;
	if (id && id->driver_data)
		return (const struct textlcd_model *)id->driver_data;
	return textlcd_model_from_property(&client->dev, "compatible", textlcd_i2c_of_match);
}

/* Returns a copy of a backpack's model, with the controller that the property names. */
static const struct textlcd_model *with_controller(struct device *dev,
						   const struct textlcd_model *backpack)
{
	const struct textlcd_model *controller;
	struct textlcd_model *model;

	controller = textlcd_model_from_property(dev, "controller", textlcd_parallel_models);
	if (!controller) {
		dev_err_probe(dev, -EINVAL,
			      "controller must be a compatible such as hit,hd44780 or winstar,ws0010\n");
		return ERR_PTR(-EINVAL);
	}

	model = devm_kmemdup(dev, backpack, sizeof(*model), GFP_KERNEL);
	if (!model)
		return ERR_PTR(-ENOMEM);
	model->chip = controller->chip;
	return model;
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const struct textlcd_model *model = find_model(client);
	struct textlcd_light *light = NULL;
	struct device *dev = &client->dev;
	const struct textlcd_chip *chip;
	struct textlcd_bus *bus;

	/* The I2C core also matches a compatible that is written to new_device. */
	if (!model)
		return dev_err_probe(dev, -EINVAL,
				     "%s needs a device tree node; without one, use a name such as lcd1602 or st7032i\n",
				     client->name);

	chip = model->chip;
	if (chip == &pcf8574 && device_property_present(dev, "controller")) {
		model = with_controller(dev, model);
		if (IS_ERR(model))
			return PTR_ERR(model);
	}

	bus = chip->alloc(dev, client);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	if (model->light) {
		light = devm_textlcd_light_chip_get(bus, client, model->light,
						    model->light_address);
		if (IS_ERR(light))
			return PTR_ERR(light);
	}
	return textlcd_probe(bus, light, model);
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static struct i2c_driver textlcd_i2c_driver = {
#ifdef TEXTLCD_HAVE_I2C_PROBE_NEW
	.probe_new = textlcd_i2c_probe,
#else
	.probe = textlcd_i2c_probe,
#endif
	.shutdown = textlcd_i2c_shutdown,
	.id_table = textlcd_i2c_ids,
	.driver = {
		.name = "textlcd",
		.of_match_table = textlcd_i2c_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
};

int textlcd_i2c_register(void)
{
	return i2c_add_driver(&textlcd_i2c_driver);
}

void textlcd_i2c_unregister(void)
{
	i2c_del_driver(&textlcd_i2c_driver);
}
