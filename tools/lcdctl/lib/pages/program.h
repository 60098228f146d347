/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PROGRAM_H
#define LCDCTL_PROGRAM_H

#include <signal.h>

#include "lcdctl.h"

#define PROGRAM_MOST_KB 64

struct capture {
	/* -1 once there is no more to read */
	int fd;
	size_t size;
	char bytes[PROGRAM_MOST_KB * 1024 + 1];
};

/* One run of a page */
struct program {
	const char *path;
	/* 0 while none runs */
	pid_t pid;
	long long deadline;
	struct capture output, errors;
	sigset_t mask;
	/* Whether every child of lcdctl comes from a page */
	bool adopts;
};

enum outcome { PAGE_RUNNING, PAGE_PRINTED, PAGE_SILENT, PAGE_FAILED };

void program_init(struct program *program, const sigset_t *mask);
enum outcome program_start(struct program *program, const char *path, long long now);
enum outcome program_check(struct program *program, long long now);
void program_end(struct program *program);

#endif
