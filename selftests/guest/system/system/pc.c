// SPDX-License-Identifier: GPL-2.0
/* A new installation on a PC, whose panel is on an adapter that can be unplugged */

#include "steps.h"

#define SERVICES "textlcd-pages textlcd-serial"
#define AS(user, command) "setpriv --reuid=" user " --regid=users --init-groups sh -c '" command "'"

static void expect_settings(METADATA)
{
	EXPECT_STREQ("a02", attribute("charset"));
}

FIXTURE(installing) {
};

BOOT(installing)

STEP(installing, the_packages_start_no_service)
{
	EXPECT_STREQ("", finish_booting());
	add_packages("new");
	EXPECT_STREQ("disabled\ndisabled\ninactive\ninactive",
		     shell("systemctl is-enabled " SERVICES "; systemctl is-active " SERVICES));
}

STEP(installing, the_panel_is_attached)
{
	run("cd /etc/udev/rules.d; cp /usr/share/doc/textlcd-tools/examples/61-* .\n"
	    "sed -i 's/CP2112 SMBus Bridge/panel_sim/; s/2004/1602/; s/^#ACTION/ACTION/' 61-*\n"
	    "udevadm control --reload; udevadm trigger -c add -s i2c; udevadm settle");
	await_glass("Linux-");
}

STEP(installing, the_pages_show_once_they_are_enabled)
{
	run("systemctl enable --now textlcd-pages");
	await_glass(ADDRESS);
}

STEP(installing, a_users_page_shows_in_the_service)
{
	add_a_page();
	await_glass("Kernel|6.");
	await_glass(ADDRESS);
	run("echo OPTIONS=--seconds=1 >/etc/default/textlcd-pages");
}

FIXTURE(everyday) {
};

BOOT(everyday)

STEP(everyday, the_boot_message_shows_and_then_the_address)
{
	await_glass("Linux-");
	await_glass(ADDRESS);
	expect_settings(_metadata);
	EXPECT_STREQ("", finish_booting());
	EXPECT_STREQ("0", run("systemctl show -P NRestarts textlcd-pages"));
}

STEP(everyday, only_a_member_of_the_group_may_write)
{
	run("useradd member; useradd other; adduser member lcd");
	run(AS("member", "echo Hello >/dev/lcd; printf \"\\f\" >/dev/lcd"));
	EXPECT_CONTAINS("Permission denied", shell(AS("other", "echo Hello >/dev/lcd")));
	EXPECT_CONTAINS("Permission denied", shell(AS("other", "echo Hello >/dev/textlcd/alert")));
}

STEP(everyday, a_members_alert_covers_the_pages_for_a_while)
{
	run(AS("member", "echo Doorbell >/dev/textlcd/alert"));
	stays("Doorbell");
	await_glass(ADDRESS);
}

STEP(everyday, a_crashed_service_restarts)
{
	run("systemctl kill --signal=SEGV textlcd-pages; printf '\\f' >/dev/lcd");
	await_glass("Kernel");
	await_glass(ADDRESS);
	EXPECT_STREQ("1", run("systemctl show -P NRestarts textlcd-pages"));
}

STEP(everyday, lcdd_shows_its_clients)
{
	run("systemctl stop textlcd-pages");
	enable_lcdd();
	pclose(show_through_lcdd("A client"));
}

STEP(everyday, lcdd_comes_back_after_its_port_has_crashed)
{
	run("systemctl kill --signal=SEGV textlcd-serial");
	sleep_ms(4000);
	pclose(show_through_lcdd("After a crash"));
}

STEP(everyday, all_comes_back_with_the_adapter)
{
	ASSERT_EQ(0, unbind_device("hd44780-sim", "panel_sim"));
	sleep_ms(8000);
	EXPECT_STREQ("", run("systemctl --failed --no-legend"));

	ASSERT_EQ(0, bind_device("hd44780-sim", "panel_sim"));
	await_glass(ADDRESS);
	expect_settings(_metadata);
	pclose(show_through_lcdd("Plugged in"));
}

FIXTURE(unplugged) {
};

BOOT(unplugged)

STEP(unplugged, the_boot_waits_for_no_panel_and_no_unit_fails)
{
	EXPECT_STREQ("", finish_booting());
	EXPECT_NE(0, access("/dev/lcd", F_OK));
	EXPECT_STREQ("", shell("journalctl --boot | grep -i 'timed out'"));
	EXPECT_STREQ("No jobs running.", run("systemctl list-jobs"));
}

STEP(unplugged, all_starts_when_the_adapter_comes_late)
{
	run("modprobe hd44780-sim");
	await_glass(ADDRESS);
	expect_settings(_metadata);
	pclose(show_through_lcdd("Late"));
	EXPECT_STREQ("", run("systemctl --failed --no-legend"));
}
