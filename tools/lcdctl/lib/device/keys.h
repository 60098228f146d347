/* SPDX-License-Identifier: GPL-2.0 */
/* Key presses and the steps of knobs, from input devices */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <poll.h>
#include <sys/types.h>

#include "util.h"

#define KEYS_MAX_DEVICES	16
#define KEYS_MAX_HELD		8
/* Devices that are missing should be looked for this often. */
#define KEYS_SEARCH_MS		2000
/* Added to the code of a key that was held for long */
#define KEYS_LONG		0x10000
#define KEY_NAME_SIZE		48

struct key_device {
	int fd;
	dev_t number;
	bool is_knob;
	/* The steps that keys_read() has yet to give; those to the left are negative */
	int steps;
	/* An entry is free if its code is 0. At @due, the key repeats or counts as long. */
	struct held_key {
		int code;
		long long due;
	} held[KEYS_MAX_HELD];
};

/* The input devices that are open. A caller sets @wanted, @parent and @reports_holds, if any. */
struct keys {
	/* A pattern for paths, or for devices' names; NULL for no keys */
	const char *wanted;
	/* If it is not NULL, a name counts only for the children of this directory in sysfs. */
	const char *parent;
	/* A held arrow repeats. Another key is reported at its release, or as a long press. */
	bool reports_holds;
	struct key_device devices[KEYS_MAX_DEVICES];
	int count;
	struct warnings warnings;
};

void keys_find(struct keys *keys);
long long keys_watch(const struct keys *keys, struct pollfd *files);
int keys_read(struct keys *keys, long long now);
const char *key_name(int key, char name[KEY_NAME_SIZE]);
void keys_close(struct keys *keys);

#endif
