/* SPDX-License-Identifier: GPL-2.0 */
/* Writing pages, and showing them in the background */
#ifndef PAGES_H
#define PAGES_H

#include <fnmatch.h>
#include <linux/sched.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include "lib/harness.h"

#define FOLDER	"/etc/textlcd/pages.d/"
#define SHIPPED	"/usr/share/textlcd/pages/"
#define LOG	"/tmp/pages.log"

#define EXPECT_LIKE(pattern, string) do {				\
	const char *seen = (string), *wanted = (pattern);		\
									\
	EXPECT_EQ(0, fnmatch(wanted, seen, FNM_NOESCAPE))		\
		TH_LOG("'%s' is not like '%s'", seen, wanted);		\
} while (0)

static pid_t pager;

static void must(const char *command)
{
	const char *output = shell("%s", command);

	if (shell_status)
		die("%s: %s", command, output);
}

/* Gives the test a network, a name and a folder of its own, and runs Debian's tools on them. */
static void isolate(const char *commands)
{
	if (syscall(SYS_unshare, CLONE_NEWNET | CLONE_NEWUTS | CLONE_NEWNS))
		die("unshare: %m");
	must("rm -f /tmp/runs; mkdir -p " FOLDER "; mount -t tmpfs none " FOLDER);
	must(text("hostname pi.example.org; dash -ec \"%s\"", commands));
}

/* Leaves the boot message for the pages to replace. */
static void begin(const char *board)
{
	isolate("");
	power_up(board);
	probe();
}

static void put_program(const char *name, const char *program)
{
	const char *path = text(FOLDER "%s", name);

	if (write_file(path, program, strlen(program)) || chmod(path, 0755))
		die("cannot write %s", path);
}

static void put_page(const char *name, const char *commands)
{
	put_program(name, text("#!/bin/sh\n%s\n", commands));
}

static void put_abc(void)
{
	put_page("a", "echo A");
	put_page("b", "echo B");
	put_page("c", "echo C");
}

/* Returns in the middle of the first second, so that whole seconds later nothing is changing. */
static void start_command(const char *command)
{
	unlink(LOG);
	pager = fork();
	if (!pager) {
		setpgid(0, 0);
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		execl("/bin/sh", "sh", "-c", text("exec %s >>" LOG " 2>&1", command), NULL);
		die("sh: %m");
	}
	sleep_ms(500);
}

static void start(const char *arguments)
{
	start_command(text("lcdctl pages %s", arguments));
}

/* Returns all that it said. It must have been running still. */
static const char *stop(void)
{
	int status;

	kill(pager, SIGTERM);
	waitpid(pager, &status, 0);
	if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGTERM)
		die("lcdctl had ended, with status %#x: %s", status, read_file(LOG));
	return read_file(LOG);
}

static const char *glass_after(unsigned int ms)
{
	sleep_ms(ms);
	return glass();
}

#endif
