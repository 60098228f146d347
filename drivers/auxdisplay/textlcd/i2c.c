// SPDX-License-Identifier: GPL-2.0
/* The panels that are on an I2C bus: by a node there, by name, or by a node elsewhere */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "bus/builtin.h"
#include "bus/gpio.h"
#include "bus/pcf8574.h"
#include "bus/st703x.h"
#include "i2c.h"
#include "probe.h"
#include "properties.h"

#define PORT_COMPATIBLE	"hd44780-pcf8574-port"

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

/*
 * A port is a backpack whose panel has its node elsewhere, at a path that
 * programs know. Its driver only holds the address, and gives the panel
 * something to depend on.
 */
static int textlcd_port_probe(struct i2c_client *client)
{
	i2c_set_clientdata(client, client);
	return 0;
}

static int has_backpack(struct device *dev, const void *port)
{
	struct device_node *node = of_parse_phandle(dev_of_node(dev), "backpack", 0);

	of_node_put(node);
	return node && node == port;
}

/* The link has unbound the panel. Its probe now defers, and so runs when the port is back. */
static void textlcd_port_remove(struct i2c_client *client)
{
	struct device *panel = bus_find_device(&platform_bus_type, NULL, dev_of_node(&client->dev),
					       has_backpack);
	int err;

	i2c_set_clientdata(client, NULL);
	err = panel ? device_attach(panel) : 0;
	if (err < 0 && err != -EPROBE_DEFER)
		dev_warn(panel, "it will have to be bound again by hand\n");
	put_device(panel);
}

static const struct of_device_id textlcd_port_of_match[] = {
	{ .compatible = PORT_COMPATIBLE },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_port_of_match);

static struct i2c_driver textlcd_port_driver = {
	.TEXTLCD_I2C_PROBE = textlcd_port_probe,
	.remove = textlcd_port_remove,
	.driver = {
		.name = "textlcd-port",
		.of_match_table = textlcd_port_of_match,
	},
};

/* The link unbinds the panel before its port goes, and suspends it first. */
static int depend_on(struct device *dev, struct i2c_client *port)
{
	if (!port || port->dev.driver != &textlcd_port_driver.driver || !i2c_get_clientdata(port))
		return dev_err_probe(dev, -EPROBE_DEFER, "backpack: waiting for its I2C bus\n");
	if (!device_link_add(dev, &port->dev, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "backpack: cannot link to it\n");
	return 0;
}

static bool is_same_chip(const struct device_node *a, const struct device_node *b)
{
	u32 address_a, address_b;

	return a->parent == b->parent && !of_property_read_u32(a, "reg", &address_a) &&
	       !of_property_read_u32(b, "reg", &address_b) && address_a == address_b;
}

/*
 * An overlay cannot delete a property, so one that wires the panel to GPIOs
 * leaves an earlier one's backpack in the node. The GPIOs count if their
 * expander has taken the port's address, or if nothing answers there.
 */
static bool gpios_replace_port(struct device *dev, struct device_node *node,
			       struct i2c_client *port)
{
	struct device_node *provider = of_parse_phandle(dev_of_node(dev), "data-gpios", 0);
	bool replace;

	if (!provider)
		return false;

	replace = port ? i2c_smbus_read_byte(port) < 0 : is_same_chip(provider, node);
	of_node_put(provider);
	return replace;
}

struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev_of_node(dev), "backpack", 0);
	struct i2c_client *port;
	struct textlcd_bus *bus;

	if (!node || !of_device_is_compatible(node, PORT_COMPATIBLE)) {
		of_node_put(node);
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "backpack must be the phandle of a %s\n",
					     PORT_COMPATIBLE));
	}

	port = of_find_i2c_device_by_node(node);
	if (gpios_replace_port(dev, node, port)) {
		bus = devm_textlcd_gpio_alloc(dev);
	} else {
		int err = depend_on(dev, port);

		bus = err ? ERR_PTR(err) : devm_textlcd_pcf8574_alloc(dev, port);
	}
	if (port)
		put_device(&port->dev);
	of_node_put(node);
	return bus;
}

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
