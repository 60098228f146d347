/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_MODELS_H
#define LCDCTL_MODELS_H

#include "lcdctl.h"

/* What answers on the bus */
struct chip {
	/* Such as "a backpack" */
	const char *what;
	/* Addresses, and pairs of a first and a last one. Each list ends with 0. */
	const int *usual, *ranges;
};

/* A name that the driver takes in new_device */
struct model {
	const char *name;
	const struct chip *chip;
};

/* Each ends with NULL, or a NULL name. */
extern const struct model models[];
extern const char *const parallel_compatibles[], *const i2c_compatibles[];

const struct model *model_find(const char *name);
const char *model_names(void);

bool chip_can_be_at(const struct chip *chip, int address);
const char *chip_addresses(const struct chip *chip);
const char *chip_usual_address(const struct chip *chip, int tried);

#endif
