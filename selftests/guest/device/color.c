// SPDX-License-Identifier: GPL-2.0
/* Lights that have a chip of their own */

#include "lib/scene.h"

#define ON_EACH_COLOR_LIGHT(name, check)				\
	CHECKS(name##_on_a_grove, check, "grove_rgb")			\
	CHECKS(name##_on_a_grove_v5, check, "grove_rgb_v5")		\
	CHECKS(name##_on_a_dfrobot, check, "dfrobot_rgb")		\
	CHECKS(name##_on_a_dfrobot_v2, check, "dfrobot_rgb_v2")		\
	CHECKS(name##_on_a_waveshare, check, "waveshare_rgb")

static void mixes(METADATA, const char *board)
{
	attach(board);
	EXPECT_STREQ("ffffff", attribute("backlight_color"));
	EXPECT_STREQ("ffffff", color());
	set_attribute("backlight_color", "ff8000\n");
	EXPECT_STREQ("ff8000", color());
	set_attribute("backlight", "50");
	EXPECT_STREQ("804000", color());
	EXPECT_STREQ("ff8000", attribute("backlight_color"));

	send(TEXTLCD_BACKLIGHT_OFF);
	set_attribute("backlight_color", "0020ff");
	EXPECT_EQ(0, sim("light"));
	send(TEXTLCD_BACKLIGHT_ON);
	EXPECT_STREQ("001080", color());

	set_attribute("backlight_timeout_ms", "1000");
	sleep_ms(1100);
	EXPECT_EQ(0, sim("light"));
	send("news");
	EXPECT_STREQ("001080", color());
	EXPECT_EQ(0, sim("i2c_strangers") + sim("i2c_reads"));
}

ON_EACH_COLOR_LIGHT(level_and_color_mix, mixes)

static void lasts(METADATA, const char *board)
{
	char before[4096];

	attach(board);
	try_attribute("backlight_color", "1080f0");
	set_attribute("backlight", "70");
	strcpy(before, appearance());
	reset_counters();
	await_repair();
	EXPECT_EQ(0, sim("light_changes"));

	fault("board-brown-out");
	await_repair();
	EXPECT_STREQ(before, appearance());
	suspend_and_resume();
	EXPECT_STREQ(before, appearance());
	EXPECT_EQ(1, sim("light"));
	unprobe();
	EXPECT_EQ(0, sim("light"));
}

ON_EACH_COLOR_LIGHT(the_light_lasts, lasts)
CHECKS(the_light_lasts_on_a_dfrobot_v1_0, lasts, "dfrobot_v1_0")
CHECKS(the_light_lasts_on_a_dfrobot_v1_1, lasts, "dfrobot_v1_1")
CHECKS(the_light_lasts_on_a_one_color_waveshare, lasts, "waveshare_i2c")
CHECKS(the_light_lasts_on_a_plate, lasts, "adafruit_plate")

static void has_one_color(METADATA, const char *board)
{
	attach(board);
	EXPECT_NE(0, access(attribute_path("backlight_color"), F_OK));
	set_attribute("backlight", "20");
	EXPECT_STREQ("333333", color());
}

CHECKS(one_color_dims_and_has_no_attribute_for_it, has_one_color, "waveshare_i2c")
CHECKS(a_dfrobot_v1_0_has_one_color, has_one_color, "dfrobot_v1_0")

LCD_TEST(a_dfrobot_v1_1_takes_any_color_and_stays_lit)
{
	static const char *const colors[] = { "ff0000", "00ff00", "0000ff", "ffff00", "ff8000" };

	attach("dfrobot_v1_1");
	for (size_t i = 0; i < ARRAY_SIZE(colors); i++) {
		set_attribute("backlight_color", colors[i]);
		EXPECT_STREQ(colors[i], attribute("backlight_color"));
		EXPECT_STREQ("ffffff", color());
	}
	set_attribute("backlight", "20");
	EXPECT_STREQ("333333", color());
}

/* The chip at @address acknowledges no value for the register @number. */
static void starts_unacknowledged(METADATA, const char *board, int address, int number)
{
	power_up(board);
	fault("i2c-nak %d %d 2", address, number);
	probe();
	panel.fd = open_lcd(O_RDWR);
	EXPECT_STREQ("ffffff", color());
	reset_counters();
	await_repair();
	EXPECT_EQ(0, sim("light_changes"));
	EXPECT_STREQ("", kernel_log(panel.device));
}

CHECKS(a_reset_needs_no_acknowledge, starts_unacknowledged, "dfrobot_v1_1", 0x6b, 0x2f)
CHECKS(waking_needs_no_acknowledge, starts_unacknowledged, "dfrobot_v1_1", 0x6b, 0x00)
CHECKS(a_mode_needs_no_acknowledge, starts_unacknowledged, "grove_rgb", 0x62, 0x08)

static void times_out_once(METADATA, const char *board)
{
	attach(board);
	set_attribute("refresh_ms", "0");
	reset_counters();
	fault("i2c-error 1 1000 timeout");
	try_attribute("backlight", "50");
	EXPECT_EQ(1, sim("i2c_transfers"));
	fault("i2c-error 0 0");
}

ON_EACH_COLOR_LIGHT(a_stuck_bus_costs_the_light_one_timeout, times_out_once)

LCD_TEST(a_color_is_six_hex_digits)
{
	static const char *const bad[] = { "\n", "fff", "ff80001", "#ff8000", "ff800g", "0xff80" };

	attach("grove_rgb");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(EINVAL, try_attribute("backlight_color", bad[i]));
	EXPECT_STREQ("ffffff", color());
}

LCD_TEST(a_light_that_does_not_answer_costs_one_warning)
{
	power_up("grove_rgb_v5");
	fault("light-absent");
	probe();
	panel.fd = open_lcd(O_RDWR);
	send("text");
	set_attribute("backlight_color", "00ff00");
	await_repair();
	EXPECT_GLASS("text");
	EXPECT_STREQ("the light at 0x30 does not answer\n", kernel_log(panel.device));

	fault("light-absent 0");
	await_repair();
	EXPECT_STREQ("00ff00", color());
}

LCD_TEST(a_light_that_another_driver_has_is_left_to_it)
{
	power_up("loose_grove_rgb");
	add_by_name("other", 0x62);
	add_by_name("grove-rgb", 0x3e);
	find_lcd();
	EXPECT_STREQ("the light at 0x62 is another driver's\n", kernel_log(panel.device));
	EXPECT_NE(0, access(attribute_path("backlight"), F_OK));
}

LCD_TEST(a_missing_light_on_a_cp2112_holds_up_no_text)
{
	power_up("grove_rgb");
	sim_write("i2c_adapter", "cp2112");
	fault("light-absent");
	probe();
	panel.fd = open_lcd(O_RDWR);
	send("text");
	await_repair();
	EXPECT_GLASS("text");
	EXPECT_STREQ("the light at 0x62 does not answer\n", kernel_log(panel.device));
}

TEST_HARNESS_MAIN
