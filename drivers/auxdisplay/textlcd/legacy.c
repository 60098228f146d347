// SPDX-License-Identifier: GPL-2.0
/*
 * The forms of device tree that exist only for the Raspberry Pi overlays. Programs
 * read a panel's size from the platform device auxdisplay, so the overlays keep a
 * node at /auxdisplay, and at /auxdisplay2 for a second panel, even on I2C:
 *
 * - A "textlcd-size" node there only repeats the size of a panel on the bus, and
 *   its size-of property points to that panel. No driver binds to it.
 * - Or the panel's own node is there, and its backpack property points to a port:
 *   a node on the bus for the PCF8574. The port's driver only holds the address,
 *   and gives the panel a device to depend on.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "driver.h"

/**
 * textlcd_is_second_panel() - tell whether a panel has to leave /dev/lcd to another
 * @dev: the panel's device
 *
 * Programs take /auxdisplay to describe /dev/lcd, whichever panel probes first.
 *
 * Return: true if /auxdisplay2 describes this panel, and /auxdisplay is enabled.
 */
bool textlcd_is_second_panel(struct device *dev)
{
	struct device_node *first = of_find_node_by_path("/auxdisplay");
	struct device_node *second = of_find_node_by_path("/auxdisplay2");
	struct device_node *on_i2c = of_parse_phandle(second, "size-of", 0);
	bool is_second = second && dev_of_node(dev) == (on_i2c ?: second);
	bool has_first = of_device_is_available(first);

	of_node_put(on_i2c);
	of_node_put(second);
	of_node_put(first);
	return is_second && has_first;
}

#ifdef CONFIG_TEXTLCD_I2C

#define PORT_COMPATIBLE	"hd44780-pcf8574-port"

/* This guards each port's client data, which is set while the port may be used. */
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

/*
 * The device link has unbound the panel by now, and the panel should come back
 * with its port. DL_FLAG_AUTOPROBE_CONSUMER cannot see to that: when an adapter
 * goes, its port is deleted, and the link with it. So this probes the panel once,
 * which only finds the port gone and puts the panel on the list of deferred probes.
 */
static void textlcd_port_remove(struct i2c_client *client)
{
	struct device *panel = bus_find_device(&platform_bus_type, NULL, dev_of_node(&client->dev),
					       has_backpack);
	int err;

	mutex_lock(&ports_lock);
	i2c_set_clientdata(client, NULL);
	mutex_unlock(&ports_lock);

	if (!panel)
		return;

	err = device_attach(panel);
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
#ifdef TEXTLCD_HAVE_I2C_PROBE_NEW
	.probe_new = textlcd_port_probe,
#else
	.probe = textlcd_port_probe,
#endif
	.remove = textlcd_port_remove,
	.driver = {
		.name = "textlcd-port",
		.of_match_table = textlcd_port_of_match,
	},
};

int textlcd_port_register(void)
{
	return i2c_add_driver(&textlcd_port_driver);
}

void textlcd_port_unregister(void)
{
	i2c_del_driver(&textlcd_port_driver);
}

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

/**
 * devm_textlcd_port_alloc() - make the bus for a panel that has a backpack property
 * @dev: the panel's device
 *
 * Return: the bus, or an ERR_PTR(), which is -EPROBE_DEFER until the port is bound.
 */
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

#endif /* CONFIG_TEXTLCD_I2C */
