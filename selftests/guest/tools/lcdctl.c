// SPDX-License-Identifier: GPL-2.0
/* lcdctl, but for its doctor */

#include "lib/harness.h"

#define FULL "1-2-3-4-5-6-7abc"

static void draws(METADATA, const char *board, const char *command, const char *rows)
{
	attach(board);
	send("old\ntext");
	EXPECT_STREQ("", shell("%s", command));
	EXPECT_EQ(0, shell_status);
	EXPECT_GLASS(rows);
}

#define DRAWING(name, command, rows) CHECKS(name, draws, "a00", command, rows)

DRAWING(print_takes_arguments, "lcdctl print one '25°C'", "one|25\\xdfC")
DRAWING(print_replaces_the_screen, "echo one | lcdctl print", "one")
DRAWING(print_in_a_row_keeps_the_others, "lcdctl print -r 1 x", "old|x")
DRAWING(print_centres, "lcdctl print -a centre äö 'a\u0308\u200bガ  '",
	"       \\xe1\\xef|      \\xe1\\xb6\\xde")
DRAWING(print_counts_a_signs_cells, "lcdctl print -a right 21℃ 1⅛™",
	"            21\\xdfC|         1 1/8TM")
DRAWING(print_counts_by_the_rom, "lcdctl set charset st7032; lcdctl print -a right ™ ガ",
	"               \\x10|              \\xb6\\xde")
DRAWING(print_aligns_right, "lcdctl print --align=right -- -5 ''", "              -5")
DRAWING(print_keeps_text_as_text, "printf 'a\\033[2J\\b\\tb\\f' | lcdctl print", "a^H b^L")
DRAWING(print_obeys_escapes_if_asked, "printf 'ab\\033[5G\\1' | lcdctl print -x", "ab  \\x01")
DRAWING(a_negative_number_is_no_option, "lcdctl print -5°C -a right --:--",
	"            -5\\xdfC|           --:--")
DRAWING(clear_blanks_the_screen, "lcdctl clear", "")
DRAWING(clear_blanks_a_row, "lcdctl clear --row=0", "|text")
DRAWING(a_rows_device_stands_for_its_row, "lcdctl -d /dev/textlcd/row1 print x", "old|x")
DRAWING(a_rows_device_alone_is_enough,
	"chmod 666 /dev/textlcd/row0; " AS_NOBODY("lcdctl -d /dev/textlcd/row0 clear"), "|text")
DRAWING(a_row_never_wraps, "lcdctl set wrap 1; lcdctl print -r 0 $(seq -s- 7)abc", FULL "|text")

/* The command is quoted once more, so it has double quotes only. */
#define NO_LOCALE(command) "unshare -m sh -c 'mount -t tmpfs none /usr/lib/locale && " command "'"

DRAWING(print_needs_no_locale, NO_LOCALE("lcdctl print -a right \"25°C\u3000\" ガ"),
	"            25\\xdfC|              \\xb6\\xde")
DRAWING(wrapping_needs_no_locale, NO_LOCALE("lcdctl print -w \"0123456789 ab-äö-x\""),
	"0123456789 ab-|\\xe1\\xef-x")
DRAWING(escapes_need_no_locale, NO_LOCALE("lcdctl print -x ä"), "\\xe1")
DRAWING(run_needs_no_locale, NO_LOCALE("lcdctl run echo °a\u0308ガx </dev/null"),
	"\\xdf\\xe1\\xb6\\xdex")
CHECKS(raw_needs_no_locale, draws, "p16x2_4", NO_LOCALE("lcdctl run echo é </dev/null"), "e")

LCD_TEST(reports_need_no_locale)
{
	attach("a00");
	send("Łódź");
	EXPECT_CONTAINS("\"row0\": \"Łódź\"", shell(NO_LOCALE("lcdctl status --json")));
	EXPECT_CONTAINS("ok: ", shell(NO_LOCALE("lcdctl doctor a00")));
	EXPECT_CONTAINS("'é' needs", shell(NO_LOCALE("lcdctl set charset raw; lcdctl print é")));
}

