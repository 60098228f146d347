// SPDX-License-Identifier: GPL-2.0
/* Finding GPIO chips and lines by the names that users give them. Nothing here claims a line. */

#include <fnmatch.h>
#include <string.h>
#include <strings.h>

#include "device/hardware.h"

/* Reads the chip that has @directory in sysfs. Even if that fails, @chip has its name. */
int gpio_chip_read(struct gpio_chip *chip, const char *directory)
{
	*chip = (struct gpio_chip){};
	format_into(chip->name, sizeof(chip->name), "%s", base_name(directory));
	format_into(chip->path, sizeof(chip->path), "/dev/%s", chip->name);
	return chip_read_info(chip);
}

/*
 * @wanted is gpiochip0, /dev/gpiochip0 or a label, which may have wildcards.
 * Returns -ENODEV if there is no such chip.
 */
int gpio_find_chip(struct gpio_chip *chip, const char *wanted, struct error *error)
{
	glob_t chips __free(globfree) = find_numbered_paths(GPIO_CHIPS);
	char known[PATH_MAX] = "";
	struct gpio_chip other;
	int matches = 0;

	for (size_t i = 0; i < chips.gl_pathc; i++) {
		int err = gpio_chip_read(&other, chips.gl_pathv[i]);

		if (err == -EACCES)
			return error_set(error, EACCES, "no permission to use %s; use sudo",
					 other.path);
		if (err)
			continue;
		if (!strcasecmp(wanted, other.name) || !strcmp(wanted, other.path)) {
			*chip = other;
			return 0;
		}
		if (!strcmp(wanted, other.label) || !fnmatch(wanted, other.label, FNM_CASEFOLD)) {
			*chip = other;
			matches++;
		}
		format_append(known, sizeof(known), "\n  %-11s %s", other.name, other.label);
	}
	if (matches == 1)
		return 0;

	error_set(error, ENODEV, "%s GPIO chip is called '%s'; %s",
		  matches ? "more than one" : "no", wanted,
		  *known ? "these are the chips and their labels:" : "this system has none");
	error_append_list(error, known);
	return matches ? -ENOTUNIQ : -ENODEV;
}

static int take_line(struct gpio_line *line, const struct gpio_chip *chip, const char *number,
		     struct error *error)
{
	unsigned long offset = strtoul(number, NULL, 10);

	if (offset >= chip->lines)
		return error_set(error, ENOENT, "%s has no line %s; its lines are 0 to %u",
				 chip->name, number, chip->lines - 1);
	*line = (struct gpio_line){ *chip, offset };
	return 0;
}

/* Returns how many chips have a line of this name. The one on @preferred is the only one. */
static int find_by_name(struct gpio_line *line, const struct gpio_chip *preferred, const char *name)
{
	glob_t chips __free(globfree) = find_paths(GPIO_CHIPS);
	struct gpio_chip chip;
	int matches = 0;

	for (size_t i = 0; i < chips.gl_pathc; i++) {
		int offset;

		if (gpio_chip_read(&chip, chips.gl_pathv[i]))
			continue;
		offset = line_with_name(chip.path, name);
		if (offset < 0)
			continue;
		*line = (struct gpio_line){ chip, offset };
		if (preferred && !strcmp(preferred->name, chip.name))
			return 1;
		matches++;
	}
	return matches;
}

/**
 * gpio_find_line() - look a line up
 * @line: filled in
 * @chip: the chip of a line that is given by its number alone, or NULL
 * @wanted: a number, a line's name, or CHIP:NUMBER
 * @error: filled in if it fails
 *
 * Return: 0, -ENODEV if @wanted names a chip that is absent, or another negative errno.
 */
int gpio_find_line(struct gpio_line *line, const struct gpio_chip *chip, const char *wanted,
		   struct error *error)
{
	const char *colon = strrchr(wanted, ':');
	struct gpio_chip named;
	int matches, err;

	if (is_decimal(wanted) && !chip)
		return error_set_usage(error, "name the line's chip too, as in gpiochip0:%s",
				       wanted);
	if (is_decimal(wanted))
		return take_line(line, chip, wanted, error);

	matches = find_by_name(line, chip, wanted);
	if (matches == 1)
		return 0;
	if (matches || !colon || !is_decimal(colon + 1))
		return error_set(error, ENOENT, "%s GPIO line is called '%s'; %s",
				 matches ? "more than one" : "no", wanted,
				 "give its number, or CHIP:NUMBER, as 'gpioinfo' lists them");

	err = gpio_find_chip(&named, FORMAT("%.*s", (int)(colon - wanted), wanted), error);
	return err ?: take_line(line, &named, colon + 1, error);
}
