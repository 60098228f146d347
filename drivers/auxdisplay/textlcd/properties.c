// SPDX-License-Identifier: GPL-2.0
/* Reads a panel's properties, from a device tree or a software node, and checks them */

#include <linux/device.h>
#include <linux/property.h>
#include <uapi/linux/textlcd.h>

#include "driver.h"

#define DEFAULT_CONTRAST	50
#define WHITE			0xffffff

static int read_size(struct textlcd_geometry *geometry, struct device *dev,
		     const struct textlcd_model *model)
{
	u32 columns = model->columns, rows = model->rows, buffer_width;
	int err;

	err = textlcd_property_number(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, &rows);
	if (err)
		return err;

	err = textlcd_property_number(dev, "display-width-chars", 1, TEXTLCD_MAX_COLUMNS, &columns);
	if (err)
		return err;

	buffer_width = columns;
	err = textlcd_property_number(dev, "internal-buffer-width", 1, TEXTLCD_MAX_COLUMNS,
				      &buffer_width);
	if (err)
		return err;

	/* As with charlcd, nothing is written past the buffer's width. */
	geometry->columns = min(columns, buffer_width);
	geometry->rows = rows;
	geometry->buffer_width = buffer_width;
	geometry->split_row = device_property_read_bool(dev, "split-row");
	geometry->tall_font = device_property_read_bool(dev, "font-5x10");
	geometry->few_glyph_codes = model->chip->few_glyph_codes;
	return 0;
}

static int check_geometry(const struct textlcd_geometry *geometry, const struct textlcd_bus *bus)
{
	/* With one controller, rows 3 and 4 continue rows 1 and 2 in its memory. */
	bool folded = geometry->rows > 2 && geometry->chips == 1;
	struct device *dev = bus->dev;

	if (geometry->split_row && (geometry->rows > 1 || geometry->columns % 2))
		return dev_err_probe(dev, -EINVAL,
				     "split-row needs one row with an even number of columns\n");
	if (geometry->tall_font && textlcd_geometry_two_lines(geometry))
		return dev_err_probe(dev, -EINVAL, "font-5x10 needs one row that is not split\n");
	if (geometry->chips > 1 && geometry->rows <= 2)
		return dev_err_probe(dev, -EINVAL,
				     "%s must list 1 line for a panel of 1 or 2 rows\n",
				     bus->enable_property);
	if (geometry->rows > 1 && geometry->columns > HD44780_LINE_SIZE)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most 40 with 2 rows or more\n");
	if (folded && 2 * geometry->columns > HD44780_LINE_SIZE && !bus->enable_property)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be at most 20 with over 2 rows\n");
	if (folded && 2 * geometry->columns > HD44780_LINE_SIZE)
		return dev_err_probe(dev, -EINVAL,
				     "%s must list 2 lines for over 2 rows with display-width-chars over 20\n",
				     bus->enable_property);
	if (folded && geometry->buffer_width + geometry->columns > HD44780_LINE_SIZE)
		return dev_err_probe(dev, -EINVAL,
				     "internal-buffer-width must be at most %u for this panel\n",
				     HD44780_LINE_SIZE - geometry->columns);
	return 0;
}

static int read_rom(struct textlcd_panel_config *config, struct device *dev,
		    const struct textlcd_model *model)
{
	const char *name = model->rom ?: TEXTLCD_RAW;

	if ((device_property_present(dev, "character-rom") &&
	     device_property_read_string(dev, "character-rom", &name)) ||
	    textlcd_charset_find(name, &config->rom))
		return dev_err_probe(dev, -EINVAL, "character-rom must be %s or " TEXTLCD_RAW "\n",
				     textlcd_rom_names);
	return 0;
}

static int read_label(struct textlcd_panel_config *config, struct device *dev)
{
	config->label = "";
	if (device_property_present(dev, "label") &&
	    device_property_read_string(dev, "label", &config->label))
		return dev_err_probe(dev, -EINVAL, "label must be a string\n");
	return 0;
}

/* A property that has no value gives an empty message, as an empty string does. */
static int read_boot_message(struct textlcd_panel_config *config, struct device *dev)
{
	if (!device_property_present(dev, "boot-message"))
		return 0;

	config->boot_message = "";
	if (device_property_count_u8(dev, "boot-message") > 0 &&
	    (device_property_string_array_count(dev, "boot-message") != 1 ||
	     device_property_read_string(dev, "boot-message", &config->boot_message)))
		return dev_err_probe(dev, -EINVAL, "boot-message must be one string\n");
	return 0;
}

static int read_periods(struct textlcd_panel_config *config, struct device *dev)
{
	int err;

	err = textlcd_property_number(dev, "marquee-ms", 0, U32_MAX, &config->marquee_ms);
	if (err)
		return err;
	if (config->marquee_ms && config->marquee_ms < TEXTLCD_MIN_MARQUEE_MS)
		return dev_err_probe(dev, -EINVAL, "marquee-ms must be 0, or at least %u\n",
				     TEXTLCD_MIN_MARQUEE_MS);

	return textlcd_property_number(dev, "backlight-timeout-ms", 0, U32_MAX,
				       &config->backlight_timeout_ms);
}

static int read_timing(struct textlcd_timing *timing, struct device *dev,
		       const struct textlcd_model *model)
{
	int err;

	*timing = model->chip->timing;
	timing->percent = 100;

	err = textlcd_property_number(dev, "exec-time-us", 1, 10000, &timing->exec_us);
	if (err)
		return err;

	err = textlcd_property_number(dev, "clear-time-us", 1, 1000000, &timing->clear_us);
	if (err)
		return err;

	return textlcd_property_number(dev, "bus-timing-percent", 100, 100000, &timing->percent);
}

static int read_contrast_and_color(struct textlcd_panel_config *config, struct device *dev)
{
	int err;

	config->contrast = DEFAULT_CONTRAST;
	err = textlcd_property_number(dev, "default-contrast", 0, 100, &config->contrast);
	if (err)
		return err;

	config->color = WHITE;
	return textlcd_property_number(dev, "backlight-color", 0, WHITE, &config->color);
}

/**
 * textlcd_properties_read() - read and check what is not about the wiring
 * @config: starts as all zeros, and receives the properties
 * @bus: the panel's bus, whose geometry and timing are filled in
 * @model: gives the defaults
 *
 * Return: 0, or -EINVAL with the reason logged.
 */
int textlcd_properties_read(struct textlcd_panel_config *config, struct textlcd_bus *bus,
			    const struct textlcd_model *model)
{
	struct device *dev = bus->dev;
	int err;

	bus->geometry.chips = bus->chips;
	config->ws0010 = model->chip->ws0010;

	err = read_size(&bus->geometry, dev, model);
	if (err)
		return err;

	err = check_geometry(&bus->geometry, bus);
	if (err)
		return err;

	err = read_timing(&bus->timing, dev, model);
	if (err)
		return err;

	err = read_contrast_and_color(config, dev);
	if (err)
		return err;

	err = read_rom(config, dev, model);
	if (err)
		return err;

	err = read_periods(config, dev);
	if (err)
		return err;

	err = read_boot_message(config, dev);
	if (err)
		return err;

	return read_label(config, dev);
}
