/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the files at the top of the driver share. main.c is the platform driver
 * and i2c.c the I2C driver. Each finds the panel's model and makes its bus, and
 * then calls probe.c, which has properties.c read the rest of its description.
 */
#ifndef TEXTLCD_DRIVER_H
#define TEXTLCD_DRIVER_H

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/pm.h>

#include "bus/bus.h"
#include "panel/panel.h"

/* These are the SPLC780D1's longest times when hot. The popular 37 us is only typical. */
#define TEXTLCD_HD44780_TIMING	{ .power_up_ms = 40, .exec_us = 100, .clear_us = 4100 }

/**
 * struct textlcd_chip - the chip that textlcd talks to
 * @timing: its times, unless properties give others
 * @alloc: makes its bus, or is NULL if it is not on I2C
 * @ws0010: it needs the WS0010's init sequence
 * @few_glyph_codes: codes 8 to 15 are in its ROM, and do not repeat the eight glyphs
 */
struct textlcd_chip {
	struct textlcd_timing timing;
	struct textlcd_bus *(*alloc)(struct device *dev, struct i2c_client *client);
	bool ws0010, few_glyph_codes;
};

/**
 * struct textlcd_model - what an entry of models.def stands for
 * @chip: its controller
 * @columns: the default width, or 0 if a property has to give it
 * @rows: the default height, or 0 if a property has to give it
 * @rom: the default for character-rom, or NULL if the ROM is unknown
 * @light: the chip that works its light, or NULL
 * @light_address: the I2C address of that chip
 */
struct textlcd_model {
	const struct textlcd_chip *chip;
	u8 columns, rows;
	const char *rom;
	const struct textlcd_light_chip *light;
	u8 light_address;
};

/* These two turn the arguments of an entry of models.def into a pointer to its model. */
#define TEXTLCD_MODEL(_chip, _columns, _rows, _rom, ...)				\
	(&(const struct textlcd_model){ .chip = &(_chip), .columns = _columns,		\
					.rows = _rows, .rom = _rom, __VA_ARGS__ })

#define LIGHT(chip, address)	.light = &textlcd_##chip, .light_address = address

/* main.c */
extern const struct of_device_id textlcd_parallel_models[];

const struct textlcd_model *textlcd_model_from_property(struct device *dev, const char *name,
							const struct of_device_id *models);

/* properties.c */
int textlcd_properties_read(struct textlcd_panel_config *config, struct textlcd_bus *bus,
			    const struct textlcd_model *model);

/* probe.c */
int textlcd_probe(struct textlcd_bus *bus, struct textlcd_light *light,
		  const struct textlcd_model *model);
void textlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

/* i2c.c */
#ifdef CONFIG_TEXTLCD_I2C
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
#else
static inline int textlcd_i2c_register(void) { return 0; }
static inline void textlcd_i2c_unregister(void) { }
#endif

/* legacy.c */
#ifdef CONFIG_TEXTLCD_LEGACY
bool textlcd_is_second_panel(struct device *dev);
#else
static inline bool textlcd_is_second_panel(struct device *dev) { return false; }
#endif

#if defined(CONFIG_TEXTLCD_LEGACY) && defined(CONFIG_TEXTLCD_I2C)
int textlcd_port_register(void);
void textlcd_port_unregister(void);
struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev);
#else
static inline int textlcd_port_register(void) { return 0; }
static inline void textlcd_port_unregister(void) { }

static inline struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev)
{
	dev_err(dev, "backpack needs CONFIG_TEXTLCD_I2C and CONFIG_TEXTLCD_LEGACY\n");
	return ERR_PTR(-ENODEV);
}
#endif

#endif
