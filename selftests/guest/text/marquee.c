// SPDX-License-Identifier: GPL-2.0
/* A row that is too long scrolls by itself. */

#include "lib/scene.h"

#define STEP_MS		300
#define REST_STEPS	4
#define TITLE		"The quick brown fox jumps over the lazy dog, twice"

static long long began;

static void start(const char *board)
{
	attach(board);
	set_attribute("refresh_ms", "0");
	set_attribute("marquee_ms", text("%d", STEP_MS));
	began = now_ns();
}

/* Sleeps until half way between that step and the next. */
static void after_step(int step)
{
	long long left_ms = step * STEP_MS + STEP_MS / 2 - (now_ns() - began) / 1000000;

	if (left_ms > 0)
		sleep_ms(left_ms);
}

static const char *shown_row(int row)
{
	int columns = atoi(attribute("columns"));

	return text("%.*s", columns, sim_read("glass") + row * (columns + 1));
}

static const char *window(const char *title, int offset)
{
	return text("%.*s", atoi(attribute("columns")), text("%s   %s", title, title) + offset);
}

static void goes_round(METADATA, const char *board, int row)
{
	int lap = strlen(TITLE) + 3;

	start(board);
	set_attribute("row0", "still");
	set_attribute(text("row%d", row), TITLE);
	for (int step = 0; step <= 2 * REST_STEPS + lap + 1; step++) {
		int moved = step % (REST_STEPS + lap) - REST_STEPS;

		after_step(step);
		ASSERT_STREQ(window(TITLE, moved > 0 ? moved : 0), shown_row(row))
			TH_LOG("at step %d", step);
		ASSERT_EQ(0, strncmp("still ", shown_row(0), 6));
	}
	EXPECT_STREQ(TITLE, attribute(text("row%d", row)));
	EXPECT_CONTAINS(window(TITLE, 0), readout());
}

CHECKS(a_row_rests_moves_and_comes_round_on_gpios, goes_round, "p20x4_4", 2)
CHECKS(a_row_rests_moves_and_comes_round_on_a_40x4, goes_round, "p40x4_4", 3)
CHECKS(a_row_rests_moves_and_comes_round_on_a_backpack, goes_round, "pcf", 1)
CHECKS(a_row_rests_moves_and_comes_round_on_an_st7032, goes_round, "st7032", 1)

LCD_TEST(a_redraw_keeps_its_place_and_new_text_starts_again)
{
	start("p16x2_4");
	for (int i = 0; i < 15; i++) {
		sendf("\f" TITLE "\n12:00:%02d", i);
		sleep_ms(180);
	}
	after_step(10);
	EXPECT_STREQ(window(TITLE, 10 - REST_STEPS), shown_row(0));
	EXPECT_STREQ("12:00:14        ", shown_row(1));

	send("\f" TITLE "!");
	EXPECT_STREQ(window(TITLE, 0), shown_row(0));
}

LCD_TEST(two_rows_keep_their_own_places)
{
	start("p16x2_4");
	set_attribute("row0", TITLE);
	after_step(3);
	set_attribute("row1", TITLE);
	after_step(9);
	EXPECT_STREQ(window(TITLE, 5), shown_row(0));
	EXPECT_STREQ(window(TITLE, 2), shown_row(1));
}

static bool timer_runs(void)
{
	return strstr(shell("grep marquee /proc/timer_list"), "marquee_timer_fn");
}

LCD_TEST(no_timer_runs_while_nothing_is_too_long)
{
	start("p16x2_4");
	set_attribute("row0", "0123456789abcdef          ");
	EXPECT_FALSE(timer_runs());
	send("\n" TITLE);
	EXPECT_TRUE(timer_runs());
	send("\033[2Hshort\n");
	EXPECT_STREQ("short", attribute("row1"));
	EXPECT_FALSE(timer_runs());
}

