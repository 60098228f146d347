// SPDX-License-Identifier: GPL-2.0
/* What people really feed to lcdctl's print, marquee, bar and big */

#include "lib/harness.h"

static void draws(METADATA, const char *command, const char *first, const char *second)
{
	attach("a00");
	send("old\ntext");
	EXPECT_STREQ("", shell("%s", command));
	EXPECT_EQ(0, shell_status);
	EXPECT_STREQ(first, attribute("row0"));
	EXPECT_STREQ(second, attribute("row1"));
}

#define DRAWING(name, command, ...) CHECKS(name, draws, command, __VA_ARGS__)
#define PIPED(name, bytes, ...) DRAWING(name, "printf '" bytes "' | lcdctl print", __VA_ARGS__)

PIPED(a_c_string_of_even_size, "Pi 3 Model B+\\0", "Pi 3 Model B+", "")
PIPED(a_c_string_of_odd_size, "Pi 4 Model B\\0", "Pi 4 Model B", "")
PIPED(a_c_string_with_a_line_end, "hello!\\n\\0", "hello!", "")
PIPED(a_short_c_string, "100\\0", "100", "")
PIPED(a_padded_c_string, "Pi 400\\0\\0\\0\\0", "Pi 400", "")
PIPED(a_list_of_c_strings, "brcm,bcm2837\\0rpi,3-b\\0\\0", "brcm,bcm2837", "rpi,3-b")
PIPED(utf16be_with_no_mark, "\\0H\\0i\\0\\n", "Hi", "")
PIPED(utf16_in_cyrillic, "\\024\\004\\060\\004\\n\\0", "Да", "")
PIPED(utf16_with_no_nul, "\\024\\004\\060\\004", "Да", "")
PIPED(utf16_in_kana, "B0D0\\n\\0", "あい", "")
PIPED(colours, "\\033[01;34md\\033[0m \\033[K\\n\\033[38:5:1mb\\033(B", "d", "b")
PIPED(links_and_titles, "\\033]8;;file:/a\\033\\\\a\\033]8;;\\033\\\\\\033]0;t\\007b", "ab", "")
PIPED(no_sequence_is_obeyed, "a\\033[2;1Hb\\033cc\\033", "abc", "")
DRAWING(the_real_ls, "mkdir -p /tmp/ls/dir; ls --color=always /tmp/ls | lcdctl print -a right",
	"             dir", "")

DRAWING(no_input_blanks_the_row, "true | lcdctl print -r 0", "", "text")
DRAWING(no_input_blanks_the_screen, "true | lcdctl print", "", "")
DRAWING(an_empty_line_blanks_the_row, "echo | lcdctl print -r 1", "old", "")
DRAWING(blank_lines_blank_one_row, "printf ' \\r\\n\\033[m\\n' | lcdctl print -wr0", "", "text")
DRAWING(an_empty_file_blanks_the_row, "lcdctl print -x -r 0 -f /dev/null", "", "text")
DRAWING(an_empty_feed_blanks_the_row, "true | lcdctl print -F -r 0", "", "text")
DRAWING(no_input_blanks_a_marquee, "true | lcdctl marquee", "old", "")
DRAWING(an_empty_feed_blanks_a_marquee, "true | lcdctl marquee -F", "old", "")

static void drops_the_half(METADATA, const char *command, const char *first, const char *second)
{
	draws(_metadata, text("%s 2>/tmp/errors", command), first, second);
	EXPECT_CONTAINS("ends in half a", read_file("/tmp/errors"));
	EXPECT_STREQ("1", shell("wc -l </tmp/errors"));
}

#define CUT(name, command, ...) CHECKS(name, drops_the_half, command, __VA_ARGS__)

