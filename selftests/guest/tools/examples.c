// SPDX-License-Identifier: GPL-2.0
/* The programs in examples/ */

#include "lib/harness.h"

LCD_TEST(the_countdown_ends_in_the_corner)
{
	attach("p8x2_4");
	EXPECT_STREQ("", shell("/tests/countdown"));
	EXPECT_GLASS("Done|      \\x010");
	EXPECT_STREQ("1f110a040a1f1f00", cell(6, 1));
}

LCD_TEST(the_sparkline_keeps_the_latest_numbers)
{
	attach("a00");
	EXPECT_STREQ("", shell("{ echo 99; seq 8; seq 8 -1 1; } | /examples/sparkline.py"));
	EXPECT_CONTAINS("Now 1|", glass());
	EXPECT_STREQ("000000000000001f", cell(0, 1));
	EXPECT_STREQ("ff", cell(7, 1));
	EXPECT_STREQ("0000000000001f1f", cell(14, 1));
}

LCD_TEST(the_sparkline_outlasts_the_bus)
{
	attach("pcf");
	fault("disconnect");
	EXPECT_STREQ("The panel does not answer; carrying on\n/dev/lcd: Input/output error",
		     shell("seq 3 | /examples/sparkline.py"));
	forgive();
}

#define COMPLETE "COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _lcdctl; echo ${COMPREPLY[@]}"

LCD_TEST(bash_completes_lcdctl)
{
	static const char *const cases[][2] = {
		{ "scr", "screenshot" }, { "-d fr", "front" }, { "--v", "--version" },
		{ "-d lcd set cursor b", "blink both" }, { "get marq", "marquee_ms" },
		{ "set charset eu", "european" }, { "print --f", "--file --follow" },
		{ "pages sy", "system" }, { "pages --da", "--dark-after" },
		{ "clear --r", "--row" }, { "glyph 0 file --n", "--name" },
		{ "run lcdctl-", "lcdctl-gpiod1" },
		{ "print -a c", "centre" }, { "print --al", "--align" }, { "glyph 0 hea", "heart" },
		{ "attach lcd2", "lcd2002 lcd2004" }, { "attach lcd2004 i2c", "i2c-0" },
		{ "attach lcd2004 i2c-0 0x", "0x27 0x3f" }, { "attach st7032i i2c-0 0x", "0x3e" },
		{ "attach --max-hz 100000 grove-rgb-", "grove-rgb-v5" },
		{ "detach i2c-0 0x27", "0x27" },
	};

	power_up("desk");
	attach("pwm");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_STREQ(cases[i][1],
			     shell("bash -c '. /lcdctl.bash; COMP_WORDS=(lcdctl %s); %s'",
				   cases[i][0],
				   COMPLETE));
}

/* Each command and option of the help, as the manual and the completion spell it */
LCD_TEST(the_man_page_and_the_completion_have_all_that_the_help_has)
{
	static const char words[] =
		"lcdctl help | sed '/^Modules/q' | grep -oE -e '--[a-z]+' -e '^  [a-z]+'";

	EXPECT_LT(25, atoi(shell("%s | wc -l", words)));
	EXPECT_STREQ("", shell("tr -d '\\\\' </lcdctl.1 >/tmp/man; for w in $(%s); do %s; done",
			       words,
			       "grep -L -e $w /tmp/man /lcdctl.bash | sed \"s/$/ lacks $w/\""));
}

TEST_HARNESS_MAIN
