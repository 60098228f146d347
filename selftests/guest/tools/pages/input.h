/* SPDX-License-Identifier: GPL-2.0 */
/* Input devices that come and go, made by uinput */
#ifndef INPUT_H
#define INPUT_H

#include <linux/uinput.h>

#include "pages.h"

/* The device has keys, and the relative axes in the mask @axes. */
static int plug_in_axes(const char *name, unsigned int axes)
{
	struct uinput_setup setup = {};
	int fd = open("/dev/uinput", O_WRONLY | O_CLOEXEC);

	strcpy(setup.name, name);
	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	/* A key that is held down repeats. */
	ioctl(fd, UI_SET_EVBIT, EV_REP);
	for (int key = KEY_ESC; key <= BTN_9; key++)
		ioctl(fd, UI_SET_KEYBIT, key);
	ioctl(fd, UI_SET_EVBIT, EV_REL);
	for (int axis = 0; axis <= REL_MAX; axis++)
		if (axes & 1 << axis)
			ioctl(fd, UI_SET_RELBIT, axis);
	if (ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		die("uinput: %m");
	return fd;
}

static int plug_in_keys(const char *name)
{
	return plug_in_axes(name, 0);
}

static void emit(int fd, int type, int code, int value)
{
	struct input_event events[] = {
		{ .type = type, .code = code, .value = value }, { .type = EV_SYN }
	};

	send_bytes(fd, events, sizeof(events));
}

static void hold(int fd, int key, unsigned int ms)
{
	emit(fd, EV_KEY, key, 1);
	sleep_ms(ms);
	emit(fd, EV_KEY, key, 0);
	sleep_ms(10);
}

#endif
