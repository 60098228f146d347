// SPDX-License-Identifier: GPL-2.0
/* Attaching a panel by name, on a bus that no device tree describes */

#include "lib/harness.h"

static void attaches(METADATA, const char *board, const char *name, int address, int columns,
		     int rows, const char *rom)
{
	power_up(board);
	sim_write("i2c_hz", "400000");
	add_by_name(name, address);
	find_lcd();
	EXPECT_STREQ("lcd", panel.name);
	EXPECT_EQ(columns, atoi(attribute("columns")));
	EXPECT_EQ(rows, atoi(attribute("rows")));
	EXPECT_STREQ(rom, attribute("charset"));

	panel.fd = open_lcd(O_WRONLY);
	sendf("\033[%d;%dHł", rows, columns);
	EXPECT_EQ(16, strlen(cell(columns - 1, rows - 1)));
	EXPECT_EQ(0, sim("i2c_strangers"));
}

#define ATTACHES(name, board, ...) CHECKS(name##_attaches, attaches, board, #name, __VA_ARGS__)

ATTACHES(lcd0802, "loose_8x2", 0x27, 8, 2, "a00")
ATTACHES(lcd1602, "loose_16x2", 0x27, 16, 2, "a00")
ATTACHES(lcd1604, "loose_16x4", 0x27, 16, 4, "a00")
ATTACHES(lcd2002, "loose_20x2", 0x27, 20, 2, "a00")
ATTACHES(lcd2004, "loose_20x4", 0x27, 20, 4, "a00")
ATTACHES(lcd4002, "loose_40x2", 0x27, 40, 2, "a00")
ATTACHES(aip31068l, "loose_aip", 0x3e, 16, 2, "a00")
ATTACHES(st7032i, "loose_st7032", 0x3e, 16, 2, "st7032")

LCD_TEST(the_wrong_address_is_named_and_no_other_is_tried)
{
	power_up("loose_16x2");
	add_by_name("lcd1602", 0x3f);
	EXPECT_CONTAINS("no answer at 0x3f; a backpack is usually at 0x27",
			kernel_log(panel.device));
	EXPECT_EQ(sim("i2c_transfers"), sim("i2c_strangers"));
	EXPECT_NE(0, access("/dev/lcd", F_OK));
}

LCD_TEST(a_compatible_is_no_name)
{
	power_up("loose_16x2");
	add_by_name("hd44780-pcf8574", 0x27);
	EXPECT_CONTAINS("use a name such as lcd1602", kernel_log(panel.device));
}

LCD_TEST(deleting_a_panel_that_is_open_is_safe)
{
	power_up("loose_20x4");
	add_by_name("lcd2004", 0x27);
	find_lcd();
	panel.fd = open_lcd(O_RDWR | O_NONBLOCK);
	sendf("%s", frame_of('x'));
	delete_by_address(0x27);
	EXPECT_GLASS("");
	EXPECT_EQ(-1, write(panel.fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(0, close(panel.fd));
}

TEST_HARNESS_MAIN
