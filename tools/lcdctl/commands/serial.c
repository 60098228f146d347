// SPDX-License-Identifier: GPL-2.0
/* lcdctl serial: the panel as a Matrix Orbital display, for LCDd and lcd4linux */

#include <err.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "serial/output.h"
#include "serial/port.h"

/* Nothing marks the end of a frame but a pause. A client that makes none is shown anyway. */
#define QUIET_MS		10
#define LONGEST_FRAME_MS	250
#define READ_SIZE		4096
/* Enough for all that a pseudo-terminal holds */
#define MOST_LAST_READS		32

struct bridge {
	struct port port;
	struct orbital orbital;
	struct output output;
	int signals;
};

static bool parse_charset(const char *name)
{
	if (name && strcmp(name, "latin1") && strcmp(name, "rom"))
		fail_usage("--charset must be latin1 or rom, not '%s'", name);
	return name && !strcmp(name, "rom");
}

static int catch_signals(void)
{
	sigset_t caught;
	int fd;

	sigemptyset(&caught);
	sigaddset(&caught, SIGINT);
	sigaddset(&caught, SIGTERM);
	/* A signal that is blocked arrives even if nohup has it ignored. */
	if (signal(SIGHUP, SIG_IGN) != SIG_IGN)
		sigaddset(&caught, SIGHUP);
	sigprocmask(SIG_BLOCK, &caught, NULL);
	fd = signalfd(-1, &caught, SFD_CLOEXEC);
	if (fd < 0)
		fail("cannot catch signals: %m");
	return fd;
}

/* As sd_notify(3) does. Both clients exit if the port is missing, so systemd holds them back. */
static void say_ready(void)
{
	static const char message[] = "READY=1";
	struct sockaddr_un address = { .sun_family = AF_UNIX };
	const char *path = getenv("NOTIFY_SOCKET");
	size_t length = path ? strnlen(path, sizeof(address.sun_path)) : 0;
	int fd;

	if (!length)
		return;
	memcpy(address.sun_path, path, length);
	if (*path == '@')
		*address.sun_path = '\0';
	fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
	if (fd < 0 || sendto(fd, message, strlen(message), 0, (struct sockaddr *)&address,
			     offsetof(struct sockaddr_un, sun_path) + length) < 0)
		warn("cannot notify %s", path);
	close(fd);
}

/* Returns whether there was any. */
static bool take_input(struct bridge *bridge)
{
	uint8_t bytes[READ_SIZE], replies[READ_SIZE * ORBITAL_LONGEST_REPLY];
	ssize_t size = read(bridge->port.master, bytes, sizeof(bytes));
	size_t length = 0;

	if (size < 0 && errno != EAGAIN)
		fail("cannot read the port: %m");
	/* Asked after the read, so that no reply to these bytes can be discarded later. */
	if (port_client_changed(&bridge->port))
		orbital_change_client(&bridge->orbital);

	for (ssize_t i = 0; i < size; i++)
		length += orbital_take(&bridge->orbital, bytes[i], replies + length);
	/* As on a wire, replies are lost on a client that never reads. */
	if (length && write(bridge->port.master, replies, length) < 0 && errno != EAGAIN)
		fail("cannot write to the port: %m");
	return size > 0;
}

static void show(struct bridge *bridge)
{
	output_show(&bridge->output, orbital_end_frame(&bridge->orbital));
}

/* Returns at a signal. */
static void relay(struct bridge *bridge)
{
	enum { SIGNALS, PANEL, PORT, VISITS };
	struct pollfd files[] = {
		[SIGNALS] = { bridge->signals, POLLIN, 0 },
		[PANEL] = { bridge->output.display.fd, 0, 0 },
		[PORT] = { bridge->port.master, POLLIN, 0 },
		[VISITS] = { bridge->port.visits, POLLIN, 0 },
	};
	long long began = 0;
	bool in_frame = false;

	for (;;) {
		int ready = poll(files, ARRAY_SIZE(files), in_frame ? QUIET_MS : -1);

		if (ready < 0 && errno != EINTR)
			fail("cannot wait for a client: %m");
		if (files[SIGNALS].revents)
			return;
		if (files[PANEL].revents)
			fail("%s has gone", bridge->output.display.panel->device);

		if (ready && take_input(bridge) && !in_frame) {
			in_frame = true;
			began = now_ms();
		}
		if (in_frame && (!ready || now_ms() - began >= LONGEST_FRAME_MS)) {
			show(bridge);
			in_frame = false;
		}
	}
}

int command_serial(const struct options *options)
{
	bool rom_codes = parse_charset(options->charset);
	struct panel panel = panel_find(options->device);
	struct bridge bridge;

	fill_standard_files();
	orbital_init(&bridge.orbital, panel.columns, panel.rows);
	output_init(&bridge.output, &panel, rom_codes);
	bridge.signals = catch_signals();
	bridge.port = port_open(options->argv[0], &panel);
	output_open(&bridge.output, orbital_end_frame(&bridge.orbital));
	say_ready();

	relay(&bridge);

	/* A client that was stopped just before has left its goodbye. */
	for (int i = 0; i < MOST_LAST_READS && take_input(&bridge); i++)
		;
	show(&bridge);
	output_close(&bridge.output);
	return EXIT_SUCCESS;
}