static void leaves_the_cursor(METADATA, const char *command)
{
	attach("a00_20x4");
	send("\033[4;9H" TEXTLCD_SAVE_CURSOR "\033[3HRoom ");
	EXPECT_STREQ("", shell("%s", command));
	send("warm" TEXTLCD_RESTORE_CURSOR "x");
	EXPECT_STRNE("", attribute("row0"));
	EXPECT_STREQ("Room warm", attribute("row2"));
	EXPECT_STREQ("        x", attribute("row3"));
}

CHECKS(print_in_a_row_leaves_the_cursor, leaves_the_cursor, "lcdctl print -r 0 12:00 b")
CHECKS(bar_in_a_row_leaves_the_cursor, leaves_the_cursor, "lcdctl bar -r 0 50")
CHECKS(big_in_a_row_leaves_the_cursor, leaves_the_cursor, "lcdctl big -r 0 12")
CHECKS(marquee_in_a_row_leaves_it, leaves_the_cursor, "lcdctl marquee -r0 -n1 $(seq -s- 12)")

static void restores_the_cursor(METADATA, const char *command)
{
	attach("a00");
	shell("chmod 666 /dev/lcd");
	send("\nRoom ");
	EXPECT_STREQ("", shell("%s", command));
	send("warm");
	EXPECT_GLASS("a b|Room warm");
}

CHECKS(escapes_in_a_row_restore_it, restores_the_cursor, "printf 'a\\033[Cb' | lcdctl print -xr0")
CHECKS(the_device_alone_is_enough, restores_the_cursor, AS_NOBODY("lcdctl print -r 0 \"a b\""))

#define FILE_SHOWS(name, bytes, options)						\
	DRAWING(name, "printf '" bytes "' >/tmp/f; lcdctl print -a right -f /tmp/f " options,	\
	      "              a\\xe1|               b")

FILE_SHOWS(a_file_in_utf8, "aä\\nb\\n", "")
FILE_SHOWS(a_file_with_a_mark_and_crlf, "\\357\\273\\277aä\\r\\nb\\r\\n\\r\\n", "")
FILE_SHOWS(a_file_with_cr_and_decomposed_accents, "aa\u0308 \\rb", "")
FILE_SHOWS(a_file_in_utf16le, "\\377\\376a\\0\\344\\0\\r\\0\\n\\0b\\0", "")
FILE_SHOWS(a_file_in_utf16be, "\\376\\377\\0a\\0\\344\\0\\n\\0b", "")
FILE_SHOWS(a_file_in_utf16_without_a_mark, "a\\0\\344\\0\\n\\0b\\0", "")
FILE_SHOWS(a_file_in_a_code_page, "a\\344\\r\\nb\\r\\n\\032", "--encoding=CP1252")

LCD_TEST(print_does_not_flicker)
{
	attach("a00");
	shell("lcdctl print 'same 1' same");
	reset_counters();
	shell("lcdctl print 'same 2' same");
	EXPECT_EQ(1, sim("ddram_writes"));
}

LCD_TEST(print_says_what_it_cuts)
{
	attach("a00");
	EXPECT_CONTAINS("first 2 of 3 lines", shell("lcdctl print a b c"));
	EXPECT_CONTAINS("line 1 is cut to 16", shell("lcdctl print 0123456789abcdeガ"));
	EXPECT_GLASS("0123456789abcde");
}

static void refuses(METADATA, const char *board, const char *command, int status,
		    const char *advice)
{
	attach(board);
	send("kept");
	EXPECT_CONTAINS(advice, shell("%s", command));
	EXPECT_EQ(status, shell_status);
	EXPECT_GLASS("kept");
}

#define FAILS_WITH(name, command, advice)	CHECKS(name, refuses, "a00", command, 1, advice)
#define MISUSE(name, command, advice)	CHECKS(name, refuses, "a00", command, 2, advice)

FAILS_WITH(an_unknown_encoding_is_named, "printf 'a\\n\\344' | lcdctl print",
	   "line 2: byte 0xe4 is not valid UTF-8; name the encoding")
