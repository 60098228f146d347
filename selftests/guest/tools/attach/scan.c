// SPDX-License-Identifier: GPL-2.0
/* lcdctl scan */

#include "attach.h"

LCD_TEST(scan_lists_buses_and_chips_and_touches_none)
{
	wire_up("loose_st7036");
	EXPECT_CONTAINS(text("  i2c-%-7d loose_st7036_sim\n", bus_number()), shell("lcdctl scan"));
	EXPECT_CONTAINS(" loose_st7036_sim, 2 lines", shell("lcdctl scan"));
	EXPECT_CONTAINS("(sudo shows its label)", shell(AS_NOBODY("lcdctl scan")));
	EXPECT_EQ(0, sim("i2c_transfers") + sim("i2c_strangers") + sim("gpio_calls"));
	EXPECT_CONTAINS("use sudo", shell(AS_NOBODY("lcdctl scan loose_st7036_sim")));
	EXPECT_CONTAINS("on GPIOs cannot be found", shell("lcdctl scan gpiochip0"));
	EXPECT_CONTAINS("no I2C bus is called '99'", shell("lcdctl scan 99"));
}

/* The command that scan offers for @name is run as it is printed. */
static void finds(METADATA, const char *board, const char *adapter, const char *name, int address)
{
	wire_up(board);
	if (adapter)
		sim_write("i2c_adapter", "%s", adapter);
	EXPECT_STREQ(text("0x%02x on i2c-%d answers.", address, bus_number()),
		     shell("lcdctl scan $at >/tmp/scan && grep ^0x /tmp/scan"));
	/* No byte is written. A CP2112 cannot ask without reading one. */
	EXPECT_EQ(adapter && !strcmp(adapter, "cp2112"), sim("i2c_bytes"));
	EXPECT_GE(15, sim("i2c_strangers"));
	EXPECT_STREQ("", shell("grep config.txt /tmp/scan"));

	EXPECT_STREQ("/dev/lcd", shell("$(sed -n 's/sudo //; /attach %s /p' /tmp/scan)", name));
	shell("lcdctl print found");
	EXPECT_CONTAINS(text("is in use by %s, as /dev/lcd; 'sudo lcdctl detach", name),
			shell("lcdctl scan $at"));
	EXPECT_GLASS("found");
}

CHECKS(scan_finds_a_backpack, finds, "desk", NULL, "lcd2004", 0x27)
CHECKS(scan_finds_a_backpack_by_reading, finds, "desk", "cp2112", "lcd2004", 0x27)
CHECKS(scan_finds_a_plate, finds, "loose_adafruit_plate", NULL, "adafruit-plate", 0x20)
CHECKS(scan_finds_a_grove, finds, "loose_grove_rgb", NULL, "grove-rgb", 0x3e)
CHECKS(scan_finds_an_oled, finds, "loose_us2066_2004", "smbus-block", "us2066-2004", 0x3c)

LCD_TEST(scan_does_not_read_where_that_can_hang_a_module)
{
	wire_up("loose_grove_rgb");
	sim_write("i2c_adapter", "cp2112");
	EXPECT_CONTAINS("Not asked: 0x3c 0x3d 0x3e 0x3f.", shell("lcdctl scan $at"));
	EXPECT_EQ(1, shell_status);
	EXPECT_EQ(12, sim("i2c_strangers"));
	EXPECT_EQ(12, sim("i2c_transfers"));
}

LCD_TEST(scan_tells_a_failing_bus_from_an_empty_one)
{
	wire_up("desk");
	fault("i2c-error 1 1000 timeout");
	EXPECT_CONTAINS("holds SCL or SDA low", shell("lcdctl scan $at"));
	fault("i2c-error 1 1000 busy");
	EXPECT_CONTAINS("cannot ask 0x2", shell("lcdctl scan $at"));
	EXPECT_EQ(1, shell_status);
}

#define ON_A_PI(command) "echo Raspberry Pi 4 >/tmp/model; unshare -m sh -c '" \
	"mount -o bind /tmp/model /sys/firmware/devicetree/base/model; " command "'"

LCD_TEST(scan_gives_the_line_for_config_txt_on_a_pi)
{
	wire_up("bare_pcf8574");
	EXPECT_CONTAINS(text("lcd2004 %d 0x27\n      or in config.txt: %s\n%24s%s", bus_number(),
			     "dtoverlay=textlcd-i2c,display_width=20,display_height=4", "",
			     "dtparam=i2c-path=/bare_pcf8574_sim/i2c\n"),
			shell(ON_A_PI("lcdctl scan $at")));
	EXPECT_CONTAINS("dtoverlay=textlcd-adafruit,module=adafruit-plate,addr=0x27\n",
			shell(ON_A_PI("lcdctl scan $at")));
}
