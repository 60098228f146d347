// SPDX-License-Identifier: GPL-2.0
/* /dev/textlcd/lcd-alert */

#include <sys/ioctl.h>
#include <sys/stat.h>

#include "screens.h"

static void start_with_text(const char *board)
{
	start(board);
	send("main");
}

LCD_TEST(an_alert_covers_the_text_for_five_seconds)
{
	start_with_text("p16x2_4");
	EXPECT_STREQ("5000", attribute("alert_ms"));
	EXPECT_STREQ("", shell("echo Doorbell >" ALERT));
	EXPECT_STREQ("alert", attribute("screen"));
	send(" more");
	EXPECT_CHANGE_AFTER(ALERT_MS, "Doorbell", "main more");
	EXPECT_STREQ("main", attribute("screen"));
}

LCD_TEST(alert_ms_sets_the_time_and_refuses_less_than_100)
{
	start_with_text("p16x2_4");
	EXPECT_EQ(EINVAL, try_attribute("alert_ms", "99"));
	EXPECT_EQ(EINVAL, try_attribute("alert_ms", "0"));
	echo(ALERT, "one");
	set_attribute("alert_ms", "1000");
	EXPECT_CHANGE_AFTER(1000, "one", "main");
}

LCD_TEST(lines_scroll_and_each_restarts_the_time_and_a_later_one_starts_afresh)
{
	int fd;

	start_with_text("p16x2_4");
	fd = open_with(ALERT, "one\ntwo\n");
	sleep_ms(3000);
	put(fd, "three\n");
	EXPECT_CHANGE_AFTER(ALERT_MS, "two|three", "main");
	put(fd, "four\n");
	EXPECT_GLASS("four");
}

LCD_TEST(every_read_gives_what_shows)
{
	struct winsize size;

	start_with_text("p8x2_4");
	ASSERT_EQ(0, ioctl(open_with(ALERT, "one\ntwo"), TIOCGWINSZ, &size));
	EXPECT_EQ(802, size.ws_col * 100 + size.ws_row);
	EXPECT_STREQ("one     \ntwo     ", readout());
	EXPECT_STREQ("one     \ntwo     ", read_file(ALERT));
	EXPECT_STREQ("one     \ntwo     ", read_file(IDLE));
	EXPECT_STREQ("two", read_file("/dev/textlcd/row1"));
	EXPECT_STREQ("one", attribute("row0"));
	EXPECT_STREQ("4 0", attribute("cursor_position"));
}

LCD_TEST(an_escape_sets_the_files_own_time)
{
	int fd;

	start_with_text("p16x2_4");
	fd = open_with(ALERT, "\033[Lt20;one");
	EXPECT_CHANGE_AFTER(20000, "one", "main");
	put(fd, "two");
	close(fd);
	EXPECT_CHANGE_AFTER(20000, "two", "main");
	echo(ALERT, "three");
	EXPECT_CHANGE_AFTER(ALERT_MS, "three", "main");
}

LCD_TEST(with_no_time_it_lasts_until_the_last_close)
{
	int fd;

	start_with_text("p16x2_4");
	fd = open_with(ALERT, "\033[Lt0;menu");
	close(dup(fd));
	sleep_ms(60000);
	EXPECT_GLASS("menu");
	put(fd, "\n" LONG_TEXT);
	close(fd);
	EXPECT_GLASS("main");
}

PANEL_SHOWS(the_escape_does_nothing_elsewhere, "p16x2_4", "a\033[Lt5;b\033[Lt;c", "abc")
PANEL_SHOWS(the_escape_swallows_no_text, "p16x2_4", "\033[Ltone \033[Lt5two", "one two")

LCD_TEST(the_last_to_begin_is_on_top_and_the_others_time_runs_on)
{
	start_with_text("p16x2_4");
	echo(ALERT, "\033[Lt10;first");
	echo(ALERT, "\033[Lt2;second");
	echo(ALERT, "third");
	EXPECT_CHANGE_AFTER(ALERT_MS, "third", "first");
	EXPECT_CHANGE_AFTER(ALERT_MS - MARGIN_MS, "first", "main");
}

LCD_TEST(a_redraw_does_not_raise_an_alert_or_uncover_it)
{
	int lower, upper;

	start_with_text("p16x2_4");
	lower = open_with(ALERT, "\033[Lt0;lower");
	upper = open_with(ALERT, "upper\nrow");
	reset_counters();
	put(lower, "\fwhole");
	put(lower, "\f");
	put(lower, "in\n");
	put(lower, "pieces");
	put(upper, "\f");
	put(upper, "upper\n");
	put(upper, "row");
	EXPECT_EQ(0, sim("pulses"));
	EXPECT_CHANGE_AFTER(ALERT_MS, "upper|row", "in|pieces");
}

LCD_TEST(a_form_feed_dismisses_the_files_own_alert_and_the_next_begins_on_top)
{
	int fd;

	start_with_text("p16x2_4");
	fd = open_with(ALERT, "one");
	put(fd, "\f");
	sleep_ms(200);
	EXPECT_GLASS("main");
	echo(ALERT, "two");
	put(fd, "three");
	EXPECT_GLASS("three");
	put(fd, "\f");
	close(fd);
	EXPECT_GLASS("two");
}

