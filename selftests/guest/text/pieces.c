// SPDX-License-Identifier: GPL-2.0
/* A frame that comes in several writes, as from bash */

#include "lib/scene.h"

#define TITLE	"The quick brown fox jumps over the lazy dog"
#define BY	"Nina Simone - "
#define CZECH_0	"Příliš žluťoučký"
#define CZECH_1	"kůň úpěl ďábelské"
#define ERASED_FIRST "\033[H\033[K" CZECH_0 "|\033[2H\033[2K" CZECH_1

static void start(const char *board)
{
	attach(board);
	set_attribute("refresh_ms", "0");
	set_attribute("charset", "a00");
}

/* Each '|' ends a write. */
static void send_pieces(const char *writes)
{
	char *rest = (char *)text("%s", writes), *part;

	while ((part = strsep(&rest, "|")))
		send_bytes(panel.fd, part, strlen(part));
}

static void changes_nothing(METADATA, const char *board, const char *writes)
{
	start(board);
	send_pieces(writes);
	reset_counters();
	send_pieces(writes);
	sleep_ms(200);
	EXPECT_EQ(0, sim("pulses"));
}

CHECKS(a_line_a_write, changes_nothing, "p20x4_4", "\fa\n|b\r\n|c\n|d")
CHECKS(a_line_a_write_on_i2c, changes_nothing, "pcf", "\fa\n|b\n|c\n|d\n")
CHECKS(a_form_feed_by_itself, changes_nothing, "p20x4_4", "\f|a|\n|b|\n|c")
CHECKS(a_terminals_clear, changes_nothing, "p20x4_4", "\033[H\033[2J\033[3J|\033[4Hd|\033[Ha")
CHECKS(more_accents_than_slots, changes_nothing, "p20x4_4", "\f" CZECH_0 "\n|" CZECH_1)
CHECKS(accents_in_rows_that_are_erased_first, changes_nothing, "p20x4_4", ERASED_FIRST)

LCD_TEST(accents_in_rows_that_are_written_again)
{
	start("p16x2_4");
	for (int round = 0; round < 2; round++) {
		reset_counters();
		set_attribute("row0", CZECH_0);
		set_attribute("row1", CZECH_1);
	}
	EXPECT_EQ(0, sim("pulses"));
}

static void leave_frame_open(void)
{
	start("p20x4_4");
	send("a\nb\nc\nd");
	send("\fnew\n");
}

LCD_TEST(only_erasing_waits_and_only_for_a_pause)
{
	leave_frame_open();
	EXPECT_GLASS("new|b|c|d");
	EXPECT_STREQ("", attribute("row1"));
	EXPECT_EQ(NULL, strchr(readout(), 'b'));
	sleep_ms(80);
	send("\n");
	sleep_ms(80);
	EXPECT_GLASS("new||c|d");
	sleep_ms(40);
	EXPECT_GLASS("new");
}

LCD_TEST(the_writers_sync_ends_the_wait_and_anothers_does_not)
{
	leave_frame_open();
	fsync(open_lcd(O_WRONLY));
	set_attribute("row2", "row");
	EXPECT_GLASS("new|b|row|d");
	fsync(panel.fd);
	EXPECT_GLASS("new||row");
}

LCD_TEST(only_the_last_close_ends_the_wait)
{
	leave_frame_open();
	close(dup(panel.fd));
	EXPECT_GLASS("new|b|c|d");
	close(panel.fd);
	EXPECT_GLASS("new");
}

LCD_TEST(the_next_frame_ends_the_wait)
{
	leave_frame_open();
	send("\fnext\n");
	EXPECT_GLASS("next");
}

LCD_TEST(a_writer_that_never_pauses_keeps_no_stale_row)
{
	leave_frame_open();
	for (int i = 0; i < 42; i++) {
		sendf("\033[H%03d", i);
		sleep_ms(50);
	}
	EXPECT_GLASS("041");
}

