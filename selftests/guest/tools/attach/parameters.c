// SPDX-License-Identifier: GPL-2.0
/* attach with the overlays' parameters, and on GPIOs */

#include "attach.h"

static void attaches(METADATA, const char *board, const char *words, const char *lines,
		     const char *rows)
{
	wire_up(board);
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach %s", words));
	EXPECT_STREQ("", shell("lcdctl print %s", lines));
	EXPECT_GLASS(rows);
	EXPECT_STREQ("", shell("lcdctl detach"));
	EXPECT_STREQ("", leftovers());
}

#define ATTACHES(name, ...) CHECKS(attach_##name, attaches, __VA_ARGS__)
#define FOUR_ROWS	"a b c 25°C", "a|b|c|25\\xdfC"
#define TWO_ROWS	"a b", "a|b"
#define FULL_ROW	"0123456789abcdef", "0123456789abcdef"

ATTACHES(four_bits, "loose_gpios", "lcd2004 $at pin_rw=9 " PINS, FOUR_ROWS)
ATTACHES(eight_bits, "loose_8_bits",
	 "lcd2004 $at pin_rw=9 pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3 " PINS, FOUR_ROWS)
ATTACHES(the_later_word_wins, "loose_gpios",
	 "lcd2004 $at pin_rw=9 pin_rs=1 pin_d0=0 bus8=off split_row Split-Row=NO " PINS, FOUR_ROWS)
ATTACHES(lines_by_name, "loose_gpios",
	 "LCD2004 'loose_gp*' " PINS " pin_rs=LCD_RS pin_rw=LCD_RW pin_d6=06 pin_d7=$at:7",
	 FOUR_ROWS)
ATTACHES(a_40x4, "loose_40x4", "lcd4002 $at display_height=4 pin_rw=9 pin_en2=11 " PINS, FOUR_ROWS)
ATTACHES(a_split_16x1, "loose_split", "lcd1602 $at display_height=1 split_row pin_rw=9 " PINS,
	 FULL_ROW)
ATTACHES(a_ws0010, "loose_oled", "lcd1602 $at controller=WS0010 pin_rw=9 " PINS, TWO_ROWS)
ATTACHES(the_other_pin_map, "loose_alt_pcf", "lcd1602 $at 0x27 alt_pins", TWO_ROWS)
ATTACHES(words_from_config_txt, "loose_alt_pcf", "lcd1602 $at alt_pins=on,addr=0x27", TWO_ROWS)
ATTACHES(words_from_windows_and_the_web, "loose_alt_pcf",
	 "lcd1602 $at 0x27 rom=a00\u00a0alt_pins=on\r", TWO_ROWS)
ATTACHES(a_backpack_pin_by_pin, "loose_alt_pcf",
	 "lcd1602 $at 0x27 pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_en=4 pin_rw=5 pin_rs=6",
	 TWO_ROWS)
ATTACHES(a_40x4_on_a_backpack, "loose_pcf_40x4", "lcd4002 $at 0x27 display_height=4 pin_en2=1",
	 FOUR_ROWS)
ATTACHES(a_split_16x1_on_a_backpack, "loose_split_pcf",
	 "lcd1602 $at 0x27 display_height=1 split_row", FULL_ROW)
ATTACHES(a_ws0010_on_a_backpack, "loose_oled_pcf", "lcd1602 $at 0x27 controller=ws0010", TWO_ROWS)

static void attaches_on_two_chips(METADATA, const char *lcdctl)
{
	wire_up("two_chips");
	EXPECT_STREQ("/dev/lcd", shell("%s attach lcd1602 gpio3 pin_d6=INT34C5:00:0 %s %s", lcdctl,
				       "pin_en=0 pin_d7=1 pin_d5=2 pin_bl=3 bl_active_low",
				       "pin_rs=INT34C5:00:1 pin_d4=INT34C5:00:2"));
	shell("lcdctl print two chips");
	EXPECT_GLASS("two|chips");
	EXPECT_EQ(1, sim("light"));
	EXPECT_CONTAINS("nothing is attached on gpiochip", shell("%s detach INT34C5:00", lcdctl));
	EXPECT_STREQ("", shell("%s detach lcd1602 gpio3", lcdctl));
	EXPECT_STREQ("", leftovers());
}

CHECKS(attach_on_two_chips, attaches_on_two_chips, "lcdctl")
CHECKS(attach_on_two_chips_with_libgpiod_1, attaches_on_two_chips, "lcdctl-gpiod1")

LCD_TEST(attach_finds_a_line_by_name_with_libgpiod_1)
{
	wire_up("loose_gpios");
	shell("lcdctl-gpiod1 attach lcd2004 $at " PINS " pin_rw=LCD_RW pin_bl=LCD_LIGHT");
	EXPECT_EQ(1, sim("light"));
}