static void dismisses(METADATA, const char *stream, const char *left)
{
	start_with_text("p16x2_4");
	open_with(ALERT, "open");
	echo(ALERT, "one");
	echo(ALERT, "two");
	echo(ALERT, stream);
	EXPECT_GLASS(left);
}

CHECKS(a_form_feed_alone_dismisses_the_closed_alerts, dismisses, "\f", "open")
CHECKS(so_does_one_with_a_newline, dismisses, "\f\n", "open")
CHECKS(a_file_that_sends_nothing_changes_nothing, dismisses, "", "two")
CHECKS(an_empty_line_changes_nothing, dismisses, "\n", "two")
CHECKS(text_that_is_erased_again_dismisses_no_other, dismisses, "x\f", "two")

LCD_TEST(of_nine_closed_alerts_the_one_that_ends_soonest_goes)
{
	start_with_text("p16x2_4");
	echo(ALERT, "\033[Lt100;longest");
	for (int i = 7; i > 0; i--)
		echo(ALERT, text("\033[Lt%d;ends at %d", 10 * i + 10, i));
	echo(ALERT, "\033[Lt10;soonest");
	for (int i = 1; i <= 7; i++) {
		EXPECT_GLASS(text("ends at %d", i));
		sleep_ms(i == 1 ? 25000 : 10000);
	}
	EXPECT_GLASS("longest");
}

static long long kernel_kb(void)
{
	return atoll(shell("awk '/^(SUnreclaim|VmallocUsed)/ { n += $2 } END { print n }' %s",
			   "/proc/meminfo"));
}

LCD_TEST(a_flood_of_alerts_takes_bounded_memory)
{
	long long before = 0;

	start_with_text("p16x2_4");
	for (int i = 0; i < 1050; i++) {
		if (i == 50)
			before = kernel_kb();
		echo(ALERT, text("\033[Lt9999;%d", i));
	}
	/* Keeping them all would take 25 MB or more. KASAN holds on to some of what is freed. */
	EXPECT_GT(10000, kernel_kb() - before);
	EXPECT_GLASS("1049");
}

LCD_TEST(a_long_row_scrolls_and_stays_until_its_end_was_seen)
{
	const int steps = 4 + strlen(LONG_TEXT) - 16;

	start_with_text("p16x2_4");
	echo(ALERT, LONG_TEXT "\n");
	EXPECT_GLASS("The UPS is on ba");
	sleep_ms(steps * 300 + MARGIN_MS);
	EXPECT_GLASS(" 12 minutes left");
	EXPECT_CHANGE_AFTER(4 * 300 - MARGIN_MS, " minutes left", "main");

	reset_counters();
	sleep_ms(10000);
	EXPECT_EQ(0, sim("pulses"));
}

LCD_TEST(a_long_row_moves_at_marquee_ms_and_a_covered_one_is_not_waited_for)
{
	start_with_text("p16x2_4");
	set_attribute("marquee_ms", "1000");
	echo(ALERT, LONG_TEXT);
	EXPECT_CHANGE_AFTER(5000, "The UPS is on ba", "he UPS is on bat");
	echo(ALERT, "short");
	EXPECT_CHANGE_AFTER(ALERT_MS, "short", "main");
}

LCD_TEST(a_covered_screen_costs_no_traffic)
{
	start("p16x2_4");
	set_attribute("marquee_ms", "100");
	send(LONG_TEXT);
	open_with(ALERT, "\033[Lt0;alert");
	reset_counters();
	set_attribute("row1", "changed");
	set_attribute("glyph0", HEART);
	echo(IDLE, LONG_TEXT);
	sleep_ms(3000);
	EXPECT_EQ(0, sim("pulses"));
}

LCD_TEST(changing_screens_sends_only_what_differs)
{
	int fd;

	start("p20x4_4");
	sendf("%s", frame_of('a'));
	reset_counters();
	fd = open_with(ALERT, "\033[Lt0;b");
	EXPECT_EQ(80, sim("ddram_writes"));
	put(fd, frame_of('a'));
	put(fd, "\033[Hb");

	EXPECT_EQ(0, sim("clears") + sim("display_offs"));
	reset_counters();
	close(fd);
	EXPECT_EQ(1, sim("ddram_writes"));
	EXPECT_EQ(0, sim("clears") + sim("display_offs") + sim("cgram_writes"));
}

