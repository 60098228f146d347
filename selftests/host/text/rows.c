// SPDX-License-Identifier: GPL-2.0
/* What a row's attribute makes of its text */

#include "lib/harness.h"

static void shows(METADATA, const char *value, const char *row)
{
	attach("a00");
	send("old\nkept");
	set_attribute("row0", value);
	EXPECT_STREQ(row, attribute("row0"));
	EXPECT_STREQ("kept", attribute("row1"));
	EXPECT_STREQ("4 1", attribute("cursor_position"));
	EXPECT_STREQ("100", attribute("backlight"));
	EXPECT_STREQ("", attribute("glyph0"));
}

CHECKS(only_trailing_blanks_go, shows, "  a\tb  \n", "  a b")
CHECKS(it_is_utf_8, shows, "\ufeff21°C Łódź\n", "21°C Łódź")
CHECKS(what_does_not_fit_is_cut, shows, "0123456789abcdefgh", "0123456789abcdef")
CHECKS(nothing_clears, shows, "x \033[2J \f y", "x   y")
CHECKS(nothing_moves, shows, "ab\b\r\033[2;1Hc\0338\033[Lx0y1;d", "abcd")
CHECKS(no_command_is_obeyed, shows, "a\033[L-b\033[LG01f;c\033[LId\033ce", "abcde")
CHECKS(colours_are_dropped, shows, "\033[1;31mred\033[0m\n", "red")

LCD_TEST(a_row_leaves_the_cursor_past_the_end_of_the_longest_row)
{
	attach("p8x2_4");
	set_attribute("marquee_ms", "300");
	sendf("%0*d", TEXTLCD_LONGEST_ROW, 1);
	set_attribute("row1", "row");
	send("x");
	EXPECT_STREQ(text("%0*d", TEXTLCD_LONGEST_ROW, 1), attribute("row0"));
}

LCD_TEST(a_row_neither_wraps_nor_spends_a_pending_scroll)
{
	attach("p8x2_4");
	set_attribute("wrap", "1");
	set_attribute("scroll", "1");
	send("one\ntwo\n");
	set_attribute("row0", "0123456789");
	EXPECT_GLASS("01234567|two");
	send("three\n");
	EXPECT_GLASS("two|three");
}

LCD_TEST(a_row_between_two_halves_of_a_character_does_no_harm)
{
	attach("a00");
	send("\n21\xc2");
	set_attribute("row0", "12:00");
	send("\260C");
	EXPECT_GLASS("12:00|21\\xdfC");
}

LCD_TEST(nor_where_its_first_bytes_have_wrapped)
{
	attach("a00_20x4");
	send(TEXTLCD_WRAP_ON "\033[1;20H\xe2\x86");
	set_attribute("row3", "12:00");
	send("\x92");
	EXPECT_GLASS("                   \\x7e|||12:00");
}

TEST_HARNESS_MAIN
