// SPDX-License-Identifier: GPL-2.0
/* Keys, from input devices that may come and go. The Pi's gpio-key overlay makes one for each. */

#include <fcntl.h>
#include <fnmatch.h>
#include <linux/input.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>

#include "device/keys.h"
#include "device/sysfs.h"

/* This is an event's value for a press. A release is 0, and a repeat is 2. */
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
		warn_once(&keys->warnings, path,
			  FORMAT("%m%s", errno == EACCES ? "; join the group 'input'" : ""));
	} else if (ioctl(fd, EVIOCGVERSION, &version)) {
		warn_once(&keys->warnings, path, "not an input device, as /dev/input/event0 is");
		close(fd);
	} else {
		keys->devices[keys->count].fd = fd;
		keys->devices[keys->count++].number = status.st_rdev;
	}
}

static bool has_name(const char *path, const char *pattern)
{
	const char *device = FORMAT("/sys/class/input/%s/device", base_name(path));
	char name[SYSFS_NAME_SIZE];

	return sysfs_read(device, "name", name, sizeof(name)) >= 0 && !fnmatch(pattern, name, 0);
}

/* Opens the devices that have appeared since the last call. */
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
		warn_once(&keys->warnings, keys->wanted, "no such input device yet; carrying on");
}

/* Returns the code of the next key that was pressed, or 0. It closes devices that have gone. */
int keys_read(struct keys *keys)
{
	struct input_event event;

	for (int i = keys->count - 1; i >= 0; i--) {
		while (read(keys->devices[i].fd, &event, sizeof(event)) > 0)
			if (event.type == EV_KEY && event.value == PRESSED)
				return event.code;
		if (errno != EAGAIN) {
			close(keys->devices[i].fd);
			keys->devices[i] = keys->devices[--keys->count];
		}
	}
	return 0;
}

void keys_close(struct keys *keys)
{
	while (keys->count)
		close(keys->devices[--keys->count].fd);
	warnings_free(&keys->warnings);
}
