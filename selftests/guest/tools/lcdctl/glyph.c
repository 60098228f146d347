// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph, as far as the glass. The host's job glyph_forms has every form. */

#include "lib/harness.h"

#define ARROW	"040e1f0404040400"
#define SKETCH	"echo 'byte up[] = {4,14,31,4,4,4,4,0}; byte bar[] = {1,1,1,1,1,1,1,1};" \
		"void setup() { lcd.begin(16, 2); }' >/tmp/s.ino; "

static void defines_arrow(METADATA, const char *command)
{
	attach("a00");
	send("\3");
	EXPECT_STREQ("", shell("%s", command));
	EXPECT_STREQ(ARROW, cell(0, 0));
}

#define ARROW_FROM(name, command) CHECKS(name, defines_arrow, command)

ARROW_FROM(a_glyph_from_a_list, "lcdctl glyph 3 '[4,14,31,4,4,4,4,0]'")
ARROW_FROM(a_glyph_chosen_from_a_sketch, SKETCH "lcdctl glyph 3 /tmp/s.ino --name=up")
ARROW_FROM(a_glyph_from_another_slot,
	   "lcdctl set glyph0 " ARROW "; lcdctl glyph 3 $(lcdctl get glyph0)")
ARROW_FROM(a_glyph_from_the_status, "lcdctl glyph 0 play; lcdctl set glyph1 " ARROW
	   "; lcdctl status >/tmp/s; lcdctl glyph 3 /tmp/s --name=glyph1")

LCD_TEST(a_named_glyph_is_what_its_character_shows)
{
	static const char *const names[] = { "bell", "battery", "thermometer", "drop" };

	attach("a00");
	send("🔔🔋🌡💧");
	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++)
		EXPECT_STREQ(cell(i, 0), shell("lcdctl glyph 7 %s; lcdctl get glyph7", names[i]));
}

LCD_TEST(a_choice_of_glyphs_leaves_the_slot_alone)
{
	attach("a00");
	EXPECT_CONTAINS("--name:\n  up\n  bar", shell(SKETCH "lcdctl glyph 3 /tmp/s.ino"));
	EXPECT_EQ(1, shell_status);
	EXPECT_STREQ("", attribute("glyph3"));
}

LCD_TEST(a_tall_glyph_from_its_hex_digits)
{
	attach("tall_4");
	EXPECT_STREQ("", shell("lcdctl glyph 1 " ARROW "1f0a11"));
	send("\2");
	EXPECT_STREQ(ARROW "1f0a11", cell(0, 0));
}

LCD_TEST(a_padded_list_stays_decimal_and_says_so)
{
	attach("a00");
	EXPECT_CONTAINS("read as decimal", shell("lcdctl glyph 0 00,10,10,00,17,14,00,00"));
	EXPECT_STREQ("000a0a00110e0000", attribute("glyph0"));
}
