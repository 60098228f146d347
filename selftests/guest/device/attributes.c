// SPDX-License-Identifier: GPL-2.0
/* The sysfs attributes: what they do to the panel, and what they refuse */

#include <sys/stat.h>

#include "lib/harness.h"

LCD_TEST(the_start_values)
{
	attach("pwm");
	EXPECT_STREQ("front panel", attribute("label"));
	EXPECT_STREQ("50", attribute("contrast"));
	EXPECT_STREQ("100", attribute("backlight"));
	EXPECT_STREQ("1", attribute("display"));
	EXPECT_STREQ("off", attribute("cursor"));
	EXPECT_STREQ("0 0", attribute("cursor_position"));
	EXPECT_STREQ("", attribute("glyph7"));
	EXPECT_STREQ("raw", attribute("charset"));
	EXPECT_STREQ("0", attribute("wrap"));
	EXPECT_STREQ("0", attribute("scroll"));
	EXPECT_STREQ("10000", attribute("refresh_ms"));
	EXPECT_STREQ("auto", attribute("shutdown_message"));
}

LCD_TEST(what_is_not_wired_is_absent)
{
	attach("bare");
	EXPECT_NE(0, access(attribute_path("contrast"), F_OK));
	EXPECT_NE(0, access(attribute_path("backlight"), F_OK));
	EXPECT_NE(0, access(attribute_path("repairs"), F_OK));
	EXPECT_STREQ("", attribute("label"));
	send(TEXTLCD_BACKLIGHT_FLASH "fine");
	EXPECT_GLASS("fine");
}

LCD_TEST(size_and_label_are_read_only)
{
	attach("pwm");
	EXPECT_EQ(EACCES, try_attribute("columns", "8"));
	EXPECT_EQ(EACCES, try_attribute("rows", "1"));
	EXPECT_EQ(EACCES, try_attribute("label", "x"));
}

LCD_TEST(what_is_read_can_be_written_back)
{
	attach("pwm");
	send("\033[LG1" HEART ";\033[LB\1 and a full row of text");
	reset_counters();
	EXPECT_STREQ("", shell("for f in $(find %s -maxdepth 1 -type f -perm -200); do %s; done",
			       attribute_path(""), "[ ${f##*/} = uevent ] || cat $f >$f"));
	EXPECT_EQ(0, sim("pulses"));
	EXPECT_STREQ("blink 15 0", cursor());
}

static void sets_v0(METADATA, const char *board, int at_start, int faintest, int at_30, int darkest)
{
	attach(board);
	EXPECT_EQ(at_start, sim("v0"));
	set_attribute("contrast", "0");
	EXPECT_EQ(faintest, sim("v0"));
	set_attribute("contrast", "30\n");
	EXPECT_EQ(at_30, sim("v0"));
	EXPECT_STREQ("30", attribute("contrast"));
	set_attribute("contrast", "100");
	EXPECT_EQ(darkest, sim("v0"));
}

CHECKS(contrast_by_pwm, sets_v0, "pwm", 2000, 4000, 2800, 0)
CHECKS(contrast_by_dac, sets_v0, "dac", 2000, 4000, 2801, 0)
CHECKS(contrast_by_potentiometer_with_its_own_range, sets_v0, "pot", 2500, 0, 3008, 10000)

LCD_TEST(an_on_off_light_reads_0_or_100)
{
	attach("scrambled");
	set_attribute("backlight", "0");
	EXPECT_EQ(0, sim("light"));
	EXPECT_STREQ("0", attribute("backlight"));
	set_attribute("backlight", "1");
	EXPECT_EQ(1, sim("light"));
	EXPECT_STREQ("100", attribute("backlight"));
}

