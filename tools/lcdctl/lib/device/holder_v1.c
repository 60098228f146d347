// SPDX-License-Identifier: GPL-2.0
/* With libgpiod 1.x */

#include <gpiod.h>

#include "device/holder.h"
#include "lcdctl.h"

const char *line_holder(const char *path, unsigned int offset)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line *line = chip ? gpiod_chip_get_line(chip, offset) : NULL;
	const char *holder = NULL;

	if (line)
		holder = gpiod_line_is_used(line) ?
			 format("%s", gpiod_line_consumer(line) ?: "another function") : "";
	if (chip)
		gpiod_chip_close(chip);
	return holder;
}
