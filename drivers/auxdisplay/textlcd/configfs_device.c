// SPDX-License-Identifier: GPL-2.0
/*
 * Makes a platform device or an I2C client of what has been written to configfs,
 * as a board file would: with a software node for the properties, and a lookup
 * table for the GPIOs.
 */

#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/platform_device.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "configfs.h"

/* The platform driver has this name, and the I2C driver has it among its ids. */
#define DEVICE_NAME	"textlcd"
#define LINES		(TEXTLCD_CONFIG_COMPATIBLE - TEXTLCD_CONFIG_DB0)

static const char *const gpio_compatibles[] = {
#define PARALLEL(compatible, ...) compatible,
#include "models.def"
	NULL
};

static const char *const i2c_compatibles[] = {
#define DESCRIBED(compatible, ...) compatible,
#include "models.def"
	NULL
};

static const char *const i2c_names[] = {
#define NAMED(name, ...) name,
#include "models.def"
	NULL
};

static bool is_in(const char *const *list, const char *text)
{
	return match_string(list, -1, text) >= 0;
}

static __printf(3, 4) int fail(struct textlcd_config *config, int err, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(config->error, sizeof(config->error), format, args);
	va_end(args);
	return err;
}

static const char *name_of(enum textlcd_config_id id)
{
	return textlcd_config_attributes[id].name;
}

/* Returns the first attribute from @first to @last whose being set is @set, or -ENOENT. */
static int find_attribute(const struct textlcd_config *config, enum textlcd_config_id first,
			  enum textlcd_config_id last, bool set)
{
	for (unsigned int id = first; id <= last; id++)
		if (!!config->values[id].text == set)
			return id;
	return -ENOENT;
}

static int check_for_gpios(struct textlcd_config *config)
{
	bool eight_bits = find_attribute(config, TEXTLCD_CONFIG_DB0, TEXTLCD_CONFIG_DB3, true) >= 0;
	int id;

	id = find_attribute(config, TEXTLCD_CONFIG_I2C_BUS, TEXTLCD_CONFIG_REG, true);
	if (id >= 0)
		return fail(config, -EINVAL, "%s: a panel on GPIOs has none", name_of(id));

	id = find_attribute(config, eight_bits ? TEXTLCD_CONFIG_DB0 : TEXTLCD_CONFIG_DB4,
			    TEXTLCD_CONFIG_ENABLE, false);
	if (id >= 0)
		return fail(config, -EINVAL, "%s: a panel on GPIOs needs it", name_of(id));
	return 0;
}

static int check_for_i2c(struct textlcd_config *config)
{
	const struct textlcd_config_value *bus = &config->values[TEXTLCD_CONFIG_I2C_BUS];
	const struct textlcd_config_value *reg = &config->values[TEXTLCD_CONFIG_REG];
	int id;

	if (bus->count != 1 || bus->numbers[0] > INT_MAX)
		return fail(config, -EINVAL, "i2c-bus: a panel on I2C needs the number of a bus");
	if (reg->count != 1 || !reg->numbers[0] || reg->numbers[0] > 0x7f)
		return fail(config, -EINVAL, "reg: a panel on I2C needs a 7-bit address");

	id = find_attribute(config, TEXTLCD_CONFIG_DB0, TEXTLCD_CONFIG_RW, true);
	if (id >= 0)
		return fail(config, -EINVAL, "%s: a panel on I2C has none", name_of(id));
	return 0;
}

static void make_node(struct textlcd_config *config)
{
	struct property_entry *entry = config->properties;

	memset(config->properties, 0, sizeof(config->properties));
	for (unsigned int id = TEXTLCD_CONFIG_COMPATIBLE; id < TEXTLCD_CONFIG_IDS; id++) {
		const struct textlcd_config_value *value = &config->values[id];
		const char *name = name_of(id);

		if (value->count)
			*entry++ = PROPERTY_ENTRY_U32_ARRAY_LEN(name, value->numbers, value->count);
		else if (value->on)
			*entry++ = PROPERTY_ENTRY_BOOL(name);
		else if (value->text && textlcd_config_attributes[id].kind == TEXTLCD_KIND_STRING)
			*entry++ = PROPERTY_ENTRY_STRING(name, value->text);
	}
	config->node.properties = config->properties;
}

