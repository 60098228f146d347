// SPDX-License-Identifier: GPL-2.0
/* Which page shows when, and what becomes of its output */

#include "pages.h"

LCD_TEST(a_page_shows_for_five_seconds_and_runs_in_each)
{
	begin("a00");
	put_page("20-count", "echo >>/tmp/runs; wc -l </tmp/runs");
	put_page("10-size", "echo $COLUMNS; echo $LINES; echo cut");
	start("");
	EXPECT_GLASS("16|2");
	EXPECT_STREQ("16|2", glass_after(4000));
	for (int i = 1; i <= 5; i++)
		EXPECT_STREQ(text("%d", i), glass_after(1000));
	EXPECT_STREQ("16|2", glass_after(1000));
	EXPECT_STREQ("", stop());
	EXPECT_STREQ("5", shell("wc -l </tmp/runs"));
}

LCD_TEST(pages_are_named_by_name_or_path_and_once_makes_one_round)
{
	begin("a00");
	put_page("clock", "echo mine | tee -a /tmp/runs");
	put_program("bare", "echo bare | tee -a /tmp/runs");
	EXPECT_STREQ("", shell("cd " FOLDER "; lcdctl pages --once --seconds=1 clock disk ./bare"));
	EXPECT_EQ(0, shell_status);
	EXPECT_STREQ("mine\nbare", read_file("/tmp/runs"));
	EXPECT_GLASS("bare");
}

LCD_TEST(mistakes_are_refused_before_the_panel_is_touched)
{
	static const struct {
		const char *arguments, *message;
		int status;
	} cases[] = {
		{ "clock moon", "no page 'moon'", 1 }, { "/tmp", "not a file", 1 },
		{ "/absent", "No such file", 1 }, { "/proc/version", "not executable", 1 },
		{ "-d lcd7", "no panel", 1 }, { "--seconds=0", "from 1 to", 2 },
		{ "--dark-after=1m", "whole number", 2 }, { "--keys=a --keys=b", "one name", 2 },
		{ "--row=1", "does not take", 2 },
	};

	begin("a00");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_CONTAINS(cases[i].message, shell("lcdctl pages %s", cases[i].arguments));
		EXPECT_EQ(cases[i].status, shell_status);
	}
	EXPECT_CONTAINS("no permission", shell(AS_NOBODY("lcdctl pages")));
	EXPECT_LIKE("Linux-*", glass());
}

LCD_TEST(the_folder_is_read_each_round_and_only_programs_count)
{
	begin("a00");
	put_page("a~", "echo backup");
	put_page("a.dpkg-old", "echo old");
	put_page(".a.swp", "echo swap");
	must("echo 'echo forgotten' >" FOLDER "b");
	start("--seconds=1");
	EXPECT_LIKE("* pi|*", glass());
	put_page("a", "echo new");
	EXPECT_STREQ("new", glass_after(4000));
	EXPECT_STREQ("new", glass_after(1000));
	EXPECT_STREQ("lcdctl: " FOLDER "b: not executable; try 'chmod a+rx'", stop());
}

LCD_TEST(a_page_with_no_text_is_skipped_and_with_none_at_all_the_panel_is_blank)
{
	begin("a00");
	put_page("a", "echo >>/tmp/runs");
	put_page("b", "printf ' \\n\\033[0m\\r\\n'");
	put_page("c", "cat /tmp/news");
	must("echo News >/tmp/news");
	start("");
	EXPECT_GLASS("News");
	must(": >/tmp/news; : >/tmp/runs");
	EXPECT_STREQ("", glass_after(4000));
	EXPECT_STREQ("4", shell("wc -l </tmp/runs"));
	EXPECT_STREQ("", stop());
}

LCD_TEST(output_is_text)
{
	static const char expected[] = "Red 25\\xdfC|\\x01 90%|cut|no end";

	begin("a00_20x4");
	set_attribute("glyph1", HEART);
	put_page("a", "printf '\\f\\033[1;31mRed\\033[L-\\033[Lx9y3;\\t25°C\\r\\n';"
		 "printf '10%%\\r\\1 9\\b0%%\\r\\033[K\\n\\033[Lt9;cut\\342\\202\\nno end'");
	EXPECT_STREQ("", shell("lcdctl pages --once --seconds=1"));
	EXPECT_GLASS(expected);
	start("");
	EXPECT_STREQ("idle", attribute("screen"));
	EXPECT_GLASS(expected);
	EXPECT_STREQ(HEART, cell(0, 1));
	EXPECT_NE(0, sim("light"));
	EXPECT_STREQ("", stop());
}

