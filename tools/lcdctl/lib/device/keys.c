// SPDX-License-Identifier: GPL-2.0
/* Keys, from input devices that may come and go. The Pi's gpio-key overlay makes one for each. */

#include <ctype.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <linux/input.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "device/keys.h"
#include "device/sysfs.h"

/* These are the values of a key's event. The kernel's repeats are 2, but few buttons have them. */
#define RELEASED	0
#define PRESSED		1

#define LONG_PRESS_MS	1000
#define FIRST_REPEAT_MS	500
#define REPEAT_MS	150

/* Whatever moves along both axes is a mouse. */
static bool is_knob(int fd)
{
	unsigned long axes = 0;

	ioctl(fd, EVIOCGBIT(EV_REL, sizeof(axes)), &axes);
	return !(axes & 1 << REL_X && axes & 1 << REL_Y);
}

static void add_device(struct keys *keys, const char *path)
{
	struct stat status;
	int fd, version;

	if (stat(path, &status) || keys->count == KEYS_MAX_DEVICES)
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
		keys->devices[keys->count++] = (struct key_device){
			.fd = fd, .number = status.st_rdev, .is_knob = is_knob(fd),
		};
	}
}

static bool is_wanted(const struct keys *keys, const char *path)
{
	const char *input = FORMAT("/sys/class/input/%s/device", base_name(path));
	char name[SYSFS_NAME_SIZE];

	if (keys->parent &&
	    !sysfs_has(keys->parent, FORMAT("input/%s", sysfs_link_name(input, ".", name))))
		return false;
	return sysfs_read(input, "name", name, sizeof(name)) >= 0 &&
	       !fnmatch(keys->wanted, name, 0);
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
		if (by_path || is_wanted(keys, found.gl_pathv[i])) {
			add_device(keys, found.gl_pathv[i]);
			any = true;
		}
	}
	globfree(&found);
	if (!any)
		warn_once(&keys->warnings, keys->wanted, "no such input device yet; carrying on");
}

static bool is_arrow(int code)
{
	return code == KEY_UP || code == KEY_DOWN || code == KEY_LEFT || code == KEY_RIGHT;
}

/* Returns the device's entry for a key that is held, or with code 0 a free one, or NULL. */
static struct held_key *find_held(struct key_device *device, int code)
{
	for (size_t i = 0; i < ARRAY_SIZE(device->held); i++)
		if (device->held[i].code == code)
			return &device->held[i];
	return NULL;
}

/* These return the key that an event completes, or 0. */
static int take_press(const struct keys *keys, struct key_device *device, int code, long long now)
{
	struct held_key *held = keys->reports_holds ? find_held(device, 0) : NULL;

	if (!held)
		return code;
	*held = (struct held_key){ code, now + (is_arrow(code) ? FIRST_REPEAT_MS : LONG_PRESS_MS) };
	return is_arrow(code) ? code : 0;
}

static int take_release(struct key_device *device, int code)
{
	struct held_key *held = find_held(device, code);

	if (!held)
		return 0;
	held->code = 0;
	return is_arrow(code) ? 0 : code;
}

static int take_event(const struct keys *keys, struct key_device *device,
		      const struct input_event *event, long long now)
{
	if (event->type == EV_KEY && event->value == PRESSED)
		return take_press(keys, device, event->code, now);
	if (event->type == EV_KEY && event->value == RELEASED)
		return take_release(device, event->code);

	/* The axes after REL_MISC repeat a wheel's steps, in finer units. */
	if (event->type == EV_REL && device->is_knob && event->code <= REL_MISC)
		device->steps = event->value;
	/* A release may have been lost, and that arrow would repeat for ever. */
	if (event->type == EV_SYN && event->code == SYN_DROPPED)
		memset(device->held, 0, sizeof(device->held));
	return 0;
}

static int take_step(struct key_device *device)
{
	bool back = device->steps < 0;

	device->steps += back ? 1 : -1;
	return back ? KEY_LEFT : KEY_RIGHT;
}

static int take_hold(struct key_device *device, long long now)
{
	for (size_t i = 0; i < ARRAY_SIZE(device->held); i++) {
		struct held_key *held = &device->held[i];
		int code = held->code;

		if (!code || now < held->due)
			continue;
		if (is_arrow(code)) {
			held->due = now + REPEAT_MS;
			return code;
		}
		held->code = 0;
		return code | KEYS_LONG;
	}
	return 0;
}

/* Returns a key, 0 if there is none, or a negative errno if the device has gone. */
static int read_device(const struct keys *keys, struct key_device *device, long long now)
{
	struct input_event event;
	int key = 0;

	while (!key) {
		if (device->steps)
			return take_step(device);
		if (read(device->fd, &event, sizeof(event)) < 0)
			return errno == EAGAIN ? take_hold(device, now) : -errno;
		key = take_event(keys, device, &event, now);
	}
	return key;
}

/* Returns the code of the next key, or 0. It closes devices that have gone. */
int keys_read(struct keys *keys, long long now)
{
	for (int i = keys->count - 1; i >= 0; i--) {
		int key = read_device(keys, &keys->devices[i], now);

		if (key > 0)
			return key;
		if (key < 0) {
			close(keys->devices[i].fd);
			keys->devices[i] = keys->devices[--keys->count];
		}
	}
	return 0;
}

/* Fills in @keys->count @files. Returns when to call keys_read() even if none of them is ready. */
long long keys_watch(const struct keys *keys, struct pollfd *files)
{
	long long due = NEVER;

	for (int i = 0; i < keys->count; i++) {
		const struct key_device *device = &keys->devices[i];

		files[i] = (struct pollfd){ device->fd, POLLIN, 0 };
		for (size_t j = 0; j < ARRAY_SIZE(device->held); j++)
			if (device->held[j].code)
				due = MIN(due, device->held[j].due);
	}
	return due;
}

/* Returns @name, filled with such a word as "up", "btn_0" or "enter-long". */
const char *key_name(int key, char name[KEY_NAME_SIZE])
{
	static const struct {
		int code;
		const char *name;
	} names[] = {
#define KEY(macro) { macro, #macro },
#include "lcdctl-keys.h"
	};
	int code = key & ~KEYS_LONG;

	/* The header names a range, such as BTN_MISC, just before its first button. */
	format_into(name, KEY_NAME_SIZE, "key_%d", code);
	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (names[i].code == code)
			format_into(name, KEY_NAME_SIZE, "%s",
				    names[i].name + (*names[i].name == 'K' ? strlen("KEY_") : 0));

	for (char *at = name; *at; at++)
		*at = tolower(*at);
	if (key & KEYS_LONG)
		format_append(name, KEY_NAME_SIZE, "-long");
	return name;
}

void keys_close(struct keys *keys)
{
	while (keys->count)
		close(keys->devices[--keys->count].fd);
	warnings_free(&keys->warnings);
}
