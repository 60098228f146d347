// SPDX-License-Identifier: GPL-2.0
/* panels.conf: how it is read and applied */

#include <sys/inotify.h>

#include "attach.h"

static void on_board(const char *board)
{
	snprintf(panel.board, sizeof(panel.board), "%s", board);
}

static const char *values(const char *label, const char *names)
{
	return shell("cd $(dirname $(grep -lx '%s' /sys/class/misc/lcd*/label)); cat %s", label,
		     names);
}

LCD_TEST(the_first_format_is_still_read)
{
	wire_up("loose_20x4");
	power_up("loose_alt_pcf");
	power_up("two_chips");
	power_up("loose_grove_rgb");
	shell("lcdctl apply /samples/first-format.conf");
	EXPECT_EQ(0, shell_status);

	EXPECT_GLASS("");
	EXPECT_STREQ("ff8000", values("colour", "backlight_color"));
	on_board("loose_20x4");
	EXPECT_GLASS("Starting...|25\\xdfC AB");
	EXPECT_STREQ("20\n60000\n\fSafe to\nunplug\n1\n" HEART,
		     values("front",
			    "columns backlight_timeout_ms shutdown_message scroll glyph0"));
	on_board("loose_alt_pcf");
	EXPECT_GLASS("Room #5");
	EXPECT_STREQ(" a ; b # c \n1000\n1",
		     values("back door", "shutdown_message marquee_ms wrap"));
	on_board("two_chips");
	EXPECT_EQ('L', *glass());
	EXPECT_EQ(0, sim("light"));
	EXPECT_STREQ("a02", values("wired", "charset"));
}

LCD_TEST(a_second_run_disturbs_nothing)
{
	wire_up("loose_16x2");
	write_conf(FRONT "backlight_timeout_ms = 100\nwrap = 0\n[lcd]\nwrap = 1\n");
	EXPECT_STREQ("[front] is /dev/lcd", shell("lcdctl apply"));
	shell("lcdctl print kept; lcdctl set refresh_ms 0");
	sleep_ms(1000);
	reset_counters();
	EXPECT_STREQ("", shell("lcdctl apply"));
	EXPECT_EQ(0, sim("i2c_transfers"));
	EXPECT_EQ(0, sim("light"));
	EXPECT_GLASS("kept");

	write_conf(FRONT "rom = a02\n");
	EXPECT_CONTAINS("[front] is there with other parameters", shell("lcdctl apply"));
	EXPECT_GLASS("kept");
}

static bool apply_writes_an_attribute(void)
{
	int watch = inotify_init1(IN_NONBLOCK);
	char events[4096];
	bool written;

	inotify_add_watch(watch, "/sys/class/misc/lcd/", IN_CLOSE_WRITE);
	shell("lcdctl apply");
	written = read(watch, events, sizeof(events)) > 0;
	close(watch);
	return written;
}

LCD_TEST(a_value_that_is_spelt_otherwise_is_not_written_again)
{
	wire_up("loose_grove_rgb");
	shell("lcdctl attach grove-rgb $at 0x3e");
	write_conf("[lcd]\nbacklight_color = FF8000\nglyph0 = 0, 0x0A,1f,1f,e,4,0,0\nscroll = on\n"
		   "row0 = \"a \"\nalert_ms = 0900\ncursor_position = 1  1\n");
	EXPECT_TRUE(apply_writes_an_attribute());
	EXPECT_EQ(0, shell_status);
	EXPECT_FALSE(apply_writes_an_attribute());
}

LCD_TEST(a_row_is_not_compared_with_another_screen)
{
	wire_up("a00");
	probe();
	write_conf("[lcd]\nrow0 = same\n");
	shell("lcdctl clear; lcdctl alert same; lcdctl apply; lcdctl alert --clear");
	EXPECT_GLASS("same");
}

LCD_TEST(hotplug_leaves_the_other_panels_alone)
{
	wire_up("loose_16x2");
	write_conf(FRONT "wrap = 1\n[back]\nwrap = 1\n" ON_GPIOS);
	EXPECT_CONTAINS("[front] is /dev/lcd\n[back] is skipped: no GPIO chip is called 'loose",
			shell("lcdctl apply --missing"));
	EXPECT_EQ(0, shell_status);
	shell("lcdctl set wrap 0");

	for (int round = 0; round < 2; round++) {
		power_up("loose_gpios");
		EXPECT_STREQ("[back] is /dev/lcd1",
			     shell("lcdctl apply --missing & lcdctl apply --missing; wait"));
		EXPECT_STREQ("", shell("lcdctl -d lcd1 apply"));
		EXPECT_STREQ("0\n1", shell("cat /sys/class/misc/lcd*/wrap"));
		unbind_device("hd44780-sim", "loose_gpios_sim");
	}
	EXPECT_STREQ("1", shell("lcdctl -d lcd apply; lcdctl get wrap"));
}

