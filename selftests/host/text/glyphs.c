// SPDX-License-Identifier: GPL-2.0
/* The built-in font, and how its glyphs come by slots */

#include "lib/glyphs.h"

LCD_TEST(a_path_shows_as_typed)
{
	attach("a00");
	send("C:\\tmp ~");
	EXPECT_STREQ("C:*tmp *", kinds(0, 8));
	EXPECT_STREQ(BACKSLASH, cell(2, 0));
	EXPECT_STREQ(TILDE, cell(7, 0));
}

static void has_a_glyph_each(METADATA, const char *characters, unsigned int count)
{
	attach("a00");
	sendf("%s", characters);
	EXPECT_STREQ(text("%.*s ", count, "********"), kinds(0, count + 1));
	for (unsigned int i = 0; i < count; i++)
		for (unsigned int j = 0; j < i; j++)
			EXPECT_STRNE(cell(j, 0), cell(i, 0));
}

CHECKS(player_signs, has_a_glyph_each, "⏸⏹⏭⏮♬⏵", 6)
CHECKS(currencies, has_a_glyph_each, "₹₴₺₩₪₫₱₿", 8)
CHECKS(kazakh_letters, has_a_glyph_each, "әғқңөұү", 7)
CHECKS(west_african_letters, has_a_glyph_each, "ɓɗƙɔƐ", 5)
CHECKS(signs_that_the_font_has_take_one_cell, has_a_glyph_each, "½²…№ĳ⁵", 6)
CHECKS(status_signs, has_a_glyph_each, "🔔🔋🌡💧⏰🔊🙂🔇", 8)
CHECKS(fair_weather_and_rain, has_a_glyph_each, "☀⛅☁☂☔🌦🌧", 7)
CHECKS(foul_weather, has_a_glyph_each, "🌧🌨🌩⛈🌫❄⚡", 7)
CHECKS(phases_of_the_moon, has_a_glyph_each, "🌑🌒🌓🌔🌕🌖🌗🌘", 8)

LCD_TEST(a_picture_shares_its_slot_with_its_emoji_form_and_its_kin)
{
	attach("a00");
	reset_counters();
	send("🙂🙂\ufe0f😀☺\ufe0f!");
	EXPECT_STREQ("****!", kinds(0, 5));
	for (int i = 0; i < 4; i++)
		EXPECT_STREQ(SMILE, cell(i, 0));
	EXPECT_EQ(8, sim("cgram_writes"));
}

LCD_TEST(vietnamese_loses_its_tones_but_not_its_letters)
{
	attach("a00");
	send("êệếơở\ne\u0323\u0302");
	EXPECT_STREQ("*****", kinds(0, 5));
	EXPECT_STREQ(cell(0, 0), cell(1, 0));
	EXPECT_STREQ(cell(0, 0), cell(2, 0));
	EXPECT_STREQ(cell(0, 0), cell(0, 1));
	EXPECT_STREQ(cell(3, 0), cell(4, 0));
}

LCD_TEST(a_composed_letter_shares_its_slot)
{
	attach("a00");
	reset_counters();
	send("ée\u0301");
	EXPECT_STREQ(E_ACUTE, cell(1, 0));
	EXPECT_EQ(8, sim("cgram_writes"));
}

LCD_TEST(a_sparkline_and_a_bar_are_plain_text)
{
	attach("a00");
	send("▁▂▃▄▅▆▇█\n██▍");
	for (int i = 0; i < 7; i++)
		EXPECT_STREQ(text("%.16s", &"000000000000001f1f1f1f1f1f1f"[2 * i]), cell(i, 0));
	EXPECT_STREQ("ff", cell(7, 0));
	EXPECT_STREQ("1818181818181818", cell(2, 1));
}