/**
 * struct chip_search - a search for every GPIO chip that has a label
 * @label: the label
 * @found: receives the number of such chips
 * @lines: receives the number of lines that one of them has
 */
struct chip_search {
	const char *label;
	unsigned int *found, *lines;
};

/* This never matches, so that it sees every chip, and no reference is taken. */
static int count_chip(struct gpio_chip *chip, const void *data)
{
	const struct chip_search *search = data;

	if (chip->label && !strcmp(chip->label, search->label)) {
		++*search->found;
		*search->lines = chip->ngpio;
	}
	return 0;
}

/*
 * A lookup table would take the first chip that has the label, and the driver
 * would then drive the pins of some other board. Only a search of the chips can
 * tell, which is why this file needs <linux/gpio/driver.h>.
 */
static int check_line(struct textlcd_config *config, enum textlcd_config_id id)
{
	const struct textlcd_config_value *line = &config->values[id];
	unsigned int found = 0, lines = 0;
	struct chip_search search = { line->chip, &found, &lines };

	gpio_device_find(&search, count_chip);
	if (!found)
		return fail(config, -ENODEV, "%s: no GPIO chip has the label %s", name_of(id),
			    line->chip);
	if (found > 1)
		return fail(config, -ENOTUNIQ, "%s: %u GPIO chips have the label %s", name_of(id),
			    found, line->chip);
	if (line->numbers[0] >= lines)
		return fail(config, -ENODEV, "%s: %s has no line %u", name_of(id), line->chip,
			    line->numbers[0]);
	return 0;
}

/* Returns the name by which the driver asks for a line, as in data-gpios. */
static const char *function_of(enum textlcd_config_id id)
{
	switch (id) {
	case TEXTLCD_CONFIG_RS:
		return "rs";
	case TEXTLCD_CONFIG_ENABLE:
	case TEXTLCD_CONFIG_ENABLE2:
		return "enable";
	case TEXTLCD_CONFIG_RW:
		return "rw";
	case TEXTLCD_CONFIG_BACKLIGHT:
		return "backlight";
	case TEXTLCD_CONFIG_RESET:
		return "reset";
	default:
		return "data";
	}
}

static int make_lookup(struct textlcd_config *config)
{
	struct gpiod_lookup *entry;
	const char *previous = "";
	unsigned int index = 0;
	int err;

	config->lookup = kzalloc(struct_size(config->lookup, table, LINES + 1), GFP_KERNEL);
	if (!config->lookup)
		return -ENOMEM;
	config->lookup->dev_id = config->dev_name;

	entry = config->lookup->table;
	for (unsigned int id = TEXTLCD_CONFIG_DB0; id < TEXTLCD_CONFIG_DB0 + LINES; id++) {
		const struct textlcd_config_value *line = &config->values[id];
		const char *function = function_of(id);

		if (!line->text)
			continue;
		err = check_line(config, id);
		if (err)
			return err;

		index = strcmp(function, previous) ? 0 : index + 1;
		previous = function;
		*entry++ = GPIO_LOOKUP_IDX(line->chip, line->numbers[0], function, index,
					   line->active_low ? GPIO_ACTIVE_LOW : GPIO_ACTIVE_HIGH);
	}
	return 0;
}

/*
 * The lookup table goes by the device's name. So it is in force for exactly as
 * long as the device is, and never for another that gets the same name.
 */