LCD_TEST(display_is_one_state_with_its_escapes)
{
	attach("p16x2_4");
	send("text");
	set_attribute("display", "0");
	EXPECT_GLASS("");
	send(TEXTLCD_DISPLAY_ON);
	EXPECT_STREQ("1", attribute("display"));
	send(TEXTLCD_DISPLAY_OFF);
	set_attribute("display", "1\n");
	EXPECT_GLASS("text");
}

LCD_TEST(the_cursor_is_one_state_with_its_escapes)
{
	attach("p16x2_4");
	set_attribute("cursor_position", "15 1\n");
	set_attribute("cursor", "underline\n");
	EXPECT_STREQ("underline 15 1", cursor());
	set_attribute("cursor", "blink");
	EXPECT_STREQ("blink 15 1", cursor());
	send(TEXTLCD_CURSOR_ON "x\033[Lx3y0;");
	EXPECT_GLASS("|               x");
	EXPECT_STREQ("both", attribute("cursor"));
	EXPECT_STREQ("3 0", attribute("cursor_position"));
	set_attribute("cursor", "off");
	EXPECT_STREQ("", cursor());
}

static void takes_glyph(METADATA, const char *value)
{
	attach("p16x2_4");
	send("\5");
	set_attribute("glyph5", value);
	EXPECT_STREQ(HEART, cell(0, 0));
	EXPECT_STREQ(HEART, attribute("glyph5"));
}

CHECKS(a_glyph_as_16_digits, takes_glyph, HEART "\n")
CHECKS(a_glyph_in_capitals, takes_glyph, "000A1F1F0E040000")
CHECKS(a_glyph_with_spaces, takes_glyph, "00 0a 1f 1f 0e 04 00 00")
CHECKS(a_glyph_with_commas, takes_glyph, "0,a,1f,1F,e,4,0,0")
CHECKS(a_glyph_as_in_c, takes_glyph, " 0x00, 0x0A, 0X1f,0x1f,\t0xe, 0x04, 0x00, 0x00,\r\n")

LCD_TEST(an_empty_line_frees_a_glyph)
{
	attach("p16x2_4");
	send("\033[LG0" HEART ";\0");
	EXPECT_STREQ(HEART, attribute("glyph0"));
	set_attribute("glyph0", "\n");
	EXPECT_STREQ("", attribute("glyph0"));
	EXPECT_STREQ("0000000000000000", cell(0, 0));
}

LCD_TEST(the_tall_font_has_four_glyphs_of_eleven_rows)
{
	attach("tall_8");
	set_attribute("glyph3", HEART "01021f");
	send("\6\7");
	EXPECT_STREQ(HEART "01021f", cell(0, 0));
	EXPECT_STREQ(HEART "01021f", cell(1, 0));
	EXPECT_STREQ(HEART "01021f", attribute("glyph3"));
	EXPECT_EQ(EINVAL, try_attribute("glyph0", HEART));
	EXPECT_EQ(EINVAL, try_attribute("glyph4", HEART "01021f"));
	EXPECT_STREQ("", attribute("glyph4"));
	EXPECT_EQ(0, try_attribute("glyph4", "\n"));
}

LCD_TEST(the_shutdown_message_is_kept_and_not_shown_yet)
{
	char longest[TEXTLCD_MAX_SHUTDOWN_MESSAGE + 1] = {};

	attach("p16x2_4");
	set_attribute("shutdown_message", "\fBye\nnow\n");
	EXPECT_STREQ("\fBye\nnow", attribute("shutdown_message"));
	EXPECT_GLASS("");

	memset(longest, 'x', sizeof(longest) - 1);
	set_attribute("shutdown_message", text("%s\n", longest));
	EXPECT_EQ(EINVAL, try_attribute("shutdown_message", text("y%s", longest)));
	EXPECT_STREQ(longest, attribute("shutdown_message"));
}

static void takes(METADATA, const char *name, const char *const *pairs)
{
	attach("pwm");
	for (; *pairs; pairs += 2) {
		EXPECT_EQ(0, try_attribute(name, pairs[0]))
			TH_LOG("refused '%s'", pairs[0]);
		EXPECT_STREQ(pairs[1], attribute(name));
	}
}

