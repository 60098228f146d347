// SPDX-License-Identifier: GPL-2.0
/* The controllers with I2C built in */

#include "lib/scene.h"

PANEL_SHOWS(an_aip31068l_has_a00, "aip", "21°C ä", "21\\xdfC \\xe1")
PANEL_SHOWS(an_st7032_has_its_own_rom, "st7032", "21°C ä", "21\\xf2C \\x84")
PANEL_SHOWS(an_st7036_has_it_too, "st7036", "21°C\n01234567890123456789",
	    "21\\xf2C|01234567890123456789")
PANEL_SHOWS(the_tall_font_is_not_double_height, "st7032", "one\ntwo" TEXTLCD_TALL_FONT, "one|two")

LCD_TEST(codes_8_to_15_show_the_glyphs_on_an_st7032_too)
{
	attach("st7032");
	send("\033[LG6" HEART ";\x0e");
	EXPECT_STREQ(HEART, cell(0, 0));
}

static void costs(METADATA, const char *board, int bytes)
{
	attach(board);
	reset_counters();
	send("0123456789abcdef");
	EXPECT_EQ(bytes, sim("i2c_bytes"));
	EXPECT_EQ(1, sim("i2c_transfers"));
}

/* After the address. A byte may pass in 56 us, and an AIP31068L may need 61. */
CHECKS(an_st7032_takes_a_stream, costs, "st7032", 2 + 1 + 16)
CHECKS(an_aip31068l_takes_pairs, costs, "aip", 2 + 2 * 16)

LCD_TEST(an_aip31068l_takes_a_stream_once_the_clock_is_known_to_be_slow)
{
	attach("aip");
	set_attribute("bus_max_hz", "100000");
	reset_counters();
	send("0123456789abcdef");
	EXPECT_EQ(2 + 1 + 16, sim("i2c_bytes"));
}

LCD_TEST(an_aip31068l_has_no_contrast_and_no_light)
{
	attach("aip");
	EXPECT_NE(0, access(attribute_path("contrast"), F_OK));
	EXPECT_NE(0, access(attribute_path("backlight"), F_OK));
}

LCD_TEST(the_defaults_suit_3_volts_and_contrast_is_the_chips_own)
{
	attach("st7032");
	EXPECT_EQ(5, sim("bias"));
	EXPECT_EQ(1, sim("booster"));
	EXPECT_EQ(4, sim("follower_ratio"));
	EXPECT_EQ(32, sim("chip_contrast"));
	set_attribute("contrast", "100");
	EXPECT_EQ(63, sim("chip_contrast"));
	set_attribute("contrast", "30");
	EXPECT_EQ(19, sim("chip_contrast"));
	/* The usual instructions are back. */
	send("\033[LG0" HEART ";\0");
	EXPECT_STREQ(HEART, cell(0, 0));
}

LCD_TEST(properties_give_the_power_circuit_and_a_reset)
{
	attach("st7032_5v");
	EXPECT_EQ(4, sim("bias"));
	EXPECT_EQ(0, sim("booster"));
	EXPECT_EQ(1, sim("follower_ratio"));
	EXPECT_EQ(47, sim("chip_contrast"));
	send("text");
	reset_counters();
	await_repair();
	EXPECT_EQ(0, sim("resets"));
	suspend_and_resume();
	EXPECT_EQ(1, sim("resets"));
	EXPECT_GLASS("text");
}

LCD_TEST(repair_restores_the_power_circuit_and_does_not_wait_for_it)
{
	attach("st7032");
	set_attribute("contrast", "60");
	send("text");
	fault("board-brown-out");
	sleep_ms(50);
	EXPECT_EQ(0, sim("follower"));

	set_attribute("refresh_ms", "100");
	while (!sim("follower"))
		sleep_ms(1);
	set_attribute("refresh_ms", "0");
	/* A write gets through while the glass is still blank. */
	send("!");
	EXPECT_GLASS("");
	sleep_ms(200);
	EXPECT_GLASS("text!");
	EXPECT_EQ(38, sim("chip_contrast"));
}