LCD_TEST(a_long_line_scrolls_through_refreshes_and_the_settings_are_put_back)
{
	begin("a00");
	set_attribute("wrap", "1");
	put_page("a", "echo abcdefghijklmnopqrstuvwxyz; echo still");
	for (int once = 0; once <= 1; once++) {
		start(once ? "--once" : "");
		EXPECT_GLASS("abcdefghijklmnop|still");
		EXPECT_LIKE("*tuv*|still", glass_after(3500));
		EXPECT_STREQ(once ? "300" : "0", attribute("marquee_ms"));
		EXPECT_STREQ("", stop());
		EXPECT_STREQ("0", attribute("marquee_ms"));
		EXPECT_STREQ("1", attribute("wrap"));
	}

	set_attribute("marquee_ms", "500");
	start("--once");
	EXPECT_STREQ("500", attribute("marquee_ms"));
	stop();
}

/* Returns what the glass showed last before page B. */
static const char *last_glass_of_turn(void)
{
	static char last[STRING_SIZE];

	for (int tries = 1000; tries && strcmp("B", glass()); tries--) {
		strcpy(last, glass());
		sleep_ms(100);
	}
	return last;
}

LCD_TEST(a_page_stays_until_the_end_of_its_long_row_was_seen_or_for_a_minute)
{
	static const char *const cases[][3] = {
		{ "a00", "0", "--seconds=1" }, { "pcf", "100", "--seconds=1" },
		{ "a00", "0", "--once --seconds=1" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		detach_all();
		begin(cases[i][0]);
		set_attribute("charset", "a00");
		set_attribute("marquee_ms", cases[i][1]);
		/* Each of the signs takes three cells. */
		put_page("a",
			 "echo A; echo 2001:db8:1234:5678:9abc:def0:1234:5678 ©©©©©© END");
		put_page("b", "echo B");
		start(cases[i][2]);
		EXPECT_LIKE("A|*END*", last_glass_of_turn());
		EXPECT_STREQ("", stop());
	}

	put_page("a", "echo A; seq -s ' ' 99");
	start("");
	EXPECT_LIKE("A|*", glass_after(59000));
	EXPECT_STREQ("B", glass_after(2000));
	stop();
}

LCD_TEST(what_lcdctl_draws_in_a_page_is_the_text_of_that_page)
{
	begin("a00_20x4");
	set_attribute("refresh_ms", "0");
	put_page("a", "lcdctl print -a right Disk; lcdctl bar 10; lcdctl big -r 2 1");
	start("");
	EXPECT_GLASS("                Disk|\\xff\\xff|  \\xff|  \\xff");
	reset_counters();
	sleep_ms(3000);
	EXPECT_EQ(0, sim("ddram_writes"));
	EXPECT_STREQ("", stop());
}

LCD_TEST(only_what_changed_is_sent)
{
	begin("a00");
	set_attribute("refresh_ms", "0");
	put_page("a", "echo Reading; cat /tmp/news");
	must("echo 21.5 >/tmp/news");
	start("--seconds=2");
	reset_counters();
	sleep_ms(3000);
	EXPECT_EQ(0, sim("instructions") + sim("ddram_writes"));
	must("echo 21.6 >/tmp/news");
	EXPECT_STREQ("Reading|21.6", glass_after(1000));
	EXPECT_EQ(1, sim("ddram_writes"));
	stop();
}

/* The loop of examples/status-page, which users have installed copies of */
LCD_TEST(a_status_page_of_an_earlier_release_still_follows_the_clock)
{
	begin("a00");
	put_page("old", "set -eu; cd /sys/class/misc/lcd; echo 300 >marquee_ms\n"
		 "while true; do read -r load _ </proc/loadavg; hostname >row0\n"
		 "echo \"$(date +%T)  ↑$load\" >row1; sleep 1; done");
	shell("hostname appliance; date -s 12:00:00; /usr/bin/timeout 2.6 " FOLDER "old");
	EXPECT_CONTAINS("appliance|12:00:02  \\x00", glass());
	EXPECT_STREQ("040e150404040400", cell(10, 1));
}
