// SPDX-License-Identifier: GPL-2.0
/* Turns a request into properties, as the overlays do with the same parameters */

#include "attach/private.h"

#define DEFAULT_CONTROLLER "sunplus,splc780d1"
#define CLONES "splc780d1 hd44780 hd44780u ks0066 ks0066u s6a0069 splc780 splc780c splc780d " \
	       "st7066 st7066u"

static size_t index_of(const struct description *description, const char *name)
{
	size_t i = 0;

	while (i < description->count && strcmp(description->properties[i].name, name))
		i++;
	return i;
}

/* Gives a property a value, in place of any that it has. An empty one leaves it unset. */
void description_set(struct description *description, const char *name, const char *template, ...)
{
	size_t i = index_of(description, name);
	va_list arguments;

	if (i == description->count)
		description->properties[description->count++].name = name;
	va_start(arguments, template);
	vsnprintf(description->properties[i].value, PROPERTY_SIZE, template, arguments);
	va_end(arguments);
}

const char *description_get(const struct description *description, const char *name)
{
	size_t i = index_of(description, name);

	return i < description->count ? description->properties[i].value : "";
}

static int check_fit(const struct description *description, struct error *error)
{
	struct request *request = description->request;
	const struct model *model = request->model;
	unsigned int kind = 1U << model->chip->id | (model->has_light_chip ? COLOUR_LIGHT : 0);

	if (description->on_gpios && model->chip != backpack_chip)
		return error_set_usage(error, "%s is on I2C, so it needs a bus and an address; %s",
				       model->name, "on GPIOs, use a name such as lcd1602");
	if (description->on_gpios)
		kind = GPIOS;

	for (int id = 0; id < PARAMETERS; id++) {
		if (!request->values[id] || parameters[id].fits & kind)
			continue;
		request->fault = parameters[id].name;
		error_set_usage(error, "%s does not fit %s on %s", request->fault, model->name,
				description->on_gpios ? "GPIOs" : "I2C");
		if (id == PARAMETER_CONTRAST)
			error_append(error, ": it would need a PWM, and so a device tree");
		return -EINVAL;
	}
	return 0;
}

static int describe_controller(struct description *description, struct error *error)
{
	const char *name = description->request->values[PARAMETER_CONTROLLER];
	const char *compatible = DEFAULT_CONTROLLER;

	if (name && is_one_of(name, "aip31066")) {
		compatible = "icore,aip31066";
	} else if (name && is_one_of(name, "ws0010")) {
		compatible = "winstar,ws0010";
	} else if (name && !is_one_of(name, CLONES)) {
		error_set_usage(error, "it must be %s, not '%s'",
				"hd44780 or a clone, aip31066 or ws0010", name);
		return request_blame(description->request, PARAMETER_CONTROLLER, -EINVAL, error);
	}

	if (description->on_gpios)
		description_set(description, "compatible", "%s", compatible);
	else if (name)
		description_set(description, "controller", "%s", compatible);
	return 0;
}

/* Here are the defaults that parameters may then replace. */
static void describe_module(struct description *description)
{
	const struct request *request = description->request;
	const struct model *model = request->model;

	description_set(description, "compatible", "%s", model->name);
	if (description->on_gpios) {
		description_set(description, "display-width-chars", "%d", model->columns);
		description_set(description, "display-height-chars", "%d", model->rows);
		description_set(description, "character-rom", "%s", model->rom);
	}
	if (request->default_label)
		description_set(description, "label", "%s", request->default_label);
	if (request_is_on(request, PARAMETER_FIVE_VOLTS)) {
		description_set(description, "sitronix,no-booster", "1");
		description_set(description, "sitronix,follower-ratio", "1");
	}
}

