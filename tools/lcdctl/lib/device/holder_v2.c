// SPDX-License-Identifier: GPL-2.0
/* With libgpiod 2.x */

#include <gpiod.h>

#include "device/holder.h"
#include "lcdctl.h"

const char *line_holder(const char *path, unsigned int offset)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_info *line = chip ? gpiod_chip_get_line_info(chip, offset) : NULL;
	const char *holder = NULL;

	if (line)
		holder = gpiod_line_info_is_used(line) ?
			 format("%s",
				gpiod_line_info_get_consumer(line) ?: "another function") : "";
	gpiod_line_info_free(line);
	gpiod_chip_close(chip);
	return holder;
}
