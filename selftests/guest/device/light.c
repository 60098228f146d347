// SPDX-License-Identifier: GPL-2.0
/* The backlight: a device that others can set as well, and the timeout */

#include "lib/scene.h"

LCD_TEST(a_backlight_device_dims)
{
	attach_with_dimmer("full");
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

/* As systemd does at boot. The device has 20 steps. */
static void set_behind_our_back(const char *file, const char *value)
{
	if (write_file(text("/sys/class/backlight/%s_light/%s", panel.board, file), value,
		       strlen(value)))
		die("cannot set the backlight device");
}

LCD_TEST(the_attribute_follows_the_device)
{
	attach_with_dimmer("dimmed");
	set_behind_our_back("brightness", "1");
	EXPECT_STREQ("5", attribute("backlight"));
	set_behind_our_back("bl_power", "4");
	EXPECT_STREQ("0", attribute("backlight"));
	set_behind_our_back("bl_power", "0");
	EXPECT_STREQ("5", attribute("backlight"));
	EXPECT_EQ(1, sim("light"));
}

LCD_TEST(a_write_overrides_what_another_has_set)
{
	attach_with_dimmer("dimmed");
	set_behind_our_back("brightness", "1");
	set_attribute("backlight", "100");
	EXPECT_EQ(10000, sim("dimmer"));

	set_behind_our_back("brightness", "0");
	send(TEXTLCD_BACKLIGHT_ON);
	EXPECT_EQ(10000, sim("dimmer"));

	set_behind_our_back("brightness", "4");
	send(TEXTLCD_BACKLIGHT_OFF);
	EXPECT_EQ(0, sim("dimmer"));
	send(TEXTLCD_BACKLIGHT_ON);
	EXPECT_EQ(2000, sim("dimmer"));
}

LCD_TEST(setting_the_timeout_leaves_off_what_another_has_switched_off)
{
	attach_with_dimmer("dimmed");
	set_behind_our_back("brightness", "0");
	set_attribute("backlight_timeout_ms", "60000");
	EXPECT_EQ(0, sim("dimmer"));
}

LCD_TEST(text_repair_and_suspend_keep_what_another_has_set)
{
	attach_with_dimmer("dimmed");
	set_behind_our_back("brightness", "3");
	reset_counters();
	send("text");
	await_repair();
	EXPECT_EQ(0, sim("light_changes"));

	set_behind_our_back("brightness", "7");
	suspend_and_resume();
	EXPECT_EQ(3500, sim("dimmer"));
}

LCD_TEST(what_another_sets_during_a_flush_is_noticed)
{
	attach_with_dimmer("dimmed");
	send_bytes(open_lcd(O_WRONLY | O_NONBLOCK), TEXTLCD_REINITIALISE TEXTLCD_BACKLIGHT_ON, 8);
	sleep_ms(2);
	set_behind_our_back("brightness", "3");
	sleep_ms(100);
	EXPECT_STREQ("15", attribute("backlight"));
	EXPECT_EQ(1500, sim("dimmer"));
}

LCD_TEST(the_device_lights_what_the_attribute_put_out)
{
	attach_with_dimmer("dimmed");
	set_attribute("backlight", "0");
	set_behind_our_back("brightness", "20");
	EXPECT_EQ(10000, sim("dimmer"));
	EXPECT_STREQ("100", attribute("backlight"));
}

LCD_TEST(a_light_that_fails_holds_up_no_repair)
{
	attach_with_dimmer("dimmed");
	send("text");
	fault("light-error 1");
	try_attribute("backlight", "50");
	fault("ddram 0 0 1");
	sleep_ms(10000);
	EXPECT_GLASS("text");

	fault("light-error 0");
	sleep_ms(10000);
	EXPECT_EQ(5000, sim("dimmer"));
}

static void times_out(METADATA, const char *board)
{
	attach(board);
	set_attribute("marquee_ms", "100");
	set_attribute("refresh_ms", "1000");
	set_attribute("backlight_timeout_ms", "3000");
	sleep_ms(2000);
	send("a title that is too long for any panel to hold\n12:00");
	sleep_ms(2800);
	EXPECT_EQ(1, sim("light"));
	/* Neither the same text, nor steps, nor repairs are news. */
	set_attribute("row1", "12:00");
	sleep_ms(400);
	EXPECT_EQ(0, sim("light"));
	EXPECT_STREQ("100", attribute("backlight"));
	suspend_and_resume();
	EXPECT_EQ(0, sim("light"));

	set_attribute("row1", "12:01");
	EXPECT_EQ(1, sim("light"));
}

CHECKS(the_light_goes_out_until_there_is_news_on_gpios, times_out, "p20x4_4")
CHECKS(the_light_goes_out_until_there_is_news_on_a_40x4, times_out, "p40x4_4")
CHECKS(the_light_goes_out_until_there_is_news_on_i2c, times_out, "pcf")

LCD_TEST(switching_it_on_lights_it_and_off_is_off)
{
	attach_with_dimmer("dimmed");
	set_attribute("backlight", "40");
	set_attribute("backlight_timeout_ms", "1000");
	sleep_ms(1100);
	EXPECT_EQ(0, sim("dimmer"));
	send(TEXTLCD_BACKLIGHT_ON);
	EXPECT_EQ(4000, sim("dimmer"));
	sleep_ms(1100);
	EXPECT_EQ(0, sim("dimmer"));
	set_attribute("backlight_timeout_ms", "0");
	EXPECT_EQ(4000, sim("dimmer"));

	set_attribute("backlight_timeout_ms", "1000");
	send(TEXTLCD_BACKLIGHT_OFF);
	send("news");
	EXPECT_EQ(0, sim("dimmer"));
}

LCD_TEST(a_flash_outlasts_the_timeout)
{
	attach("p16x2_4");
	set_attribute("backlight_timeout_ms", "1000");
	send(TEXTLCD_BACKLIGHT_FLASH);
	sleep_ms(3900);
	EXPECT_EQ(1, sim("light"));
	sleep_ms(200);
	EXPECT_EQ(0, sim("light"));
}

LCD_TEST(with_no_light_there_is_no_timeout)
{
	attach("bare");
	EXPECT_NE(0, access(attribute_path("backlight_timeout_ms"), F_OK));
}

TEST_HARNESS_MAIN