FAILS_WITH(a_missing_file_is_named, "lcdctl print -f /none", "cannot read /none: No such file")
FAILS_WITH(an_endless_file_is_refused, "lcdctl print -f /dev/zero", "File too large")
FAILS_WITH(no_contrast_hardware, "lcdctl set contrast 5", "no contrast hardware; turn its trimmer")
FAILS_WITH(a_bad_value_gets_the_good_ones, "lcdctl set cursor on", "off, underline, blink or both")
FAILS_WITH(a_decimal_glyph_is_sent_to_its_command, "lcdctl set glyph0 4,14,31,4,4,4,4,0",
	   "'lcdctl glyph' takes decimal rows")
FAILS_WITH(a_read_only_attribute, "lcdctl set rows 1", "rows is read-only")
FAILS_WITH(no_such_label, "lcdctl -d back status",
	   "these are the panels and their labels:\n  /dev/lcd")
FAILS_WITH(no_such_path, "lcdctl -d /dev/lcd7 status", "lcdctl doctor")
FAILS_WITH(not_a_panel, "lcdctl -d /dev/null print x", "not driven by textlcd")
FAILS_WITH(no_permission_to_write, AS_NOBODY("lcdctl print x"), "sudo adduser $USER lcd")
FAILS_WITH(no_permission_to_set, AS_NOBODY("lcdctl set wrap 1"), "sudo adduser $USER lcd")
FAILS_WITH(big_digits_that_do_not_fit, "lcdctl big 12345", "needs 19 columns")
FAILS_WITH(a_glyph_that_is_too_wide, "echo '######' | lcdctl glyph 0 -",
	   "row 1 of the glyph is wider")
FAILS_WITH(a_glyph_with_a_bad_number, "lcdctl glyph 0 1,0x1g",
	   "'0x1g' in the glyph is not a number")
FAILS_WITH(a_glyph_that_is_too_tall, "lcdctl glyph 0 1,2,3,4,5,6,7,8,9", "does not take 9 rows")
FAILS_WITH(an_unknown_glyph, "lcdctl glyph 0 hart", "lcdctl glyph --list")
MISUSE(no_command, "lcdctl", "Try 'lcdctl --help'")
MISUSE(an_unknown_command, "lcdctl draw", "no command 'draw'")
MISUSE(an_unknown_option, "lcdctl print -z", "goes after '--'")
MISUSE(an_option_of_another_command, "lcdctl print --json", "print does not take --json")
MISUSE(an_unknown_attribute, "lcdctl get ../dev", "no attribute")
MISUSE(a_row_off_the_panel, "lcdctl print -r 2 x", "--row must be from 0 to 1")
MISUSE(two_rows_at_once, "lcdctl -d /dev/textlcd/row1 clear -r 0", "is row 1, but --row is 0")
MISUSE(a_rows_device_is_no_attribute, "lcdctl get textlcd-row0", "no attribute")
MISUSE(a_bar_out_of_range, "lcdctl bar nan", "from 0 to 100")
MISUSE(a_letter_in_big_digits, "lcdctl big 1a", "not 'a'")
CHECKS(a_raw_panel_needs_its_rom_named, refuses, "p16x2_4", "lcdctl print é", 1, "set charset a00")

LCD_TEST(a_refusal_is_short_whatever_the_argument)
{
	static const char *const uses[] = {
		"", "-d", "status -d", "get", "set wrap", "bar", "big", "glyph", "print -f",
		"print -a", "print x -e", "pages", "run", "serial", "test", "doctor",
	};
	static const char *const arguments[] = { "yes x | tr -d '\\n'", "yes x" };

	attach("a00");
	for (size_t i = 0; i < ARRAY_SIZE(uses) * ARRAY_SIZE(arguments); i++) {
		const char *use = uses[i / ARRAY_SIZE(arguments)];
		int size = atoi(shell("lcdctl %s \"$(%s | head -c 20000)\" 2>&1 </dev/null | wc -c",
				      use, arguments[i % ARRAY_SIZE(arguments)]));

		EXPECT_TRUE(size > 0 && size < 500)
			TH_LOG("'lcdctl %s' said %d bytes", use, size);
	}
	EXPECT_CONTAINS("x'; 'lcdctl status' lists them",
			shell("lcdctl get $(yes x | tr -d '\\n' | head -c 20000)"));
}

