// SPDX-License-Identifier: GPL-2.0
/* Each diagnosis of lcdctl doctor, with its cause staged */

#include "lib/harness.h"

static void expect_diagnosis(METADATA, const char *command, const char *diagnosis)
{
	EXPECT_CONTAINS(diagnosis, shell("%s", command));
	EXPECT_EQ(1, shell_status);
}

#define DIAGNOSES(command, diagnosis) expect_diagnosis(_metadata, command, diagnosis)

LCD_TEST(a_healthy_panel_is_left_untouched)
{
	power_up("pwm");
	probe();
	reset_counters();
	EXPECT_CONTAINS("ok:      pwm is /dev/lcd, 16x2\nunknown: whether the panel itself is",
			shell("lcdctl -d /dev/lcd doctor"));
	EXPECT_EQ(0, shell_status);
	EXPECT_EQ(0, sim("gpio_calls"));
}

LCD_TEST(it_says_what_it_checked_and_what_it_cannot_see)
{
	const char *report;

	attach("a00");
	report = shell("lcdctl -d lcd doctor");
	EXPECT_CONTAINS("checked: the driver is bound, and /dev/lcd can be used\n", report);
	EXPECT_CONTAINS("unknown: what the glass shows", report);
	EXPECT_CONTAINS("Turn the contrast trimmer", report);
	EXPECT_EQ(NULL, strstr(report, "alt_pins"));
	EXPECT_EQ(NULL, strstr(report, "active low"));
	EXPECT_EQ(0, shell_status);
}

LCD_TEST(a_light_that_is_flagged_active_low_is_pointed_out)
{
	attach("readynas_104");
	EXPECT_CONTAINS("backlight-gpios is flagged active low", shell("lcdctl -d lcd doctor"));
	EXPECT_EQ(0, shell_status);
}

static void sees_it_unplugged(METADATA, const char *board, const char *off, const char *on)
{
	attach(board);
	send("kept");
	EXPECT_CONTAINS("ok: ", shell("lcdctl -d lcd doctor"));
	fault("%s", off);
	DIAGNOSES("lcdctl -d lcd doctor", "problem: /dev/lcd does not answer");
	EXPECT_STREQ("0", shell("lcdctl -d lcd doctor | grep -c ^ok"));
	fault("%s", on);
	sleep_ms(11000);
	EXPECT_CONTAINS("ok: ", shell("lcdctl -d lcd doctor"));
	EXPECT_EQ(0, shell_status);
	EXPECT_GLASS("kept");
	forgive();
}

CHECKS(a_backpack_is_unplugged, sees_it_unplugged, "pcf", "disconnect", "reconnect")
CHECKS(an_expander_is_unplugged, sees_it_unplugged, "backpack", "disconnect", "reconnect")
CHECKS(a_readable_panel_is_unplugged, sees_it_unplugged, "readable_4", "unplug", "replug")

LCD_TEST(the_module_is_not_loaded)
{
	power_up("p16x2_4");
	shell("rmmod textlcd");
	DIAGNOSES("lcdctl doctor p16x2_4",
		  "module is not loaded\n         Try 'sudo modprobe textlcd'");
	shell("insmod /modules/textlcd.ko");
}

/* This tree has a hundred nodes, so they are hidden. */
LCD_TEST(there_is_no_node)
{
	DIAGNOSES("unshare -m sh -c 'mount -t tmpfs none /sys/firmware/devicetree; lcdctl doctor'",
		  "has no node for a panel\n         Run 'sudo lcdctl scan' to find");
	DIAGNOSES("unshare -m sh -c 'mount -t tmpfs none /sys/firmware/devicetree; lcdctl doctor'",
		  "/etc/default/raspi-firmware-custom");
}

LCD_TEST(mainlines_driver_is_bound)
{
	power_up("p8x1_4");
	ASSERT_EQ(0, bind_device("hd44780", "p8x1_4"));
	DIAGNOSES("lcdctl doctor p8x1_4", "mainline's driver, hd44780, is bound");
	DIAGNOSES("lcdctl print x", "/dev/lcd is not driven by textlcd");
	forgive();
}

static void sees_held_pin(METADATA, const char *lcdctl)
{
	attach("spare");
	/* This node is wired to the same lines. */
	DIAGNOSES(text("%s doctor bad_label", lcdctl), "(rs-gpios) is held by \"textlcd RS\"");
	DIAGNOSES(text("%s doctor bad_label", lcdctl), "line 7 of gpiochip");
}

