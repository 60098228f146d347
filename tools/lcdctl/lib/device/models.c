// SPDX-License-Identifier: GPL-2.0
/* The modules that the driver knows, from its own table */

#include <string.h>
#include <strings.h>

#include "device/hardware.h"

#define ADDRESSES(...) ((const int[]){ __VA_ARGS__, 0 })
#define LIGHT(...) true

static const struct chip chips[] = {
#define I2C_CHIP(id, what, usual, ranges) \
	[CHIP_##id] = { CHIP_##id, what, ADDRESSES usual, ADDRESSES ranges },
#include "models.def"
};

const struct model models[] = {
#define NAMED(named, kind, ...) { .name = named, .chip = &chips[CHIP_##kind], __VA_ARGS__ },
#include "models.def"
	{ }
};

const struct model i2c_compatibles[] = {
#define DESCRIBED(compatible, kind, ...) \
	{ .name = compatible, .chip = &chips[CHIP_##kind], __VA_ARGS__ },
#include "models.def"
	{ }
};

const struct model gpio_compatibles[] = {
#define PARALLEL(compatible, ...) { .name = compatible },
#include "models.def"
	{ }
};

/* Returns NULL if there is no such model. Shops and datasheets print the names in capitals. */
const struct model *model_find(const char *name)
{
	for (const struct model *model = models; model->name; model++)
		if (!strcasecmp(name, model->name))
			return model;
	return NULL;
}

/* Fills @names with the models' names, in indented lines that each begin with a newline. */
const char *model_names(char *names, size_t size)
{
	*names = '\0';
	for (const struct model *model = models; model->name; model++)
		append_wrapped(names, size, 2, model->name);
	return names;
}

/* A PCF8574 is only a port, and boards differ in how they wire it to the panel. */
const struct chip *const backpack_chip = &chips[CHIP_pcf8574];

bool chip_can_be_at(const struct chip *chip, int address)
{
	for (const int *range = chip->ranges; *range; range += 2)
		if (address >= range[0] && address <= range[1])
			return true;
	return false;
}