CUT(half_a_letter, "printf 'Łód\\305' | lcdctl print -r 0", "Łód", "text")
CUT(half_a_sign_on_each_line, "printf '5 \\342\\202\\r\\n6\\342\\n' | lcdctl print", "5", "6")
CUT(most_of_an_emoji, "printf 'a\\n\\360\\237\\224' | lcdctl print", "a", "")
CUT(a_line_cut_after_one_byte, "printf 'żółw\\n\\305' | lcdctl print", "żółw", "")
CUT(half_in_an_argument, "lcdctl print \"$(printf '21\\302')\" b", "21", "b")
CUT(half_in_utf16, "printf '\\377\\376a\\0b' >/tmp/f; lcdctl print -f /tmp/f", "a", "")
CUT(half_in_a_c_string, "printf 'Łó\\305\\0' | lcdctl print", "Łó", "")
CUT(half_in_a_feed, "printf 'a\\342\\202\\nb\\305' | lcdctl print -F", "a", "b")
CUT(half_in_a_marquee, "printf 'a\\305\\n' | lcdctl marquee", "old", "a")
CUT(half_in_a_label, "lcdctl bar -l \"$(printf 'Temp\\302')\" 10", "old", "Temp █▏")
CUT(half_after_ascii, "echo café | cut -b 1-4 | lcdctl print", "caf", "")
CUT(half_before_other_utf8, "printf 'caf\\351\\nżółw' | lcdctl print", "caf", "żółw")
CUT(half_in_what_is_called_utf8, "printf 'caf\\351' | lcdctl print -e UTF-8", "caf", "")
DRAWING(a_last_letter_in_latin1, "printf 'caf\\351' | lcdctl print -e latin1", "café", "")

LCD_TEST(a_code_pages_last_letter_is_not_taken_for_half_a_character)
{
	static const char *const words[] = {
		"caf\351", "CAF\311\r\n", "Gru\337\nx", "irm\343", "10 \340", "p\345",
	};

	attach("a00");
	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		EXPECT_CONTAINS("not valid UTF-8; name the", shell("lcdctl print '%s'", words[i]));
		EXPECT_EQ(1, shell_status);
	}
	EXPECT_CONTAINS("shows as '?'", shell("printf 'caf\\351\\n' | lcdctl print -F"));
	EXPECT_GLASS("caf?");
}

#define WRAPS(name, arguments, ...) DRAWING(name, "lcdctl print --wrap " arguments, __VA_ARGS__)

WRAPS(between_words, "'Cloudy with showers later'", "Cloudy with", "showers later")
WRAPS(and_aligns, "-a right 'Cloudy with  showers later'", "     Cloudy with", "   showers later")
WRAPS(a_word_that_just_fits, "'0123456789 bcdef next'", "0123456789 bcdef", "next")
WRAPS(a_word_that_is_too_long, "Donaudampfschifffahrt", "Donaudampfschiff", "fahrt")
WRAPS(after_a_hyphen_but_no_minus, "'Wind is north-east -3'", "Wind is north-", "east -3")
WRAPS(by_cells_not_bytes, "'żółw bada dno ął las'", "żółw bada dno ął", "las")
WRAPS(by_cells_not_characters, "'0123456789abc 21℃'", "0123456789abc", "21°C")
WRAPS(no_character_in_half, "0123456789abcdeガ", "0123456789abcde", "カ゛")
WRAPS(not_at_a_no_break_space, "'The wind is at 5\u00a0m/s'", "The wind is at", "5 m/s")
WRAPS(each_line_by_itself, "one two", "one", "two")
WRAPS(in_a_row, "-r 1 short", "old", "short")

LCD_TEST(what_wraps_past_the_last_row_is_reported)
{
	attach("a00");
	EXPECT_CONTAINS("only the first 1 of 2 lines",
			shell("lcdctl print -w -r 1 'Cloudy with showers later'"));
	EXPECT_GLASS("|Cloudy with");
}

DRAWING(the_drivers_marquee_gets_the_whole_line,
	"lcdctl set marquee_ms 300; lcdctl print -r 0 'Cloudy with showers later'",
	"Cloudy with showers later", "text")

/* A pipe that stays open. Each line is on the glass by the time that say() returns. */
static FILE *follower(const char *arguments)
{
	attach("a00");
	send("old\ntext");
	return popen(text("exec lcdctl %s 2>/tmp/errors", arguments), "w");
}

static void say(FILE *pipe, const char *bytes)
{
	fputs(bytes, pipe);
	fflush(pipe);
	sleep_ms(200);
}

