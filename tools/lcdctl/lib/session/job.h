/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_JOB_H
#define LCDCTL_JOB_H

#include <signal.h>

#include "device/panel.h"

struct job {
	/* The two ends of its terminal. The master never blocks. */
	int master, slave;
	/* Readable once job_status() has something to tell */
	int news;
	/* The command, which leads a process group */
	pid_t pid;
};

void job_open_terminal(struct job *job, const struct panel *panel);
void job_start(struct job *job, char **argv, const sigset_t *mask);
int job_status(const struct job *job);
void job_signal(const struct job *job, int number);

#endif
