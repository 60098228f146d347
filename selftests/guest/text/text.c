// SPDX-License-Identifier: GPL-2.0
/* UTF-8 through open files and attributes. host/text/text.c has the whole table. */

#include "lib/harness.h"

#define A00_SHOWS(name, stream, rows) PANEL_SHOWS(name, "a00", stream, rows)

A00_SHOWS(degrees, "30°C", "30\\xdfC")
A00_SHOWS(voiced_katakana_take_two_cells, "ガパヴ", "\\xb6\\xde\\xca\\xdf\\xb3\\xde")
A00_SHOWS(stray_bytes_are_rom_codes, "\xe1x\xb0\xff\xc0\x80\xf5", "\\xe1x\\xb0\\xff\\xc0\\x80\\xf5")

LCD_TEST(a_change_of_charset_redraws_the_text)
{
	attach("a00");
	send("ä°\xe4!");
	set_attribute("charset", "a02");
	EXPECT_GLASS("\\xe4\\xb0\\xe4!");
}

LCD_TEST(read_gives_the_text_as_written)
{
	attach("a00");
	send("Łe\u0301ệ€🦄\1\xb1\xdf\x80\n");
	EXPECT_STREQ("Łéệ€🦄\1ｱ°\ufffd       \n                ", readout());
	set_attribute("charset", "raw");
	EXPECT_STREQ("LeeE?\1\xb1\xdf\x80       \n                ", readout());
}

LCD_TEST(the_start_of_a_character_shows_as_codes_until_the_rest_comes)
{
	attach("a00");
	send("a\xe2");
	EXPECT_GLASS("a\\xe2");
	send("\x86");
	EXPECT_GLASS("a\\xe2\\x86");
	send("\222b\xe1");
	close(panel.fd);
	EXPECT_GLASS("a\\x7eb\\xe1");
}

LCD_TEST(a_scroll_for_half_a_character_is_taken_back)
{
	attach("a00");
	set_attribute("scroll", "1");
	send("one\ntwo\n\xef\xbb");
	EXPECT_GLASS("two|\\xef\\xbb");
	send("\xbf");
	EXPECT_GLASS("one|two");
}

LCD_TEST(half_a_character_survives_another_writer)
{
	int other;

	attach("a00");
	other = open_lcd(O_WRONLY);
	send("\xc2");
	send_bytes(other, "x", 1);
	send("\xb0\xe2\x86");
	send_bytes(other, "y", 1);
	send("\x92\xe1");
	send_bytes(other, "z", 1);
	send("!");
	EXPECT_GLASS("\\xdfx\\x7e y\\xe1z!");

	send("\xc2");
	send_bytes(other, "\f", 1);
	send("\xb0");
	EXPECT_GLASS("\\xdf");
}

LCD_TEST(a_sign_is_whole_wherever_a_write_ends_in_it)
{
	static const char sign[] = "⅛";
	int other;

	attach("a00");
	other = open_lcd(O_WRONLY);
	for (int cut = 1; cut < 3; cut++) {
		for (int interrupted = 0; interrupted < 2; interrupted++) {
			send("\f1");
			send_bytes(panel.fd, sign, cut);
			if (interrupted)
				send_bytes(other, "\0337\033[2;1Hx\0338", 11);
			sendf("%s!", sign + cut);
			EXPECT_GLASS(interrupted ? "1 1/8!|x" : "1 1/8!");
		}
	}
}

LCD_TEST(a_late_sign_takes_blanks_but_not_the_other_writers_text)
{
	int other;

	attach("a00");
	other = open_lcd(O_WRONLY);
	send("\xe2");
	send_bytes(other, "  x\n", 4);
	send("\x85\xa7\033[2;16H\xe2");
	EXPECT_GLASS("VIIx|               \\xe2");
	send_bytes(other, "\033[1;5H", 6);
	send("\x84\xa2!");
	EXPECT_GLASS("VIIx!|               T");
}

TEST_HARNESS_MAIN