LCD_TEST(each_line_replaces_the_last_as_it_comes)
{
	FILE *pipe = follower("print --follow --row=0");

	say(pipe, "\033[1mplayer\033[0m\r\n");
	EXPECT_GLASS("player|text");
	say(pipe, "21\xc2");
	EXPECT_GLASS("player|text");
	say(pipe, "\260C\n");
	EXPECT_GLASS("21\\xdfC|text");
	say(pipe, "\r 10%\r 20%\r");
	EXPECT_GLASS(" 20%|text");
	say(pipe, "caf\xe9 noir\n\xff\n");
	say(pipe, "no line end");
	EXPECT_GLASS("?|text");
	EXPECT_EQ(0, pclose(pipe));
	EXPECT_GLASS("no line end|text");
	EXPECT_STREQ("1", shell("grep -c 'is not valid UTF-8' /tmp/errors"));
}

LCD_TEST(without_a_row_lines_scroll_up)
{
	FILE *pipe = follower("print --follow --wrap");

	say(pipe, "one\n");
	EXPECT_GLASS("one");
	say(pipe, "two\nthree\n");
	EXPECT_GLASS("two|three");
	say(pipe, "Cloudy with showers later\n");
	EXPECT_GLASS("Cloudy with|showers later");
	say(pipe, "\n");
	EXPECT_GLASS("showers later");
	EXPECT_EQ(0, pclose(pipe));
}

LCD_TEST(a_shorter_line_blanks_what_the_last_wrapped_into)
{
	FILE *pipe = follower("print -F -w -r 0");

	say(pipe, "Cloudy with showers later\n");
	say(pipe, "Sunny\n");
	EXPECT_GLASS("Sunny");
	EXPECT_EQ(0, pclose(pipe));
}

static void outlasts_the_bus(METADATA, const char *arguments, const char *rows)
{
	static const char files[] = "ls /proc/$(pidof lcdctl)/fd | wc -l";
	FILE *pipe;
	int before;

	attach("pcf");
	pipe = popen(text("exec lcdctl %s 2>/tmp/errors", arguments), "w");
	fault("disconnect");
	say(pipe, "one\n");
	before = atoi(shell(files));
	say(pipe, "two\n");
	ASSERT_STREQ(text("%d", before), shell(files));
	ASSERT_LT(0, before);
	fault("reconnect");
	sleep_ms(3000);
	say(pipe, "three\n");
	EXPECT_EQ(0, pclose(pipe));
	EXPECT_GLASS(rows);
	EXPECT_STREQ("1", shell("grep -c 'does not answer' /tmp/errors"));
	forgive();
}

CHECKS(print_outlasts_the_bus, outlasts_the_bus, "print -F", "one|two|three")
CHECKS(a_row_outlasts_the_bus, outlasts_the_bus, "print -F -r 1", "|three")
CHECKS(a_rows_device_outlasts_the_bus, outlasts_the_bus, "-d /dev/textlcd/row1 print -F", "|three")
CHECKS(a_marquee_outlasts_the_bus, outlasts_the_bus, "marquee -F -r 0", "three")

LCD_TEST(a_last_picture_that_is_not_shown_is_a_failure)
{
	attach("pcf");
	fault("disconnect");
	EXPECT_STREQ("1\n1", shell("exec 2>/dev/null; echo a | lcdctl print -F; echo $?; %s",
				   "lcdctl marquee a; echo $?"));
	forgive();
}

static void reports_the_unplugged(METADATA, const char *arguments)
{
	attach("pcf");
	EXPECT_STREQ("", shell("lcdctl %s", arguments));
	fault("disconnect");
	sleep_ms(1000);
	EXPECT_CONTAINS("does not answer", shell("lcdctl %s", arguments));
	EXPECT_EQ(1, shell_status);
	forgive();
}

CHECKS(unchanged_text_needs_the_panel, reports_the_unplugged, "print same")
CHECKS(an_unchanged_row_needs_the_panel, reports_the_unplugged, "print -r 1 same")
CHECKS(an_unchanged_marquee_needs_the_panel, reports_the_unplugged, "marquee same")