LCD_TEST(each_screen_has_its_own_glyphs_cursor_and_modes)
{
	int fd;

	start("p16x2_4");
	send("\033[LG1" HEART ";\1\033[LC");
	reset_counters();
	fd = open_with(ALERT, "\033[Lt0;\033[LG10102030405060708;ab\1\033[?7h");
	EXPECT_STREQ("0102030405060708", cell(2, 0));
	EXPECT_STREQ("", cursor());
	EXPECT_STREQ(HEART, attribute("glyph1"));
	EXPECT_STREQ("0", attribute("wrap"));
	close(fd);
	EXPECT_STREQ(HEART, cell(0, 0));
	EXPECT_STREQ("underline 1 0", cursor());
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

LCD_TEST(a_glyph_in_the_same_cell_of_both_screens_is_not_blanked)
{
	start("p16x2_4");
	send("\033[LG1" HEART ";\1");
	reset_counters();
	echo(ALERT, "\033[LG10102030405060708;\1");
	EXPECT_STREQ("0102030405060708", cell(0, 0));
	EXPECT_EQ(0, sim("ddram_writes"));
}

LCD_TEST(an_alert_lights_a_dark_panel_and_leaves_it_as_it_was)
{
	start_with_text("pcf");
	set_attribute("backlight", "0");
	set_attribute("display", "0");
	echo(ALERT, "lit");
	EXPECT_EQ(1, sim("light"));
	EXPECT_STREQ("0", attribute("backlight"));
	EXPECT_STREQ("0", attribute("display"));
	EXPECT_CHANGE_AFTER(ALERT_MS, "lit", "");
	EXPECT_EQ(0, sim("light"));
}

LCD_TEST(an_alert_can_stay_dark_and_does_not_restart_the_lights_timeout)
{
	start_with_text("pcf");
	echo(ALERT, "\033[L-dark");
	EXPECT_EQ(0, sim("light"));
	EXPECT_CHANGE_AFTER(ALERT_MS, "dark", "main");
	EXPECT_EQ(1, sim("light"));

	set_attribute("backlight_timeout_ms", "1000");
	echo(ALERT, "\033[L+lit");
	sleep_ms(2000);
	EXPECT_EQ(1, sim("light"));
	echo(ALERT, "\f");
	EXPECT_EQ(0, sim("light"));
}

LCD_TEST(a_long_alert_that_hides_itself_still_ends)
{
	start_with_text("p16x2_4");
	echo(ALERT, "\033[Ld" LONG_TEXT);
	EXPECT_CHANGE_AFTER(ALERT_MS, "", "main");
}

LCD_TEST(half_a_character_on_each_of_two_screens)
{
	int fd;

	start("a00");
	send("x\xc3");
	fd = open_with(ALERT, "\033[Lt0;y\xc3");
	send("\xa4");
	put(fd, "\xb6");
	EXPECT_GLASS("y\\xef");
	close(fd);
	EXPECT_GLASS("x\\xe1");
}

LCD_TEST(an_alert_is_repaired_and_comes_back_after_a_replug)
{
	int fd;

	start_with_text("pcf");
	fd = open_with(ALERT, "\033[Lt0;one");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(fd, " two", 4));
	fault("reconnect");
	put(fd, " two");
	EXPECT_GLASS("one two");

	fault("disconnect");
	fault("reconnect");
	await_repair();
	EXPECT_GLASS("one two");
	close(fd);
	EXPECT_GLASS("main");
	forgive_the_fault();
}

LCD_TEST(a_long_alert_does_not_wait_for_a_panel_that_is_unplugged)
{
	start_with_text("pcf");
	echo(ALERT, LONG_TEXT);
	fault("disconnect");
	sleep_ms(60000);
	fault("reconnect");
	EXPECT_EQ(0, fsync(panel.fd));
	EXPECT_GLASS("main");
	forgive_the_fault();
}

LCD_TEST(an_empty_write_does_not_restart_the_time)
{
	int fd;

	start_with_text("p16x2_4");
	fd = open_with(ALERT, "one");
	sleep_ms(3000);
	EXPECT_EQ(0, write(fd, "", 0));
	EXPECT_CHANGE_AFTER(ALERT_MS - 3000, "one", "main");
}

LCD_TEST(an_alert_outlives_a_suspend)
{
	start_with_text("p16x2_4");
	echo(ALERT, "awake");
	suspend_and_resume();
	EXPECT_GLASS("awake");
	sleep_ms(ALERT_MS + MARGIN_MS);
	EXPECT_GLASS("main");
}

LCD_TEST(an_unbind_ends_every_alert)
{
	struct stat node;
	int fd;

	start_with_text("p16x2_4");
	ASSERT_EQ(0, stat(ALERT, &node));
	ASSERT_EQ(0, mknod("/dev/stale-alert", node.st_mode, node.st_rdev));
	echo(ALERT, LONG_TEXT);
	fd = open_with(ALERT, LONG_TEXT);
	unprobe();
	EXPECT_ERRNO(ENODEV, write(fd, "x", 1));
	EXPECT_ERRNO(ENOENT, open(ALERT, O_WRONLY));
	EXPECT_ERRNO(ENODEV, open("/dev/stale-alert", O_WRONLY));
	unlink("/dev/stale-alert");
	probe();
	close(fd);
	EXPECT_CONTAINS("Linux", glass());
}

LCD_TEST(each_panel_has_its_own_nodes_and_they_take_no_misc_minor)
{
	start("p16x2_4");
	start("p8x1_4");
	echo("/dev/textlcd/lcd1-alert", "second");
	EXPECT_GLASS("second");
	EXPECT_STREQ("main", read_file("/sys/class/misc/lcd/screen"));
	EXPECT_STREQ("", shell("grep -e alert -e idle /proc/misc"));
}

TEST_HARNESS_MAIN
