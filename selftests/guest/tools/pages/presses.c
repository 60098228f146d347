// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys */

#include "input.h"

/* Returns the lines that have come since the last call, with spaces between them. */
static const char *presses(void)
{
	sleep_ms(50);
	return shell("paste -s -d ' ' " LOG "; : >" LOG);
}

LCD_TEST(each_press_is_a_line_with_the_name_of_its_key)
{
	static const int codes[] = {
		KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_ENTER, KEY_VOLUMEUP, KEY_1, BTN_0, 249,
	};
	int pad = plug_in_keys("pad");

	start_command("lcdctl keys 'p*'");
	for (size_t i = 0; i < ARRAY_SIZE(codes); i++)
		hold(pad, codes[i], 300);
	EXPECT_STREQ("up down left right enter volumeup 1 btn_0 key_249", presses());
	EXPECT_STREQ("", stop());
}

LCD_TEST(an_arrow_repeats_and_another_key_that_is_held_is_long)
{
	int pad = plug_in_keys("pad");

	start_command("lcdctl keys pad");
	hold(pad, KEY_UP, 875);
	sleep_ms(1000);
	EXPECT_STREQ("4", shell("grep -cx up " LOG "; : >" LOG));

	emit(pad, EV_KEY, KEY_ENTER, 1);
	hold(pad, KEY_A, 700);
	EXPECT_STREQ("a", presses());
	sleep_ms(2000);
	EXPECT_STREQ("enter-long", presses());
	emit(pad, EV_KEY, KEY_ENTER, 0);
	EXPECT_STREQ("", presses());

	emit(pad, EV_KEY, KEY_DOWN, 1);
	sleep_ms(100);
	close(pad);
	sleep_ms(1000);
	EXPECT_STREQ("1", shell("grep -cx down " LOG));
	stop();
}

LCD_TEST(a_knob_gives_left_and_right_and_a_mouse_does_not)
{
	int knob = plug_in_axes("knob", 1 << REL_WHEEL | 1 << REL_WHEEL_HI_RES);
	int mouse = plug_in_axes("mouse", 1 << REL_X | 1 << REL_Y);

	start_command("lcdctl keys '/dev/input/event*'");
	emit(knob, EV_REL, REL_WHEEL, 1);
	emit(knob, EV_REL, REL_WHEEL_HI_RES, 120);
	emit(mouse, EV_REL, REL_X, 30);
	emit(knob, EV_REL, REL_WHEEL, -2);
	EXPECT_STREQ("right left left", presses());
	stop();
}

LCD_TEST(the_default_keys_are_those_of_the_panel)
{
	int other = plug_in_keys("textlcd buttons");

	begin("adafruit_plate");
	start_command("lcdctl keys");
	hold(other, KEY_UP, 100);
	fault("press 4");
	sleep_ms(750);
	fault("press 0");
	sleep_ms(500);
	EXPECT_LIKE("down down*", presses());
	stop();

	detach_all();
	begin("a00");
	EXPECT_CONTAINS("has no buttons", shell("lcdctl keys"));
	EXPECT_EQ(1, shell_status);
}

LCD_TEST(the_keys_of_a_panel_come_back_with_another_device_number)
{
	begin("adafruit_plate");
	start_command("lcdctl keys -d /dev/lcd");
	/* The old number now leads nowhere. */
	must("mount -t tmpfs none /sys/dev/char");
	detach_all();
	power_up("adafruit_plate");
	probe();
	sleep_ms(2500);
	fault("press 4");
	sleep_ms(200);
	fault("press 0");
	sleep_ms(200);
	EXPECT_CONTAINS("down", stop());
}

LCD_TEST(keys_ends_with_its_reader)
{
	int pad = plug_in_keys("pad");

	start_command("sh -c 'lcdctl keys pad | head -n 1; echo ended'");
	hold(pad, KEY_UP, 100);
	EXPECT_STREQ("up ended", presses());
	waitpid(pager, NULL, 0);
}
