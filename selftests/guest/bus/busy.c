// SPDX-License-Identifier: GPL-2.0
/* The busy flag: used where it helps, and done without where it fails */

#include "lib/harness.h"

#define WARNING "the busy flag does not answer"

static void show_frame(METADATA, char letter)
{
	sendf("%s", frame_of(letter));
	EXPECT_STREQ(frame_of(letter) + strlen(TEXTLCD_HOME), sim_read("glass"));
}

static void polls(METADATA, const char *board, const char *profile)
{
	static const char *const corners[] = { "fast", "hot", "typical", "slow" };

	attach(board);
	sim_write("profile", "%s", profile);
	for (size_t i = 0; i < ARRAY_SIZE(corners); i++) {
		sim_write("corner", "%s", corners[i]);
		reset_counters();
		show_frame(_metadata, 'a' + i);
		EXPECT_LE(80, sim("status_reads"));
		send("\f");
		fsync(panel.fd);
		send("\033[LG01f;\0");
		EXPECT_STREQ("1f00000000000000", cell(0, 0));
	}
	EXPECT_STREQ("", kernel_log(board));
}

CHECKS(the_flag_paces_4_bits, polls, "readable_4", "strictest")
CHECKS(the_flag_paces_8_bits, polls, "readable_8", "strictest")
CHECKS(the_flag_paces_an_aip31066_on_4_bits, polls, "readable_4", "aip31066")
CHECKS(the_flag_paces_an_aip31066_on_8_bits, polls, "readable_8", "aip31066")

LCD_TEST(two_controllers_are_polled_in_turn)
{
	attach("readable_40x4");
	reset_counters();
	send("one\ntwo\nthree\nfour");
	EXPECT_GLASS("one|two|three|four");
	EXPECT_LE(15, sim("status_reads"));
}

LCD_TEST(an_expander_is_not_polled)
{
	attach("readable_backpack");
	reset_counters();
	show_frame(_metadata, 'a');
	EXPECT_EQ(0, sim("status_reads"));
}

static void outlasts_a_stuck_flag(METADATA, const char *board)
{
	const char *log;

	attach(board);
	set_attribute("refresh_ms", "0");
	for (int round = 0; round < 2; round++) {
		fault("stuck-flag 1");
		show_frame(_metadata, 'a');
		reset_counters();
		show_frame(_metadata, 'b');
		EXPECT_GE(1, sim("status_reads"));

		fault("stuck-flag 0");
		sleep_ms(1100);
		show_frame(_metadata, 'c');
		reset_counters();
		show_frame(_metadata, 'd');
		EXPECT_LE(80, sim("status_reads"));
	}
	log = kernel_log(board);
	EXPECT_CONTAINS(WARNING, log);
	EXPECT_EQ(strchr(log, '\n'), strrchr(log, '\n'));
}

CHECKS(a_stuck_flag_on_4_bits_is_logged_once_and_recovers, outlasts_a_stuck_flag, "readable_4")
CHECKS(a_stuck_flag_on_8_bits_is_logged_once_and_recovers, outlasts_a_stuck_flag, "readable_8")

LCD_TEST(a_flag_that_never_rises_is_not_relied_on)
{
	power_up("readable_4");
	fault("dead-flag 1");
	probe();
	panel.fd = open_lcd(O_WRONLY);
	show_frame(_metadata, 'a');
}

LCD_TEST(testing_a_flag_that_never_rises_keeps_the_shift)
{
	attach("readable_4");
	send("  shifted" TEXTLCD_SHIFT_LEFT);
	fault("dead-flag 1");
	send(TEXTLCD_ONE_LINE);
	send(TEXTLCD_TWO_LINES);
	EXPECT_GLASS(" shifted");
}

/* On this bus, a short instruction is over before the first poll. */
LCD_TEST(a_flag_is_used_though_the_first_look_came_late)
{
	power_up("readable_late");
	sim_write("corner", "fast");
	probe();
	panel.fd = open_lcd(O_WRONLY);
	reset_counters();
	show_frame(_metadata, 'a');
	EXPECT_LE(80, sim("status_reads"));
}

LCD_TEST(a_missing_panel_fails_no_probe_or_write)
{
	power_up("readable_4");
	fault("unplug");
	probe();
	panel.fd = open_lcd(O_WRONLY);
	send("waiting");
	sleep_ms(30000);
	EXPECT_CONTAINS(WARNING, kernel_log("readable_4"));

	fault("replug");
	sleep_ms(10000);
	EXPECT_GLASS("waiting");
	EXPECT_STREQ("0", attribute("repairs"));
	forgive();
}

/* There, each attempt to read writes 0xff: an address that does not exist. */
LCD_TEST(a_backpack_that_grounds_rw_still_works)
{
	attach("grounded");
	EXPECT_CONTAINS(WARNING, kernel_log("grounded"));
	send("one" TEXTLCD_CURSOR_ON);
	sleep_ms(20000);
	send(" two");
	EXPECT_GLASS("one two");
	EXPECT_STREQ("underline 7 0", cursor());
	EXPECT_STREQ("0", attribute("repairs"));
	EXPECT_STREQ("invalid-address", violations());
	forgive();
}

TEST_HARNESS_MAIN
