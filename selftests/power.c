// SPDX-License-Identifier: GPL-2.0
/* The supply, the dimmer, suspend and resume */

#include "lib/harness.h"

#define HEART "000a1f1f0e040000"

static void attach_full(void)
{
	power_up("full");
	if (bind_device("pwm-backlight", "full-light"))
		die("cannot bind the backlight");
	probe();
	panel.fd = open_lcd(O_RDWR);
}

LCD_TEST(the_supply_is_on_only_while_the_driver_is_bound)
{
	attach_full();
	send("\xff");
	EXPECT_EQ(1, sim("powered"));
	unprobe();
	EXPECT_EQ(0, sim("powered"));
	EXPECT_EQ(0, sim("levels"));
	EXPECT_EQ(0, sim("dimmer"));
	EXPECT_EQ(-1, sim("v0"));
}

LCD_TEST(unbind_leaves_no_stale_text)
{
	attach("dac");
	send("21 C");
	unprobe();
	EXPECT_GLASS("");
	EXPECT_EQ(0, sim("levels"));
	EXPECT_EQ(0, sim("v0"));
}

LCD_TEST(a_backlight_device_dims)
{
	attach_full();
	EXPECT_EQ(10000, sim("dimmer"));
	set_attribute("backlight", "1");
	EXPECT_EQ(500, sim("dimmer"));
	set_attribute("backlight", "30");
	EXPECT_EQ(3000, sim("dimmer"));

	send(TEXTLCD_BACKLIGHT_OFF);
	EXPECT_EQ(0, sim("dimmer"));
	EXPECT_EQ(0, sim("light"));
	EXPECT_STREQ("0", attribute("backlight"));
	send(TEXTLCD_BACKLIGHT_ON);
	EXPECT_EQ(3000, sim("dimmer"));
	EXPECT_STREQ("30", attribute("backlight"));
}

LCD_TEST(resume_restores_everything_after_a_power_cut)
{
	attach_full();
	set_attribute("contrast", "75");
	set_attribute("backlight", "40");
	send("\033[LG4" HEART ";one\n\4two\033[LB\033[LR");
	reset_counters();

	suspend_and_resume();
	EXPECT_EQ(1, sim("power_ups"));
	EXPECT_GLASS(" one| \\x04two");
	EXPECT_STREQ(HEART, cell(1, 1));
	EXPECT_STREQ("blink 5 1", cursor());
	EXPECT_EQ(1000, sim("v0"));
	EXPECT_EQ(4000, sim("dimmer"));
	send("!");
	EXPECT_GLASS(" one| \\x04two!");
}

LCD_TEST(a_supply_that_fails_fails_the_probe)
{
	power_up("full");
	ASSERT_EQ(0, bind_device("pwm-backlight", "full-light"));
	fault("analog-error 1");
	EXPECT_EQ(EIO, bind_device("textlcd", "full"));
	EXPECT_CONTAINS("vdd-supply: cannot switch it on", kernel_log("full"));
	EXPECT_EQ(0, sim("levels"));
}

LCD_TEST(a_contrast_that_fails_is_eio_and_is_made_up_for)
{
	attach("dac");
	fault("analog-error 1");
	EXPECT_EQ(EIO, try_attribute("contrast", "100"));
	fault("analog-error 0");
	sleep_ms(10000);
	EXPECT_EQ(0, sim("v0"));
}

static void survives_suspend(METADATA, const char *board)
{
	attach(board);
	send("one\ntwo");
	reset_counters();
	suspend_and_resume();
	EXPECT_LE(1, sim("display_offs"));
	EXPECT_EQ(2, sim("light_changes"));
	EXPECT_GLASS("one|two");
}

CHECKS(a_panel_that_keeps_its_power_is_dark_in_suspend, survives_suspend, "p40x4_8")
CHECKS(a_backpack_survives_suspend, survives_suspend, "backpack")

TEST_HARNESS_MAIN
