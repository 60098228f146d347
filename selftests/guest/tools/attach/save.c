// SPDX-License-Identifier: GPL-2.0
/* --save, and what reset and set have to do with panels.conf */

#include "attach.h"

LCD_TEST(attach_saves_what_brings_the_panel_back)
{
	wire_up("loose_alt_pcf");
	shell("lcdctl attach lcd1602 $at 0x27 alt_pins 'boot_message=a ; \"b\"\\nc'");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd1602 %d 0x27 alt_pins %s 2>/dev/null",
				       bus_number(),
				       "'boot_message=a ; \"b\"\\nc' --save --max-hz=100000"));
	EXPECT_STREQ("[panel]\nmodule = lcd1602\nbus = loose_alt_pcf_sim\naddr = 0x27\n"
		     "boot_message = 'a ; \\\"b\\\"\\nc'\nalt_pins = on\nbus_max_hz = 100000",
		     read_file(CONF));
	EXPECT_STREQ("[panel] is /dev/lcd", shell("lcdctl detach; lcdctl apply"));
	EXPECT_GLASS("a ; \"b\"|c");
	EXPECT_STREQ("100000", shell("lcdctl -d panel get bus_max_hz"));
}

LCD_TEST(gpios_are_saved_by_their_chips_labels)
{
	wire_up("loose_gpios");
	shell("chip=$(lcdctl scan | awk '/loose_gpios/ { print $1 }'); %s",
	      "lcdctl attach lcd2004 $chip pin_rw=$chip:9 label=top --save " PINS);
	EXPECT_CONTAINS("[top]\nmodule = lcd2004\nbus = loose_gpios_sim\n", read_file(CONF));
	EXPECT_CONTAINS("\npin_rw = loose_gpios_sim:9", read_file(CONF));
	EXPECT_STREQ("", shell("lcdctl apply"));
	EXPECT_STREQ("[top] is /dev/lcd", shell("lcdctl detach; lcdctl apply"));
	EXPECT_CONTAINS("is /dev/lcd, 20x4, attached on GPIOs", shell("lcdctl doctor | grep ^ok"));
	EXPECT_STREQ("", shell("lcdctl detach $at --save; cat " CONF));
	EXPECT_STREQ("", leftovers());
}

LCD_TEST(saving_keeps_the_rest_of_the_file)
{
	wire_up("loose_16x2");
	write_conf("\xef\xbb\xbf# top\r\n[mine] ; why\r\n  module = lcd2004\r\nbus = loose_16*\r\n"
		   "addr = 0x27\r\nrom = a02\r\nWrap=0 # note\r\n\r\n# next\r\n[lcd5]\r\nwrap = 1");
	shell("mv " CONF " /etc/textlcd/real; chmod 640 /etc/textlcd/real; ln -s real " CONF);
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd1602 'loose_16*' 0x27 --save"));
	EXPECT_STREQ("", shell("lcdctl -d mine set --save wrap 1; %s",
			       "lcdctl set -x --save shutdown_message '\\fBye\\x1b'"));
	EXPECT_STREQ("\xef\xbb\xbf# top\r\n[mine] ; why\r\n  module = lcd1602\r\n"
		     "bus = loose_16*\r\naddr = 0x27\r\n#rom = a02\r\nwrap = 1 # note\r\n"
		     "shutdown_message = \\fBye\\x1b\r\n\r\n# next\r\n[lcd5]\r\nwrap = 1",
		     read_file(CONF));

	EXPECT_STREQ("", shell("lcdctl detach $at 0x27 --save"));
	EXPECT_STREQ("\xef\xbb\xbf# top\r\n; why\r\n#rom = a02\r\n# note\r\n\r\n# next\r\n"
		     "[lcd5]\r\nwrap = 1", read_file(CONF));
	EXPECT_STREQ("640", shell("test -L " CONF " && stat -Lc %%a " CONF));
}

LCD_TEST(a_section_can_be_removed_when_its_panel_is_away)
{
	wire_up("loose_16x2");
	write_conf(FRONT "[gone]\nmodule = lcd1602\nbus = absent\naddr = 0x27\noops\n[lcd]\n");
	EXPECT_STREQ("", shell("lcdctl detach $at 0x27 --save && lcdctl -d gone detach --save"));
	EXPECT_STREQ("#oops\n[lcd]", read_file(CONF));
	EXPECT_CONTAINS("nothing is attached", shell("lcdctl detach $at 0x27 --save"));
}

LCD_TEST(a_message_comes_back_as_it_was_saved)
{
	static const char *const messages[] = {
		"“Bye”", " a ", "# it's \"x\" ; \\", "\xff", "",
	};

	wire_up("a00");
	probe();
	for (size_t i = 0; i < ARRAY_SIZE(messages); i++) {
		setenv("message", messages[i], 1);
		EXPECT_STREQ("", shell("lcdctl set --save shutdown_message \"$message\""));
		EXPECT_STREQ("", shell("lcdctl reset"));
		EXPECT_STREQ(messages[i], attribute("shutdown_message"));
	}
}

LCD_TEST(what_fails_is_not_saved)
{
	wire_up("loose_16x2");
	write_conf("# mine\n");
	EXPECT_CONTAINS("no answer", shell("lcdctl attach lcd1602 $at 0x3f --save"));
	shell("lcdctl attach lcd1602 $at 0x27");
	EXPECT_CONTAINS("is in use", shell("lcdctl attach lcd2004 $at 0x27 --save"));
	EXPECT_CONTAINS("must be", shell("lcdctl set marquee_ms 5 --save"));
	EXPECT_CONTAINS("use sudo", shell(AS_NOBODY("lcdctl set wrap 1 --save")));
	EXPECT_STREQ("# mine", read_file(CONF));
}

