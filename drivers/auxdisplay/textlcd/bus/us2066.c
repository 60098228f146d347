// SPDX-License-Identifier: GPL-2.0
/*
 * The US2066 and SSD1311, which drive OLEDs. They take an HD44780's instructions,
 * and have an extended set and an OLED set besides. With four rows, their DDRAM
 * is laid out differently, so this file translates the addresses.
 */

#include <linux/property.h>
#include <uapi/linux/textlcd.h>

#include "i2c.h"

/* This bit of Function Set selects the instructions below. */
#define EXTENDED_SET		BIT(1)
#define SCAN_AS_MOUNTED		0x06
#define FIVE_DOTS		0x08
#define FIVE_DOTS_FOUR_ROWS	0x09
#define SELECT_ROM		0x72
#define LEAVE_OLED_SET		0x78
#define ENTER_OLED_SET		0x79

/* This is sent as data after SELECT_ROM. The default, ROM A, is not ASCII. */
#define ROM_C_EIGHT_GLYPHS	0x08

/* Each instruction of the OLED set takes a value, which is sent as an instruction too. */
#define BRIGHTNESS		0x81
#define CLOCK			0xd5
#define PHASES			0xd9
#define SEGMENTS		0xda
#define DESELECT_LEVEL		0xdb
#define VSL_AND_GPIO		0xdc

#define SEGMENTS_ALTERNATE	BIT(4)

#define FOUR_ROWS_COLUMNS	20
#define FOUR_ROWS_STRIDE	0x20

/**
 * struct us2066 - the controller
 * @builtin: the bus to it
 * @segments: the value of SEGMENTS
 * @function: the last Function Set; 0 while the chip is not set up
 * @control: the last display control, which is not obeyed while @level is 0
 * @level: the brightness, up to TEXTLCD_FULL_LEVEL
 * @rom_unsure: the chip may have been reset since its ROM was selected
 * @in_cgram: data goes to CGRAM
 * @counter: where an HD44780's address counter would be in DDRAM, or -1
 */
struct us2066 {
	struct textlcd_builtin builtin;
	u8 segments, function, control, level;
	bool rom_unsure, in_cgram;
	int counter;
};

static struct us2066 *to_us2066(struct textlcd_bus *bus)
{
	return container_of(bus, struct us2066, builtin.bus);
}

static void instruct(struct us2066 *chip, u8 instruction)
{
	textlcd_builtin_add(&chip->builtin, TEXTLCD_STEP_INSTRUCTION, instruction);
}

static void set_value(struct us2066 *chip, u8 instruction, u8 value)
{
	instruct(chip, instruction);
	instruct(chip, value);
}

static bool has_four_rows(const struct us2066 *chip)
{
	return chip->builtin.bus.geometry.rows == 4 && chip->function & HD44780_FUNCTION_TWO_LINES;
}

/* The chip must be in the OLED set, and is left in the HD44780's. */
static void add_brightness(struct us2066 *chip)
{
	set_value(chip, BRIGHTNESS, chip->level * U8_MAX / TEXTLCD_FULL_LEVEL);
	instruct(chip, LEAVE_OLED_SET);
	instruct(chip, chip->function);
}

/*
 * Sets up the chip in place of a Function Set. Every repair sends one, and a
 * healthy chip only gets the values that it already has.
 */
static void add_set_up(struct us2066 *chip, u8 instruction)
{
	chip->function = HD44780_FUNCTION | (instruction & HD44780_FUNCTION_TWO_LINES);
	chip->rom_unsure = true;

	/* A message that was cut may have left it in the OLED set, and waiting for a value. */
	instruct(chip, chip->function | EXTENDED_SET);
	instruct(chip, LEAVE_OLED_SET);

	instruct(chip, chip->function | EXTENDED_SET);
	instruct(chip, has_four_rows(chip) ? FIVE_DOTS_FOUR_ROWS : FIVE_DOTS);
	instruct(chip, SCAN_AS_MOUNTED);

	/* These values are from Newhaven's init sequence. */
	instruct(chip, ENTER_OLED_SET);
	set_value(chip, CLOCK, 0x70);
	set_value(chip, SEGMENTS, chip->segments);
	set_value(chip, VSL_AND_GPIO, 0x00);
	set_value(chip, PHASES, 0xf1);
	set_value(chip, DESELECT_LEVEL, 0x40);
	add_brightness(chip);
}

/* A reset selects ROM A, which agrees with ROM C on most of ASCII and on the glyphs. */
static bool differs_in_rom_a(u8 code)
{
	switch (code) {
	case 0 ... TEXTLCD_GLYPHS - 1:
	case ' ' ... '#':
	case '%' ... '?':
	case 'A' ... 'Z':
	case 'a' ... 'z':
		return false;
	default:
		return true;
	}
}

/*
 * The datasheet advises selecting the ROM with the display off, and Clear after
 * it, which suits the init sequence. A repair cannot tell whether the chip has
 * been reset, and must not make a healthy one blink. So with the display on, the
 * ROM is selected only for a character that would otherwise be wrong.
 */
static bool needs_rom_before(const struct us2066 *chip, struct textlcd_step step)
{
	if (!chip->rom_unsure)
		return false;
	if (step.kind == TEXTLCD_STEP_DATA)
		return !chip->in_cgram && differs_in_rom_a(step.value);
	return step.value == HD44780_CLEAR && !(chip->control & HD44780_CONTROL_DISPLAY);
}

