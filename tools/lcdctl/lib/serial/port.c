// SPDX-License-Identifier: GPL-2.0
/* A pseudo-terminal that passes for a serial port, and the link to it */

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "serial/port.h"
#include "session/job.h"

#define TERMINALS "/dev/pts/"

static const char *own_link, *own_terminal;

/* "" if @link is no link */
static const char *target_of(const char *link)
{
	char *target = allocate(PATH_MAX, 1);

	return readlink(link, target, PATH_MAX - 1) < 0 ? "" : target;
}

static bool is_later(struct timespec a, struct timespec b)
{
	return a.tv_sec != b.tv_sec ? a.tv_sec > b.tv_sec : a.tv_nsec > b.tv_nsec;
}

/* A run that was killed leaves a link to a terminal that is gone, or is now someone else's. */
static void remove_stale_link(const char *link)
{
	struct stat made, terminal;

	if (lstat(link, &made))
		return;
	if (strncmp(target_of(link), TERMINALS, strlen(TERMINALS)))
		fail("%s exists already; name a new path for the port", link);
	if (!stat(link, &terminal) && !is_later(terminal.st_ctim, made.st_mtim))
		fail("%s is in use; is textlcd-serial.service or another lcdctl running?", link);
	if (unlink(link))
		fail("cannot replace %s: %m", link);
}

static void remove_own_link(void)
{
	if (!strcmp(target_of(own_link), own_terminal))
		unlink(own_link);
}

/* The panel's group may do with the port what it may with the panel. */
static void share(int slave, const struct panel *panel)
{
	struct stat device;

	if (fchmod(slave, 0600) || stat(panel->device, &device))
		fail("cannot set the port's permissions: %m");
	if (fchown(slave, -1, device.st_gid) || fchmod(slave, 0600 | (device.st_mode & 0060)))
		warn("only this user can open the port: cannot give it the group of %s",
		     panel->device);
}

static void make_raw(int slave)
{
	struct termios modes;

	if (tcgetattr(slave, &modes))
		fail("cannot read the port's modes: %m");
	cfmakeraw(&modes);
	if (tcsetattr(slave, TCSANOW, &modes))
		fail("cannot make the port raw: %m");
}

struct port port_open(const char *link, const struct panel *panel)
{
	struct job terminal;
	int visits;

	remove_stale_link(link);
	job_open_terminal(&terminal, panel);
	own_terminal = format("%s", ptsname(terminal.master));
	make_raw(terminal.slave);
	share(terminal.slave, panel);

	visits = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (visits < 0 || inotify_add_watch(visits, own_terminal, IN_OPEN | IN_CLOSE) < 0)
		fail("cannot watch %s: %m", own_terminal);

	if (symlink(own_terminal, link))
		fail("cannot make %s: %m", link);
	own_link = link;
	atexit(remove_own_link);
	return (struct port){ terminal.master, terminal.slave, visits };
}

/* Discards the replies that earlier clients left: lcd4linux would take one for the model. */
bool port_client_changed(const struct port *port)
{
	struct inotify_event events[16];

	if (read(port->visits, events, sizeof(events)) <= 0)
		return false;
	tcflush(port->slave, TCIFLUSH);
	return true;
}
