// SPDX-License-Identifier: GPL-2.0
/*
 * A port is a backpack whose panel has its node elsewhere, at a path that
 * programs know. Its driver only holds the address, and gives the panel
 * something to depend on.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "driver.h"

#define PORT_COMPATIBLE	"hd44780-pcf8574-port"

/* Guards each port's client data, which is set for as long as the port may be used. */
static DEFINE_MUTEX(ports_lock);

static int textlcd_port_probe(struct i2c_client *client)
{
	guard(mutex)(&ports_lock);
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

	mutex_lock(&ports_lock);
	i2c_set_clientdata(client, NULL);
	mutex_unlock(&ports_lock);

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

struct i2c_driver textlcd_port_driver = {
	.TEXTLCD_I2C_PROBE = textlcd_port_probe,
	.remove = textlcd_port_remove,
	.driver = {
		.name = "textlcd-port",
		.of_match_table = textlcd_port_of_match,
	},
};

static bool is_bound(struct i2c_client *port)
{
	lockdep_assert_held(&ports_lock);

	return port && READ_ONCE(port->dev.driver) == &textlcd_port_driver.driver &&
	       i2c_get_clientdata(port);
}

/* The link unbinds the panel before its port goes, and suspends it first. */
static int depend_on(struct device *dev, struct i2c_client *port)
{
	struct device_link *link;

	if (is_bound(port)) {
		link = device_link_add(dev, &port->dev, DL_FLAG_AUTOREMOVE_CONSUMER);
		if (!link)
			return dev_err_probe(dev, -EINVAL, "backpack: cannot link to it\n");
		/* A port that has begun to unbind accepts a link, but does not wait for it. */
		if (READ_ONCE(link->status) == DL_STATE_CONSUMER_PROBE)
			return 0;
	}
	return dev_err_probe(dev, -EPROBE_DEFER, "backpack: waiting for its I2C bus\n");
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

	if (port)
		replace = is_bound(port) && !textlcd_pcf8574_may_be_present(port);
	else
		replace = is_same_chip(provider, node);
	of_node_put(provider);
	return replace;
}

struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev_of_node(dev), "backpack", 0);
	struct i2c_client *port;
	struct textlcd_bus *bus;
	bool use_gpios;
	int err;

	if (!node || !of_device_is_compatible(node, PORT_COMPATIBLE)) {
		of_node_put(node);
		return ERR_PTR(dev_err_probe(dev, -EINVAL,
					     "backpack must be the phandle of a %s\n",
					     PORT_COMPATIBLE));
	}

	port = of_find_i2c_device_by_node(node);
	mutex_lock(&ports_lock);
	use_gpios = gpios_replace_port(dev, node, port);
	err = use_gpios ? 0 : depend_on(dev, port);
	mutex_unlock(&ports_lock);

	if (err)
		bus = ERR_PTR(err);
	else if (use_gpios)
		bus = devm_textlcd_gpio_alloc(dev);
	else
		bus = devm_textlcd_pcf8574_alloc(dev, port);
	if (port)
		put_device(&port->dev);
	of_node_put(node);
	return bus;
}
