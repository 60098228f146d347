/* SPDX-License-Identifier: GPL-2.0 */
/* Key presses from input devices */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <sys/types.h>

#include "util.h"

#define KEYS_MOST_DEVICES 16

/* The input devices that are open. It starts as zeroes, but for @wanted. */
struct keys {
	/* A pattern for paths, or for devices' names; NULL for no keys */
	const char *wanted;
	struct {
		int fd;
		dev_t number;
	} devices[KEYS_MOST_DEVICES];
	int count;
	struct warnings warnings;
};

void keys_find(struct keys *keys);
int keys_read(struct keys *keys);
void keys_close(struct keys *keys);

#endif