LCD_TEST(only_a_file_in_a_panels_place_is_to_be_removed)
{
	static const char *const paths[] = {
		"/dev/stdout", "/dev/notes", "/dev/lcd1.txt", "/dev/lcd2", "/dev/lcd3", "/dev/pts",
	};

	attach("a00");
	shell("cd /dev; ln -s /proc/self/fd/1 stdout; touch notes lcd1.txt; %s",
	      "mkdir lcd2; ln -s notes lcd3");
	for (size_t i = 0; i < ARRAY_SIZE(paths); i++)
		EXPECT_STREQ(text("lcdctl: %s is not a device", paths[i]),
			     shell("lcdctl -d %s print x >/tmp/out", paths[i]));
	EXPECT_STREQ("0", shell("lcdctl doctor a00 | grep -c 'sudo rm '"));
	shell("cd /dev; rm -r notes lcd1.txt lcd2 lcd3");
}

LCD_TEST(get_and_set_reach_every_attribute)
{
	attach("pwm");
	EXPECT_STREQ("", shell("cd %s; for f in $(find * -maxdepth 0 -type f | %s); do %s; done",
			       attribute_path(""), "grep -vx -e dev -e uevent",
			       "lcdctl get $f | cmp - $f"));
	shell("lcdctl set cursor both; lcdctl set cursor_position 3 1; lcdctl set contrast 100");
	EXPECT_STREQ("both 3 1", cursor());
	EXPECT_EQ(0, sim("v0"));
	shell("lcdctl glyph 1 heart; lcdctl set glyph1 ''");
	EXPECT_STREQ("", attribute("glyph1"));
}

LCD_TEST(set_takes_words_and_units)
{
	static const char *const cases[][3] = {
		{ "backlight", "off", "0" }, { "backlight", "ON", "100" },
		{ "backlight", "false", "0" }, { "contrast", "40%", "40" },
		{ "display", "off", "0" }, { "wrap", "true", "1" },
		{ "cursor", "blink", "blink" }, { "cursor", "0", "off" },
		{ "marquee_ms", "300ms", "300" }, { "marquee_ms", "off", "0" },
		{ "refresh_ms", "30 s", "30000" }, { "backlight_timeout_ms", "5min", "300000" },
		{ "backlight_timeout_ms", "never", "0" }, { "row0", "off", "off" },
	};

	attach("pwm");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_STREQ("", shell("lcdctl set %s %s", cases[i][0], cases[i][1]));
		EXPECT_STREQ(cases[i][2], attribute(cases[i][0]));
	}
	EXPECT_CONTAINS("0 to 100, on or off, not '101%'", shell("lcdctl set backlight 101%%"));
	EXPECT_CONTAINS("not '99999999min'", shell("lcdctl set refresh_ms 99999999min"));
}

LCD_TEST(an_attribute_that_lcdctl_has_never_heard_of_is_there_too)
{
	attach("a00");
	EXPECT_STREQ("", shell("cd %s; mkdir /tmp/copy; cp charset columns rows /tmp/copy; %s",
			       attribute_path(""),
			       "echo 7 >/tmp/copy/novel; mount -o bind /tmp/copy ."));
	EXPECT_CONTAINS("\nnovel             7", shell("lcdctl status"));
	EXPECT_STREQ("8", shell("lcdctl set novel 8; lcdctl get novel"));
	EXPECT_STREQ("columns\nrows\ncharset\nnovel", shell("lcdctl set --list"));
	/* The copy has no row devices, as with an older module. */
	EXPECT_STREQ("0", shell("lcdctl status | grep -c row_devices"));
	EXPECT_STREQ("", shell("umount %s", attribute_path("")));
}

