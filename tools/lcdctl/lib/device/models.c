// SPDX-License-Identifier: GPL-2.0
/* The modules that the driver knows, from its own table */

#include <string.h>
#include <strings.h>

#include "device/models.h"

#define LINE_WIDTH 78

#define ADDRESSES(...) ((const int[]){ __VA_ARGS__, 0 })

enum chip_index {
#define I2C_CHIP(id, ...) CHIP_##id,
#include "models.def"
};

static const struct chip chips[] = {
#define I2C_CHIP(id, what, usual, ranges) \
	[CHIP_##id] = { what, ADDRESSES usual, ADDRESSES ranges },
#include "models.def"
};

const struct model models[] = {
#define NAMED(name, chip, ...) { name, &chips[CHIP_##chip] },
#include "models.def"
	{ }
};

const char *const parallel_compatibles[] = {
#define PARALLEL(compatible, ...) compatible,
#include "models.def"
	NULL
};

const char *const i2c_compatibles[] = {
#define DESCRIBED(compatible, ...) compatible,
#include "models.def"
	NULL
};

/* Shops and datasheets print the names in capitals. NULL if there is no such model. */
const struct model *model_find(const char *name)
{
	for (const struct model *model = models; model->name; model++)
		if (!strcasecmp(name, model->name))
			return model;
	return NULL;
}

/* In indented lines, each after a newline */
const char *model_names(void)
{
	const char *names = "";
	size_t column = LINE_WIDTH;

	for (const struct model *model = models; model->name; model++) {
		if (column + strlen(model->name) >= LINE_WIDTH) {
			names = format("%s\n ", names);
			column = 1;
		}
		names = format("%s %s", names, model->name);
		column += 1 + strlen(model->name);
	}
	return names;
}

bool chip_can_be_at(const struct chip *chip, int address)
{
	for (const int *range = chip->ranges; *range; range += 2)
		if (address >= range[0] && address <= range[1])
			return true;
	return false;
}

const char *chip_addresses(const struct chip *chip)
{
	const char *text = "";

	for (const int *range = chip->ranges; *range; range += 2)
		text = format("%s%s0x%02x %s 0x%02x", text, *text ? ", or " : "", range[0],
			      range[1] == range[0] + 1 ? "or" : "to", range[1]);
	return text;
}

/* Where else to look, after no answer at @tried */
const char *chip_usual_address(const struct chip *chip, int tried)
{
	const char *others = "";
	bool usual = false;

	for (const int *address = chip->usual; *address; address++) {
		if (*address == tried)
			usual = true;
		else
			others = format("%s%s0x%02x", others, *others ? " or " : "", *address);
	}
	if (!usual)
		return format("%s is usually at %s", chip->what, others);
	if (*others)
		return format("%s's other usual address is %s", chip->what, others);
	return format("0x%02x is its usual address", tried);
}
