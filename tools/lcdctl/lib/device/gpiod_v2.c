// SPDX-License-Identifier: GPL-2.0
/* Who holds a GPIO line, with libgpiod 2.x */

#include <gpiod.h>

#include "device/hardware.h"

int line_holder(const char *path, unsigned int offset, char *holder, size_t size)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_info *line;
	int err = 0;

	if (!chip)
		return -errno;
	*holder = '\0';
	line = gpiod_chip_get_line_info(chip, offset);
	if (!line)
		err = -errno;
	else if (gpiod_line_info_is_used(line))
		format_into(holder, size, "%s",
			    gpiod_line_info_get_consumer(line) ?: UNNAMED_HOLDER);
	gpiod_line_info_free(line);
	gpiod_chip_close(chip);
	return err;
}
