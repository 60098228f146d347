/* SPDX-License-Identifier: GPL-2.0 */
/* A user's bash on a terminal, into which the recipes are pasted */
#ifndef PASTE_H
#define PASTE_H

#include <fnmatch.h>

#include "guest/tools/run/run.h"

#define TRIED	"/tmp/recipes-tried"
/* These are new for each test. */
#define SCRATCH	"/tmp/recipes"
#define OUTPUT	SCRATCH "/output"
#define READY	SCRATCH "/ready"

#define AS_USER	"/usr/sbin/chroot --userspec=user / env -i LANG=C.UTF-8 PATH=" SCRATCH ":/bin"
/* In place of a prompt, bash makes a file once it has no more lines to read. */
#define PROMPTS	"PS1= PS2= PROMPT_COMMAND='read -t 0 || : >" READY "'"
#define BASH	"bash --norc --noediting -i >" OUTPUT " 2>&1"

#define AWAIT_LIKE(pattern) AWAIT(!fnmatch(pattern, glass(), FNM_NOESCAPE))

static int keyboard;
static pid_t bash;

static void must(const char *command)
{
	const char *output = shell("%s", command);

	if (shell_status)
		die("%s: %s", command, output);
}

static const char *recipe(const char *name)
{
	const char *path = text("/recipes/%s", name);
	FILE *tried = fopen(TRIED, "a");

	if (!exists(path))
		die("the manual has no '%s'", name);
	fprintf(tried, "%s\n", name);
	fclose(tried);
	return read_file(path);
}

static void enter(const char *lines)
{
	unlink(READY);
	lines = text("%s\n", lines);
	send_bytes(keyboard, lines, strlen(lines));
}

/* Waits until all that was entered has run, and returns what has been printed so far. */
static const char *finish(void)
{
	for (int tries = 1200; !exists(READY); tries--) {
		if (!tries)
			die("no prompt, after: %s", read_file(OUTPUT));
		sleep_ms(50);
	}
	return read_file(OUTPUT);
}

static void plug_in(const char *board)
{
	detach_all();
	attach(board);
	must("udevadm settle");
}

/* Puts a script before the real commands in the user's PATH. */
static void stand_in(const char *name, const char *commands)
{
	const char *path = text(SCRATCH "/%s", name), *script = text("#!/bin/sh\n%s\n", commands);

	if (write_file(path, script, strlen(script)) || chmod(path, 0755))
		die("cannot write %s", path);
}

static void log_in(const char *board)
{
	must("chmod 1777 /tmp; rm -rf " SCRATCH " /etc/textlcd /tmp/mpc-stopped");
	must("mkdir -m 777 " SCRATCH "; adduser user lcd; date -s '2027-03-01 12:45'");
	must("ln -sfn /proc/self/fd/0 /dev/stdin");
	/* Debian's own rules would take long, for each of the simulator's devices. */
	must("rm -rf /usr/lib/udev/rules.d");
	if (!exists("/run/udev/control"))
		must("/usr/lib/systemd/systemd-udevd --daemon </dev/null >/dev/null 2>&1");
	plug_in(board);
	keyboard = start_on_terminal("exec " AS_USER " " PROMPTS " " BASH, &bash);
	finish();
}

/* Stops what is running with Ctrl-C. No recipe may have printed anything. */
static void log_out(METADATA)
{
	EXPECT_STREQ("", read_file(OUTPUT));
	unlink(READY);
	type(keyboard, "\3");
	finish();
	close(keyboard);
	status_of(bash);
}

#endif