LCD_TEST(a_contrast_that_fails_does_not_fail_the_text)
{
	attach("dac");
	fault("analog-error 1");
	EXPECT_EQ(EIO, try_attribute("contrast", "100"));
	EXPECT_STREQ("", shell("lcdctl print one && lcdctl print -r 1 two"));
	EXPECT_GLASS("one|two");
	fault("analog-error 0");
}

static void follows_on_a_raw_panel(METADATA, const char *arguments)
{
	FILE *pipe;

	attach("p16x2_4");
	pipe = popen(text("exec lcdctl %s 2>/tmp/errors", arguments), "w");
	say(pipe, "Beyoncé\n");
	ASSERT_STREQ("Beyonce", glass());
	say(pipe, "Björk 猫\n");
	EXPECT_GLASS("Bjork ?");
	set_attribute("charset", "a00");
	say(pipe, "Björk\n");
	EXPECT_GLASS("Bj\\xefrk");
	EXPECT_EQ(0, pclose(pipe));
	EXPECT_STREQ("1", shell("grep -c 'set charset a00' /tmp/errors"));
}

CHECKS(print_follows_accents_on_a_raw_panel, follows_on_a_raw_panel, "print -F -r 0")
CHECKS(marquee_follows_accents_on_a_raw_panel, follows_on_a_raw_panel, "marquee -F -r 0")

LCD_TEST(many_words_take_little_memory)
{
	attach("a00");
	EXPECT_STREQ("lcdctl: only the first 2 of 8000 lines fit",
		     shell("words=$(seq 8000); ulimit -v 30000; lcdctl print $words"));
	EXPECT_GLASS("1|2");
	EXPECT_CONTAINS("wrap must be 0 or 1",
			shell("words=$(seq 8000); ulimit -v 30000; lcdctl set wrap $words"));
}

static void needs_no_more_memory(METADATA, const char *arguments)
{
	static const char size[] = "grep VmData /proc/$(pidof lcdctl)/status";
	FILE *pipe = follower(arguments);
	char before[64];

	/* The heap takes two rounds to reach its size. */
	for (int round = 0; round < 3; round++) {
		for (int i = 0; i < 1000; i++)
			fprintf(pipe, "%d żółć żółć żółć żółć\n", i);
		for (int i = 0; i < 10000 + round / 2 * 200000; i++)
			fputc('x', pipe);
		say(pipe, "\nend\n");
		sleep_ms(1000);
		EXPECT_CONTAINS("end", glass());
		if (round == 1)
			strcpy(before, shell(size));
	}
	EXPECT_STREQ(before, shell(size));
	EXPECT_EQ(0, pclose(pipe));
}

CHECKS(print_follows_in_constant_memory, needs_no_more_memory, "print -F -w")
CHECKS(marquee_follows_in_constant_memory, needs_no_more_memory, "marquee -F -r 0")

LCD_TEST(a_marquee_follows_too)
{
	FILE *pipe = follower("marquee --follow --delay=1000 --count=1");

	say(pipe, "0123456789abcdefgh\n");
	sleep_ms(2300);
	EXPECT_GLASS("old|23456789abcdefgh");
	say(pipe, "0123456789abcdefgh\n");
	EXPECT_GLASS("old|23456789abcdefgh");
	say(pipe, "a new title that is long\n");
	EXPECT_GLASS("old|a new title that");
	say(pipe, "short\n");
	EXPECT_GLASS("old|short");
	EXPECT_EQ(0, pclose(pipe));
}

#define BAR(name, value, row) DRAWING(name, "lcdctl bar " value, "old", row)

BAR(as_df_prints_it, "' 41% '", "██████▌")
BAR(with_a_decimal_comma, "42,5", "██████▊")
BAR(as_french_prints_it, "'42,5\u202f%'", "██████▊")
BAR(as_turkish_prints_it, "%41", "██████▌")
BAR(slightly_over_is_full, "100.3", "████████████████")
BAR(slightly_under_is_empty, "-0.2", "")

LCD_TEST(what_is_no_percentage_is_refused)
{
	static const char *const values[] = {
		"", "%", "111", "-5", "41%%", "%41%", "4 1", "1,2,3"
	};

	attach("a00");
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		EXPECT_CONTAINS("from 0 to 100", shell("lcdctl bar '%s'", values[i]));
		EXPECT_EQ(2, shell_status);
	}
}

