// SPDX-License-Identifier: GPL-2.0
/*
 * The ST7032i and ST7036i. They make the contrast voltage V0 themselves, and show
 * nothing until their bias, booster and follower have been set up.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "i2c.h"

/* This bit of Function Set selects the instructions below. */
#define EXTENDED_TABLE		BIT(0)

/* Bit 2 selects an ST7032's usual frame rate, and must always be set on an ST7036. */
#define BIAS			0x14
#define BIAS_QUARTER		BIT(3)
#define POWER			0x50
#define POWER_BOOSTER		BIT(2)
#define FOLLOWER_ON		0x68
#define CONTRAST		0x70

#define HIGHEST_CONTRAST	63
#define HIGHEST_RATIO		7
/* Sitronix recommends this ratio for a 3 V supply. */
#define DEFAULT_RATIO		4
#define RESET_US		100

/**
 * struct st703x - the controller, and its power circuit
 * @builtin: the bus to it
 * @reset: its reset line, or NULL
 * @bias: its Bias instruction
 * @power: its Power instruction, without the contrast's two top bits
 * @follower: its Follower instruction
 * @contrast: its contrast, up to HIGHEST_CONTRAST
 * @function: the last Function Set; 0 while the chip is not set up
 * @settles: the next Function Set is followed by a wait for V0
 */
struct st703x {
	struct textlcd_builtin builtin;
	struct gpio_desc *reset;
	u8 bias, power, follower, contrast, function;
	bool settles;
};

static struct st703x *to_st703x(struct textlcd_bus *bus)
{
	return container_of(bus, struct st703x, builtin.bus);
}

static void instruct(struct st703x *chip, u8 instruction)
{
	textlcd_builtin_add(&chip->builtin, TEXTLCD_STEP_INSTRUCTION, instruction);
}

static void add_contrast(struct st703x *chip)
{
	instruct(chip, CONTRAST | (chip->contrast & 0xf));
	instruct(chip, chip->power | chip->contrast >> 4);
}

/*
 * Sets up the power circuit with each Function Set. Every repair sends one, and
 * a healthy chip only gets the values that it already has.
 */
static bool st703x_translate(struct textlcd_builtin *builtin, struct textlcd_step step)
{
	struct st703x *chip = to_st703x(&builtin->bus);

	if (step.kind != TEXTLCD_STEP_INSTRUCTION || !hd44780_is_function_set(step.value))
		return false;

	/* On these chips, the bit for the tall font means double height. */
	chip->function = step.value & ~HD44780_FUNCTION_TALL;
	instruct(chip, chip->function);
	instruct(chip, chip->function | EXTENDED_TABLE);
	instruct(chip, chip->bias);
	add_contrast(chip);
	instruct(chip, chip->follower);
	if (chip->settles)
		builtin->message.busy_ns[0] = builtin->bus.timing.settle_ms * NSEC_PER_MSEC;
	chip->settles = false;
	instruct(chip, chip->function);
	return true;
}

static int st703x_set_contrast(struct textlcd_bus *bus, unsigned int value)
{
	struct st703x *chip = to_st703x(bus);

	chip->contrast = value;
	if (!chip->function || bus->error)
		return 0;

	instruct(chip, chip->function | EXTENDED_TABLE);
	add_contrast(chip);
	instruct(chip, chip->function);
	return textlcd_builtin_finish(&chip->builtin);
}

static void st703x_off(struct textlcd_bus *bus)
{
	struct st703x *chip = to_st703x(bus);

	gpiod_set_value_cansleep(chip->reset, 1);
	chip->function = 0;
}

static void st703x_powered(struct textlcd_bus *bus, bool writers_wait)
{
	struct st703x *chip = to_st703x(bus);

	st703x_off(bus);
	if (chip->reset) {
		/* The write may be posted, so read it back before timing the pulse. */
		gpiod_get_value_cansleep(chip->reset);
		fsleep(RESET_US);
		gpiod_set_value_cansleep(chip->reset, 0);
		gpiod_get_value_cansleep(chip->reset);
	}
	chip->settles = !writers_wait;
	textlcd_builtin_powered(bus, writers_wait);
}

static int st703x_open(struct textlcd_bus *bus)
{
	struct st703x *chip = to_st703x(bus);

	chip->reset = devm_gpiod_get_optional(bus->dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(chip->reset))
		return dev_err_probe(bus->dev, PTR_ERR(chip->reset),
				     "reset-gpios: cannot get the line; it must exist and be free\n");
	return chip->reset ? textlcd_gpio_link(bus->dev, chip->reset) : 0;
}

static const struct textlcd_bus_ops st703x_ops = {
	.open = st703x_open,
	.retime = textlcd_builtin_retime,
	.powered = st703x_powered,
	.send = textlcd_builtin_send,
	.idle = textlcd_builtin_idle,
	.restore = textlcd_builtin_idle,
	.off = st703x_off,
	.set_contrast = st703x_set_contrast,
};

static int read_properties(struct st703x *chip, struct device *dev)
{
	u32 bias = 5, ratio = DEFAULT_RATIO, rows = 2;
	int err;

	if (device_property_present(dev, "font-5x10"))
		return dev_err_probe(dev, -EINVAL, "font-5x10: this controller has no such font\n");

	err = textlcd_property_number(dev, "display-height-chars", 1, 2, &rows);
	if (err)
		return err;
	err = textlcd_property_number(dev, "sitronix,bias", 4, 5, &bias);
	if (err)
		return err;
	err = textlcd_property_number(dev, "sitronix,follower-ratio", 0, HIGHEST_RATIO, &ratio);
	if (err)
		return err;

	chip->bias = BIAS | (bias == 4 ? BIAS_QUARTER : 0);
	chip->follower = FOLLOWER_ON | ratio;
	chip->power = POWER;
	if (!device_property_read_bool(dev, "sitronix,no-booster"))
		chip->power |= POWER_BOOSTER;
	return 0;
}

/**
 * devm_textlcd_st703x_alloc() - make the bus for an ST7032i or ST7036i
 * @dev: the panel's device
 * @client: the chip
 *
 * Checks the properties, and touches no hardware.
 *
 * Return: the bus, or an ERR_PTR().
 */
struct textlcd_bus *devm_textlcd_st703x_alloc(struct device *dev, struct i2c_client *client)
{
	struct st703x *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	int err;

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->builtin.translate = st703x_translate;
	chip->builtin.bus.highest_contrast = HIGHEST_CONTRAST;
	err = textlcd_builtin_init(&chip->builtin, client, &st703x_ops);
	if (!err)
		err = read_properties(chip, dev);
	return err ? ERR_PTR(err) : &chip->builtin.bus;
}