LCD_TEST(the_ninth_is_a_look_alike_until_a_slot_comes_free)
{
	attach("a00");
	send("\n" EIGHT "\033[Héç");
	EXPECT_STREQ("ec", kinds(0, 2));
	EXPECT_STREQ("********", kinds(1, 8));
	send("\033[2;1Hx");
	EXPECT_STREQ(E_ACUTE, cell(0, 0));
	EXPECT_STREQ("*c", kinds(0, 2));
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

LCD_TEST(russian_leaves_the_slots_to_letters_that_look_like_no_latin_one)
{
	attach("a00_20x4");
	send("Температура 21°C\nВлажность 45%\nДавление 750 мм\n");
	send("Ветер южный 3 м/с");
	EXPECT_STREQ("TeM*epaTypa 21\337C", kinds(0, 16));
	EXPECT_STREQ("B*a*HocTb 45%", kinds(1, 13));
	EXPECT_STREQ("*aB*eH*e 750 MM", kinds(2, 15));
	EXPECT_STREQ("BeTep **H** 3 M/c", kinds(3, 17));
	/* A star is also what stands in for this letter. */
	EXPECT_STRNE("2a", cell(7, 3));
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

static void shares_slots(METADATA, const char *charset, const char *first, const char *second,
			 const char *first_kinds, const char *second_kinds)
{
	attach("a00_20x4");
	set_attribute("charset", charset);
	sendf("%s\n", first);
	sendf("%s", second);
	EXPECT_STREQ(first_kinds, kinds(0, strlen(first_kinds)));
	EXPECT_STREQ(second_kinds, kinds(1, strlen(second_kinds)));
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

#define SHARES_SLOTS(name, ...) CHECKS(name, shares_slots, __VA_ARGS__)

SHARES_SLOTS(greek_gives_up_what_latin_nearly_has, "a00",
	     "κινητό τώρα", "Δευτέρα Πέμπτη λ",
	     "*iv*t* t*\346\340", "*\343ut*\346\340 **\344\367t* *")
SHARES_SLOTS(ukrainian_gives_up_small_capitals, "a00",
	     "вітер тиск", "Південь Львів дощ",
	     "*i*ep **c*", "*i**eHb *b*i* *o*")
SHARES_SLOTS(accents_make_way_for_a_price_and_a_path, "a00",
	     "příliš žluťoučký ůň", "5€ a\\b",
	     "p**li* *lu*ou*ky un", "5* a*b")
SHARES_SLOTS(accents_make_way_for_a_graph, "a00",
	     EIGHT, "▁▂▃▄▅▆▇█", "**elnszz", "_******\377")
SHARES_SLOTS(accents_make_way_for_the_weather, "a00",
	     EIGHT, "⛅\ufe0f 🌡\ufe0f+5°C", "******zz", "* *+5\337C")
SHARES_SLOTS(no_stand_in_is_worse_than_a_misleading_one, "a00",
	     "▂▃▄▅▆▇▍▌", "½", "*******\377", "*")
/* The next letter in the chain is a slight loss, but only A02 has it. */
SHARES_SLOTS(the_need_is_small_where_the_rom_has_the_capital, "a02",
	     EIGHT, "я", "********", "\255")
SHARES_SLOTS(the_need_is_the_worst_link_of_the_chain, "a00",
	     EIGHT, "я", "*******z", "*")

LCD_TEST(among_equals_a_glyph_keeps_its_slot_while_any_cell_shows_it)
{
	attach("a00");
	send(EIGHT "é\ną");
	send("\033[Hx");
	EXPECT_STREQ("x*******e", kinds(0, 9));
	EXPECT_STREQ("*", kinds(1, 1));
}

LCD_TEST(a_glyph_makes_way_for_the_users)
{
	attach("a00");
	send("é");
	set_attribute("glyph0", HEART);
	send("\0");
	EXPECT_STREQ(E_ACUTE, cell(0, 0));
	EXPECT_STREQ(HEART, cell(1, 0));
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

LCD_TEST(an_unchanged_glyph_is_never_sent_again)
{
	attach("a00");
	send("Łódź");
	send("\f€");
	reset_counters();
	send("\f€ źdóŁ");
	EXPECT_STREQ(L_STROKE, cell(5, 0));
	EXPECT_EQ(0, sim("cgram_writes"));
}

LCD_TEST(nor_in_a_log_that_scrolls)
{
	static const char *const words[] = { EIGHT, EIGHT_OTHERS, "Жук ", "€", "▁▂▃",
	"plain ", "\n" };
	unsigned int seed = 1;

	attach("a00_20x4");
	set_attribute("scroll", "1");
	set_attribute("wrap", "1");
	for (int i = 0; i < 100; i++)
		sendf("%s", words[random_below(&seed, ARRAY_SIZE(words))]);
	EXPECT_LT(64, sim("cgram_writes"));
	EXPECT_EQ(0, sim("visible_redefinitions"));
}

TEST_HARNESS_MAIN