/* Each value, and how it reads back */
#define TAKES(name, ...) \
	CHECKS(name##_takes_what_people_write, takes, #name, (const char *[]){ __VA_ARGS__, NULL })
#define SWITCHES "on", "1", "OFF\n", "0", "Y", "1", "n\r\n", "0", "yes", "1", "No", "0", \
		 "true\r\n", "1", "false", "0", "01", "1", "0\r\n", "0"

TAKES(wrap, SWITCHES)
TAKES(scroll, SWITCHES)
TAKES(display, SWITCHES)
TAKES(charset, "A02\n", "a02", "Cyrillic\r\n", "cyrillic", "RAW", "raw")
TAKES(cursor, "Blink\r\n", "blink", "OFF", "off")
TAKES(cursor_position, "3 1\r\n", "3 1")
TAKES(contrast, "7\r\n", "7")
TAKES(refresh_ms, "500\r\n", "500")
TAKES(shutdown_message, "Bye\r\n", "Bye", "auto\r\n", "auto")
/* Hex, although lcdctl glyph reads such a list as decimal */
TAKES(glyph0, "0,10,10,0,17,14,0,0\r\n", "0010100017140000", "0A0B0C0D0E0F1F1E", "0a0b0c0d0e0f1f1e")

static void refuses(METADATA, const char *name, const char *const *values)
{
	char before[64];

	attach("pwm");
	send("\033[LG0" HEART ";\033[LCa\0");
	strcpy(before, attribute(name));
	reset_counters();
	for (; *values; values++) {
		EXPECT_EQ(EINVAL, try_attribute(name, *values))
			TH_LOG("took '%s'", *values);
	}
	send("\033[m");
	EXPECT_STREQ(before, attribute(name));
	EXPECT_EQ(0, sim("gpio_calls"));
	EXPECT_EQ(2000, sim("v0"));
}

#define REFUSES(name, ...) \
	CHECKS(name##_refuses_bad_values, refuses, #name, (const char *[]){ __VA_ARGS__, NULL })
#define NOT_NUMBERS "\n", "-1", "x", "1x", "1 1", "0x1", "1.0", "4294967297", "18446744073709551617"

REFUSES(contrast, "101", NOT_NUMBERS)
REFUSES(backlight, "101", NOT_NUMBERS)
REFUSES(display, "2", "o", NOT_NUMBERS)
REFUSES(refresh_ms, "99", NOT_NUMBERS)
REFUSES(marquee_ms, "49", NOT_NUMBERS)
REFUSES(backlight_timeout_ms, NOT_NUMBERS)
REFUSES(row0, "one\ntwo", "one\r\ntwo\r\n", "\ntwo")
REFUSES(wrap, "2", NOT_NUMBERS)
REFUSES(scroll, "2", NOT_NUMBERS)
REFUSES(charset, "\n", "utf-8", "a0", "a000", "A00 ")
REFUSES(cursor, "\n", "on", "1", "under", "blinking", "off off")
REFUSES(cursor_position, "\n", "1", "16 0", "0 2", "-1 0", "0 -1", "1,1", "1 1 1", "1 x", "x 1",
	"4294967297 0")
REFUSES(glyph0, "1f", ",", "0x", "1f1f1f1f1f1f1f", "1f1f1f1f1f1f1f1", "1f1f1f1f1f1f1f1f1f",
	"1f1f1f1f1f1f1f1g", "1f1f1f1f1f1f1f20", "1 2 3 4 5 6 7", "1 2 3 4 5 6 7 8 9",
	"1 2 3 4 5 6 7 001", "1 2 3 4 5 6 7 -1", "1 1f1f1f1f1f1f1f1f", "1 2 3 4 5 6 70x8")

TEST_HARNESS_MAIN
