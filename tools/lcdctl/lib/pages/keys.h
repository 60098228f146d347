/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <sys/types.h>

#define KEYS_MOST_DEVICES 16

struct keys {
	/* A pattern for paths, or for devices' names; NULL for no keys */
	const char *wanted;
	struct {
		int fd;
		dev_t number;
	} devices[KEYS_MOST_DEVICES];
	int count;
};

enum press { PRESS_NONE, PRESS_BACK, PRESS_HOLD, PRESS_ON };

void keys_find(struct keys *keys);
enum press keys_read(struct keys *keys);

#endif