PANEL_SHOWS(a_us2066_has_ascii_and_its_own_rom, "us2066_1602", "$@[_{ ≤≥ä",
	    "$@[_{ \\xfa\\xf9\\x84")

LCD_TEST(a_us2066_has_its_four_rows_in_order)
{
	static const char rows[] = "abcdefghijklmnopqrst\nABCDEFGHIJKLMNOPQRST\n"
				   "01234567890123456789\nzyxwvutsrqponmlkjihg";

	attach("us2066_2004");
	sendf("%s", rows);
	EXPECT_STREQ(rows, sim_read("glass"));

	/* The counter has run on from the end of a row. */
	send("\033[LG3" HEART ";\033[1;20H\3\033[3;1H" TEXTLCD_CURSOR_ON);
	EXPECT_STREQ(HEART, cell(19, 0));
	EXPECT_STREQ("underline 0 2", cursor());
	send("\033[2;20H*\033[4;1H");
	EXPECT_STREQ("underline 0 3", cursor());
}

LCD_TEST(a_us2066s_backlight_is_its_brightness)
{
	attach("us2066_1602");
	send("text");
	EXPECT_EQ(255, sim("oled_brightness"));
	set_attribute("backlight", "20");
	EXPECT_EQ(51, sim("oled_brightness"));

	set_attribute("backlight_timeout_ms", "1000");
	sleep_ms(1100);
	EXPECT_GLASS("");
	fault("board-brown-out");
	await_repair();
	EXPECT_GLASS("");

	send("!");
	EXPECT_GLASS("text!");
	EXPECT_EQ(51, sim("oled_brightness"));
	EXPECT_NE(0, access(attribute_path("backlight_color"), F_OK));
}

LCD_TEST(a_us2066_that_is_found_lit_goes_dark_for_its_rom)
{
	power_up("us2066_1602");
	fault("instruction 0 0x0c");
	forgive();
	probe();
	EXPECT_EQ(2, sim("oled_rom"));
	EXPECT_EQ(0, sim("lit_rom_selections"));
}

LCD_TEST(a_us2066_gets_its_rom_back_for_each_character_that_needs_it)
{
	static const char *const texts[] = { "$", "@", "[", "_", "`", "{", "}", "ä" };

	attach("us2066_1602");
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		sendf("\f%s", texts[i]);
		for (int again = 0; again < 2; again++) {
			fault("board-brown-out");
			await_repair();
			EXPECT_EQ(2, sim("oled_rom"));
		}
		send("\fplain");
		await_repair();
	}
	reset_counters();
	await_repair();
	EXPECT_EQ(0, sim("lit_rom_selections"));
}

LCD_TEST(a_us2066_gets_its_rom_back_before_the_first_character_that_needs_it)
{
	attach("us2066_1602");
	send("plain");
	fault("board-brown-out");
	await_repair();
	send(" $5");
	EXPECT_EQ(2, sim("oled_rom"));
	EXPECT_GLASS("plain $5");
}

static void does_not_blink(METADATA, const char *board)
{
	attach(board);
	send("one\ntwo");
	reset_counters();
	await_repair();
	EXPECT_EQ(cells(), sim("ddram_writes"));
	EXPECT_EQ(0, sim("blinks") + sim("display_changes") + sim("line_changes") +
		  sim("cell_changes") + sim("i2c_reads"));
	EXPECT_EQ(0, sim("lit_rom_selections"));

	suspend_and_resume();
	EXPECT_GLASS("one|two");
}

CHECKS(a_healthy_aip31068l_does_not_blink, does_not_blink, "aip")
CHECKS(a_healthy_st7032_does_not_blink, does_not_blink, "st7032")
CHECKS(a_healthy_us2066_does_not_blink, does_not_blink, "us2066_1602")
CHECKS(a_healthy_us2066_of_four_rows_does_not_blink, does_not_blink, "us2066_2004")

TEST_HARNESS_MAIN
