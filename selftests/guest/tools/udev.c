// SPDX-License-Identifier: GPL-2.0
/* The packaged udev rule, under the real udev. The "install" job sets up the users. */

#include "guest/tools/bus.h"
#include "udev/example.h"

static void start_udev(void)
{
	shell("udevadm control --reload 2>/dev/null || %s",
	      "/usr/lib/systemd/systemd-udevd --daemon </dev/null >/dev/null 2>&1");
	if (shell_status)
		die("udev does not start");
}

static void as_user(const char *user, const char *command)
{
	shell("busybox su %s -c '%s'", user, command);
}

LCD_TEST(only_the_group_may_use_a_panel)
{
	start_udev();
	power_up("pwm");
	probe();
	EXPECT_STREQ("", shell("udevadm settle"));

	as_user("member", "echo allowed >/dev/textlcd/front_panel");
	as_user("member", "echo 100 >/sys/class/misc/lcd/contrast");
	as_user("other", "echo refused >/dev/lcd");
	as_user("other", "echo 0 >/sys/class/misc/lcd/contrast");
	EXPECT_GLASS("allowed");
	EXPECT_EQ(0, sim("v0"));

	as_user("other", "cat /dev/lcd");
	EXPECT_NE(0, shell_status);
	as_user("member", "echo remove >/sys/class/misc/lcd/uevent");
	EXPECT_NE(0, shell_status);
}

LCD_TEST(the_rows_get_the_group_and_links_by_label)
{
	start_udev();
	attach("p8x1_4");
	attach("pwm");
	EXPECT_STREQ("", shell("udevadm settle"));
	EXPECT_STREQ("lcd 660\nlcd 660\nlcd 660",
		     shell("cd /dev/textlcd; stat -c '%%G %%a' row0 lcd1-row0 lcd1-row1"));

	as_user("member", "echo one >/dev/textlcd/lcd1-row0");
	as_user("member", "echo two >/dev/textlcd/front_panel-row1");
	as_user("other", "echo refused >/dev/textlcd/front_panel-row0");
	EXPECT_GLASS("one|two");

	detach_all();
	EXPECT_STREQ("", shell("udevadm settle; ls /dev/textlcd 2>/dev/null"));
}

static const char *names_with_label(const char *label)
{
	return shell("echo %s >/tmp/label; udevadm trigger -w -s misc -s textlcd; %s", label,
		     "ls /dev/textlcd | grep -v -e alert -e idle | xargs");
}

LCD_TEST(no_link_takes_the_name_of_a_rows_node)
{
	start_udev();
	attach("p8x1_4");
	shell("touch /tmp/label; mount -o bind /tmp/label %s", attribute_path("label"));
	EXPECT_STREQ("row0 side side-row0", names_with_label("side"));
	EXPECT_STREQ("lcd1 row0", names_with_label("lcd1"));
	EXPECT_STREQ("row0 row1-row0", names_with_label("row1"));
	EXPECT_STREQ("row0", names_with_label(""));
	shell("umount %s", attribute_path("label"));
}

static const char *link_with_label(const char *label, const char *name)
{
	names_with_label(label);
	return shell("readlink -f /dev/textlcd/%s", name);
}

LCD_TEST(the_alert_and_the_idle_screen_get_the_group_and_their_links)
{
	start_udev();
	attach("p8x1_4");
	attach("pwm");
	EXPECT_STREQ("", shell("udevadm settle"));
	as_user("member", "echo idle >/dev/textlcd/front_panel-idle");
	as_user("other", "echo refused >/dev/textlcd/front_panel-alert");
	EXPECT_GLASS("idle");
	as_user("member", "echo alert >/dev/textlcd/front_panel-alert");
	EXPECT_GLASS("alert");

	shell("touch /tmp/label; mount -o bind /tmp/label %s", attribute_path("label"));
	EXPECT_STREQ("/dev/textlcd/lcd-alert", link_with_label("side", "alert"));
	EXPECT_STREQ("/dev/textlcd/lcd-idle", link_with_label("side", "idle"));
	EXPECT_STREQ("/dev/lcd1", link_with_label("alert", "alert"));
	EXPECT_STREQ("/dev/textlcd/lcd-idle", link_with_label("lcd", "lcd-idle"));
	EXPECT_STREQ("/dev/textlcd/lcd-idle", link_with_label("lcd-idle", "lcd-idle"));
	shell("umount %s", attribute_path("label"));
}

LCD_TEST(a_panel_on_i2c_gets_its_group_and_its_link)
{
	start_udev();
	attach("child");
	EXPECT_STREQ("", shell("udevadm settle"));
	as_user("member", "echo allowed >/dev/textlcd/child");
	as_user("other", "echo refused >/dev/lcd");
	EXPECT_GLASS("allowed");
}

LCD_TEST(systemd_is_told_of_a_panel)
{
	start_udev();
	attach("p8x1_4");
	EXPECT_CONTAINS("TAGS=:systemd:", shell("udevadm settle; udevadm info /dev/lcd"));
	EXPECT_CONTAINS("SYSTEMD_WANTS=textlcd.target", shell("udevadm info /dev/lcd"));
}

LCD_TEST(the_example_rule_attaches_a_panel_whenever_its_adapter_appears)
{
	ASSERT_EQ(0, write_file("/tmp/rules", example_rules, strlen(example_rules)));
	shell("sed 's/CP2112 SMBus Bridge/desk_sim/; s/^#ACTION/ACTION/' /tmp/rules %s",
	      ">/etc/udev/rules.d/61-textlcd-attach.rules");
	start_udev();

	for (int round = 0; round < 2; round++) {
		/* The second time, another adapter has taken its number. */
		int other = round ? plug_in("desk_aip") : -1, bus = plug_in("desk");

		EXPECT_STREQ("", shell("udevadm settle"));
		EXPECT_STREQ("lcd2004", clients(bus));
		EXPECT_STREQ("", clients(other));
		as_user("member", "echo é >/dev/lcd");
		EXPECT_GLASS("\\xe9");
		detach_all();
	}
	unlink("/etc/udev/rules.d/61-textlcd-attach.rules");
}

/* It also remarks on the guest's other units, but only this one's faults set its status. */
#define VERIFY "systemd-analyze --man=no --recursive-errors=no verify "

LCD_TEST(systemd_accepts_the_unit_of_the_pages_and_would_refuse_a_typo)
{
	shell(VERIFY "/textlcd-pages.service");
	EXPECT_EQ(0, shell_status);

	shell("sed s/RestartSec/Typo/ /textlcd-pages.service >/tmp/typo.service");
	EXPECT_CONTAINS("Typo", shell(VERIFY "/tmp/typo.service"));
	EXPECT_NE(0, shell_status);
}

TEST_HARNESS_MAIN
