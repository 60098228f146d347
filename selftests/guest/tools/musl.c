// SPDX-License-Identifier: GPL-2.0
/* lcdctl as it is built for a small system: with musl, under BusyBox, and with no udev */

#include "attach/attach.h"

LCD_TEST(it_needs_no_glibc_and_no_udev)
{
	EXPECT_STREQ("0", shell("strings /usr/bin/lcdctl | grep -ci 'glibc\\|ld-linux'"));
	EXPECT_NE(0, access("/run/udev", F_OK));
}

static void draws(METADATA, const char *command, const char *rows)
{
	wire_up("loose_16x2");
	write_conf(FRONT "boot_message =\n");
	EXPECT_STREQ("[front] is /dev/lcd", shell("lcdctl apply"));
	EXPECT_STREQ("", shell("%s", command));
	EXPECT_EQ(0, shell_status);
	EXPECT_GLASS(rows);
}

#define DRAWS(name, ...) CHECKS(name, draws, __VA_ARGS__)

DRAWS(print, "lcdctl -d front print -a right 25°C ä", "            25\\xdfC|               \\xe1")
DRAWS(print_cp1252, "printf '25\\260' | lcdctl print -e CP1252", "25\\xdf")
DRAWS(print_utf_16, "printf '\\377\\376a\\0\\260\\0' | lcdctl print", "a\\xdf")
DRAWS(follow, "seq 3 | lcdctl print -F", "2|3")
DRAWS(clear, "lcdctl print a b; lcdctl clear -r 0", "|b")
DRAWS(marquee, "lcdctl marquee -n 1 -t 1 short", "|short")
DRAWS(bar, "lcdctl bar -r 0 -l 0123456789abc 100", "0123456789abc \\xff\\xff")
DRAWS(glyph, "lcdctl glyph 1 heart; lcdctl set -x row0 '\\1'", "\\x01")
DRAWS(run, "lcdctl run echo 25°C </dev/null", "25\\xdfC")
DRAWS(reset, "lcdctl big 12:45; lcdctl reset", "")

LCD_TEST(a_raw_panel_gets_the_nearest_letters)
{
	draws(_metadata, "lcdctl set charset raw; lcdctl run echo é─ </dev/null", "e-");
}

LCD_TEST(output_that_cannot_be_written_is_an_error)
{
	EXPECT_CONTAINS("No space", shell("lcdctl attach --list >/dev/full"));
	EXPECT_EQ(1, shell_status);
}

LCD_TEST(pages)
{
	shell("printf '#!/bin/sh\\necho $COLUMNS' >/tmp/page; chmod +x /tmp/page");
	draws(_metadata, "lcdctl pages --once --seconds=1 /tmp/page", "16");
}

#define SERIAL "lcdctl serial /tmp/port & until [ -e /tmp/port ]; do sleep 0.1; done; "

LCD_TEST(serial)
{
	draws(_metadata, SERIAL "printf '\\376X25\\260' >/tmp/port; sleep 1; kill $!; wait",
	      "25\\xdf");
}

LCD_TEST(reports)
{
	wire_up("loose_16x2");
	shell("lcdctl attach lcd1602 $at 0x27; lcdctl print Łódź");
	EXPECT_CONTAINS("\"row0\": \"Łódź\"", shell("lcdctl status --json"));
	EXPECT_CONTAINS("Łódź", shell("lcdctl screenshot"));
	EXPECT_CONTAINS("ok: ", shell("lcdctl -d lcd doctor"));
	EXPECT_CONTAINS("should show exactly this", shell("lcdctl test"));
	EXPECT_CONTAINS("there is no option --typo", shell("lcdctl print --typo"));
}

TEST_HARNESS_MAIN