CHECKS(a_pin_is_held_by_libgpiod_1, sees_held_pin, "lcdctl-gpiod1")
CHECKS(a_pin_is_held_by_libgpiod_2, sees_held_pin, "lcdctl")

LCD_TEST(the_probe_waits_for_its_gpios)
{
	DIAGNOSES("lcdctl doctor backpack",
		  "deferred, as the controller of backlight-gpios has no");
}

LCD_TEST(the_probe_waits_for_something_else)
{
	power_up("full");
	shell("rmmod hd44780; echo full >/sys/bus/platform/drivers_probe; %s",
	      "insmod /modules/hd44780.ko");
	DIAGNOSES("lcdctl doctor full", "full: its probe is deferred: ");
	DIAGNOSES("lcdctl doctor full", "light");
}

LCD_TEST(the_probe_failed)
{
	power_up("spare");
	DIAGNOSES("lcdctl doctor bad_rom", "no driver is bound");
	bind_device("textlcd", "bad_rom");
	DIAGNOSES("lcdctl doctor bad_rom", "character-rom must be a00");
}

LCD_TEST(the_user_has_no_permission)
{
	attach("p16x2_4");
	DIAGNOSES(AS_NOBODY("lcdctl doctor p16x2_4"),
		  "/dev/lcd: Permission denied\n         To use it, join");
}

LCD_TEST(a_rows_node_is_missing_or_wrong)
{
	attach("p16x2_4");
	shell("mv /dev/textlcd/row1 /dev/aside");
	DIAGNOSES("lcdctl doctor p16x2_4", "/dev/textlcd/row1: No such file");
	shell("echo text >/dev/textlcd/row1");
	DIAGNOSES("lcdctl doctor p16x2_4", "/dev/textlcd/row1 is not the device of row 1");
	shell("ln -sf /dev/null /dev/textlcd/row1");
	DIAGNOSES("lcdctl doctor p16x2_4", "not the device of row 1\n         In a container");
	shell("mv /dev/aside /dev/textlcd/row1; chmod 666 /dev/lcd");
	DIAGNOSES(AS_NOBODY("lcdctl doctor p16x2_4"), "row0 does not have the group and mode of");
	shell("chgrp 7 /dev/lcd /dev/textlcd/row0");
	DIAGNOSES("lcdctl doctor p16x2_4", "row1 does not have the group and mode of /dev/lcd");
}

LCD_TEST(a_file_hides_the_device)
{
	static const char *const commands[] = {
		"doctor a00", "print x", "-d lcd print x", "-d lcd clear", "-d lcd bar 5",
		"-d lcd big 5", "-d lcd marquee x", "-d lcd test", "-d lcd test rom",
		"-d lcd screenshot", "-d lcd run true",
	};

	shell("echo x | tee /dev/lcd /dev/lcd1");
	DIAGNOSES("lcdctl doctor a00", "/dev/lcd1 is not a device but a file");
	power_up("a00");
	EXPECT_EQ(0, bind_device("textlcd", "a00"));
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		DIAGNOSES(text("lcdctl %s </dev/null", commands[i]), "'sudo rm /dev/lcd'; then");
	DIAGNOSES("lcdctl doctor >/tmp/all; s=$?; head /tmp/all; exit $s", "/dev/lcd is not a");
	EXPECT_STREQ("0", shell("lcdctl doctor a00 | grep -c ^ok"));
	EXPECT_STREQ("x\na00", shell("cat /dev/lcd; lcdctl -d lcd get charset"));

	shell("rm /dev/lcd /dev/lcd1; lcdctl -d lcd print x");
	DIAGNOSES("lcdctl doctor a00", "/dev/lcd: No such file or directory\n         In a");
	unbind_device("textlcd", "a00");
	probe();
	EXPECT_CONTAINS("ok: ", shell("lcdctl doctor a00"));
	EXPECT_EQ(0, shell_status);
}

LCD_TEST(the_settings_hide_the_text)
{
	attach("pwm");
	set_attribute("contrast", "0");
	set_attribute("display", "0");
	DIAGNOSES("lcdctl doctor pwm", "lcdctl -d /dev/lcd set display 1");
	DIAGNOSES("lcdctl doctor pwm", "lcdctl -d /dev/lcd set contrast 50");
}

LCD_TEST(a_readable_panel_does_not_answer)
{
	attach("grounded");
	DIAGNOSES("lcdctl doctor grounded", "the busy flag does not answer");
	forgive();
}

TEST_HARNESS_MAIN
