// SPDX-License-Identifier: GPL-2.0
/* UTF-8, from the ROMs */

#include "lib/harness.h"

#define A00_SHOWS(name, stream, rows) PANEL_SHOWS(name, "a00", stream, rows)

A00_SHOWS(degrees, "30°C", "30\\xdfC")
A00_SHOWS(all_else_that_a00_has, "äöüñ¥→←µΩπ÷█",
	  "\\xe1\\xef\\xf5\\xee\\x5c\\x7e\\x7f\\xe4\\xf4\\xf7\\xfd\\xff")
A00_SHOWS(letters_with_two_codes_take_the_lower, "gjpqy", "gjpqy")
A00_SHOWS(letters_that_look_latin_need_no_glyph, "Сахар ΑΒ", "Caxap AB")
A00_SHOWS(half_and_full_width_katakana, "ｱｲアイ。", "\\xb1\\xb2\\xb1\\xb2\\xa1")
A00_SHOWS(voiced_katakana_take_two_cells, "ガパヴ", "\\xb6\\xde\\xca\\xdf\\xb3\\xde")
A00_SHOWS(decomposed_katakana_are_the_same, "カ\u3099ハ\u309a", "\\xb6\\xde\\xca\\xdf")
A00_SHOWS(hiragana_show_as_katakana, "あが", "\\xb1\\xb6\\xde")
A00_SHOWS(full_width_latin_is_plain, "Ａ１！\u3000x", "A1! x")
A00_SHOWS(a_byte_order_mark_takes_no_cell, "\ufeffone", "one")
A00_SHOWS(invisible_characters_take_no_cell, "a\u200b\u200d\u2060\u00ad\ufe0f\u202a\U000e0100b",
	  "ab")
A00_SHOWS(typographic_forms_are_plain, "‘a’\u00a0“b„\u2009–—−\u202f‚",
	  "'a' \"b\" --- '")
A00_SHOWS(a_combining_accent_joins_its_letter, "a\u0308n\u0303", "\\xe1\\xee")
A00_SHOWS(an_accent_with_no_letter_is_dropped, "\u0301q\u0301a\r\u0308", "qa")
A00_SHOWS(an_accent_on_a_dropped_letter_is_dropped, "0123456789abcdeau\u0308", "0123456789abcdea")
A00_SHOWS(a_letter_in_no_font_shows_its_look_alike, "ẹ e\u0323 ǎ ǖ │─", "e e a \\xf5 |-")
A00_SHOWS(temperature_signs, "21℃ 70℉ 5˚", "21\\xdfC 70\\xdfF 5\\xdf")
A00_SHOWS(a_sign_takes_a_cell_for_each_character, "Acme™ 5㎍ ﬁ\nⅧ",
	  "AcmeTM 5\\xe4g fi|VIII")
A00_SHOWS(enclosed_signs, "①⑳⑴❸Ⓐ🅱🆗🇩🇪", "120(1)3ABOKDE")
A00_SHOWS(squared_katakana_keep_their_marks, "㌔㌐", "\\xb7\\xdb\\xb7\\xde\\xb6\\xde")
A00_SHOWS(a_fraction_keeps_apart_from_its_whole_number, "⅓ 1⅛", "1/3 1 1/8")
A00_SHOWS(styled_letters_are_plain, "𝐀𝑏𝔠𝟗ℝᴋ CO₂ₓ", "Abc9RK CO2x")
A00_SHOWS(box_drawing, "╭ ╔ ┏ ╯╬┄╏╱", "+ + + ++-|/")
A00_SHOWS(arrows_and_prompts, "➜⟵❯\ue0b1✱", "\\x7e\\x7f>>*")
A00_SHOWS(rare_letters_and_currencies_show_the_nearest, "ƴɲȷʉ₭₲₨", "ynjuKGRs")
A00_SHOWS(scripts_with_no_stand_ins, "א ع 한 ㈱", "? ? ? ?")
A00_SHOWS(anything_else_is_a_question_mark, "漢 🦄 \xc2\x85", "? ? ?")
A00_SHOWS(a_bare_degree_code_is_always_one, "25\337C \xdf\xb0", "25\\xdfC \\xdf\\xb0")
A00_SHOWS(stray_bytes_are_rom_codes, "\xe1x\xb0\xff\xc0\x80\xf5", "\\xe1x\\xb0\\xff\\xc0\\x80\\xf5")
A00_SHOWS(a_broken_character_is_rom_codes, "\xe2\x82\n\xe2\xc2\xb0", "\\xe2\\x82|\\xe2\\xdf")
A00_SHOWS(overlongs_and_surrogates_are_rom_codes, "\xe0\x80\xaf\xed\xa0\x80\xf0\x80\xf4\x90",
	  "\\xe0\\x80\\xaf\\xed\\xa0\\x80\\xf0\\x80\\xf4\\x90")
