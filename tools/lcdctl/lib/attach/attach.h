/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Adding and removing a panel that no device tree describes. The user's words
 * make a request, that becomes a description in the binding's properties, and
 * the description is given to the kernel.
 */
#ifndef LCDCTL_ATTACH_H
#define LCDCTL_ATTACH_H

#include "device/hardware.h"

/* parameters.c */

enum parameter_id {
#define PARAMETER(id, ...) PARAMETER_##id,
#include "parameters.def"
	PARAMETERS
};

/**
 * struct request - a panel in the user's words, which must last as long as it does
 * @model: the module
 * @bus: an I2C bus or a GPIO chip
 * @values: the value of each parameter, or NULL
 * @default_label: the label if no parameter gives one and the kernel can take one, or NULL
 * @fault: after a failure, the name of the parameter that is at fault, or NULL
 */
struct request {
	const struct model *model;
	const char *bus;
	const char *values[PARAMETERS];
	const char *default_label;
	const char *fault;
};

const char *parameter_name(enum parameter_id id);
int parameter_find(const char *name);
bool parameter_is_switch(const char *name);
void parameter_find_nearest(struct nearest *nearest);
int request_set(struct request *request, const char *name, const char *value, struct error *error);

/* description.c */

/* configfs takes no longer a value. */
#define PROPERTY_SIZE	(2048 + 1)

/**
 * struct description - a panel as the kernel takes it; there is nothing to free
 * @request: what it was made from
 * @on_gpios: it is on GPIOs, and not on I2C
 * @client: where it is on I2C
 * @chip: the chip that the request names for a panel on GPIOs
 * @lines: the GPIO line of each parameter that names one; any other has no chip's name
 * @properties: the attributes of its directory in configfs
 * @count: how many of those there are
 */
struct description {
	struct request *request;
	bool on_gpios;
	struct client client;
	struct gpio_chip chip;
	struct gpio_line lines[PARAMETERS];
	struct property {
		const char *name;
		char value[PROPERTY_SIZE];
	} properties[PARAMETERS];
	size_t count;
};

int describe(struct description *description, struct request *request, struct error *error);
int describe_place(struct description *place, const char *bus, const char *address,
		   const char *enable_pin);
bool description_has_same_place(const struct description *one, const struct description *other);

/* attach.c */
int attach_lock(void);
int panel_attach(const struct description *description, struct panel *panel, struct error *error);
bool panel_find_described(struct panel *panel, const struct description *description);
bool panel_is_as_described(const struct panel *panel, const struct description *description);
int panel_find_on_chip(struct panel *panel, const struct gpio_chip *chip, struct error *error);
int panel_detach(const struct panel *panel, struct error *error);

/* client.c */
int client_detach(const struct client *client, const struct model *model, struct error *error);

#endif