static void erases_at_once(METADATA, const char *stream, const char *rows)
{
	start("p16x2_4");
	send("a\nb");
	sendf("%s", stream);
	EXPECT_GLASS(rows);
}

CHECKS(a_frame_that_ends_in_text_is_whole, erases_at_once, "\fJ", "J")
CHECKS(a_reset_is_no_form_feed, erases_at_once, "\033cx\n", "x")

static void redraw_for(unsigned int ms, unsigned int period_ms, const char *writes)
{
	for (unsigned int i = 0; i < ms / period_ms; i++) {
		send_pieces(text(writes, 7 + i));
		sleep_ms(period_ms);
	}
}

/* After four steps of rest, and five more */
static void scrolls(METADATA, unsigned int period_ms, const char *writes, const char *rows)
{
	start("p16x2_4");
	set_attribute("marquee_ms", "320");
	redraw_for(3000, period_ms, writes);
	EXPECT_GLASS(rows);
}

#define SCROLLS(name, ...) CHECKS(name, scrolls, __VA_ARGS__)

SCROLLS(a_long_row_scrolls, 1000, "\fa\n|" TITLE, "a|uick brown fox j")
SCROLLS(also_if_it_is_blank_in_between, 1000, "\fa|\n|" TITLE, "a|uick brown fox j")
SCROLLS(also_a_word_a_write_and_faster_than_its_steps, 250,
	"\fa|\n|The quick| brown fox jumps| over the lazy dog", "a|uick brown fox j")
SCROLLS(also_with_a_clock_that_gains_a_digit, 500, "\fa\n" TITLE " 0:%d", "a|uick brown fox j")
SCROLLS(also_in_pieces_with_a_clock_in_front, 1000, "\fa|\n|0:0%d| " TITLE, "a|The quick brown")

static void follows(METADATA, const char *old, const char *new, const char *row)
{
	start("p16x2_4");
	set_attribute("marquee_ms", "300");
	set_attribute("row0", old);
	sleep_ms(8 * 300 + 150);
	set_attribute("row0", new);
	EXPECT_GLASS(row);
}

CHECKS(a_digit_fewer_keeps_the_place, follows, TITLE " 100", TITLE " 10", "quick brown fox")
CHECKS(so_does_a_unit, follows, TITLE " 990 kB", TITLE " 1.1 MB", "quick brown fox")
CHECKS(another_song_starts_anew, follows, BY "Feeling Good", BY "Wild Is Wind", BY "Wi")
CHECKS(so_does_the_start_of_the_old_text, follows, TITLE, "The quick brown fox", "The quick brown")

LCD_TEST(a_row_that_was_blank_for_longer_starts_anew)
{
	start("p16x2_4");
	set_attribute("marquee_ms", "300");
	set_attribute("row0", TITLE);
	sleep_ms(8 * 300 + 150);
	set_attribute("row0", "\n");
	sleep_ms(600);
	set_attribute("row0", TITLE);
	EXPECT_GLASS("The quick brown");
}

static void goes_dark(METADATA, const char *writes)
{
	start("p16x2_4");
	set_attribute("backlight_timeout_ms", "2500");
	redraw_for(4000, 1000, writes);
	EXPECT_EQ(0, sim("light"));
}

CHECKS(a_redraw_is_no_news_to_the_light, goes_dark, "\fInside\n|Outside")
CHECKS(nor_is_one_a_word_a_write, goes_dark, "\fIn|side|\n|\033[2;5Hside|\rOut")

LCD_TEST(a_row_that_stays_blank_is_news)
{
	start("p16x2_4");
	send("alarm");
	set_attribute("backlight_timeout_ms", "1000");
	sleep_ms(1100);
	set_attribute("row0", "\n");
	sleep_ms(450);
	EXPECT_EQ(0, sim("light"));
	sleep_ms(100);
	EXPECT_EQ(1, sim("light"));
}

TEST_HARNESS_MAIN
