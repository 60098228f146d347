// SPDX-License-Identifier: GPL-2.0
/* The row attributes, and the boot message that they clear. host/text/rows.c has more. */

#include "lib/scene.h"

static void touches_only_its_row(METADATA, const char *board)
{
	attach(board);
	send("old text\nRoom\n" TEXTLCD_CURSOR_ON);
	set_attribute("row0", "12:00\n");
	set_attribute("row3", "last");
	send("Heating");
	EXPECT_GLASS("12:00|Room|Heating|last");
	EXPECT_STREQ("underline 7 2", cursor());
	EXPECT_STREQ("Heating", attribute("row2"));

	fault("ddram 0 0 1");
	await_repair();
	suspend_and_resume();
	EXPECT_GLASS("12:00|Room|Heating|last");
}

CHECKS(a_row_is_all_that_changes_on_gpios, touches_only_its_row, "p20x4_4")
CHECKS(a_row_is_all_that_changes_on_a_40x4, touches_only_its_row, "p40x4_4")
CHECKS(a_row_is_all_that_changes_on_i2c, touches_only_its_row, "pcf")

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

CHECKS(lf_ends_a_line, shows, "a b\n", "a b")
CHECKS(cr_lf_ends_a_line, shows, "a b\r\n", "a b")
CHECKS(cr_ends_a_line, shows, "a b\r", "a b")
CHECKS(empty_lines_may_follow, shows, "a b\n\r\n\n", "a b")
CHECKS(an_empty_line_clears, shows, "\n", "")
CHECKS(nothing_moves, shows, "ab\b\r\033[2;1Hc\0338\033[Lx0y1;d", "abcd")

LCD_TEST(glyph_codes_are_text_and_read_back)
{
	attach("a00");
	set_attribute("glyph0", HEART);
	ASSERT_EQ(0, write_file(attribute_path("row1"), "a\0b\0\n", 5));
	EXPECT_STREQ(HEART, cell(3, 1));
	EXPECT_STREQ("", shell("cd %s && cat row1 >row0", attribute_path("")));
	EXPECT_GLASS("a\\x00b\\x00|a\\x00b\\x00");
}

LCD_TEST(only_the_rows_that_exist_are_there)
{
	attach("p16x2_4");
	EXPECT_EQ(0, access(attribute_path("row1"), W_OK));
	EXPECT_NE(0, access(attribute_path("row2"), F_OK));
}

LCD_TEST(the_first_row_written_clears_the_boot_message)
{
	power_up("appliance");
	probe();
	EXPECT_GLASS("Boiler 60\\xdfC|starting");
	EXPECT_STREQ("300", attribute("marquee_ms"));
	EXPECT_STREQ("5000", attribute("backlight_timeout_ms"));

	EXPECT_EQ(EINVAL, try_attribute("row0", "one\ntwo"));
	EXPECT_GLASS("Boiler 60\\xdfC|starting");
	set_attribute("row0", "ready");
	EXPECT_GLASS("ready");
	close(open_lcd(O_WRONLY));
	EXPECT_GLASS("ready");
}

LCD_TEST(the_boot_messages_glyphs_go_with_it_and_the_users_stay)
{
	power_up("logo");
	probe();
	EXPECT_STREQ("1f1f000000000000", cell(0, 0));
	set_attribute("glyph2", HEART);
	set_attribute("row0", "ready");
	EXPECT_STREQ("", attribute("glyph1"));
	EXPECT_STREQ(HEART, attribute("glyph2"));
}

static void boots_blank(METADATA, const char *board)
{
	power_up(board);
	probe();
	EXPECT_GLASS("");
	EXPECT_EQ(1, sim("display0"));
}

CHECKS(a_boot_message_may_be_empty, boots_blank, "quiet")
CHECKS(a_boot_message_may_have_no_value, boots_blank, "quiet_flag")

PANEL_SHOWS(the_first_open_clears_the_boot_message, "appliance", "hi", "hi")

TEST_HARNESS_MAIN