LCD_TEST(a_full_disk_loses_nothing)
{
	wire_up("a00");
	probe();
	shell("mkdir /etc/textlcd; mount -t tmpfs -o size=16k none /etc/textlcd");
	write_conf("# mine\n");
	shell("cat /dev/zero >/etc/textlcd/filler");
	EXPECT_CONTAINS("not saved: cannot save in " CONF ": No space",
			shell("lcdctl set wrap 1 --save"));
	EXPECT_EQ(1, shell_status);
	EXPECT_STREQ("# mine\nfiller\npanels.conf", shell("cat " CONF "; ls /etc/textlcd"));
	shell("umount /etc/textlcd");
}

LCD_TEST(saves_at_the_same_time_all_count)
{
	wire_up("a00");
	probe();
	EXPECT_STREQ("", shell("for i in $(seq 0 7); do lcdctl set --save glyph$i %s & done; wait",
			       HEART));
	EXPECT_STREQ("8\n9", shell("grep -c ^glyph " CONF "; wc -l <" CONF));
}

LCD_TEST(set_takes_escapes_only_if_asked)
{
	wire_up("a00");
	probe();
	EXPECT_STREQ("", shell("lcdctl set -x shutdown_message '\\fSafe to\\nunplug\\\\'"));
	EXPECT_STREQ("\fSafe to\nunplug\\", attribute("shutdown_message"));
	EXPECT_CONTAINS("'set -x'", shell("lcdctl set shutdown_message '\\fa'"));
	EXPECT_EQ(0, shell_status);
	EXPECT_CONTAINS("is no escape", shell("lcdctl set --escapes shutdown_message 'a\\'"));
	EXPECT_STREQ("\\fa", attribute("shutdown_message"));
}

/* Not every board has all of these. */
#define DISTURB "cd /sys/class/misc/lcd; for a in contrast=7 backlight=0 backlight_color=123456 " \
	"backlight_timeout_ms=999 display=0 cursor=both charset=cyrillic wrap=1 scroll=1 " \
	"refresh_ms=0 bus_max_hz=999999 shutdown_message=x marquee_ms=77 alert_ms=111; do " \
	"echo ${a#*=} >${a%=*}; done 2>/dev/null; echo text >/dev/lcd; " \
	"for i in $(seq 0 7); do echo " HEART " >glyph$i; done"

static void resets(METADATA, const char *board, const char *attach_words)
{
	char *before;

	wire_up(board);
	if (attach_words)
		shell("lcdctl attach %s", attach_words);
	else
		probe();
	before = strdup(shell("lcdctl clear; lcdctl status"));
	shell("%s", DISTURB);
	EXPECT_STRNE(before, shell("lcdctl status"));
	EXPECT_STREQ(before, shell("lcdctl reset; lcdctl status"));
	EXPECT_EQ(0, shell_status);
	free(before);
}

CHECKS(reset_a_raw_panel, resets, "p16x2_4", NULL)
CHECKS(reset_a_panel_with_contrast, resets, "pwm", NULL)
CHECKS(reset_a_child_of_the_bus, resets, "child", NULL)
CHECKS(reset_a_panel_that_names_its_backpack, resets, "ported", NULL)
CHECKS(reset_a_panel_that_was_attached_by_name, resets, "desk_st", "st7032i $at 0x3e")

LCD_TEST(reset_a_panel_with_start_values)
{
	resets(_metadata, "loose_grove_rgb",
	       "grove-rgb $at 0x3e rom=a02 light=red marquee_ms=200 backlight_timeout_ms=0xf0000");
}

LCD_TEST(reset_gives_glyphs_back_to_text_and_then_applies_the_file)
{
	wire_up("a00");
	probe();
	write_conf("[lcd]\nmarquee_ms = 400\n");
	shell("%s", DISTURB);
	EXPECT_STREQ("400", shell("lcdctl reset; lcdctl print Ł; lcdctl get marquee_ms"));
	EXPECT_EQ(16, strlen(cell(0, 0)));
	EXPECT_STRNE(HEART, cell(0, 0));
}

LCD_TEST(reset_clears_the_main_screen_whichever_device_is_named)
{
	wire_up("a00");
	probe();
	shell("echo idle >/dev/textlcd/lcd-idle; echo main >/dev/lcd");
	EXPECT_STREQ("", shell("lcdctl reset -d /dev/textlcd/lcd-idle"));
	sleep_ms(2500);
	EXPECT_GLASS("idle");
}

LCD_TEST(status_says_which_screen_shows)
{
	wire_up("a00");
	probe();
	EXPECT_CONTAINS("\nscreen            main\n", shell("lcdctl print a; lcdctl status"));
	EXPECT_CONTAINS("\"screen\": \"alert\"",
			shell("lcdctl set alert_ms 9min; echo b >/dev/textlcd/lcd-alert; %s",
			      "lcdctl status --json"));
}

LCD_TEST(every_writable_attribute_is_a_key)
{
	wire_up("loose_st7036");
	shell("lcdctl attach st7032i $at 0x3e display_width=20 pin_reset=$at:0 pin_bl=$at:1");
	EXPECT_STREQ("", shell("lcdctl clear; cd /sys/class/misc/lcd; for a in $(%s); do %s; done",
			       "find . -maxdepth 1 -type f -perm -200 ! -name uevent | cut -c3-",
			       "lcdctl set --save $a \"$(cat $a)\""));
	EXPECT_CONTAINS("\ncontrast = 50", read_file(CONF));
	EXPECT_STREQ("", shell("lcdctl apply"));
}
