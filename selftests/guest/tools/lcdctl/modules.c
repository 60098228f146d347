// SPDX-License-Identifier: GPL-2.0
/* lcdctl on the modules and buses that need more than a PCF8574 does */

#include "guest/tools/bus.h"

static void shows_text(METADATA, const char *name, int address, int columns, int rows)
{
	char board[64], wanted[STRING_SIZE] = "";
	int bus;

	snprintf(board, sizeof(board), "loose_%s", name);
	for (char *at = board; (at = strpbrk(at, "-."));)
		*at = '_';
	bus = plug_in(board);

	/* In the last cells, so that a wrong size shows */
	memset(wanted, '|', rows - 1);
	sprintf(wanted + rows - 1, "%*s", columns, "end");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach %s %d %#x && lcdctl clear && %s -r %d", name,
				       bus, address, "lcdctl print -a right end", rows - 1));
	EXPECT_GLASS(wanted);
	EXPECT_EQ(1, sim("light"));
	EXPECT_STREQ("", shell("lcdctl detach"));
	EXPECT_STREQ("", clients(bus));
	EXPECT_EQ(0, sim("i2c_strangers"));
}

CHECKS(attach_adafruit_1602, shows_text, "adafruit-1602", 0x20, 16, 2)
CHECKS(attach_adafruit_2004, shows_text, "adafruit-2004", 0x20, 20, 4)
CHECKS(attach_adafruit_plate, shows_text, "adafruit-plate", 0x20, 16, 2)
CHECKS(attach_grove_rgb, shows_text, "grove-rgb", 0x3e, 16, 2)
CHECKS(attach_grove_rgb_v5, shows_text, "grove-rgb-v5", 0x3e, 16, 2)
CHECKS(attach_dfrobot_rgb, shows_text, "dfrobot-rgb", 0x3e, 16, 2)
CHECKS(attach_dfrobot_rgb_v2, shows_text, "dfrobot-rgb-v2", 0x3e, 16, 2)
CHECKS(attach_dfrobot_v1_0, shows_text, "dfrobot-v1.0", 0x3e, 16, 2)
CHECKS(attach_dfrobot_v1_1, shows_text, "dfrobot-v1.1", 0x3e, 16, 2)
CHECKS(attach_waveshare_rgb, shows_text, "waveshare-rgb", 0x3e, 16, 2)
CHECKS(attach_waveshare_i2c, shows_text, "waveshare-i2c", 0x3e, 16, 2)
CHECKS(attach_us2066_1602, shows_text, "us2066-1602", 0x3c, 16, 2)
CHECKS(attach_us2066_2002, shows_text, "us2066-2002", 0x3c, 20, 2)
CHECKS(attach_us2066_2004, shows_text, "us2066-2004", 0x3c, 20, 4)

static void names_the_right_module(METADATA, const char *board, const char *name)
{
	int bus = plug_in(board);

	EXPECT_CONTAINS(text("is no PCF8574; try %s\nRun: sudo lcdctl attach %s %d 0x20", name,
			     name, bus),
			shell("lcdctl attach lcd1602 %d 0x20", bus));
	EXPECT_EQ(1, shell_status);
	EXPECT_STREQ("", clients(bus));
	EXPECT_EQ(0, sim("register_writes"));
}

CHECKS(attach_notices_an_mcp23008, names_the_right_module, "loose_adafruit_1602", "adafruit-1602")
CHECKS(attach_notices_an_mcp23017, names_the_right_module, "loose_adafruit_plate", "adafruit-plate")

LCD_TEST(attach_warns_of_a_light_that_is_elsewhere)
{
	int bus = plug_in("loose_grove_rgb_v5");

	EXPECT_CONTAINS("warning: the light at 0x62 does not answer\nText works without it. Each",
			shell("lcdctl attach grove-rgb %d 0x3e", bus));
	EXPECT_EQ(0, shell_status);
	EXPECT_STREQ("/dev/lcd", shell("lcdctl detach; lcdctl attach grove-rgb-v5 %d 0x3e", bus));

	shell("lcdctl detach");
	add_client(bus, "sensor 0x30");
	EXPECT_CONTAINS("is another driver's\nText works without it. Remove",
			shell("lcdctl attach grove-rgb-v5 %d 0x3e", bus));
}

LCD_TEST(a_failing_bus_is_not_taken_for_bad_wiring)
{
	int bus = plug_in("desk");

	fault("i2c-error 1 1000 timeout");
	EXPECT_CONTAINS("\nCheck the address and the wiring: some adapters",
			shell("lcdctl attach lcd2004 %d 0x27", bus));
	EXPECT_EQ(1, shell_status);
	fault("i2c-error 1 1000 busy");
	EXPECT_CONTAINS("the I2C bus is busy\nAnother master",
			shell("lcdctl attach lcd2004 %d 0x27", bus));
	EXPECT_STREQ("", clients(bus));

	fault("i2c-error 1 0");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd2004 %d 0x27", bus));
	fault("i2c-error 1 1000 timeout");
	EXPECT_CONTAINS("/dev/lcd: the I2C bus timed out\nCheck", shell("lcdctl print x"));
	forgive();
}

LCD_TEST(attach_sets_the_fastest_clock)
{
	int bus = plug_in("desk");

	EXPECT_CONTAINS("--max-hz must be a whole number from 100 to 8000000",
			shell("lcdctl attach --max-hz=99 lcd2004 %d 0x27", bus));
	EXPECT_STREQ("", clients(bus));
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach --max-hz 100000 lcd2004 %d 0x27", bus));
	EXPECT_CONTAINS("\"bus_max_hz\": 100000,", shell("lcdctl status --json"));
	EXPECT_STREQ("400000", shell("lcdctl set bus_max_hz 400 kHz; lcdctl get bus_max_hz"));
	EXPECT_CONTAINS("must be 100 to 8000000, not '9MHz'", shell("lcdctl set bus_max_hz 9MHz"));
	EXPECT_CONTAINS("has no colour light", shell("lcdctl set backlight_color red"));
}

LCD_TEST(set_takes_a_colour_in_hex_or_as_a_word)
{
	shell("lcdctl attach grove-rgb %d 0x3e", plug_in("loose_grove_rgb"));
	EXPECT_STREQ("", shell("lcdctl set backlight_color '#FF8000'"));
	EXPECT_EQ(0xff8000, sim("red") << 16 | sim("green") << 8 | sim("blue"));
	EXPECT_STREQ("", shell("lcdctl set backlight_color Cyan"));
	EXPECT_STREQ("00ffff", shell("lcdctl get backlight_color"));
	EXPECT_CONTAINS("\"backlight_color\": \"00ffff\",", shell("lcdctl status --json"));
	EXPECT_CONTAINS("must be six hex digits", shell("lcdctl set backlight_color f80"));
}