A00_SHOWS(controls_stay_codes, "\x7f\x10\1", "\\x7f\\x10\\x01")

static void with_charset(METADATA, const char *charset, const char *stream, const char *rows)
{
	attach("p16x2_4");
	set_attribute("charset", charset);
	EXPECT_STREQ(charset, attribute("charset"));
	sendf("%s", stream);
	EXPECT_GLASS(rows);
	EXPECT_EQ(0, sim("cgram_writes"));
}

LCD_TEST(on_a02)
{
	with_charset(_metadata, "a02", "\\~é°ß↑Ж🔔ガ",
		     "\\x5c\\x7e\\xe9\\xb0\\xdf\\x18\\x82\\x98?");
}

LCD_TEST(on_cyrillic)
{
	with_charset(_metadata, "cyrillic", "Привет, мир",
		     "\\xa8p\\xb8\\xb3e\\xbf, \\xbc\\xb8p");
}

LCD_TEST(on_european)
{
	with_charset(_metadata, "european", "25°C \\~éñ±Ωλ™┌",
		     "25\\xb2C \\x5c\\x7e\\x82\\x9b\\x10\\xde\\xe9\\xd0\\xc9");
}

LCD_TEST(on_st7032)
{
	with_charset(_metadata, "st7032", "25°C éñ£Ω½¥ガ",
		     "25\\xf2C \\x82\\x9b\\xe5\\x1e\\xf5\\x5c\\xb6\\xde");
}

CHECKS(a_sign_in_the_rom_takes_one_cell, with_charset, "st7032", "™℠", "\\x10SM")
CHECKS(corners_in_the_rom, with_charset, "european", "╭╗┗╬", "\\xc9\\xca\\xcb+")
CHECKS(raw_leaves_every_byte, with_charset, "raw", "\ufeff°\\", "\\xef\\xbb\\xbf\\xc2\\xb0\\x5c")

static const char *const pieces[] = {
	"a", "word ", "0123456789", "\n", "\r\n", "\r", "\b", "\t", "\f", "°", "ガ", "😀",
	"\ufeff", "℃", "⅛", "㌐", "🆗", "⏸",
	"Ł", "ó", "ź", "€", "\\", "~", "Жук", "щи", "▁▂▃", "e", "\u0301", "\u0328",
	"\xe2\x82", "\xc5",
	"\xdf", "\1", "\033[2;3H", "\033[K", "\033[A", "\033[32m", "\033]0;t\a", "\0337", "\0338",
	"\033[?7h", "\033[?7l", "\033[Lx5y1;", "\033[LG10102;", "\033[LL", "\033[LC", "\033",
	"\033[",
};

static const char *play(const char *stream, bool scroll, unsigned int *seed)
{
	const char *picture;
	size_t left, size;

	panel.fd = open_lcd(O_WRONLY);
	set_attribute("scroll", scroll ? "1" : "0");
	set_attribute("glyph1", "\n");
	send("\033c");
	for (left = strlen(stream); left; left -= size, stream += size) {
		size = seed ? 1 + random_below(seed, left < 5 ? left : 5) : left;
		send_bytes(panel.fd, stream, size);
	}
	picture = sim_read("cells");
	return text("%s\n%s", picture, cursor());
}

LCD_TEST(any_split_of_a_stream_gives_the_same_glass)
{
	attach("a00");
	for (unsigned int round = 0; round < 40; round++) {
		char stream[1024] = "", whole[1024];
		unsigned int seed = round;

		for (int i = 0; i < 40; i++)
			strcat(stream, pieces[random_below(&seed, ARRAY_SIZE(pieces))]);
		strcpy(whole, play(stream, round % 2, NULL));
		ASSERT_STREQ(whole, play(stream, round % 2, &seed))
			TH_LOG("seed %u", round);
	}
}

TEST_HARNESS_MAIN
