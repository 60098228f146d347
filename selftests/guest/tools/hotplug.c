// SPDX-License-Identifier: GPL-2.0
/* The packaged rule that applies panels.conf, under the real udev */

#include "attach/attach.h"

#define RULE "62-textlcd-apply.rules"

static void start_udev(const char *conf)
{
	write_conf(conf);
	shell("cp /samples/" RULE " /etc/udev/rules.d; udevadm control --reload 2>/dev/null || %s",
	      "/usr/lib/systemd/systemd-udevd --daemon </dev/null >/dev/null 2>&1");
	if (shell_status)
		die("udev does not start");
}

static void comes_back(METADATA, const char *board, const char *conf)
{
	start_udev(text("%sboot_message = Hi\nmarquee_ms = 400\n", conf));
	for (int round = 0; round < 2; round++) {
		power_up(board);
		EXPECT_STREQ("", shell("udevadm settle"));
		EXPECT_STREQ("400", shell("lcdctl -d /dev/textlcd/front get marquee_ms"));
		EXPECT_GLASS("Hi");
		unbind_device("hd44780-sim", text("%s_sim", board));
	}
}

CHECKS(a_panel_comes_with_its_adapter, comes_back, "loose_16x2", FRONT)
CHECKS(a_panel_comes_with_its_gpio_chip, comes_back, "loose_gpios", "[front]\n" ON_GPIOS)

LCD_TEST(a_described_panel_gets_its_settings_once)
{
	start_udev("[lcd]\nwrap = 1\n");
	attach("a00");
	EXPECT_STREQ("1", shell("udevadm settle; lcdctl get wrap; lcdctl set wrap 0"));
	power_up("loose_16x2");
	attach("p8x1_4");
	EXPECT_STREQ("0", shell("udevadm settle; lcdctl get wrap"));
	shell("rm -r /etc/textlcd /etc/udev/rules.d/" RULE);
}

TEST_HARNESS_MAIN