static int follow_device(struct notifier_block *notifier, unsigned long action, void *data)
{
	struct textlcd_config *config = container_of(notifier, struct textlcd_config, notifier);
	struct device *dev = data;

	if (action == BUS_NOTIFY_ADD_DEVICE && to_software_node(dev_fwnode(dev)) == &config->node) {
		strscpy(config->dev_name, dev_name(dev), sizeof(config->dev_name));
		gpiod_add_lookup_table(config->lookup);
		WRITE_ONCE(config->dev, dev);
	}
	if (dev != READ_ONCE(config->dev))
		return NOTIFY_DONE;

	switch (action) {
	case BUS_NOTIFY_BIND_DRIVER:
		WRITE_ONCE(config->probed, true);
		break;
	case BUS_NOTIFY_BOUND_DRIVER:
		WRITE_ONCE(config->bound, true);
		break;
	case BUS_NOTIFY_UNBIND_DRIVER:
		WRITE_ONCE(config->bound, false);
		break;
	case BUS_NOTIFY_REMOVED_DEVICE:
		gpiod_remove_lookup_table(config->lookup);
		WRITE_ONCE(config->dev, NULL);
		complete(&config->removed);
		break;
	}
	return NOTIFY_OK;
}

static int follow_bus(struct textlcd_config *config, const struct bus_type *bus)
{
	int err;

	config->probed = false;
	init_completion(&config->removed);
	config->notifier.notifier_call = follow_device;
	err = bus_register_notifier(bus, &config->notifier);
	if (!err)
		config->bus = bus;
	return err;
}

static int await_driver(struct textlcd_config *config, struct device *dev)
{
	int err = 0;

	/* Adding a device does not probe it if autoprobe is off, or if probes are asynchronous. */
	if (!READ_ONCE(config->probed))
		err = device_attach(dev);
	/* A probe holds this lock until it is over. */
	device_lock(dev);
	device_unlock(dev);

	if (textlcd_config_is_live(config))
		return 0;
	if (err >= 0 && !READ_ONCE(config->probed))
		return fail(config, -ENOPKG, "the textlcd module is not loaded");
	return fail(config, -ENXIO, "the driver refused %s; the kernel's log says why",
		    config->dev_name);
}

static int add_platform_device(struct textlcd_config *config)
{
	struct platform_device *pdev;
	int err;

	err = follow_bus(config, &platform_bus_type);
	if (err)
		return err;

	pdev = platform_device_alloc(DEVICE_NAME, PLATFORM_DEVID_AUTO);
	if (!pdev)
		return -ENOMEM;

	err = device_add_software_node(&pdev->dev, &config->node);
	if (!err)
		err = platform_device_add(pdev);
	if (err) {
		device_remove_software_node(&pdev->dev);
		platform_device_put(pdev);
		return err;
	}
	return await_driver(config, &pdev->dev);
}

static void remove_platform_device(struct device *dev)
{
	platform_device_del(to_platform_device(dev));
	device_remove_software_node(dev);
	put_device(dev);
}

#ifdef CONFIG_TEXTLCD_I2C

/*
 * An adapter deletes its clients when it is unplugged, and then waits until no one
 * holds it. So a reference cannot keep the two deletions of a client apart, and
 * the I2C core has only one lock that does: that of the clients that user space
 * has asked for. These are such clients, so they join those of new_device in that
 * list, and delete_device works on them too.
 */
static int add_client_locked(struct textlcd_config *config, struct i2c_adapter *adapter)
{
	const char *compatible = config->values[TEXTLCD_CONFIG_COMPATIBLE].text;
	struct i2c_adapter *current_adapter = i2c_get_adapter(adapter->nr);
	struct i2c_board_info info = {
		.addr = config->values[TEXTLCD_CONFIG_REG].numbers[0],
		.swnode = &config->node,
	};
	struct i2c_client *client;

	/* The adapter may have been through its list before the lock was ours. */
	i2c_put_adapter(current_adapter);
	if (current_adapter != adapter)
		return fail(config, -ENODEV, "i2c-bus: there is no i2c-%d", adapter->nr);

	strscpy(info.type, is_in(i2c_names, compatible) ? compatible : DEVICE_NAME,
		sizeof(info.type));
	client = i2c_new_client_device(adapter, &info);
	if (PTR_ERR_OR_ZERO(client) == -EBUSY)
		return fail(config, -EBUSY, "reg: 0x%02x on i2c-%d is in use", info.addr,
			    adapter->nr);
	if (IS_ERR(client))
		return PTR_ERR(client);

	list_add_tail(&client->detected, &adapter->userspace_clients);
	return await_driver(config, &client->dev);
}

