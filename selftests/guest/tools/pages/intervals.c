// SPDX-License-Identifier: GPL-2.0
/* Slow pages, and those that run in the background */

#include "pages.h"

#define COUNT	"echo >>/tmp/runs; wc -l </tmp/runs"

static int run_count(void)
{
	return atoi(shell("wc -l </tmp/runs"));
}

LCD_TEST(a_slow_page_with_an_interval_runs_once_and_holds_nothing_up)
{
	begin("a00");
	put_page("clock", "echo clock");
	/* Its orphan must outlive the other page's runs. */
	put_page("weather.10m", "echo >>/tmp/runs; (sh -c 'sleep 7; echo Rain' &); sleep 8");
	start("--seconds=3");
	for (int second = 0; second < 8; second++)
		EXPECT_STREQ("clock", glass_after(second ? 1000 : 0));
	EXPECT_STREQ("Rain", glass_after(3000));
	EXPECT_STREQ("clock", glass_after(3000));
	EXPECT_STREQ("Rain", glass_after(3000));
	EXPECT_EQ(1, run_count());
	EXPECT_STREQ("", stop());
}

LCD_TEST(the_name_gives_the_interval)
{
	/* The runs are those of 62 seconds. */
	static const struct {
		const char *name;
		int runs;
	} cases[] = {
		{ "raid.30s.sh", 3 }, { "a.b.1m", 2 }, { "a.1h", 1 },
		{ "a.99999999999999999999h", 1 },
	};
	static const char *const plain[] = { "10m", "a.0s", "a.10min", "a.s" };

	begin("a00");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		put_page(cases[i].name, text("echo x | tee -a /tmp/runs-%zu", i));
	start("");
	sleep_ms(62000);
	EXPECT_STREQ("", stop());
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_EQ(cases[i].runs, atoi(shell("wc -l </tmp/runs-%zu", i)));

	for (size_t i = 0; i < ARRAY_SIZE(plain); i++) {
		must("rm -f /tmp/runs");
		put_page(plain[i], COUNT);
		start(plain[i]);
		EXPECT_STREQ("2", glass_after(1000));
		stop();
	}
}

LCD_TEST(the_last_good_output_stays)
{
	begin("a00");
	put_page("a.2s", "cat /tmp/news");
	must("echo one >/tmp/news");
	start("");
	EXPECT_STREQ("one", glass_after(1000));
	must("rm /tmp/news");
	EXPECT_STREQ("one", glass_after(7000));
	must("echo two >/tmp/news");
	EXPECT_STREQ("two", glass_after(2000));
	must(": >/tmp/news");
	EXPECT_STREQ("", glass_after(2000));
	EXPECT_LIKE("*a.2s: not updated, as it ended with status 1: cat: *directory", stop());
}

LCD_TEST(a_page_that_prints_only_an_error_has_failed)
{
	begin("a00");
	put_page("fan.2s.rpm", "cat /tmp/news | cat");
	put_page("fan.rpmsave", "echo old");
	must("echo one >/tmp/news");
	start("");
	EXPECT_STREQ("one", glass_after(1000));
	must("rm /tmp/news");
	EXPECT_STREQ("one", glass_after(6000));
	EXPECT_LIKE("*rpm: not updated, as it printed no text: cat: *directory", stop());
}

LCD_TEST(a_page_in_the_background_has_a_minute_and_is_retried_until_it_has_text)
{
	begin("a00");
	put_page("a.1h", "[ -e /tmp/runs ] && echo up && exit; echo >/tmp/runs; sleep 906");
	start("");
	sleep_ms(58000);
	EXPECT_STREQ("", read_file(LOG));
	EXPECT_STREQ("up", glass_after(65000));
	EXPECT_LIKE("*a.1h: skipped, as it took over 60 s", stop());
}

LCD_TEST(a_page_that_is_removed_is_ended)
{
	begin("a00");
	put_page("a", "echo A");
	put_page("b.1h", "sleep 907");
	put_page("c.1h", "sleep 908");
	start("--seconds=1");
	must("rm " FOLDER "b.1h");
	sleep_ms(2000);
	EXPECT_STREQ("sleep 908", shell("ps -o args | grep '^sleep 90'"));
	EXPECT_STREQ("", stop());
	EXPECT_STREQ("", shell("ps -o args | grep '^sleep 90'"));
}

LCD_TEST(once_waits_for_a_page_with_an_interval)
{
	begin("a00");
	put_page("weather.10m", "sleep 8; echo Rain");
	EXPECT_STREQ("", shell("lcdctl pages --once --seconds=1"));
	EXPECT_GLASS("Rain");
}

LCD_TEST(a_page_keeps_running_while_the_next_is_slow_to_come)
{
	int before;

	begin("a00");
	put_page("a", COUNT);
	put_page("b", "sleep 4; echo B");
	start("--seconds=1");
	before = atoi(glass_after(1500));
	EXPECT_EQ(before + 2, atoi(glass_after(2000)));
	EXPECT_STREQ("B", glass_after(1500));
	EXPECT_STREQ("", stop());
}
