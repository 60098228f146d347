// SPDX-License-Identifier: GPL-2.0
/* The built-in font's glyphs on their way to the panel. host/text/glyphs.c has more. */

#include "lib/glyphs.h"

LCD_TEST(text_as_people_write_it)
{
	attach("a00");
	send("25°C Łódź €5\n");
	EXPECT_STREQ("25\337C **d* *5", kinds(0, 12));
	EXPECT_STREQ(L_STROKE, cell(5, 0));
	EXPECT_STREQ(EURO, cell(10, 0));
}

LCD_TEST(the_users_slots_are_never_taken)
{
	attach("a00");
	set_attribute("glyph0", HEART);
	send(EIGHT "\0");
	EXPECT_STREQ("*******z*", kinds(0, 9));
	EXPECT_STREQ(HEART, cell(8, 0));
	EXPECT_STREQ("", attribute("glyph1"));

	send("\b");
	set_attribute("glyph0", "\n");
	EXPECT_STREQ("********", kinds(0, 8));
}

LCD_TEST(no_slot_is_redefined_under_a_cell)
{
	attach("a00");
	send(EIGHT "\nkept");
	send("\f" EIGHT_OTHERS "\nkept");
	EXPECT_STREQ(L_STROKE, cell(3, 0));
	EXPECT_STREQ("********", kinds(0, 8));
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

LCD_TEST(the_cursor_hides_during_an_upload)
{
	attach("a00");
	send(TEXTLCD_CURSOR_ON);
	reset_counters();
	send("é");
	EXPECT_STREQ("underline 1 0", cursor());
	EXPECT_EQ(0, sim("cursor_moves"));
}

LCD_TEST(each_controller_of_a_40x4_has_eight_slots)
{
	attach("p40x4_4");
	set_attribute("charset", "a00");
	send(EIGHT "\n\n" EIGHT_OTHERS "ą");
	EXPECT_STREQ("********", kinds(0, 8));
	EXPECT_STREQ("********a", kinds(2, 9));
	EXPECT_STREQ(L_STROKE, cell(3, 2));
}

LCD_TEST(the_tall_font_has_four_slots)
{
	attach("tall_4");
	set_attribute("charset", "a00");
	send("é" EIGHT);
	EXPECT_STREQ("****lnszz", kinds(0, 9));
	EXPECT_STREQ(E_ACUTE "000000", cell(0, 0));
	send(TEXTLCD_SMALL_FONT);
	EXPECT_STREQ("********z", kinds(0, 9));
}

TEST_HARNESS_MAIN