LCD_TEST(the_charsets_that_are_listed_are_the_drivers)
{
	const char *names;

	power_up("spare");
	bind_device("textlcd", "unknown_rom");
	names = strstr(kernel_log("unknown_rom"), "must be ");
	probe();
	EXPECT_STREQ(names, text("must be %s or raw\n",
				 shell("lcdctl set --list charset | sed 1d | xargs | %s",
				       "sed 's/ /, /g'")));
}

LCD_TEST(a_row_reads_whole_with_glyph_0_in_it)
{
	attach("a00");
	send("a\0b");
	EXPECT_STREQ("a0b", shell("lcdctl get row0 | tr '\\0' 0"));
	EXPECT_CONTAINS("\"row0\": \"a\\u0000b\"", shell("lcdctl status --json"));
}

LCD_TEST(help_and_the_version_need_no_panel)
{
	EXPECT_STREQ("", shell("lcdctl help >/tmp/help; lcdctl --help | cmp - /tmp/help"));
	EXPECT_CONTAINS("Usage: lcdctl", read_file("/tmp/help"));
	EXPECT_STREQ("1", shell("lcdctl --version | grep -cE '^lcdctl [0-9]+[.][0-9]+[.][0-9]+$'"));
}

LCD_TEST(status_is_for_people_and_for_programs)
{
	attach("pwm");
	set_attribute("shutdown_message", "\f\"Tschüß\"\\\xff");
	EXPECT_CONTAINS("\nlabel             front panel\ncolumns           16\n",
			shell("lcdctl status"));
	EXPECT_STREQ("[16, 'front panel', 50, '\\x0c\"Tsch\\xfc\\xdf\"\\\\\\xff']",
		     shell("lcdctl status --json | python3 -c '%s; %s' %s",
			   "import json, sys; status = json.load(sys.stdin.buffer)",
			   "print(ascii([status[key] for key in sys.argv[1:]]))",
			   "columns label contrast shutdown_message"));
}

LCD_TEST(status_prints_only_valid_text_and_no_control)
{
	attach("a00");
	/* Beyond Unicode, a surrogate, an overlong NUL, CSI and DEL */
	set_attribute("shutdown_message", "\xf4\x90\x80\x80 \xed\xa0\x80 \xc0\x80 \xc2\x9b \x7f");
	EXPECT_CONTAINS("\\u00f4\\u0090\\u0080\\u0080 \\u00ed\\u00a0\\u0080 ",
			shell("lcdctl status"));
	EXPECT_CONTAINS(" \\u00c0\\u0080 \\u009b \\u007f", shell("lcdctl status"));
	EXPECT_STREQ("", shell("lcdctl status --json | python3 -c '%s'",
			       "import json, sys; json.load(sys.stdin.buffer)"));
}

LCD_TEST(a_panel_is_picked_by_path_name_or_label)
{
	attach("p8x1_4");
	attach("pwm");
	shell("ln -sf /dev/lcd1 /tmp/link");
	EXPECT_STREQ("16\n16\n16\n8",
		     shell("for d in /tmp/link lcd1 'front panel' lcd; do %s; done",
			   "lcdctl -d \"$d\" get columns"));
	EXPECT_CONTAINS("lcd1\nrow_devices       /dev/textlcd/lcd1-row0 /dev/textlcd/lcd1-row1",
			shell("lcdctl -d /dev/textlcd/lcd1-row1 status"));
}

LCD_TEST(a_screenshot_is_text)
{
	attach("a00");
	send("Łódź\7\n25\xdf");
	EXPECT_STREQ("Łódź▒           \n25°             ", shell("lcdctl screenshot"));
}

static void defines_heart(METADATA, const char *command)
{
	attach("a00");
	send("\3");
	EXPECT_STREQ("", shell("%s", command));
	EXPECT_STREQ(HEART, cell(0, 0));
	EXPECT_STREQ(".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....",
		     shell("lcdctl glyph 3"));
}

#define HEART_FROM(name, file) CHECKS(name, defines_heart, "printf '" file "' | lcdctl glyph 3 -")

