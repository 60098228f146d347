// SPDX-License-Identifier: GPL-2.0
/* A pseudo-terminal that passes for a serial port, and the link to it */

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>

#include "serial/serial.h"

#define TERMINALS "/dev/pts/"

/* Tells whether @link is a link, and its target begins with the @length bytes of @target. */
static bool leads_to(const char *link, const char *target, size_t length)
{
	char found[PATH_MAX] = "";

	return readlink(link, found, sizeof(found) - 1) >= 0 && !strncmp(found, target, length);
}

/*
 * A run that is killed leaves its link behind, and the terminal that it names
 * may be someone else's by now. So a link counts as in use only while it is
 * locked. A link cannot be locked itself; the byte of its directory that has
 * the number of its inode stands in for it.
 */
static struct flock lock_for(const struct stat *link, int type)
{
	return (struct flock){ .l_type = type, .l_start = link->st_ino & INT_MAX, .l_len = 1 };
}

static int remove_stale_link(const struct port *port, struct error *error)
{
	const char *link = port->link;
	struct stat status;
	struct flock lock;

	if (lstat(link, &status))
		return 0;
	if (!leads_to(link, TERMINALS, strlen(TERMINALS)))
		return error_set(error, EEXIST, "%s exists already; name a new path for the port",
				 link);

	lock = lock_for(&status, F_WRLCK);
	if (!fcntl(port->directory, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK)
		return error_set(error, EBUSY,
				 "%s is in use; is textlcd-serial.service or another lcdctl running?",
				 link);
	if (unlink(link))
		return error_set(error, errno, "cannot replace %s: %m", link);
	return 0;
}

static int make_link(const struct port *port, struct error *error)
{
	struct stat status;
	struct flock lock;

	if (symlink(port->terminal, port->link) || lstat(port->link, &status))
		return error_set(error, errno, "cannot make %s: %m", port->link);
	lock = lock_for(&status, F_RDLCK);
	if (fcntl(port->directory, F_OFD_SETLK, &lock))
		warn("another lcdctl could take %s over: cannot lock it", port->link);
	return 0;
}

/* The panel's group may do with the port what it may with the panel. */
static int share(int slave, const struct panel *panel)
{
	struct stat device;

	if (fchmod(slave, 0600) || stat(panel->device, &device))
		return -errno;
	if (fchown(slave, -1, device.st_gid) || fchmod(slave, 0600 | (device.st_mode & 0060)))
		warn("only this user can open the port: cannot give it the group of %s",
		     panel->device);
	return 0;
}

static int set_up_terminal(struct port *port, const struct panel *panel)
{
	struct termios modes;

	format_into(port->terminal, sizeof(port->terminal), "%s", ptsname(port->pty.master));
	if (tcgetattr(port->pty.slave, &modes))
		return -errno;
	cfmakeraw(&modes);
	if (tcsetattr(port->pty.slave, TCSANOW, &modes))
		return -errno;

	port->events = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
	if (port->events < 0 ||
	    inotify_add_watch(port->events, port->terminal, IN_OPEN | IN_MODIFY | IN_CLOSE) < 0)
		return -errno;
	return share(port->pty.slave, panel);
}

static void close_files(struct port *port)
{
	cleanup_close(&port->events);
	cleanup_close(&port->directory);
	pty_close(&port->pty);
}

/* Makes a port at the path @link, which must last until port_close(). */
int port_open(struct port *port, const char *link, const struct panel *panel, struct error *error)
{
	int directory_length = base_name(link) - link, err;

	*port = (struct port){ .link = link, .events = -1 };
	err = pty_open(&port->pty, panel, error);
	if (err)
		return err;
	port->directory = open(FORMAT("%.*s.", directory_length, link), O_RDONLY | O_CLOEXEC);

	err = set_up_terminal(port, panel);
	if (err)
		error_set(error, -err, "cannot set up the port: %s", strerror(-err));
	if (!err)
		err = remove_stale_link(port, error);
	if (!err)
		err = make_link(port, error);
	if (err)
		close_files(port);
	return err;
}

void port_close(struct port *port)
{
	if (leads_to(port->link, port->terminal, sizeof(port->terminal)))
		unlink(port->link);
	close_files(port);
}

static void take_event(struct port *port, uint32_t event, struct port_input *input)
{
	if (event & IN_MODIFY) {
		/* If two clients' bytes are waiting together, nothing tells where they meet. */
		port->closing = false;
		port->unread = true;
		return;
	}

	/* lcd4linux would take a reply that an earlier client has left for the model's number. */
	tcflush(port->pty.slave, TCIFLUSH);
	input->visited = true;
	if (!(event & IN_CLOSE_WRITE))
		return;

	/* The last close of a real port would end these two, but we keep this one open. */
	ioctl(port->pty.slave, TIOCNXCL);
	tcflow(port->pty.slave, TCOON);
	if (port->unread)
		port->closing = true;
	else
		input->hung_up = true;
}

/*
 * Reads what clients have written, without waiting. While @port->unread is set,
 * call it again soon even if poll() finds nothing, so that it sees the port empty.
 */
int port_read(struct port *port, struct port_input *input)
{
	ssize_t size = read(port->pty.master, input->bytes, sizeof(input->bytes));
	struct inotify_event event;

	if (size < 0 && errno != EAGAIN)
		return -errno;
	input->size = size < 0 ? 0 : size;
	input->visited = false;
	input->hung_up = !input->size && port->closing;
	if (!input->size) {
		port->unread = false;
		port->closing = false;
	}

	/* The events come second, so that no reply to these bytes can be discarded later. */
	while (read(port->events, &event, sizeof(event)) > 0)
		take_event(port, event.mask, input);
	return 0;
}
