// SPDX-License-Identifier: GPL-2.0
/* The kernel's pwm-gpio, on a line beside the panel's own */

#include "lib/harness.h"

static void start(const char *board)
{
	power_up(board);
	if (bind_device("pwm-gpio", text("%s_pwm", board)))
		die("cannot bind pwm-gpio");
	bind_device("pwm-backlight", text("%s_light", board));
	probe();
	panel.fd = open_lcd(O_WRONLY);
}

/* How many of 100 looks find the line high */
static int percent_high(void)
{
	unsigned int seed = 1;
	int high = 0;

	for (int i = 0; i < 100; i++) {
		usleep(5000 + random_below(&seed, 5000));
		high += sim("light");
	}
	return high;
}

static void draw(METADATA)
{
	for (int i = 0; i < 30; i++)
		sendf("\f%016d\n%016d", i * 11111111, i);
	EXPECT_GLASS("0000000322222219|0000000000000029");
}

LCD_TEST(it_dims_the_light_while_text_is_sent)
{
	start("soft_dim");
	set_attribute("backlight", "25");
	draw(_metadata);
	EXPECT_GT(12, abs(percent_high() - 25));
	set_attribute("backlight", "0");
	EXPECT_EQ(0, percent_high());
}

LCD_TEST(it_makes_v0_and_rests_high_after_unbind)
{
	start("soft_v0");
	set_attribute("contrast", "0");
	draw(_metadata);
	EXPECT_GT(12, abs(percent_high() - 40));
	unprobe();
	EXPECT_EQ(100, percent_high());
}

TEST_HARNESS_MAIN