DRAWING(big_shows_minus_five, "lcdctl big -5", "▂▂▂ █〓〓", "    ▂▂█")
DRAWING(big_takes_a_decimal_comma, "lcdctl big 1,1", "  █   █", "  █,  █")

LCD_TEST(stdout_needs_no_panel)
{
	EXPECT_STREQ("       Hi", shell("lcdctl print --stdout -a centre Hi"));
	EXPECT_STREQ("   Łódź\n      5",
		     shell("COLUMNS=7 lcdctl print --stdout -a right Łódź 5"));
	EXPECT_STREQ("one\ntwo\nthree",
		     shell("COLUMNS=6 LINES=3 lcdctl print --stdout -w 'one two three'"));
	EXPECT_STREQ("Vol ██▌", shell("COLUMNS=9 lcdctl bar --stdout -l Vol 52"));
	EXPECT_STREQ("  █\n  █", shell("lcdctl big --stdout 1"));
	EXPECT_STREQ("4", shell("LINES=4 lcdctl big --stdout 1 | wc -l"));

	EXPECT_CONTAINS("cut to 4", shell("COLUMNS=4 lcdctl print --stdout abcde"));
	EXPECT_CONTAINS("LINES must be", shell("LINES=24 lcdctl bar --stdout 1"));
	EXPECT_EQ(2, shell_status);
	EXPECT_CONTAINS("No space", shell("lcdctl bar --stdout 1 >/dev/full"));
	EXPECT_EQ(1, shell_status);
}

LCD_TEST(stdout_takes_the_size_of_a_panel_and_leaves_it_alone)
{
	attach("a00_20x4");
	send("old");
	EXPECT_STREQ("██████████", shell("lcdctl bar --stdout 50"));
	EXPECT_STREQ("████", shell("COLUMNS=8 lcdctl bar --stdout 50"));
	EXPECT_STREQ("██████████",
		     shell("COLUMNS=8 lcdctl -d lcd bar --stdout 50"));
	EXPECT_GLASS("old");
}

LCD_TEST(an_alert_covers_the_main_screen_for_its_time)
{
	attach("a00");
	send("main");
	EXPECT_STREQ("", shell("lcdctl alert -a right Door bell"));
	EXPECT_GLASS("            Door|            bell");
	EXPECT_STREQ("", shell("echo Soon over | lcdctl alert --seconds=1"));
	EXPECT_GLASS("Soon over");
	sleep_ms(1500);
	EXPECT_CONTAINS("Door", glass());
	sleep_ms(4000);
	EXPECT_GLASS("main");

	EXPECT_STREQ("", shell("lcdctl alert A; lcdctl alert 'Far too long for one row'"));
	sleep_ms(3800);
	EXPECT_CONTAINS("one row", glass());
	EXPECT_CONTAINS("takes no text", shell("lcdctl alert --clear x"));
	EXPECT_CONTAINS("from 1 to", shell("lcdctl alert --seconds=0 x"));
	EXPECT_STREQ("", shell("lcdctl alert ''"));
	EXPECT_STREQ("alert", attribute("screen"));
	EXPECT_STREQ("", shell("lcdctl alert --clear"));
	EXPECT_GLASS("main");
}

LCD_TEST(an_alert_may_last_a_day_and_follow_a_pipe)
{
	attach("a00");
	EXPECT_STREQ("", shell("{ echo one; sleep 1; echo two; } | %s",
			       "lcdctl alert -F --seconds=86400"));
	sleep_ms(20000);
	EXPECT_GLASS("two");
}

LCD_TEST(the_device_of_a_screen_draws_on_that_screen)
{
	attach("a00");
	EXPECT_STREQ("", shell("lcdctl -d /dev/textlcd/lcd-idle print -r 1 idle"));
	EXPECT_GLASS("|idle");
	EXPECT_STREQ("idle", attribute("screen"));
	EXPECT_STREQ("", shell("lcdctl -d /dev/textlcd/lcd-alert bar 12.5"));
	EXPECT_GLASS("|\\xff\\xff");
	EXPECT_STREQ("alert", attribute("screen"));
}

TEST_HARNESS_MAIN