LCD_TEST(the_file_is_read_as_people_save_it)
{
	static const char *const files[] = {
		"\xef\xbb\xbf[lcd]\r\nshutdown_message = a b\r\n",
		"[lcd]\rshutdown_message = a b\r",
		"  [ LCD ] ; c\n\twrap = 0\n\tShutdown_Message\t=\t\"a b\" # \"c\"",
		"[lcd]\nshutdown-message: “a b”\n",
		"[lcd]\nshutdown_message\u00a0=\u00a0a b\u00a0\n# caf\xe9\n",
	};
	static const char utf16[] = "\xff\xfe[\0l\0c\0d\0]\0\n\0w\0r\0a\0p\0=\0y\0";

	wire_up("a00");
	probe();
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		write_conf(files[i]);
		set_attribute("shutdown_message", "x");
		EXPECT_STREQ("", shell("lcdctl apply"));
		EXPECT_STREQ("a b", attribute("shutdown_message"));
	}
	ASSERT_EQ(0, write_file(CONF, utf16, sizeof(utf16) - 1));
	EXPECT_STREQ("1", shell("lcdctl apply; lcdctl get wrap"));
}

LCD_TEST(text_stays_whole_and_is_never_run)
{
	wire_up("a00");
	probe();
	write_conf(text("# %0999d\n[lcd]\nshutdown_message = %01000d\n", 1, 2));
	EXPECT_STREQ("", shell("lcdctl apply"));
	EXPECT_STREQ(text("%01000d", 2), attribute("shutdown_message"));

	write_conf("[lcd]\nshutdown_message = $(touch /tmp/ran);`id` ;) %n\n");
	EXPECT_STREQ("", shell("lcdctl apply"));
	EXPECT_STREQ("$(touch /tmp/ran);`id` ;) %n", attribute("shutdown_message"));
	EXPECT_NE(0, access("/tmp/ran", F_OK));

	write_conf("[lcd]\nshutdown_message = Bye ; see you\n");
	EXPECT_CONTAINS(":2: a comment ends the message after 'Bye'", shell("lcdctl apply"));
}

LCD_TEST(each_mistake_has_its_line_and_the_other_sections_apply)
{
	static const char *const expected[] = {
		":1: a key must come after a [section]",
		":4: there is no key 'adr'; the nearest is addr",
		":5: this is neither",
		":7: there is no module 'lcd2040'; the nearest is lcd20",
		":8: a section's name must be between",
		":10: [c] needs a bus",
		":16: pin_rs: pin 2 is pin_en too",
		":18: there is no key 'contast'; the nearest is contrast",
		":19: alt_pins is for attaching",
		":20: marquee_ms must be 0, or 50 and up, not '5'",
		":21: '\\q' is no escape",
	};
	char *report;

	wire_up("loose_16x2");
	write_conf("wrap = 1\n[a]\nmodule = lcd1602\nadr = 0x27\nnonsense\n"
		   "[b]\nmodule = lcd2040\n[lcd\nwrap = 1\n[c]\nmodule = lcd1602\n"
		   "[d]\nmodule = lcd1602\nbus = absent\naddr = 0x27\npin_rs = 2\n"
		   "[lcd]\ncontast = 1\nalt_pins = 1\nmarquee_ms = 5\nshutdown_message = \\q\n"
		   FRONT "scroll = 1\n");
	report = strdup(shell("lcdctl apply"));
	EXPECT_EQ(1, shell_status);
	for (size_t i = 0; i < ARRAY_SIZE(expected); i++)
		EXPECT_CONTAINS(text(CONF "%s", expected[i]), report);
	EXPECT_STREQ("1\n0", values("front", "scroll wrap"));
	free(report);
}

LCD_TEST(a_file_that_cannot_be_used_is_refused_whole)
{
	wire_up("loose_16x2");
	EXPECT_STREQ("", shell("lcdctl apply"));
	EXPECT_EQ(0, shell_status);
	EXPECT_CONTAINS("cannot read /absent", shell("lcdctl apply /absent"));
	EXPECT_CONTAINS("larger than 64 KiB", shell("lcdctl apply /dev/zero"));
	write_conf(FRONT);
	EXPECT_CONTAINS("is not plain text", shell("printf '\\0' >>" CONF "; lcdctl apply"));
	EXPECT_STREQ("", leftovers());
}

LCD_TEST(a_pattern_that_two_buses_match_writes_to_neither)
{
	wire_up("loose_16x2");
	power_up("loose_20x4");
	write_conf("[a]\nmodule = lcd1602\nbus = loose*\naddr = 0x27\n");
	EXPECT_CONTAINS(":3: more than one I2C bus", shell("lcdctl apply"));
	EXPECT_STREQ("", leftovers());
}
