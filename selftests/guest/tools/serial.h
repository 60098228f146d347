/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of lcdctl serial share */
#ifndef SERIAL_H
#define SERIAL_H

#include "guest/tools/run/run.h"

/* As in the packaged unit */
#define LINK	"/run/textlcd/serial"
#define ERRORS	"/tmp/serial.log"

static inline pid_t start_bridge(const char *command)
{
	pid_t pid;

	shell("mkdir -p -m 777 /run/textlcd");
	pid = start(text("exec 2>" ERRORS "; exec %s", command));
	for (int tries = 600; !exists(LINK); tries--) {
		if (!tries)
			die("no link: %s", read_file(ERRORS));
		sleep_ms(20);
	}
	return pid;
}

static inline int stop(pid_t pid)
{
	kill(pid, SIGTERM);
	return status_of(pid);
}

#endif
