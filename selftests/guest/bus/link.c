// SPDX-License-Identifier: GPL-2.0
/* Every interval counts from when its edge landed, however late the host's link delivers it. */

#include "lib/scene.h"

/* Idle time, wake-up time and lateness, in nanoseconds */
#define PI_5		"32000 2000 0"
#define SLOW_TO_WAKE	"32000 5000 0"
#define UNSTEADY	"0 0 3000"
#define DIRECT		"0 0 0"

static void keeps_time(METADATA, const char *board, const char *link)
{
	power_up(board);
	sim_write("link", "%s", link);
	probe();
	panel.fd = open_lcd(O_WRONLY);
	for (int i = 0; i < 20; i++) {
		sendf("\f%d\n\033[LG0%02x;%08d", i, i, i * 1234567);
		ASSERT_STREQ(text("%d|%08d", i, i * 1234567), glass());
	}
	reset_counters();
	await_repair();
	EXPECT_LE(cells(), sim("ddram_writes") + sim("data_reads"));
	EXPECT_GLASS("19|23456773");
}

#define ON_EVERY_LINK(name, board)						\
	CHECKS(name##_on_a_pi_5, keeps_time, board, PI_5)			\
	CHECKS(name##_on_a_link_slow_to_wake, keeps_time, board, SLOW_TO_WAKE)	\
	CHECKS(name##_on_an_unsteady_link, keeps_time, board, UNSTEADY)		\
	CHECKS(name##_with_no_link, keeps_time, board, DIRECT)

ON_EVERY_LINK(four_bits, "p20x4_4")
ON_EVERY_LINK(eight_bits, "p20x4_8")
ON_EVERY_LINK(four_bits_readable, "readable_4")
ON_EVERY_LINK(eight_bits_readable, "readable_8")
ON_EVERY_LINK(a_40x4, "p40x4_4")
ON_EVERY_LINK(a_readable_40x4, "readable_40x4")
ON_EVERY_LINK(lines_on_three_banks, "rve_gateway")

LCD_TEST(every_other_test_runs_on_a_pi_5s_link)
{
	power_up("p16x2_4");
	EXPECT_STREQ(PI_5, sim_read("link"));
}

LCD_TEST(the_lines_have_fallen_before_the_supply_goes)
{
	attach("switched");
	send("\xff");
	sim_write("link", "0 0 1000000");
	unprobe();
	EXPECT_EQ(0, sim("powered"));
}

TEST_HARNESS_MAIN
