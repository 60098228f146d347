// SPDX-License-Identifier: GPL-2.0
/* A mistake in panels.conf or in a command is reported, and harms nothing else. */

#include "attach.h"

#define BACK_KEYS "module = lcd2004\nbus = absent\naddr = 0x27\nwrap = 1\n"

LCD_TEST(a_damaged_header_does_not_join_two_sections)
{
	static const char *const headers[] = { "back]", "back] # a: b", "back", "(back)", "back:" };

	wire_up("loose_16x2");
	for (size_t i = 0; i < ARRAY_SIZE(headers); i++) {
		write_conf(text(FRONT "scroll = 1\n%s\n" BACK_KEYS, headers[i]));
		shell("lcdctl attach lcd1602 $at 0x27 label=front");
		EXPECT_CONTAINS(CONF ":6: ", shell("lcdctl apply"));
		EXPECT_STREQ("1\n0", shell("lcdctl get scroll; lcdctl get wrap"));
		EXPECT_STREQ("", shell("lcdctl detach --save -d front"));
		EXPECT_STREQ(text("%s\n" BACK_KEYS "end", headers[i]),
			     shell("sed 's/^#//' " CONF "; echo end"));
	}
}

LCD_TEST(a_typo_does_not_hide_a_section)
{
	static const char *const typos[] = { "contrst = 40", "contrast 40", "pin_rs = 2" };

	wire_up("loose_16x2");
	for (size_t i = 0; i < ARRAY_SIZE(typos); i++) {
		write_conf(text("[a]\n%s\nmodule = lcd1602\nbus = loose_16*\naddr = 0x27\n",
				typos[i]));
		shell("lcdctl attach lcd1602 $at 0x27 --save");
		EXPECT_STREQ("[a]", shell("grep '^\\[' " CONF));
		EXPECT_STREQ("", shell("lcdctl detach --save $at 0x27; grep -v '^#' " CONF));
	}
	write_conf(FRONT "contrst = 40\n");
	EXPECT_CONTAINS(":5: there is no key", shell("lcdctl attach lcd1602 $at 0x27 --save"));
}

LCD_TEST(a_section_whose_bus_is_absent_claims_no_panel)
{
	wire_up("loose_16x2");
	write_conf("[back]\n" BACK_KEYS);
	shell("lcdctl attach lcd1602 $at 0x27 label=back; lcdctl apply");
	EXPECT_STREQ("0", shell("lcdctl get wrap"));
}

LCD_TEST(detach_saves_only_what_it_has_done)
{
	wire_up("loose_16x2");
	wire_up("loose_gpios");
	write_conf(FRONT);
	shell("lcdctl attach lcd1602 loose_16x2_sim 0x27 label=front");
	shell("lcdctl attach lcd2004 $at pin_rw=9 label=front " PINS);
	EXPECT_CONTAINS("more than one panel", shell("lcdctl detach --save -d front"));
	EXPECT_EQ(1, shell_status);
	EXPECT_CONTAINS("[front]", read_file(CONF));

	EXPECT_CONTAINS("no panel called 'nonsense'", shell("lcdctl detach nonsense $at"));
	EXPECT_CONTAINS("is 20x4", shell("lcdctl detach lcd1602 $at"));
	EXPECT_CONTAINS("detach -d /dev/lcd1' first",
			shell("lcdctl attach lcd2004 $at label=b " PINS));
	EXPECT_STREQ("", shell("lcdctl detach lcd2004 $at"));

	/* The section's name finds its panel, although that has no label. */
	shell("lcdctl detach; lcdctl attach lcd1602 loose_16x2_sim 0x27");
	EXPECT_STREQ("", shell("lcdctl detach --save -d front; cat " CONF));
	EXPECT_STREQ("", leftovers());
}

LCD_TEST(a_repeated_attach_says_what_it_cannot_change)
{
	wire_up("loose_16x2");
	shell("lcdctl attach lcd1602 $at 0x27");
	EXPECT_CONTAINS("run 'sudo lcdctl detach",
			shell("lcdctl attach lcd1602 $at 0x27 alt_pins"));
	EXPECT_CONTAINS("gets the label 'panel'", shell("lcdctl attach lcd1602 $at 0x27 --save"));
	EXPECT_EQ(0, shell_status);
}

LCD_TEST(every_reader_of_the_file_reports_its_mistakes)
{
	static const char *const commands[] = {
		"apply -d lcd", "reset", "doctor -d lcd 2>/dev/null",
	};

	wire_up("loose_16x2");
	shell("lcdctl attach lcd1602 $at 0x27");
	write_conf("[lcd]\nwarp = 1\n[b]\n" BACK_KEYS "pin_rs = 2\n");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		EXPECT_CONTAINS(CONF ":2: there is no key", shell("lcdctl %s", commands[i]));
		EXPECT_EQ(1, shell_status);
		EXPECT_CONTAINS(CONF ":8: pin_rs", shell("lcdctl %s", commands[i]));
	}
	write_conf("[frnt]\n");
	EXPECT_STREQ("[frnt] is skipped: no panel is called 'frnt'", shell("lcdctl apply"));
}
