// SPDX-License-Identifier: GPL-2.0
/* A new installation on a PC, whose panel is on an adapter that can be unplugged */

#include "steps.h"

#define SERVICES "textlcd-pages textlcd-serial"
#define AS(user, command) "setpriv --reuid=" user " --regid=users --init-groups sh -c '" command "'"

static void expect_settings(METADATA)
{
	EXPECT_STREQ("../lcd", run("udevadm settle; readlink /dev/textlcd/front"));
	EXPECT_STREQ("250", attribute("marquee_ms"));
	expect_settings_came_first(_metadata);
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

STEP(installing, the_panel_is_found_and_attached)
{
	EXPECT_CONTAINS("lcdctl attach lcd1602 0 0x27", run("lcdctl scan 0"));
	run("lcdctl attach lcd1602 0 0x27 label=front boot_message=Starting... --save");
	EXPECT_GLASS("Starting...");
	run("udevadm settle");
	save_a_setting();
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
}

STEP(installing, a_slow_page_may_use_lcdctl_and_a_pis_groups)
{
	run("echo OPTIONS=--seconds=1 >/etc/default/textlcd-pages; cd /etc/textlcd/pages.d\n"
	    "cat >group.10m <<'END'\n"
	    "#!/bin/sh\n"
	    "echo Group; lcdctl print --align=right $(id -Gn 2>&1 | grep -ow video)\n"
	    "END\n"
	    "chmod +x group.10m; systemctl restart textlcd-pages");
	await_glass("Group|           video");
	run("rm /etc/textlcd/pages.d/group.10m");
}

STEP(installing, installing_again_keeps_the_settings)
{
	run("cp /etc/textlcd/panels.conf .; dpkg --install /debs/new/textlcd-tools_*.deb\n"
	    "cmp panels.conf /etc/textlcd/panels.conf");
}

FIXTURE(everyday) {
};

BOOT(everyday)

STEP(everyday, the_boot_message_shows_and_then_the_address)
{
	await_glass("Starting...");
	await_glass(ADDRESS);
	EXPECT_STREQ("", finish_booting());
	expect_settings(_metadata);
	EXPECT_STREQ("0", run("systemctl show -P NRestarts textlcd-pages"));
}

STEP(everyday, only_a_member_of_the_group_may_write)
{
	run("useradd member; useradd other; adduser member lcd");
	EXPECT_CONTAINS("Permission denied", shell(AS("other", "echo Hello >/dev/lcd")));
	EXPECT_CONTAINS("Permission denied", shell(AS("other", "echo Hello >/dev/textlcd/alert")));
}

STEP(everyday, echo_covers_the_pages_until_it_is_cleared)
{
	run(AS("member", "echo Hello >/dev/lcd"));
	stays("Hello");
	run(AS("member", "lcdctl clear"));
	await_glass(ADDRESS);
}

STEP(everyday, an_alert_covers_the_pages_for_a_while)
{
	run(AS("member", "echo Doorbell >/dev/textlcd/alert"));
	stays("Doorbell");
	await_glass(ADDRESS);
}

STEP(everyday, a_crashed_service_leaves_no_page_and_restarts)
{
	run("systemctl kill --signal=KILL textlcd-pages");
	await_blank();
	await_glass(ADDRESS);
	EXPECT_STREQ("1", run("systemctl show -P NRestarts textlcd-pages"));
}

STEP(everyday, lcdd_covers_the_pages_while_it_has_a_client)
{
	FILE *client;

	enable_lcdd();
	client = show_through_lcdd("A client");
	stays("A client");
	run(AS("member", "lcdctl alert --seconds=1 Doorbell"));
	await_glass("Doorbell");
	await_glass("A client");
	pclose(client);
	await_glass(ADDRESS);
}

STEP(everyday, lcdd_comes_back_after_its_port_has_crashed)
{
	run("systemctl kill --signal=KILL textlcd-serial");
	await_output("1", "systemctl show -P NRestarts textlcd-serial");
	await_output("active\nactive", "systemctl is-active textlcd-serial lcdproc");
	pclose(show_through_lcdd("After a crash"));
}

STEP(everyday, all_comes_back_with_the_adapter)
{
	ASSERT_EQ(0, unbind_device("hd44780-sim", "panel_sim"));
	await_output("inactive\ninactive", "systemctl is-active textlcd-serial lcdproc");
	EXPECT_STREQ("", run("systemctl --failed --no-legend"));

	ASSERT_EQ(0, bind_device("hd44780-sim", "panel_sim"));
	await_glass(ADDRESS);
	expect_settings(_metadata);
	pclose(show_through_lcdd("Plugged in"));
}

STEP(everyday, all_comes_back_after_a_loose_contact)
{
	const char *count = "journalctl --boot --unit=lcdproc | grep -c Started";
	int starts = atoi(shell("%s", count));

	ASSERT_EQ(0, unbind_device("hd44780-sim", "panel_sim"));
	ASSERT_EQ(0, bind_device("hd44780-sim", "panel_sim"));
	await_output("again", text("[ $(%s) -gt %d ] && echo again", count, starts));
	await_glass(ADDRESS);
	expect_settings(_metadata);
	pclose(show_through_lcdd("Once more"));
}

STEP(everyday, the_pages_come_back_when_lcdd_stops)
{
	FILE *client = show_through_lcdd("A last client");

	run("systemctl stop lcdproc");
	await_glass(ADDRESS);
	pclose(client);
}

/* The host judges it, at the end of this boot and of the next. */
STEP(everyday, a_shutdown_message_can_be_saved)
{
	run("lcdctl set -x shutdown_message '\\fSafe to\\nunplug' --save");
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