static int add_client(struct textlcd_config *config)
{
	int nr = config->values[TEXTLCD_CONFIG_I2C_BUS].numbers[0];
	struct i2c_adapter *adapter;
	int err;

	err = follow_bus(config, &i2c_bus_type);
	if (err)
		return err;

	adapter = i2c_get_adapter(nr);
	if (!adapter)
		return fail(config, -ENODEV, "i2c-bus: there is no i2c-%d", nr);

	mutex_lock(&adapter->userspace_clients_lock);
	err = add_client_locked(config, adapter);
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
	return err;
}

static void remove_client(struct textlcd_config *config)
{
	struct i2c_adapter *adapter;
	struct device *dev;

	/* An adapter that cannot be had is on its way out, and deletes the client itself. */
	adapter = i2c_get_adapter(config->values[TEXTLCD_CONFIG_I2C_BUS].numbers[0]);
	if (!adapter)
		return;

	mutex_lock(&adapter->userspace_clients_lock);
	dev = READ_ONCE(config->dev);
	if (dev) {
		list_del(&to_i2c_client(dev)->detected);
		i2c_unregister_device(to_i2c_client(dev));
	}
	mutex_unlock(&adapter->userspace_clients_lock);
	i2c_put_adapter(adapter);
}

#else

static int add_client(struct textlcd_config *config)
{
	return fail(config, -ENOPKG, "compatible: a panel on I2C needs CONFIG_TEXTLCD_I2C");
}

static void remove_client(struct textlcd_config *config) { }

#endif

static int check_and_add(struct textlcd_config *config)
{
	const char *compatible = config->values[TEXTLCD_CONFIG_COMPATIBLE].text ?: "";
	bool on_gpios = is_in(gpio_compatibles, compatible);
	int err;

	if (on_gpios)
		err = check_for_gpios(config);
	else if (is_in(i2c_compatibles, compatible) || is_in(i2c_names, compatible))
		err = check_for_i2c(config);
	else
		err = fail(config, -EINVAL,
			   "compatible: it must name a panel, such as hit,hd44780 or lcd1602");
	if (err)
		return err;

	err = make_lookup(config);
	if (err)
		return err;

	make_node(config);
	return on_gpios ? add_platform_device(config) : add_client(config);
}

/**
 * textlcd_config_add_device() - make the device, and wait until the driver has it
 * @config: a description that has no device, and whose lock the caller holds
 *
 * Return: 0, or a negative errno. Then there is no device, and
 * &textlcd_config.error has the reason.
 */
int textlcd_config_add_device(struct textlcd_config *config)
{
	int err;

	config->error[0] = '\0';
	config->dev_name[0] = '\0';

	err = check_and_add(config);
	if (!err)
		return 0;

	textlcd_config_remove_device(config);
	if (!config->error[0])
		fail(config, err, "cannot make the device: error %d", err);
	return err;
}

/**
 * textlcd_config_remove_device() - remove the device, or whatever is left of it
 * @config: a description, whose lock the caller holds
 */
void textlcd_config_remove_device(struct textlcd_config *config)
{
	struct device *dev = READ_ONCE(config->dev);

	if (dev) {
		if (config->bus == &platform_bus_type)
			remove_platform_device(dev);
		else
			remove_client(config);
		wait_for_completion(&config->removed);
	}

	if (config->bus)
		bus_unregister_notifier(config->bus, &config->notifier);
	config->bus = NULL;
	kfree(config->lookup);
	config->lookup = NULL;
}
