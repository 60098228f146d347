// SPDX-License-Identifier: GPL-2.0
/* An upgrade from the last release, with a panel that the device tree describes */

#include "steps.h"

static const char *command_of(const char *service)
{
	return run(text("xargs -0 </proc/$(systemctl show -P MainPID %s)/cmdline", service));
}

static void expect_the_users_pages(METADATA)
{
	await_glass("Kernel|6.");
	await_glass(ADDRESS);
	EXPECT_CONTAINS("pages --seconds=2", command_of("textlcd-pages"));
	EXPECT_STREQ("enabled", run("systemctl is-enabled textlcd-pages"));
}

FIXTURE(upgrading) {
};

BOOT(upgrading)

STEP(upgrading, the_last_release_shows_the_users_pages)
{
	EXPECT_STREQ("", finish_booting());
	add_packages("old");
	run("modprobe textlcd; udevadm settle");
	await_glass("Starting...");

	add_a_page();
	run("echo OPTIONS=--seconds=2 >/etc/default/textlcd-pages\n"
	    "echo OPTIONS=--charset=rom >/etc/default/textlcd-serial\n"
	    "systemctl enable --now textlcd-pages; systemctl enable textlcd-serial");
	expect_the_users_pages(_metadata);
}

/* Until the next boot, the new lcdctl has the old driver. */
STEP(upgrading, the_upgrade_keeps_them_going)
{
	add_packages("new");
	EXPECT_STREQ("/usr/bin/lcdctl",
		     run("readlink /proc/$(systemctl show -P MainPID textlcd-pages)/exe"));
	expect_the_users_pages(_metadata);
	EXPECT_STREQ("", run("systemctl --failed --no-legend"));
	save_a_setting();
}

FIXTURE(upgraded) {
};

BOOT(upgraded)

STEP(upgraded, the_boot_message_shows_and_then_the_users_pages)
{
	await_glass("Starting...");
	EXPECT_STREQ("", finish_booting());
	expect_the_users_pages(_metadata);
	expect_settings_came_first(_metadata);
}

STEP(upgraded, the_serial_port_has_kept_its_options)
{
	EXPECT_CONTAINS("serial --charset=rom", command_of("textlcd-serial"));
}
