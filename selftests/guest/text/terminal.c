// SPDX-License-Identifier: GPL-2.0
/* Terminal sequences beside the attributes. host/text/terminal.c has the whole table. */

#include "lib/harness.h"

#define FULL_ROW	"01234567"
#define AN_8X2_SHOWS(name, stream, rows) PANEL_SHOWS(name, "p8x2_4", stream, rows)

AN_8X2_SHOWS(cursor_position_counts_from_1, "\033[2;3Hhi", "|  hi")
AN_8X2_SHOWS(colours_are_dropped, "\033[32mOK\033[0m up", "OK up")

AN_8X2_SHOWS(wrap_goes_on_in_the_next_row, "\033[?7h" FULL_ROW "ab", FULL_ROW "|ab")

LCD_TEST(modes_are_one_state_with_the_attributes)
{
	attach("p8x2_4");
	send("\033[?25;7h");
	EXPECT_STREQ("underline 0 0", cursor());
	EXPECT_STREQ("1", attribute("wrap"));
	set_attribute("cursor", "blink");
	send("\033[?25l\033[?25l");
	EXPECT_STREQ("", cursor());
	send("\033[?25h");
	EXPECT_STREQ("blink 0 0", cursor());
}

LCD_TEST(reset_undoes_what_programs_did_and_keeps_the_configuration)
{
	attach("p8x2_4");
	set_attribute("wrap", "1");
	send("\nold\0337\033[?7l\033[LB\033[LR\033[Ld\033c\0338" FULL_ROW "x");
	EXPECT_GLASS(FULL_ROW "|x");
	EXPECT_STREQ("", cursor());
	EXPECT_EQ(1, sim("light"));
}

static void scrolls(METADATA, const char *board, const char *stream, const char *rows)
{
	attach(board);
	set_attribute("scroll", "1");
	set_attribute("wrap", "1");
	sendf("%s", stream);
	EXPECT_GLASS(rows);
}

CHECKS(rows_scroll_between_two_controllers, scrolls, "p40x4_4", "1\n2\n3\n4\n5\n", "2|3|4|5")

TEST_HARNESS_MAIN
