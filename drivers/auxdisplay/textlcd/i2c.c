// SPDX-License-Identifier: GPL-2.0
/* The panels that are on an I2C bus: by a node there, or by name */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "bus/builtin.h"
#include "bus/pcf8574.h"
#include "bus/st703x.h"
#include "i2c.h"
#include "port.h"
#include "probe.h"
#include "properties.h"

struct i2c_panel {
	struct textlcd_bus *(*alloc)(struct device *dev, struct i2c_client *client);
	struct textlcd_model model;
};

#define BACKPACK(name, across, down, usual_rom)						\
	static const struct i2c_panel name = {						\
		devm_textlcd_pcf8574_alloc,						\
		{ .timing = TEXTLCD_HD44780_TIMING, .columns = across, .rows = down,	\
		  .rom = usual_rom }							\
	}

BACKPACK(any_backpack, 0, 0, NULL);
BACKPACK(lcd0802, 8, 2, "a00");
BACKPACK(lcd1602, 16, 2, "a00");
BACKPACK(lcd1604, 16, 4, "a00");
BACKPACK(lcd2002, 20, 2, "a00");
BACKPACK(lcd2004, 20, 4, "a00");
BACKPACK(lcd4002, 40, 2, "a00");

/* The times of these two are for their slowest oscillators, 190 and 380 kHz. */
static const struct i2c_panel aip31068l = {
	.alloc = devm_textlcd_aip31068_alloc,
	.model = {
		.timing = { .power_up_ms = 40, .exec_us = 62, .clear_us = 2200 },
		.columns = 16, .rows = 2, .rom = "a00",
	},
};

static const struct i2c_panel st703x = {
	.alloc = devm_textlcd_st703x_alloc,
	.model = {
		.timing = { .power_up_ms = 40, .settle_ms = 200, .exec_us = 27, .clear_us = 1080 },
		.columns = 16, .rows = 2, .rom = "st7032", .few_glyph_codes = true,
	},
};

static const struct of_device_id textlcd_i2c_of_match[] = {
	{ .compatible = "hd44780-pcf8574", .data = &any_backpack },
	{ .compatible = "icore,aip31068l", .data = &aip31068l },
	{ .compatible = "sitronix,st7032i", .data = &st703x },
	{ .compatible = "sitronix,st7036i", .data = &st703x },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_i2c_of_match);

static const struct i2c_device_id textlcd_i2c_ids[] = {
	{ "lcd0802", (kernel_ulong_t)&lcd0802 },
	{ "lcd1602", (kernel_ulong_t)&lcd1602 },
	{ "lcd1604", (kernel_ulong_t)&lcd1604 },
	{ "lcd2002", (kernel_ulong_t)&lcd2002 },
	{ "lcd2004", (kernel_ulong_t)&lcd2004 },
	{ "lcd4002", (kernel_ulong_t)&lcd4002 },
	{ "aip31068l", (kernel_ulong_t)&aip31068l },
	{ "st7032i", (kernel_ulong_t)&st703x },
	{ }
};
MODULE_DEVICE_TABLE(i2c, textlcd_i2c_ids);

static const struct textlcd_model *controller_behind(struct device *dev)
{
	const struct of_device_id *id;

	for (id = textlcd_of_match; id->data; id++)
		if (!device_property_match_string(dev, "controller", id->compatible))
			return id->data;
	return NULL;
}

static int textlcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(textlcd_i2c_ids, client);
	struct device *dev = &client->dev;
	const struct i2c_panel *panel = device_get_match_data(dev);
	const struct textlcd_model *model;

	if (!panel && id)
		panel = (const struct i2c_panel *)id->driver_data;
	/* The I2C core matches a compatible that is written to new_device, too. */
	if (!panel)
		return dev_err_probe(dev, -EINVAL,
				     "%s needs a device tree node; without one, use a name such as lcd1602 or st7032i\n",
				     client->name);

	model = &panel->model;
	if (panel == &any_backpack && device_property_present(dev, "controller"))
		model = controller_behind(dev);
	if (!model)
		return dev_err_probe(dev, -EINVAL,
				     "controller must be a compatible such as hit,hd44780 or winstar,ws0010\n");
	return textlcd_probe(panel->alloc(dev, client), model);
}

static void textlcd_i2c_shutdown(struct i2c_client *client)
{
	textlcd_shutdown(&client->dev);
}

static struct i2c_driver textlcd_i2c_driver = {
	.TEXTLCD_I2C_PROBE = textlcd_i2c_probe,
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
	int err;

	err = i2c_add_driver(&textlcd_port_driver);
	if (err)
		return err;

	err = i2c_add_driver(&textlcd_i2c_driver);
	if (err)
		i2c_del_driver(&textlcd_port_driver);
	return err;
}

void textlcd_i2c_unregister(void)
{
	i2c_del_driver(&textlcd_i2c_driver);
	i2c_del_driver(&textlcd_port_driver);
}
