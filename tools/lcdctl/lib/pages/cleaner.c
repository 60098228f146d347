// SPDX-License-Identifier: GPL-2.0
/* A process that clears the pages if lcdctl is killed, since a frozen clock looks alive */

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "pages/pages.h"

/* It keeps lcdctl's signals blocked, and takes a name of its own, so that it is the last to go. */
static void watch(int lifeline, const char *wanted)
{
	struct error unused;
	char byte;

	setsid();
	prctl(PR_SET_NAME, "pages-cleaner");
	if (!read(lifeline, &byte, 1))
		page_output_clear(wanted, &unused);
}

/* @wanted is as for panel_find(). Call this before any device is open, or it would stay open. */
int page_cleaner_start(struct page_cleaner *cleaner, const char *wanted)
{
	int ends[2], err;

	if (pipe2(ends, O_CLOEXEC))
		return -errno;
	cleaner->pid = fork();
	if (!cleaner->pid) {
		close(ends[1]);
		watch(ends[0], wanted);
		_exit(EXIT_SUCCESS);
	}

	err = cleaner->pid < 0 ? -errno : 0;
	close(ends[0]);
	if (err)
		close(ends[1]);
	cleaner->lifeline = ends[1];
	return err;
}

/* Ends it before it has cleared anything. It does nothing to a cleaner that is all zeroes. */
void page_cleaner_stop(struct page_cleaner *cleaner)
{
	if (cleaner->pid <= 0)
		return;
	kill(cleaner->pid, SIGKILL);
	waitpid(cleaner->pid, NULL, 0);
	close(cleaner->lifeline);
}
