// SPDX-License-Identifier: GPL-2.0
/* The pin_ parameters: the pins of a backpack, or lines of GPIO chips */

#include "attach/private.h"

#define BACKPACK_PINS	8
#define UNWIRED		(-1)
#define FIRST_PIN	PARAMETER_D0
#define LAST_PIN	PARAMETER_RESET

static int refuse_missing(struct request *request, enum parameter_id id, enum parameter_id needed,
			  struct error *error)
{
	request->fault = parameter_name(id);
	return error_set_usage(error, "%s needs %s", request->fault, parameter_name(needed));
}

/* Checks that no GPIO is missing, as they have no defaults. */
int pins_check_given(struct request *request, bool on_gpios, struct error *error)
{
	bool eight_bits = request_is_on(request, PARAMETER_BUS8);
	char missing[PATH_MAX] = "";

	for (int id = PARAMETER_D0; id <= PARAMETER_D3; id++)
		eight_bits |= !!request->values[id];
	for (int id = eight_bits ? PARAMETER_D0 : PARAMETER_D4; id <= PARAMETER_EN; id++)
		if (on_gpios && !request->values[id])
			format_append(missing, sizeof(missing), " %s", parameter_name(id));
	if (*missing)
		return error_set_usage(error, "a panel needs an address on I2C, or %s:%s",
				       "on GPIOs these pins too", missing);

	if (request_is_on(request, PARAMETER_READABLE) && !request->values[PARAMETER_RW])
		return refuse_missing(request, PARAMETER_READABLE, PARAMETER_RW, error);
	if (request_is_on(request, PARAMETER_BL_ACTIVE_LOW) && !request->values[PARAMETER_BL])
		return refuse_missing(request, PARAMETER_BL_ACTIVE_LOW, PARAMETER_BL, error);
	return 0;
}

static int default_pin(enum parameter_id id, bool alternative)
{
	switch (id) {
	case PARAMETER_D4 ... PARAMETER_D7:
		return id - PARAMETER_D4 + (alternative ? 0 : 4);
	case PARAMETER_RS:
		return alternative ? 6 : 0;
	case PARAMETER_RW:
		return alternative ? 5 : 1;
	case PARAMETER_EN:
		return alternative ? 4 : 2;
	case PARAMETER_BL:
		return alternative ? 7 : 3;
	default:
		return UNWIRED;
	}
}

static int choose_backpack_pins(struct request *request, int pins[PARAMETERS], struct error *error)
{
	for (int id = FIRST_PIN; id <= LAST_PIN; id++) {
		const char *value = request->values[id];

		pins[id] = default_pin(id, request_is_on(request, PARAMETER_ALT_PINS));
		if (value && (!is_decimal(value) || strtoul(value, NULL, 10) >= BACKPACK_PINS)) {
			error_set_usage(error, "a backpack's pins are 0 to 7, not '%s'", value);
			return request_blame(request, id, -EINVAL, error);
		}
		if (value)
			pins[id] = atoi(value);
	}
	/* All eight pins are taken, so a second enable replaces R/W, whoever sets it. */
	if (pins[PARAMETER_EN2] != UNWIRED)
		pins[PARAMETER_RW] = UNWIRED;
	return 0;
}

/* As in the driver, the default R/W and the default light give way to another signal. */
static int settle_shared_pins(struct request *request, int pins[PARAMETERS], struct error *error)
{
	for (int id = FIRST_PIN; id <= LAST_PIN; id++) {
		for (int other = FIRST_PIN; other <= LAST_PIN; other++) {
			if (id == other || pins[id] == UNWIRED || pins[id] != pins[other])
				continue;
			if (!request->values[id] && id >= PARAMETER_RW) {
				pins[id] = UNWIRED;
			} else if (request->values[id] &&
				   (request->values[other] || other < PARAMETER_RW)) {
				error_set_usage(error, "pin %d is %s too%s", pins[id],
						parameter_name(other),
						request->values[other] ? "" : ", by default");
				return request_blame(request, id, -EINVAL, error);
			}
		}
	}
	return 0;
}

int pins_describe_backpack(struct description *description, struct error *error)
{
	struct request *request = description->request;
	bool given = request_is_on(request, PARAMETER_ALT_PINS), active_low = given;
	int pins[PARAMETERS], err;

	err = choose_backpack_pins(request, pins, error);
	if (!err)
		err = settle_shared_pins(request, pins, error);
	if (err)
		return err;

	if (request->values[PARAMETER_BL_ACTIVE_LOW])
		active_low = request_is_on(request, PARAMETER_BL_ACTIVE_LOW);
	if (active_low)
		description_set(description, "backlight-active-low", "1");
	for (int id = FIRST_PIN; id <= LAST_PIN; id++)
		given |= !!request->values[id];
	if (!given)
		return 0;

	description_set(description, "data-pins", "%d %d %d %d", pins[PARAMETER_D4],
			pins[PARAMETER_D5], pins[PARAMETER_D6], pins[PARAMETER_D7]);
	description_set(description, "rs-pin", "%d", pins[PARAMETER_RS]);
	description_set(description, "enable-pins", "%d", pins[PARAMETER_EN]);
	if (pins[PARAMETER_EN2] != UNWIRED)
		description_set(description, "enable-pins", "%d %d", pins[PARAMETER_EN],
				pins[PARAMETER_EN2]);
	if (pins[PARAMETER_RW] != UNWIRED)
		description_set(description, "rw-pin", "%d", pins[PARAMETER_RW]);
	if (pins[PARAMETER_BL] != UNWIRED)
		description_set(description, "backlight-pin", "%d", pins[PARAMETER_BL]);
	return 0;
}

static int find_line(struct description *description, int id, struct error *error)
{
	struct gpio_line *line = &description->lines[id];
	int err = gpio_find_line(line, description->on_gpios ? &description->chip : NULL,
				 description->request->values[id], error);

	if (err)
		return err;
	for (int other = PARAMETER_D0; other < id; other++)
		if (description->lines[other].offset == line->offset &&
		    !strcmp(description->lines[other].chip.name, line->chip.name))
			return error_set_usage(error, "line %u of %s is %s too", line->offset,
					       line->chip.name, parameter_name(other));
	return 0;
}

int pins_describe_gpios(struct description *description, struct error *error)
{
	struct request *request = description->request;

	for (int id = FIRST_PIN; id <= LAST_PIN; id++) {
		const struct gpio_line *line = &description->lines[id];
		bool active_low = id == PARAMETER_RESET;
		int err;

		if (!request->values[id])
			continue;
		err = find_line(description, id, error);
		if (err)
			return request_blame(request, id, err, error);
		if (id == PARAMETER_BL)
			active_low = request_is_on(request, PARAMETER_BL_ACTIVE_LOW);
		description_set(description, parameters[id].property, "%s%s:%u",
				active_low ? "!" : "", line->chip.label, line->offset);
	}
	return 0;
}

/* The driver would find a busy line too, but only after it had driven the others. */
int pins_check_free(const struct description *description, struct error *error)
{
	char holder[SYSFS_NAME_SIZE];

	for (int id = FIRST_PIN; id <= LAST_PIN; id++) {
		const struct gpio_line *line = &description->lines[id];

		if (!*line->chip.name ||
		    line_holder(line->chip.path, line->offset, holder, sizeof(holder)) || !*holder)
			continue;
		error_set(error, EBUSY, "line %u of %s is held by \"%s\"", line->offset,
			  line->chip.name, holder);
		return request_blame(description->request, id, -EBUSY, error);
	}
	return 0;
}