static void add_rom(struct us2066 *chip)
{
	instruct(chip, chip->function | EXTENDED_SET);
	instruct(chip, SELECT_ROM);
	textlcd_builtin_add(&chip->builtin, TEXTLCD_STEP_DATA, ROM_C_EIGHT_GLYPHS);
	instruct(chip, chip->function);
	chip->rom_unsure = false;
}

/* The lowest brightness still glows, so level 0 switches the display off. */
static void add_control(struct us2066 *chip)
{
	instruct(chip, chip->level ? chip->control : HD44780_CONTROL);
}

/* An HD44780's counter runs through rows 0, 2, 1 and 3. */
static void add_address(struct us2066 *chip, unsigned int counter)
{
	unsigned int lap = counter / FOUR_ROWS_COLUMNS, row = lap / 2 + lap % 2 * 2;

	chip->counter = counter;
	instruct(chip,
		 HD44780_DDRAM_ADDRESS | (row * FOUR_ROWS_STRIDE + counter % FOUR_ROWS_COLUMNS));
}

static bool translate_for_four_rows(struct us2066 *chip, struct textlcd_step step)
{
	if (step.kind == TEXTLCD_STEP_DATA) {
		if (chip->counter < 0 || ++chip->counter % FOUR_ROWS_COLUMNS)
			return false;
		textlcd_builtin_add(&chip->builtin, step.kind, step.value);
		add_address(chip, chip->counter % HD44780_DDRAM_SIZE);
		return true;
	}

	if (step.value & HD44780_DDRAM_ADDRESS) {
		add_address(chip,
			    hd44780_index(chip->function, step.value & ~HD44780_DDRAM_ADDRESS));
		return true;
	}
	if (step.value & HD44780_CGRAM_ADDRESS)
		chip->counter = -1;
	if (step.kind == TEXTLCD_STEP_SLOW)
		chip->counter = 0;
	return false;
}

static bool us2066_translate(struct textlcd_builtin *builtin, struct textlcd_step step)
{
	struct us2066 *chip = to_us2066(&builtin->bus);
	bool instruction = step.kind == TEXTLCD_STEP_INSTRUCTION;

	if (instruction && hd44780_is_function_set(step.value)) {
		add_set_up(chip, step.value);
		return true;
	}
	if (instruction && (step.value & GENMASK(7, 3)) == HD44780_CONTROL) {
		chip->control = step.value;
		add_control(chip);
		return true;
	}

	if (needs_rom_before(chip, step))
		add_rom(chip);
	if (step.kind == TEXTLCD_STEP_SLOW || (instruction && step.value & HD44780_DDRAM_ADDRESS))
		chip->in_cgram = false;
	else if (instruction && step.value & HD44780_CGRAM_ADDRESS)
		chip->in_cgram = true;
	return has_four_rows(chip) && translate_for_four_rows(chip, step);
}

static int us2066_set_light(struct textlcd_bus *bus, int level, u32 color)
{
	struct us2066 *chip = to_us2066(bus);

	if (level == chip->level)
		return 0;
	chip->level = level;
	if (!chip->function)
		return 0;

	instruct(chip, chip->function | EXTENDED_SET);
	instruct(chip, ENTER_OLED_SET);
	add_brightness(chip);
	add_control(chip);
	return textlcd_builtin_finish(&chip->builtin);
}

static void us2066_off(struct textlcd_bus *bus)
{
	to_us2066(bus)->function = 0;
}

static void us2066_powered(struct textlcd_bus *bus, bool writers_wait)
{
	us2066_off(bus);
	textlcd_builtin_powered(bus, writers_wait);
}

static int us2066_open(struct textlcd_bus *bus)
{
	const struct textlcd_geometry *geometry = &bus->geometry;

	if (geometry->tall_font)
		return dev_err_probe(bus->dev, -EINVAL,
				     "font-5x10: this controller has no such font\n");
	if (geometry->rows > 2 &&
	    (geometry->rows != 4 || geometry->buffer_width != FOUR_ROWS_COLUMNS))
		return dev_err_probe(bus->dev, -EINVAL,
				     "display-height-chars must be 1 or 2, or 4 with 20 columns\n");
	return 0;
}

static const struct textlcd_bus_ops us2066_ops = {
	.open = us2066_open,
	.retime = textlcd_builtin_retime,
	.powered = us2066_powered,
	.send = textlcd_builtin_send,
	.idle = textlcd_builtin_idle,
	.restore = textlcd_builtin_idle,
	.off = us2066_off,
	.set_light = us2066_set_light,
};

/**
 * devm_textlcd_us2066_alloc() - make the bus for a US2066 or SSD1311
 * @dev: the panel's device
 * @client: the chip
 *
 * Checks the properties, and touches no hardware.
 *
 * Return: the bus, or an ERR_PTR().
 */
struct textlcd_bus *devm_textlcd_us2066_alloc(struct device *dev, struct i2c_client *client)
{
	struct us2066 *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	int err;

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->builtin.translate = us2066_translate;
	chip->builtin.bus.has_light = true;
	chip->builtin.bus.light_dims = true;
	chip->level = TEXTLCD_FULL_LEVEL;
	if (!device_property_read_bool(dev, "wisechip,sequential-segments"))
		chip->segments = SEGMENTS_ALTERNATE;
	err = textlcd_builtin_init(&chip->builtin, client, &us2066_ops);
	return err ? ERR_PTR(err) : &chip->builtin.bus;
}