static int describe_parameters(struct description *description, struct error *error)
{
	struct request *request = description->request;
	char plain[PROPERTY_SIZE];

	for (int id = 0; id < PARAMETERS; id++) {
		int err;

		if (!request->values[id] || !parameters[id].property || parameters[id].form == PIN)
			continue;
		err = parameter_plain_value(id, request->values[id], plain, error);
		if (err)
			return request_blame(request, id, err, error);
		description_set(description, parameters[id].property, "%s", plain);
	}
	if (request->values[PARAMETER_BOOSTER])
		description_set(description, "sitronix,no-booster", "%s",
				request_is_on(request, PARAMETER_BOOSTER) ? "" : "1");
	return describe_controller(description, error);
}

static int describe_client(struct description *description, struct error *error)
{
	struct request *request = description->request;
	int bus, address = i2c_parse_address(request->values[PARAMETER_ADDR], error);

	if (address < 0) {
		request->fault = parameters[PARAMETER_ADDR].name;
		return address;
	}
	bus = i2c_find_bus(request->bus, error);
	if (bus < 0) {
		request->fault = "bus";
		return bus;
	}
	client_init(&description->client, bus, address);
	description_set(description, "i2c-bus", "%d", bus);
	description_set(description, "reg", "0x%02x", address);
	return 0;
}

static int find_chip(struct description *description, struct error *error)
{
	struct request *request = description->request;
	int err = gpio_find_chip(&description->chip, request->bus, error);
	struct error unused;

	if (err)
		request->fault = "bus";
	if (err == -ENODEV && i2c_find_bus(request->bus, &unused) >= 0)
		return error_set_usage(error, "%s is an I2C bus, so the panel needs an address",
				       request->bus);
	return err;
}

/**
 * describe() - check a request, and look its bus and its lines up
 * @description: filled in
 * @request: has a model and a bus; without an address, the panel is on GPIOs
 * @error: filled in if it fails
 *
 * This touches no hardware, and does not mind whether the place is free.
 *
 * Return: 0, -ENODEV if the bus or a GPIO chip is absent, or another negative errno.
 */
int describe(struct description *description, struct request *request, struct error *error)
{
	bool on_gpios = !request->values[PARAMETER_ADDR];
	bool on_backpack = !on_gpios && request->model->chip == backpack_chip;
	int err;

	*description = (struct description){ .request = request, .on_gpios = on_gpios };
	request->fault = NULL;
	describe_module(description);

	err = check_fit(description, error);
	if (!err)
		err = describe_parameters(description, error);
	if (!err && on_backpack)
		err = pins_describe_backpack(description, error);
	if (!err && !on_backpack)
		err = pins_check_given(request, on_gpios, error);
	if (!err && on_gpios)
		err = find_chip(description, error);
	if (!err && !on_gpios)
		err = describe_client(description, error);
	if (!err && !on_backpack)
		err = pins_describe_gpios(description, error);
	return err;
}

/*
 * Fills in only where a panel is: at @address on I2C, or if that is NULL, with
 * its E wire at @enable_pin. Returns 0 or a negative errno.
 */
int describe_place(struct description *place, const char *bus, const char *address,
		   const char *enable_pin)
{
	struct gpio_line *line = &place->lines[PARAMETER_EN];
	struct error unused;
	int err;

	*place = (struct description){ .on_gpios = !address };
	if (!bus || (!address && !enable_pin))
		return -EINVAL;
	if (address)
		return client_parse(&place->client, bus, address, &unused);

	err = gpio_find_chip(&place->chip, bus, &unused);
	if (!err)
		err = gpio_find_line(line, &place->chip, enable_pin, &unused);
	if (!err)
		description_set(place, "enable-gpio", "%s:%u", line->chip.label, line->offset);
	return err;
}

/* A panel's place is its bus and address on I2C, or on GPIOs the line of its E (enable) pin. */
bool description_has_same_place(const struct description *one, const struct description *other)
{
	return !strcmp(one->client.id, other->client.id) &&
	       !strcmp(description_get(one, "enable-gpio"), description_get(other, "enable-gpio"));
}
