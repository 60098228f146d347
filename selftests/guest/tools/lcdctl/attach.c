// SPDX-License-Identifier: GPL-2.0
/* lcdctl attach and detach */

#include "guest/tools/bus.h"

#define REFUSES(status, command, message) do {			\
	EXPECT_CONTAINS(message, shell("%s", command));		\
	EXPECT_EQ(status, shell_status);			\
} while (0)

static void attaches(METADATA, const char *board, const char *name, const char *address,
		     const char *rows)
{
	int bus = plug_in(board);

	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach %s %d %s", name, bus, address));
	EXPECT_STREQ("", shell("lcdctl print 25°C"));
	EXPECT_GLASS(rows);
	EXPECT_CONTAINS("25°C", shell("lcdctl -d lcd screenshot"));
	EXPECT_STREQ("", shell("lcdctl detach %s %d %s", name, bus, address));
	EXPECT_STREQ("", clients(bus));
	EXPECT_NE(0, access("/dev/lcd", F_OK));
	EXPECT_EQ(0, sim("i2c_strangers"));
}

CHECKS(attach_a_backpack, attaches, "desk", "LCD2004", "0x27", "25\\xdfC")
CHECKS(attach_an_aip31068l, attaches, "desk_aip", "aip31068l", "0x3e", "25\\xdfC")
CHECKS(attach_an_st7032i, attaches, "desk_st", "st7032i", "0X3E", "25\\xf2C")

LCD_TEST(attach_knows_each_backpack_that_the_driver_does)
{
	static const int sizes[][2] = { { 8, 2 }, { 16, 2 }, { 16, 4 }, { 20, 2 }, { 20, 4 },
					{ 40, 2 } };

	plug_in("desk");
	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		EXPECT_STREQ(text("/dev/lcd\n%d\n%d", sizes[i][0], sizes[i][1]),
			     shell("lcdctl attach lcd%02d%02d desk_sim 0x27; %s", sizes[i][0],
				   sizes[i][1],
				   "lcdctl get columns; lcdctl get rows; lcdctl detach"));
}

/* The name textlcd is no module's, but is for a client that has a compatible. */
#define DRIVERS_NAMES "tr '\\0' '\\n' </modules/textlcd.ko | sed -n 's/^alias=i2c://p' | " \
		      "grep -vx textlcd | sort"

LCD_TEST(attach_and_the_help_list_the_names_that_the_driver_has)
{
	EXPECT_CONTAINS("lcd2004", shell(DRIVERS_NAMES));
	EXPECT_STREQ(shell(DRIVERS_NAMES), shell("lcdctl attach --list | sort"));
	EXPECT_STREQ(shell(DRIVERS_NAMES),
		     shell("lcdctl help | sed '1,/^Modules/d' | xargs -n 1 | sort"));
	EXPECT_STREQ("0x27\n0x3f", shell("lcdctl attach --list LCD1602"));
	REFUSES(2, "lcdctl attach --list lcd2005", "no panel called");
	REFUSES(2, "lcdctl attach --list lcd2004 1 0x27", "one name at most");
}

LCD_TEST(attach_prints_the_node_of_a_second_panel)
{
	int bus;

	attach("a00");
	bus = plug_in("desk");
	EXPECT_STREQ("/dev/lcd1", shell("lcdctl attach lcd2004 i2c-%d 0x27", bus));
	REFUSES(1, "lcdctl detach", "/dev/lcd was not attached by name");
	EXPECT_STREQ("", shell("lcdctl -d lcd1 detach"));
	EXPECT_STREQ("/dev/lcd1", shell("lcdctl attach lcd2004 /dev/i2c-%d 0x27", bus));
}

LCD_TEST(attach_refuses_bad_arguments_before_it_touches_the_bus)
{
	int bus = plug_in("desk");

	REFUSES(2, "lcdctl attach lcd2005 desk_sim 0x27", "names:\n  lcd0802 lcd1602");
	REFUSES(1, "lcdctl attach lcd2004 99 0x27", text("\n  i2c-%-3d desk_sim", bus));
	REFUSES(1, "lcdctl attach lcd2004 desk 0x27", "no I2C bus is called 'desk'");
	REFUSES(2, "lcdctl attach lcd2004 desk_sim 27", "begin with 0x");
	REFUSES(2, "lcdctl attach lcd2004 desk_sim 0x27z", "begin with 0x");
	REFUSES(2, "lcdctl attach lcd2004 desk_sim 0x100000027", "not a 7-bit");
	REFUSES(2, "lcdctl attach lcd2004 desk_sim 0x50", "must be 0x20 to 0x27, or 0x38 to 0x3f");
	REFUSES(2, "lcdctl attach lcd2004 desk_sim 0x4e", "without the R/W bit, that is 0x27");
	REFUSES(2, "lcdctl attach st7032i desk_sim 0x27", "must be 0x3c to 0x3f");
	REFUSES(2, "lcdctl attach lcd2004 desk_sim", "attach NAME BUS ADDRESS");
	REFUSES(2, "lcdctl -d lcd attach lcd2004 desk_sim 0x27", "does not take --device");
	REFUSES(1, AS_NOBODY("lcdctl attach lcd2004 desk_sim 0x27"), "no permission to attach");
	EXPECT_STREQ("", clients(bus));
	EXPECT_EQ(0, sim("i2c_transfers") + sim("i2c_strangers"));
}