LCD_TEST(the_other_pin_map_has_its_light_active_low_unless_told)
{
	wire_up("loose_alt_pcf");
	shell("lcdctl attach lcd1602 $at 0x27 alt_pins");
	EXPECT_EQ(1, sim("light"));
	shell("lcdctl detach $at 0x27; lcdctl attach lcd1602 $at 0x27 bl_active_low=0 alt_pins");
	EXPECT_EQ(0, sim("light"));
}

LCD_TEST(readable_polls_the_busy_flag_after_a_warning)
{
	wire_up("loose_gpios");
	EXPECT_CONTAINS("5 V", shell("lcdctl attach lcd2004 $at readable pin_rw=9 " PINS));
	EXPECT_EQ(0, shell_status);
	reset_counters();
	shell("lcdctl print 0123456789");
	EXPECT_LE(10, sim("status_reads"));
}

LCD_TEST(a_panel_gets_its_label_boot_message_and_start_values)
{
	wire_up("loose_16x2");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd1602 $at 0x27 'label=a, b' rom=A02 %s %s",
				       "'boot_message=Hi, \\x50\\103\\n\\\\o'",
				       "marquee_ms=0250 backlight_timeout_ms=1min"));
	EXPECT_GLASS("Hi, PC|\\x5co");
	EXPECT_STREQ("a02\n250\n60000", shell("for a in charset marquee_ms %s; do %s; done",
					      "backlight_timeout_ms", "lcdctl -d 'a, b' get $a"));
	shell("lcdctl detach; lcdctl attach lcd1602 $at 0x27 boot_message=");
	EXPECT_GLASS("");
}

LCD_TEST(booster_and_follower_win_over_5v_in_any_order)
{
	wire_up("loose_st7036");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach st7032i $at 0x3e 5v bias=4 %s",
				       "pin_reset=$at:0 display_width=20 contrast=70"));
	EXPECT_EQ(0, sim("booster"));
	EXPECT_EQ(1, sim("follower_ratio"));
	EXPECT_EQ(4, sim("bias"));
	EXPECT_STREQ("70", shell("lcdctl get contrast"));
	shell("lcdctl detach");
	shell("lcdctl attach st7032i $at 0x3e booster follower=5 5v pin_reset=$at:0");
	EXPECT_EQ(1, sim("booster"));
	EXPECT_EQ(5, sim("follower_ratio"));
}

LCD_TEST(light_is_a_colour_modules_first_colour)
{
	static const char *const colours[] = { "cyan", "0x00ffff", "65535", "'#00FFFF'" };

	wire_up("loose_grove_rgb");
	for (size_t i = 0; i < ARRAY_SIZE(colours); i++)
		EXPECT_STREQ("/dev/lcd\n00ffff",
			     shell("lcdctl attach grove-rgb $at 0x3e light=%s; %s", colours[i],
				   "lcdctl get backlight_color; lcdctl detach"));
}

struct refusal {
	int status;
	const char *words, *message;
};

static void refuses(METADATA, const char *start, const struct refusal *refusal)
{
	for (; refusal->words; refusal++) {
		EXPECT_CONTAINS(refusal->message, shell("lcdctl attach %s %s", start,
							refusal->words));
		EXPECT_EQ(refusal->status, shell_status)
			TH_LOG("%s", refusal->words);
	}
	EXPECT_STREQ("", leftovers());
}

LCD_TEST(a_mistake_on_gpios_is_named_and_leaves_nothing)
{
	wire_up("loose_gpios");
	refuses(_metadata, "lcd2004", (const struct refusal[]){
		{ 1, "gpiochip9 " PINS, "no GPIO chip is called 'gpiochip9'; these are" },
		{ 2, "$at pin_rs=8 pin_d4=4 pin_d5=5 pin_d7=7", "too: pin_d6 pin_en\n" },
		{ 2, "$at bus8 pin_d1=1 " PINS, "too: pin_d0 pin_d2 pin_d3\n" },
		{ 1, "$at " PINS " pin_rs=13", " has no line 13; its lines are 0 to 12" },
		{ 1, "$at " PINS " pin_rs=LCD_X", "pin_rs: no GPIO line is called 'LCD_X'" },
		{ 1, "$at " PINS " pin_rs=gpio7:1", "pin_rs: no GPIO chip is called 'gpio7'" },
		{ 2, "$at " PINS " pin_bl=LCD_D5", "is pin_d5 too" },
		{ 2, "$at " PINS " readable", "readable needs pin_rw" },
		{ 2, "$at " PINS " alt_pins", "alt_pins does not fit lcd2004 on GPIOs" },
		{ 2, "$at " PINS " pin_dim=12", "pin_dim cannot be used here: it needs a PWM" },
		{ 2, "$at " PINS " contrast=40", "it would need a PWM" },
		{ 2, "$at " PINS " --max-hz=100000", "--max-hz is for a panel on I2C" },
		{ 1, "$at " PINS " display_height=5", ": display_height must be one number from" },
		{ }
	});
	EXPECT_CONTAINS("st7032i is on I2C", shell("lcdctl attach st7032i $at " PINS));
	EXPECT_CONTAINS("use sudo", shell(AS_NOBODY("lcdctl attach lcd2004 gpiochip0 " PINS)));
	forgive();
}

