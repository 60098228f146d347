// SPDX-License-Identifier: GPL-2.0
/* What a GPIO chip says of itself and its lines, with libgpiod 1.x */

#include <gpiod.h>

#include "device/hardware.h"

int chip_read_info(struct gpio_chip *chip)
{
	struct gpiod_chip *opened = gpiod_chip_open(chip->path);

	if (!opened)
		return -errno;
	format_into(chip->label, sizeof(chip->label), "%s", gpiod_chip_label(opened));
	chip->lines = gpiod_chip_num_lines(opened);
	gpiod_chip_close(opened);
	return 0;
}

int line_with_name(const char *path, const char *name)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line *line;
	int offset;

	if (!chip)
		return -errno;
	line = gpiod_chip_find_line(chip, name);
	offset = line ? (int)gpiod_line_offset(line) : -ENOENT;
	gpiod_chip_close(chip);
	return offset;
}

int line_holder(const char *path, unsigned int offset, char *holder, size_t size)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line *line;
	int err = 0;

	if (!chip)
		return -errno;
	*holder = '\0';
	line = gpiod_chip_get_line(chip, offset);
	if (!line)
		err = -errno;
	else if (gpiod_line_is_used(line))
		format_into(holder, size, "%s", gpiod_line_consumer(line) ?: UNNAMED_HOLDER);
	gpiod_chip_close(chip);
	return err;
}
