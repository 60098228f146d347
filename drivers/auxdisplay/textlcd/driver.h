/* SPDX-License-Identifier: GPL-2.0 */
/* What the files that bind a panel share among themselves */
#ifndef TEXTLCD_DRIVER_H
#define TEXTLCD_DRIVER_H

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/pm.h>

#include "bus/bus.h"
#include "text/charset.h"

struct textlcd_light;

/* The SPLC780D1's maximum over its temperature range. The popular 37 us is only typical. */
#define TEXTLCD_HD44780_TIMING	{ .power_up_ms = 40, .exec_us = 100, .clear_us = 4100 }

/**
 * struct textlcd_chip - the chip that textlcd talks to
 * @timing: the defaults
 * @alloc: makes its bus, if it is on I2C
 * @ws0010: it has an init sequence of its own
 * @few_glyph_codes: codes 8 to 15 are not the glyphs again
 */
struct textlcd_chip {
	struct textlcd_timing timing;
	struct textlcd_bus *(*alloc)(struct device *dev, struct i2c_client *client);
	bool ws0010, few_glyph_codes;
};

/**
 * struct textlcd_model - what an entry of models.def stands for
 * @chip: its controller
 * @columns: the default, or 0 if the node has to say
 * @rows: likewise
 * @rom: the default character-rom, or NULL
 * @light: the chip that works its light, or NULL
 * @light_address: that chip's
 */
struct textlcd_model {
	const struct textlcd_chip *chip;
	u8 columns, rows;
	const char *rom;
	const struct textlcd_light_chip *light;
	u8 light_address;
};

#define TEXTLCD_MODEL(its_chip, across, down, its_rom, ...)				\
	(&(const struct textlcd_model){ .chip = &(its_chip), .columns = across,		\
					.rows = down, .rom = its_rom, __VA_ARGS__ })

#define LIGHT(chip, address)	.light = &textlcd_##chip, .light_address = address

extern const struct of_device_id textlcd_parallel_models[];

/* What the device tree says of a panel, checked; its size, wiring and timing go to the bus. */
struct textlcd_properties {
	u32 default_contrast, color, marquee_ms, backlight_timeout_ms;
	const struct textlcd_rom *rom;
	const char *label;
	/* NULL for the kernel's release */
	const char *boot_message;
	/* 1 if /dev/lcd is kept for another panel */
	unsigned int lowest_id;
};

int textlcd_properties_read(struct textlcd_properties *props, struct textlcd_bus *bus,
			    const struct textlcd_model *model);

/* What the platform driver and the I2C driver have in common */
int textlcd_probe(struct textlcd_bus *bus, struct textlcd_light *light,
		  const struct textlcd_model *model);
void textlcd_shutdown(struct device *dev);
extern const struct dev_pm_ops textlcd_pm_ops;

#if IS_REACHABLE(CONFIG_I2C)
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
#else
static inline int textlcd_i2c_register(void) { return 0; }
static inline void textlcd_i2c_unregister(void) { }
#endif

#if IS_REACHABLE(CONFIG_I2C)
extern struct i2c_driver textlcd_port_driver;

struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev);
#else
static inline struct textlcd_bus *devm_textlcd_port_alloc(struct device *dev)
{
	return ERR_PTR(dev_err_probe(dev, -ENODEV, "backpack needs a kernel with CONFIG_I2C\n"));
}
#endif

#endif