LCD_TEST(no_timer_runs_while_nobody_can_see)
{
	start("pcf");
	set_attribute("row0", TITLE);
	set_attribute("display", "0");
	EXPECT_FALSE(timer_runs());
	set_attribute("display", "1");
	EXPECT_TRUE(timer_runs());

	set_attribute("refresh_ms", "1000");
	fault("disconnect");
	sleep_ms(2000);
	EXPECT_FALSE(timer_runs());
	fault("reconnect");
	sleep_ms(1200);
	EXPECT_TRUE(timer_runs());
	forgive_the_fault();
}

LCD_TEST(a_repaint_from_edge_to_edge_drops_the_tail_and_an_edit_does_not)
{
	start("p8x2_4");
	send("0123456789ab\033[1;7Hxy");
	EXPECT_STREQ("012345xy89ab", attribute("row0"));
	send("\033[H0123456789");
	EXPECT_STREQ("0123456789", attribute("row0"));
	send("\033[Habcd");
	set_attribute("row1", "between");
	send("efgh");
	EXPECT_STREQ("abcdefgh", attribute("row0"));
	EXPECT_FALSE(timer_runs());
}

static void ends_with(METADATA, const char *name, const char *value)
{
	start("p16x2_4");
	set_attribute("row0", TITLE);
	after_step(8);
	set_attribute(name, value);
	EXPECT_GLASS("The quick brown");
	EXPECT_STREQ("The quick brown", attribute("row0"));
	EXPECT_FALSE(timer_runs());

	set_attribute("row0", "!" TITLE);
	EXPECT_STREQ("!The quick brown", attribute("row0"));
}

CHECKS(it_ends_with_0, ends_with, "marquee_ms", "0")
CHECKS(it_ends_with_wrap, ends_with, "wrap", "1")

LCD_TEST(a_row_keeps_256_cells)
{
	char longest[301] = {};

	start("p16x2_4");
	set_attribute("marquee_ms", "50");
	memset(longest, 'x', sizeof(longest) - 1);
	longest[255] = 'Z';
	sendf("%s\nnext", longest);
	EXPECT_STREQ(text("%.256s", longest), attribute("row0"));
	sleep_ms((REST_STEPS + 250) * 50 + 25);
	EXPECT_GLASS("xxxxxZ   xxxxxxx|next");
}

LCD_TEST(sequences_reach_past_the_edge)
{
	start("p8x2_4");
	send("0123456789abcdef\r\033[2P\033[3@");
	EXPECT_STREQ("   23456789abcdef", attribute("row0"));
	send("\033[6G\033[K");
	EXPECT_STREQ("   23", attribute("row0"));

	set_attribute("scroll", "1");
	send("\fone\n0123456789\nthree");
	EXPECT_STREQ("0123456789", attribute("row0"));
}

LCD_TEST(glyph_slots_follow_the_window)
{
	start("p8x2_4");
	set_attribute("charset", "a00");
	set_attribute("row0", "ąćęłńśźżĄĆĘŁŃŚŹŻ");
	for (int offset = 0; offset <= 8; offset++) {
		after_step(REST_STEPS + offset);
		for (int column = 0; column < 8; column++)
			ASSERT_EQ(16, strlen(cell(column, 0)));
	}
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

LCD_TEST(it_goes_on_through_repair_and_after_suspend)
{
	char before[32];

	start("p16x2_4");
	set_attribute("row0", TITLE);
	set_attribute("refresh_ms", "1000");
	fault("ddram 0 0x40 1");
	after_step(9);
	EXPECT_STREQ(window(TITLE, 5), shown_row(0));
	EXPECT_EQ(' ', *shown_row(1));

	suspend_and_resume();
	strcpy(before, shown_row(0));
	EXPECT_CONTAINS(before, "uick brown fox jum");
	sleep_ms(2 * STEP_MS);
	EXPECT_STRNE(before, shown_row(0));
}

TEST_HARNESS_MAIN
