// SPDX-License-Identifier: GPL-2.0
/* What a GPIO chip says of itself and its lines, with libgpiod 2.x */

#include <gpiod.h>

#include "device/hardware.h"

int chip_read_info(struct gpio_chip *chip)
{
	struct gpiod_chip *opened = gpiod_chip_open(chip->path);
	struct gpiod_chip_info *info;
	int err = 0;

	if (!opened)
		return -errno;
	info = gpiod_chip_get_info(opened);
	if (info) {
		format_into(chip->label, sizeof(chip->label), "%s",
			    gpiod_chip_info_get_label(info));
		chip->lines = gpiod_chip_info_get_num_lines(info);
		gpiod_chip_info_free(info);
	} else {
		err = -errno;
	}
	gpiod_chip_close(opened);
	return err;
}

int line_with_name(const char *path, const char *name)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	int offset;

	if (!chip)
		return -errno;
	offset = gpiod_chip_get_line_offset_from_name(chip, name);
	gpiod_chip_close(chip);
	return offset < 0 ? -ENOENT : offset;
}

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