LCD_TEST(attach_says_when_there_is_no_bus)
{
	REFUSES(1, "lcdctl attach lcd2004 1 0x27", "this system has no I2C bus");
}

LCD_TEST(attach_leaves_nothing_where_nothing_answers)
{
	int bus = plug_in("desk");

	REFUSES(1, "lcdctl attach lcd2004 desk_sim 0x3f",
		text("no answer at 0x3f on i2c-%d; a backpack's other usual address is 0x27", bus));
	REFUSES(1, "lcdctl attach lcd2004 desk_sim 0x20", "usually at 0x27 or 0x3f");
	REFUSES(1, "lcdctl attach st7032i desk_sim 0x3c", "usually at 0x3e");
	EXPECT_STREQ("", clients(bus));
	/* The backpack at 0x27 was never named. */
	EXPECT_EQ(0, sim("i2c_bytes"));
}

LCD_TEST(attach_refuses_to_hide_a_panel_behind_a_file)
{
	int bus = plug_in("desk");

	shell("echo x >/dev/lcd");
	REFUSES(1, "lcdctl attach lcd2004 desk_sim 0x27", "'sudo rm /dev/lcd', and attach again");
	EXPECT_STREQ("", clients(bus));
	EXPECT_STREQ("/dev/lcd", shell("rm /dev/lcd; lcdctl attach lcd2004 desk_sim 0x27"));
}

LCD_TEST(attach_refuses_an_address_in_use)
{
	int bus = plug_in("desk");

	add_client(bus, "sensor 0x38");
	add_client(bus, "lcd1602 0x3f");
	shell("lcdctl attach lcd2004 desk_sim 0x27; lcdctl print kept");
	REFUSES(1, "lcdctl attach lcd1602 desk_sim 0x27", "lcd2004 is already there, as /dev/lcd");
	REFUSES(1, "lcdctl attach lcd1602 desk_sim 0x38", "is in use by sensor");
	REFUSES(1, "lcdctl attach lcd1602 desk_sim 0x3f", text("'lcdctl detach %d 0x3f'", bus));
	EXPECT_STREQ("", shell("lcdctl detach desk_sim 0x3f"));
	EXPECT_STREQ("lcd2004\nsensor", clients(bus));
	EXPECT_GLASS("kept");
}

LCD_TEST(attach_loads_the_module_or_says_that_it_cannot)
{
	int bus = plug_in("desk");

	shell("rmmod textlcd");
	REFUSES(1, "lcdctl attach lcd2004 desk_sim 0x27", "the textlcd module is not loaded");
	EXPECT_STREQ("", clients(bus));

	/* The guest has no modules.dep. */
	shell("printf '#!/bin/sh\\ninsmod /modules/$2.ko' >/tmp/modprobe; chmod +x /tmp/modprobe");
	shell("echo /tmp/modprobe >/proc/sys/kernel/modprobe");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd2004 desk_sim 0x27"));
	shell("echo /sbin/modprobe >/proc/sys/kernel/modprobe; insmod /modules/textlcd.ko");
}

LCD_TEST(attach_notices_a_module_from_before_an_upgrade)
{
	plug_in("desk");
	REFUSES(1, WITHOUT_I2C_DRIVERS("lcdctl attach lcd2004 desk_sim 0x27"), "has no I2C driver");
}

LCD_TEST(detach_refuses_what_is_not_its_own)
{
	int bus = plug_in("desk");

	add_client(bus, "lcd2004 0x27");
	add_client(bus, "sensor 0x38");
	REFUSES(1, "lcdctl detach desk_sim 0x38", "is not a textlcd panel");
	REFUSES(1, "lcdctl detach desk_sim 0x3f", "nothing is attached at 0x3f");
	REFUSES(1, "lcdctl detach lcd1602 desk_sim 0x27", "is lcd2004, not lcd1602");
	REFUSES(2, "lcdctl detach desk_sim", "either a bus and an address, or --device");
	REFUSES(2, "lcdctl -d lcd detach desk_sim 0x27", "either a bus and an address");
	REFUSES(1, AS_NOBODY("lcdctl detach desk_sim 0x27"), "no permission to detach");
	EXPECT_STREQ("lcd2004\nsensor", clients(bus));
}

LCD_TEST(a_child_of_the_bus_is_found_by_label_and_is_not_detached)
{
	attach("child");
	REFUSES(1, "lcdctl -d child detach", "it is from the device tree");
	REFUSES(1, "lcdctl attach lcd1602 child_sim 0x27", "is already there, as /dev/lcd");
	EXPECT_STREQ("", shell("lcdctl -d child print here"));
	EXPECT_GLASS("here");
}
