// SPDX-License-Identifier: GPL-2.0
/* charlcd's sequences that act on the hardware. host/text/protocol.c has the whole table. */

#include "lib/harness.h"

#define FULL_ROW "0123456789abcdef"
#define ON_16X2(name, stream, rows) PANEL_SHOWS(name, "p16x2_4", stream, rows)

ON_16X2(echo_shows_its_text, "Hello\n", "Hello")
ON_16X2(form_feed_clears_and_homes, "one\ntwo\fx", "x")
ON_16X2(goto_takes_both_parts, "\033[Lx3y1;X", "|   X")
ON_16X2(shift_left_moves_the_picture, "abc\ndef\033[LL", "bc|ef")
ON_16X2(control_bytes_are_glyph_codes, "\0\1\7\v\x0e", "\\x00\\x01\\x07\\x0b\\x0e")

LCD_TEST(display_off_hides_the_text_and_keeps_it)
{
	attach("p16x2_4");
	send("one" TEXTLCD_DISPLAY_OFF);
	EXPECT_GLASS("");
	send(" two");
	EXPECT_GLASS("");
	send(TEXTLCD_DISPLAY_ON);
	EXPECT_GLASS("one two");
}

LCD_TEST(cursor_and_blink_are_independent)
{
	attach("p16x2_4");
	send("ab" TEXTLCD_CURSOR_ON);
	EXPECT_STREQ("underline 2 0", cursor());
	send(TEXTLCD_BLINK_ON "\n");
	EXPECT_STREQ("both 0 1", cursor());
	send(TEXTLCD_CURSOR_OFF FULL_ROW);
	EXPECT_STREQ("blink 15 1", cursor());
	send(TEXTLCD_BLINK_OFF);
	EXPECT_STREQ("", cursor());
}

LCD_TEST(the_backlight_switches)
{
	attach("p16x2_4");
	send(TEXTLCD_BACKLIGHT_OFF);
	EXPECT_EQ(0, sim("light"));
	send(TEXTLCD_BACKLIGHT_ON);
	EXPECT_EQ(1, sim("light"));
}

LCD_TEST(a_flash_lights_for_four_seconds_from_the_last)
{
	attach("p16x2_4");
	send(TEXTLCD_BACKLIGHT_OFF TEXTLCD_BACKLIGHT_FLASH);
	sleep_ms(3000);
	send(TEXTLCD_BACKLIGHT_FLASH);
	sleep_ms(3900);
	EXPECT_EQ(1, sim("light"));
	EXPECT_STREQ("0", attribute("backlight"));
	sleep_ms(700);
	EXPECT_EQ(0, sim("light"));

	send(TEXTLCD_BACKLIGHT_FLASH TEXTLCD_BACKLIGHT_ON);
	sleep_ms(5000);
	EXPECT_EQ(1, sim("light"));
}

LCD_TEST(one_line_mode_darkens_the_second_row)
{
	attach("p16x2_4");
	send("one\ntwo");
	send(TEXTLCD_ONE_LINE);
	EXPECT_GLASS("one");
	send(TEXTLCD_TWO_LINES);
	EXPECT_GLASS("one|two");
}

LCD_TEST(the_font_changes_and_the_text_stays)
{
	attach("p16x1_8");
	send("text" TEXTLCD_TALL_FONT);
	EXPECT_EQ(1, sim("tall0"));
	EXPECT_GLASS("text");
	send(TEXTLCD_SMALL_FONT);
	EXPECT_EQ(0, sim("tall0"));
	EXPECT_GLASS("text");
}

LCD_TEST(reinitialise_restores_the_modes_and_homes)
{
	attach("p16x2_4");
	send("\033[LG00102030405060708;one\ntwo\033[LR\033[Ld\033[Ln");
	fault("power-cycle");
	sleep_ms(40);
	send(TEXTLCD_REINITIALISE "\0\nx");
	EXPECT_GLASS("\\x00|x");
	EXPECT_STREQ("0102030405060708", cell(0, 0));
	EXPECT_STREQ("both 1 1", cursor());
	EXPECT_EQ(0, sim("light"));
}

LCD_TEST(each_glyph_is_its_own_and_leaves_the_cursor_alone)
{
	attach("p16x2_4");
	for (int i = 0; i < TEXTLCD_GLYPHS; i++) {
		sendf(TEXTLCD_GLYPH_FMT, i, text("1F0%d0a0B1100041e", i));
		send_bytes(panel.fd, &(char){ i }, 1);
	}
	for (int i = 0; i < TEXTLCD_GLYPHS; i++)
		EXPECT_STREQ(text("1f0%d0a0b1100041e", i), cell(i, 0));
}

TEST_HARNESS_MAIN
