// SPDX-License-Identifier: GPL-2.0
/* Keys and the light. */

#include "input.h"

static const char *glass_after_key(int fd, int key)
{
	hold(fd, key, 400);
	return glass();
}

LCD_TEST(keys_turn_and_hold_the_pages)
{
	int keys = plug_in_keys("pad");

	begin("a00");
	put_abc();
	put_page("bb", "true");
	start("--keys=pad");
	EXPECT_STREQ("B", glass_after_key(keys, KEY_DOWN));
	EXPECT_STREQ("C", glass_after_key(keys, KEY_SPACE));
	EXPECT_STREQ("B", glass_after_key(keys, KEY_UP));
	EXPECT_STREQ("A", glass_after_key(keys, KEY_LEFT));
	EXPECT_STREQ("C", glass_after_key(keys, KEY_LEFT));

	EXPECT_STREQ("C", glass_after_key(keys, KEY_ENTER));
	put_page("c", "echo still C");
	EXPECT_STREQ("still C", glass_after(7000));
	EXPECT_STREQ("still C", glass_after_key(keys, KEY_ENTER));
	EXPECT_STREQ("A", glass_after(5000));
	EXPECT_STREQ("", stop());
}

LCD_TEST(a_knob_turns_the_pages)
{
	int knob = plug_in_axes("knob", 1 << REL_X);

	begin("a00");
	put_abc();
	start("--keys=knob");
	emit(knob, EV_REL, REL_X, 2);
	EXPECT_STREQ("C", glass_after(200));
	emit(knob, EV_REL, REL_X, -1);
	EXPECT_STREQ("B", glass_after(200));
	EXPECT_STREQ("", stop());
}

LCD_TEST(the_buttons_of_the_plate_turn_the_pages)
{
	/* Right, down and up */
	static const struct {
		int mask;
		const char *glass;
	} presses[] = { { 2, "B" }, { 4, "C" }, { 8, "B" } };

	begin("adafruit_plate");
	put_abc();
	start("--keys='textlcd buttons'");
	for (size_t i = 0; i < ARRAY_SIZE(presses); i++) {
		fault("press %d", presses[i].mask);
		sleep_ms(200);
		fault("press 0");
		EXPECT_STREQ(presses[i].glass, glass_after(200));
	}
	EXPECT_STREQ("", stop());
}

LCD_TEST(a_key_does_not_wait_for_a_slow_page)
{
	int keys = plug_in_keys("pad");

	begin("a00");
	put_abc();
	put_page("a", "sleep 4; echo A");
	start("--keys=pad");
	EXPECT_STREQ("B", glass_after_key(keys, KEY_RIGHT));
	EXPECT_STREQ("", stop());
}

LCD_TEST(key_devices_may_be_late_and_several_and_may_go)
{
	int one, other;

	begin("a00");
	put_abc();
	start("--seconds=99 --keys='/dev/input/event*'");
	one = plug_in_keys("one");
	other = plug_in_keys("other");
	sleep_ms(2000);
	EXPECT_STREQ("B", glass_after_key(one, KEY_DOWN));
	close(one);
	EXPECT_STREQ("C", glass_after_key(other, KEY_DOWN));
	one = plug_in_keys("one");
	sleep_ms(2000);
	EXPECT_STREQ("A", glass_after_key(one, KEY_DOWN));
	EXPECT_STREQ("lcdctl: /dev/input/event*: no such input device yet; carrying on", stop());

	start("--keys=/dev/zero");
	EXPECT_GLASS("A");
	EXPECT_CONTAINS("not an input device", stop());
}

LCD_TEST(a_light_that_another_program_switches_on_goes_out_again)
{
	begin("a00");
	put_abc();
	start("--dark-after=2");
	sleep_ms(3000);
	EXPECT_EQ(0, sim("light"));
	set_attribute("backlight", "100");
	sleep_ms(1900);
	EXPECT_NE(0, sim("light"));
	sleep_ms(1000);
	EXPECT_EQ(0, sim("light"));
	EXPECT_STREQ("", stop());
}

LCD_TEST(the_timeout_of_the_light_runs_out_over_pages_and_a_key_restarts_it)
{
	int keys = plug_in_keys("pad");

	begin("a00");
	set_attribute("backlight_timeout_ms", "3000");
	put_abc();
	start("--seconds=1 --keys=pad");
	sleep_ms(4000);
	EXPECT_EQ(0, sim("light"));
	hold(keys, KEY_DOWN, 100);
	EXPECT_NE(0, sim("light"));
	EXPECT_STREQ("", stop());
}

LCD_TEST(the_light_goes_out_and_the_next_key_only_lights_it)
{
	int keys = plug_in_keys("pad");

	isolate("");
	attach_with_dimmer("dimmed");
	set_attribute("backlight", "40");
	put_abc();
	start("--seconds=99 --keys=pad --dark-after=3");
	sleep_ms(2000);
	EXPECT_STREQ("B", glass_after_key(keys, KEY_DOWN));
	sleep_ms(2000);
	EXPECT_NE(0, sim("light"));
	sleep_ms(1000);
	EXPECT_EQ(0, sim("light"));

	EXPECT_STREQ("B", glass_after_key(keys, KEY_DOWN));
	EXPECT_STREQ("40", attribute("backlight"));
	EXPECT_STREQ("C", glass_after_key(keys, KEY_DOWN));
	sleep_ms(3000);
	EXPECT_EQ(0, sim("light"));
	EXPECT_STREQ("", stop());
	EXPECT_STREQ("40", attribute("backlight"));
}
