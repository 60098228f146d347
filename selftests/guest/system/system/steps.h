/* SPDX-License-Identifier: GPL-2.0 */
/* What the machines' stories share */
#ifndef STEPS_H
#define STEPS_H

#include "lib/harness.h"

#define ADDRESS		"192.0.2.10"
#define GLASS_FILE	"/sys/kernel/debug/hd44780-sim/panel_sim/glass"
/* This only ends a wait that is in vain. It is in the guest's time. */
#define PATIENCE_MS	30000
#define POLL_MS		20

/* This follows the boot's FIXTURE. */
#define BOOT(boot)					\
	FIXTURE_SETUP(boot)				\
	{						\
		strcpy(panel.board, "panel");		\
		strcpy(panel.name, "lcd");		\
	}						\
							\
	FIXTURE_TEARDOWN(boot)				\
	{						\
		EXPECT_STREQ("", all_violations());	\
	}

#define STEP(boot, name) TEST_F_TIMEOUT(boot, name, 600)

/* Runs commands as root, all of which must succeed, and returns their output. */
static inline const char *run(const char *commands)
{
	const char *output = shell("set -e; cd /root; %s", commands);

	if (shell_status)
		die("%s failed: %s", commands, output);
	return output;
}

static inline const char *seen(void)
{
	return access(GLASS_FILE, F_OK) ? "" : glass();
}

static inline void await_glass(const char *wanted)
{
	for (int waited = 0; !strstr(seen(), wanted); waited += POLL_MS) {
		if (waited > PATIENCE_MS)
			die("the glass has '%s', and never had '%s'", seen(), wanted);
		sleep_ms(POLL_MS);
	}
}

static inline void await_blank(void)
{
	for (int waited = 0; *glass(); waited += POLL_MS) {
		if (waited > PATIENCE_MS)
			die("the glass still has '%s'", glass());
		sleep_ms(POLL_MS);
	}
}

static inline void await_output(const char *wanted, const char *command)
{
	/* The library would reuse the string while this waits. */
	command = strdupa(command);
	for (int waited = 0; strcmp(shell("%s", command), wanted); waited += 1000) {
		if (waited > PATIENCE_MS)
			die("%s still says '%s'", command, shell("%s", command));
		sleep_ms(1000);
	}
}

/* Several pages would have had their turn in this time. */
static inline void stays(const char *wanted)
{
	await_glass(wanted);
	for (int waited = 0; waited < 3000; waited += POLL_MS) {
		if (!strstr(seen(), wanted))
			die("'%s' has replaced '%s'", seen(), wanted);
		sleep_ms(POLL_MS);
	}
}

/* Returns the units that have failed. */
static inline const char *finish_booting(void)
{
	/* Without D-Bus, systemctl cannot wait for this by itself. */
	while (*shell("systemctl is-system-running | grep -E 'starting|initializing'"))
		sleep_ms(500);
	return run("systemctl --failed --no-legend");
}

/* @which is "old" or "new". DKMS gets the modules that go with those packages. */
static inline void add_packages(const char *which)
{
	run(text("ln -sfn %s /debs/chosen; dpkg --install /debs/chosen/*.deb\n"
		 "cmp /debs/chosen/modules/textlcd.ko $(modinfo -n textlcd)", which));
}

/* As in the manual */
static inline void add_a_page(void)
{
	run("cat > kernel <<'END'\n"
	    "#!/bin/sh\n"
	    "echo Kernel\n"
	    "uname -r\n"
	    "END\n"
	    "install -D -t /etc/textlcd/pages.d kernel\n"
	    "ln -s /usr/share/textlcd/pages/address /etc/textlcd/pages.d/");
}

/* From now on, the pages note the value that they find each time they start. */
static inline void save_a_setting(void)
{
	run("lcdctl set marquee_ms 250 --save\n"
	    "cd /etc/systemd/system; mkdir textlcd-pages.service.d\n"
	    "cat >textlcd-pages.service.d/note.conf <<END\n"
	    "[Service]\n"
	    "ExecStartPre=+sh -c 'cat /sys/class/misc/lcd/marquee_ms >>/run/found'\n"
	    "END\n"
	    "systemctl daemon-reload");
}

static inline void expect_settings_came_first(METADATA)
{
	EXPECT_STREQ("250", run("sort -u /run/found"));
}

static inline void enable_lcdd(void)
{
	/* Its package enables it. */
	run("systemctl enable lcdproc");
	run("cp /usr/share/doc/textlcd-tools/examples/LCDd.conf /etc/");
	run("systemctl enable --now textlcd-serial; systemctl restart lcdproc");
}

/* Connects to LCDd, and has it show @line until the result is closed. */
static inline FILE *show_through_lcdd(const char *line)
{
	FILE *client = popen("exec bash -c 'for try in {1..100}; do\n"
			     "	exec 3<>/dev/tcp/127.0.0.1/13666 && break; sleep 0.2\n"
			     "done 2>/dev/null; cat >&3'", "w");

	fprintf(client, "hello\nscreen_add s\nwidget_add s w string\nwidget_set s w 1 2 {%s}\n",
		line);
	fflush(client);
	await_glass(line);
	return client;
}

#endif
