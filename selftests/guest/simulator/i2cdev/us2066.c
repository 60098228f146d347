// SPDX-License-Identifier: GPL-2.0
/* The US2066 */

#include "messages.h"

#define OLED	0x3c

#define oled_instruct(codes)	put(OLED, "\x00" codes)
#define oled_print(codes)	put(OLED, "\x40" codes)
#define in_oled_set(codes)	oled_instruct("\x2a\x79" codes "\x78\x28")

/* Newhaven's sequence, for two rows and ROM C */
static void start_oled(METADATA, const char *board)
{
	start(board);
	sleep_ms(1);
	oled_instruct("\x2a\x71");
	oled_print("\x00");
	oled_instruct("\x28\x08\x2a\x79\xd5\x70\x78\x08\x06\x72");
	oled_print("\x08");
	in_oled_set("\xda\x10\xdc\x00\x81\x7f\xd9\xf1\xdb\x40");
	oled_instruct("\x01");
	sleep_ms(2);
	oled_instruct("\x80\x0c");
	reset_counters();
}

LCD_TEST(a_us2066_starts_by_newhavens_sequence_and_forgets_it)
{
	start_oled(_metadata, "loose_us2066_1602");
	oled_print("a");
	oled_instruct("\xc0");
	oled_print("b");
	in_oled_set("\x81\x00");
	EXPECT_GLASS("a|b");
	EXPECT_EQ(2, sim("oled_rom"));
	EXPECT_EQ(0, sim("oled_brightness"));
	EXPECT_EQ(1, sim("light"));
	EXPECT_EQ(1, sim("light_changes"));
	EXPECT_EQ(0, sim("blinks"));

	fault("brown-out");
	EXPECT_EQ(0, sim("oled_rom"));
	EXPECT_EQ(0x7f, sim("oled_brightness"));
	EXPECT_EQ(0, sim("light"));
	sleep_ms(1);
	oled_instruct("\x28\x0c");
	oled_print("a");
	EXPECT_GLASS("");
}

LCD_TEST(each_set_of_a_us2066_hides_the_others)
{
	start_oled(_metadata, "loose_us2066_1602");
	/* To the fundamental set these are addresses. */
	oled_instruct("\x79\x81");
	oled_print("a");
	EXPECT_GLASS(" a");

	oled_instruct("\x2a\x08\xc0");
	EXPECT_EQ(1, sim("display0"));
	EXPECT_EQ(2, sim("address0"));
	EXPECT_CAUGHT("");
	oled_instruct("\x40");
	EXPECT_CAUGHT("wrong-set");

	oled_instruct("\x79\x28\x01");
	EXPECT_EQ(2, sim("table"));
	EXPECT_CAUGHT("wrong-set");
	oled_print("b");
	EXPECT_CAUGHT("wrong-set");

	oled_instruct("\x78\x29\x18");
	EXPECT_CAUGHT("wrong-set");
	EXPECT_GLASS(" a");
}

LCD_TEST(a_us2066s_parameters_must_be_of_the_right_kind)
{
	start_oled(_metadata, "loose_us2066_1602");
	oled_instruct("\x2a\x72\x06");
	EXPECT_EQ(2, sim("oled_rom"));
	EXPECT_CAUGHT("parameter");
	put(OLED, "\x80\x79\x80\x81\xc0\x01");
	EXPECT_EQ(0x7f, sim("oled_brightness"));
	EXPECT_CAUGHT("wrong-set parameter");

	/* It still waits, as after a message that was cut. */
	oled_instruct("\x78\x78\x28");
	EXPECT_EQ(0x78, sim("oled_brightness"));
	EXPECT_EQ(0, sim("table"));
}

LCD_TEST(a_us2066s_four_rows_start_0x20_apart)
{
	start_oled(_metadata, "loose_us2066_2004");
	oled_print("a");
	EXPECT_GLASS("");
	oled_instruct("\x2a\x09\x28\xa0");
	oled_print("b");
	oled_instruct("\xc0");
	oled_print("c");
	oled_instruct("\xd3");
	oled_print("de");
	EXPECT_GLASS("a|b|c                  d|e");
	oled_instruct("\x1c");
	EXPECT_GLASS(" a| b|dc| e");
	oled_instruct("\x80\x10");
	EXPECT_EQ(0x73, sim("address0"));
	EXPECT_CAUGHT("");
	oled_instruct("\x94");
	EXPECT_CAUGHT("invalid-address");
}

LCD_TEST(a_us2066_must_scan_as_its_glass_is_bonded)
{
	start_oled(_metadata, "loose_us2066_sequential");
	oled_print("a");
	EXPECT_GLASS("");
	in_oled_set("\xda\x00");
	EXPECT_EQ(0, sim("oled_segments"));
	EXPECT_GLASS("a");
	oled_instruct("\x2a\x05\x28");
	EXPECT_GLASS("");
	EXPECT_EQ(1, sim("blinks"));
}

LCD_TEST(a_us2066s_choice_of_rom_can_take_its_glyphs)
{
	start_oled(_metadata, "loose_us2066_1602");
	oled_print("\x07");
	EXPECT_EQ(16, strlen(cell(0, 0)));
	oled_instruct("\x2a\x72");
	oled_print("\x06");
	EXPECT_EQ(1, sim("oled_rom"));
	EXPECT_STREQ("07", cell(0, 0));
}