CHECKS(a_glyph_by_name, defines_heart, "lcdctl glyph 3 heart")
CHECKS(a_glyph_as_shown, defines_heart, "lcdctl glyph heart >/tmp/f; lcdctl glyph 3 /tmp/f")
HEART_FROM(a_glyph_from_loose_art, "\\r\\n X X\\r\\nXXXXX\\r\\nXXXXX  \\r\\n XXX\\r\\n  X\\r\\n")
HEART_FROM(a_glyph_from_an_arduino_array,
	   "byte h[8] = { // 1, 2\\n B00000,\\n B01010, B11111, B11111, B1110, B100, B0,\\n};")
HEART_FROM(a_glyph_from_a_c_array, "/* {x} */ u8 h[] = {0x00,0x0A,0b11111,31,0xe,0b100,0,0};")

LCD_TEST(a_short_glyph_is_padded_for_the_tall_font)
{
	attach("tall_4");
	shell("lcdctl glyph 1 heart");
	send("\2");
	EXPECT_STREQ(HEART "000000", cell(0, 0));
}

LCD_TEST(a_bar_is_exact_to_the_dot)
{
	attach("a00");
	send("kept");
	shell("lcdctl bar --label=Disk 40%%");
	EXPECT_GLASS("kept|Disk \\xff\\xff\\xff\\xff\\x00");
	EXPECT_STREQ("1818181818181818", cell(9, 1));
	shell("lcdctl bar -r 0 100; lcdctl bar 0");
	EXPECT_STREQ("████████████████\n                ",
		     readout());
	EXPECT_STREQ("ff", cell(15, 0));
}

LCD_TEST(big_digits_take_two_rows_or_four)
{
	attach("a00");
	shell("lcdctl big 12:40");
	EXPECT_STREQ("  █ 〓〓█·█▂█ █▔█ \n  █ █▂▂·  █ █▂█ ",
		     readout());
	EXPECT_STREQ("1f1f000000001f1f", cell(4, 0));
	attach("a00_20x4");
	shell("lcdctl -d lcd1 big -7.5");
	EXPECT_STREQ("    ▔▔█ █▔▔         \n▂▂▂   █ █▂▂         \n"
		     "      █   █         \n      █.▂▂█         ", readout());
}

LCD_TEST(a_marquee_moves_one_row)
{
	attach("p8x2_4");
	send("still");
	shell("lcdctl marquee -t 1000 -n 1 0123456789 >/dev/null 2>&1 &");
	sleep_ms(2600);
	EXPECT_GLASS("still|23456789");
	sleep_ms(6000);
	EXPECT_GLASS("still|89   012");
	sleep_ms(6000);
	EXPECT_GLASS("still|01234567");
	EXPECT_STREQ("", shell("ps | grep 'm[a]rquee'"));
	EXPECT_STREQ("", shell("lcdctl marquee -r 0 fits"));
	EXPECT_GLASS("fits|01234567");
}

LCD_TEST(the_test_pattern_reveals_a_wrong_size)
{
	attach("p16x4_4");
	EXPECT_CONTAINS("  D23456789012345>\n", shell("lcdctl test"));
	EXPECT_GLASS("A23456789012345>|B23456789012345>|C23456789012345>|D23456789012345>");
}

LCD_TEST(the_rom_test_sends_bare_codes_and_keeps_the_charset)
{
	attach("a00");
	EXPECT_CONTAINS("lcdctl set charset cyrillic", shell("lcdctl test rom"));
	EXPECT_GLASS("\\x5c \\x7e \\xb1 \\xdf \\xe5");
	EXPECT_STREQ("a00", attribute("charset"));
}

LCD_TEST(the_rom_test_keeps_the_charset_when_it_fails)
{
	attach("pcf");
	set_attribute("charset", "a02");
	fault("disconnect");
	EXPECT_CONTAINS("does not answer", shell("lcdctl test rom"));
	EXPECT_STREQ("a02", attribute("charset"));
	forgive();
}

LCD_TEST(the_rom_test_fits_on_eight_columns)
{
	attach("p8x2_4");
	EXPECT_CONTAINS("£   lcdctl set charset st7032", shell("lcdctl test rom"));
	EXPECT_GLASS("\\x5c \\x7e \\xb1 \\xdf\\xe5");
}

TEST_HARNESS_MAIN