LCD_TEST(a_mistake_on_i2c_is_named_and_leaves_nothing)
{
	wire_up("loose_16x2");
	refuses(_metadata, "lcd1602 $at", (const struct refusal[]){
		{ 2, "0x27 altpins", "no parameter 'altpins'; the nearest is alt_pins" },
		{ 2, "0x27 width=20", "the nearest is display_width" },
		{ 2, "0x27 label", "label needs a value" },
		{ 2, "0x27 split_row=2", "split_row: it must be on or off, not '2'" },
		{ 2, "0x27 exec_us=-1", "exec_us: it must be a whole number" },
		{ 2, "0x27 exec_us=4294967297", "exec_us: it must be a whole number" },
		{ 2, "0x27 'boot_message=a\\e'", "boot_message: '\\e' is no escape" },
		{ 2, "0x27 'boot_message=a\\0'", "is no escape" },
		{ 2, "0x27 boot_message=$(seq -s- 999)", "longer than 2048 bytes" },
		{ 2, "0x27 controller=ks0073", "controller: it must be" },
		{ 2, "0x27 pin_rs=8", "pin_rs: a backpack's pins are 0 to 7" },
		{ 2, "0x27 pin_rs=2", "pin_rs: pin 2 is pin_en too, by default" },
		{ 2, "0x27 5v", "5v does not fit lcd1602 on I2C" },
		{ 2, "0x27 light=red", "light does not fit" },
		{ 2, PINS, "is an I2C bus, so the panel needs an address" },
		{ 2, "0x50 alt_pins", "must be 0x20 to 0x27" },
		{ 1, "0x3f alt_pins", "no answer at 0x3f" },
		{ 1, "0x27 split_row", ": split_row needs one row" },
		{ 1, "0x27 rom=a01", ": rom must be a00" },
		{ }
	});
}

LCD_TEST(a_busy_line_is_named_and_its_owner_is_left_alone)
{
	wire_up("loose_gpios");
	shell("lcdctl attach lcd2004 $at pin_rw=9 " PINS "; lcdctl print kept");
	EXPECT_CONTAINS("pin_d7: line 7 of gpiochip",
			shell("lcdctl attach lcd2004 $at pin_d4=0 pin_d5=1 pin_d6=2 %s",
			      "pin_d7=7 pin_rs=3 pin_en=11"));
	EXPECT_CONTAINS("is held by \"textlcd", shell("lcdctl attach lcd2004 $at " PINS));
	EXPECT_CONTAINS("no permission to detach", shell(AS_NOBODY("lcdctl detach")));
	EXPECT_GLASS("kept");
}

LCD_TEST(a_panel_can_be_attached_again_after_its_chip_was_unplugged)
{
	wire_up("loose_gpios");
	shell("lcdctl attach lcd2004 $at pin_rw=9 " PINS);
	ASSERT_EQ(0, unbind_device("hd44780-sim", "loose_gpios_sim"));
	power_up("loose_gpios");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd2004 $at pin_rw=9 " PINS));
	EXPECT_STREQ("", shell("lcdctl detach $at"));
	EXPECT_STREQ("", leftovers());
}

LCD_TEST(attach_loads_and_mounts_configfs_only_for_parameters)
{
	wire_up("loose_16x2");
	shell("umount /sys/kernel/config; rmmod textlcd_configfs");
	EXPECT_CONTAINS("need the textlcd-configfs module",
			shell("lcdctl attach lcd1602 $at 0x27 label=x"));
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd1602 $at 0x27 && lcdctl detach"));

	/* The guest has no modules.dep. */
	shell("printf '#!/bin/sh\\ninsmod /modules/$2.ko' >/tmp/modprobe; chmod +x /tmp/modprobe");
	shell("echo /tmp/modprobe >/proc/sys/kernel/modprobe; umount /sys/kernel/config");
	EXPECT_STREQ("/dev/lcd", shell("lcdctl attach lcd1602 $at 0x27 label=x"));
	shell("echo /sbin/modprobe >/proc/sys/kernel/modprobe");
	shell("insmod /modules/textlcd-configfs.ko");
}
