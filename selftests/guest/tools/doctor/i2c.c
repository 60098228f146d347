// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor, on panels that the driver reaches over I2C */

#include "guest/tools/bus.h"

LCD_TEST(a_healthy_child_of_a_bus_is_left_untouched)
{
	int bus;

	attach("child");
	bus = bus_number();
	reset_counters();
	EXPECT_CONTAINS(text("ok:      %d-0027 is /dev/lcd, 16x2, at 0x27 on i2c-%d\n", bus, bus),
			shell("lcdctl -d child doctor"));
	EXPECT_EQ(0, shell_status);
	EXPECT_EQ(0, sim("ddram_writes"));
}

LCD_TEST(a_blank_backpack_may_be_another_module_or_have_the_other_pin_map)
{
	const char *report;

	attach("child");
	report = shell("lcdctl -d child doctor");
	EXPECT_CONTAINS("can be used, and a chip answers at 0x27\n", report);
	EXPECT_CONTAINS("alt_pins", report);
	EXPECT_CONTAINS(" adafruit-1602", report);
	EXPECT_EQ(NULL, strstr(report, "st7032i"));
}

LCD_TEST(a_blank_controller_may_be_another_of_its_address)
{
	const char *report;

	add_client(plug_in("desk_st"), "st7032i 0x3e");
	report = shell("lcdctl -d lcd doctor");
	EXPECT_CONTAINS(" aip31068l", report);
	EXPECT_CONTAINS("lcdctl -d /dev/lcd set contrast", report);
	EXPECT_EQ(NULL, strstr(report, "alt_pins"));
	EXPECT_EQ(NULL, strstr(report, "st7032i"));
}

#define DOCTOR_ON_CHILD "lcdctl doctor | grep -A1 /child@27"

LCD_TEST(a_childs_bus_is_missing)
{
	EXPECT_CONTAINS("/child_sim/i2c/child@27: this node is on no I2C bus\n         Turn",
			shell(DOCTOR_ON_CHILD));
	attach("child");
	EXPECT_STREQ("", shell(DOCTOR_ON_CHILD));
}

LCD_TEST(an_attached_panel_needs_no_device_tree)
{
	int bus = plug_in("desk");

	add_client(bus, "lcd2004 0x27");
	add_client(bus, "sensor 0x38");
	EXPECT_CONTAINS(text("is /dev/lcd, 20x4, attached at 0x27 on i2c-%d\n", bus),
			shell("unshare -m sh -c 'mount -t tmpfs none /sys/firmware/devicetree; %s'",
			      "lcdctl doctor"));
	EXPECT_EQ(0, shell_status);
	EXPECT_CONTAINS("no panel's node", shell("lcdctl doctor %d-0038", bus));
}

/* The advice is a command, which has to work. */
#define FOLLOW_ADVICE "| sed -n 's/.*try: //; s/sudo //; /^echo/p' | sh"

LCD_TEST(an_attached_panel_did_not_answer)
{
	int bus = plug_in("desk");

	fault("disconnect");
	add_client(bus, "lcd2004 0x27");
	EXPECT_CONTAINS("no answer at 0x27", shell("lcdctl doctor %d-0027", bus));
	EXPECT_EQ(1, shell_status);
	EXPECT_CONTAINS(text("'sudo lcdctl detach %d 0x27'", bus),
			shell("lcdctl doctor %d-0027", bus));

	fault("reconnect");
	shell("lcdctl doctor %d-0027 " FOLLOW_ADVICE, bus);
	EXPECT_CONTAINS("ok: ", shell("lcdctl doctor %d-0027", bus));
}

LCD_TEST(a_backpack_that_the_node_points_at)
{
	EXPECT_CONTAINS("ported: deferred, as its backpack is on no I2C bus",
			shell("lcdctl doctor ported"));
	attach("ported");
	EXPECT_CONTAINS("ok:      ported is /dev/lcd, 16x2, at 0x27 on i2c-",
			shell("lcdctl doctor ported"));
	EXPECT_EQ(0, shell_status);
	/* The port is no second panel. */
	EXPECT_STREQ("0", shell("lcdctl doctor | grep -c -e -0027"));

	unprobe();
	fault("disconnect");
	bind_device("textlcd", "ported");
	EXPECT_CONTAINS("no answer at 0x27", shell("lcdctl doctor ported"));
	EXPECT_CONTAINS("Check its wiring and power", shell("lcdctl doctor ported"));
}

LCD_TEST(the_chip_is_another_modules)
{
	int bus = plug_in("loose_adafruit_plate");

	add_client(bus, "lcd1602 0x20");
	EXPECT_STREQ("/dev/lcd",
		     shell("lcdctl doctor %d-0020 | sed -n 's/sudo //g; s/ *Run: //p' | sh", bus));
	EXPECT_CONTAINS("ok: ", shell("lcdctl doctor %d-0020", bus));
	EXPECT_CONTAINS("backlight_color is 0",
			shell("lcdctl set backlight_color 000000; lcdctl -d lcd doctor"));
}

LCD_TEST(the_bus_fails_at_probe_or_later)
{
	int bus = plug_in("desk");

	fault("i2c-error 1 1000 busy");
	add_client(bus, "lcd2004 0x27");
	EXPECT_CONTAINS("the I2C bus is busy\n         Another master",
			shell("lcdctl doctor %d-0027", bus));
	fault("i2c-error 1 0");
	shell("lcdctl doctor %d-0027 " FOLLOW_ADVICE, bus);
	EXPECT_CONTAINS("ok: ", shell("lcdctl -d lcd doctor"));

	fault("i2c-error 1 1000 timeout");
	EXPECT_CONTAINS("/dev/lcd: the I2C bus timed out", shell("lcdctl -d lcd doctor"));
	EXPECT_CONTAINS("\n         Check the address", shell("lcdctl -d lcd doctor"));
	EXPECT_CONTAINS("something holds SCL or SDA low", shell("lcdctl -d lcd doctor"));
	EXPECT_EQ(1, shell_status);
	forgive();
}

LCD_TEST(the_adapter_is_at_fault)
{
	int bus = plug_in("desk");

	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd2004 %d 0x27", bus));
	fault("i2c-error 1 1000 usb");
	EXPECT_CONTAINS("/dev/lcd: I2C error -71\n         The adapter has failed",
			shell("lcdctl -d lcd doctor"));
	EXPECT_EQ(1, shell_status);
	forgive();
}

LCD_TEST(the_adapter_takes_no_message_that_is_long_enough)
{
	int bus = plug_in("desk_aip");

	sim_write("i2c_adapter", "undeclared 1");
	add_client(bus, "aip31068l 0x3e");
	EXPECT_CONTAINS("refuses even the shortest message\n         This adapter cannot",
			shell("lcdctl doctor %d-003e", bus));
	EXPECT_EQ(1, shell_status);
}

LCD_TEST(the_light_is_absent_until_the_name_is_right)
{
	int bus = plug_in("loose_grove_rgb_v5");

	add_client(bus, "grove-rgb 0x3e");
	EXPECT_CONTAINS("the light at 0x62 does not answer\n         Text works",
			shell("lcdctl -d lcd doctor"));
	shell("lcdctl detach; lcdctl attach grove-rgb-v5 %d 0x3e", bus);
	EXPECT_STREQ("0", shell("lcdctl -d lcd doctor | grep -c light"));
}
