// SPDX-License-Identifier: GPL-2.0
/* Keys, from input devices that may come and go. The Pi's gpio-key overlay makes one for each. */

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <linux/input.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pages/keys.h"
#include "pages/report.h"

/* An event's value; a release is 0, and a repeat 2. */
#define PRESSED 1

static void add_device(struct keys *keys, const char *path)
{
	struct stat status;
	int fd, version;

	if (stat(path, &status) || keys->count == KEYS_MOST_DEVICES)
		return;
	for (int i = 0; i < keys->count; i++)
		if (keys->devices[i].number == status.st_rdev)
			return;

	fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (fd < 0) {
		report_once(path, "%m%s", errno == EACCES ? "; join the group 'input'" : "");
	} else if (ioctl(fd, EVIOCGVERSION, &version)) {
		report_once(path, "not an input device, as /dev/input/event0 is");
		close(fd);
	} else {
		keys->devices[keys->count].fd = fd;
		keys->devices[keys->count++].number = status.st_rdev;
	}
}

static bool has_name(const char *path, const char *pattern)
{
	char *file = format("/sys/class/input/%s/device/name", basename(path));
	char *name = try_read_line(file);
	bool matches = name && !fnmatch(pattern, name, 0);

	free(name);
	free(file);
	return matches;
}

/* Opens those that have appeared since the last call. */
void keys_find(struct keys *keys)
{
	bool by_path, any = false;
	glob_t found;

	if (!keys->wanted)
		return;
	by_path = strchr(keys->wanted, '/');
	found = find_paths(by_path ? keys->wanted : "/dev/input/event*");
	for (size_t i = 0; i < found.gl_pathc; i++) {
		if (by_path || has_name(found.gl_pathv[i], keys->wanted)) {
			add_device(keys, found.gl_pathv[i]);
			any = true;
		}
	}
	globfree(&found);
	if (!any)
		report_once(keys->wanted, "no such input device yet; carrying on");
}

static enum press meaning_of(int code)
{
	if (code == KEY_UP || code == KEY_LEFT)
		return PRESS_BACK;
	return code == KEY_ENTER || code == KEY_KPENTER ? PRESS_HOLD : PRESS_ON;
}

/* The next press that is waiting. It closes the devices that have gone. */
enum press keys_read(struct keys *keys)
{
	struct input_event event;

	for (int i = keys->count - 1; i >= 0; i--) {
		while (read(keys->devices[i].fd, &event, sizeof(event)) > 0)
			if (event.type == EV_KEY && event.value == PRESSED)
				return meaning_of(event.code);
		if (errno != EAGAIN) {
			close(keys->devices[i].fd);
			keys->devices[i] = keys->devices[--keys->count];
		}
	}
	return PRESS_NONE;
}
