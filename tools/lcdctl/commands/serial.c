// SPDX-License-Identifier: GPL-2.0
/* lcdctl serial: the panel as a Matrix Orbital display, for LCDd and lcd4linux */

#include <err.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "commands.h"
#include "serial/serial.h"

/* Nothing marks the end of a frame but a pause. A client that makes none is shown anyway. */
#define QUIET_MS		10
#define LONGEST_FRAME_MS	250
/* Enough for all that a pseudo-terminal holds */
#define MAX_LAST_READS		32

struct bridge {
	struct port port;
	struct orbital orbital;
	struct output output;
	int signals;
	struct error error;
};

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

/* Returns how many bytes it has taken, or a negative errno. */
static int take_input(struct bridge *bridge)
{
	struct port_input input;
	uint8_t replies[sizeof(input.bytes) * ORBITAL_LONGEST_REPLY];
	int err = port_read(&bridge->port, &input);
	size_t length = 0;

	if (err)
		return error_set(&bridge->error, -err, "cannot read the port: %s", strerror(-err));
	if (input.visited)
		orbital_change_client(&bridge->orbital);
	if (input.hung_up)
		orbital_drop_command(&bridge->orbital);

	for (size_t i = 0; i < input.size; i++)
		length += orbital_take(&bridge->orbital, input.bytes[i], replies + length);
	/* As on a wire, replies are lost on a client that never reads. */
	if (length && write(bridge->port.pty.master, replies, length) < 0 && errno != EAGAIN)
		return error_set(&bridge->error, errno, "cannot write to the port: %m");
	return input.size;
}

static int show(struct bridge *bridge)
{
	int err = output_show(&bridge->output, orbital_end_frame(&bridge->orbital));

	return err ? panel_explain(&bridge->output.panel, err, "write to", &bridge->error) : 0;
}

/* Returns 0 at a signal, or a negative errno. */
static int relay(struct bridge *bridge)
{
	enum { SIGNAL, PANEL, PORT, EVENTS };
	struct pollfd files[] = {
		[SIGNAL] = { bridge->signals, POLLIN, 0 },
		[PANEL] = { bridge->output.display.fd, 0, 0 },
		[PORT] = { bridge->port.pty.master, POLLIN, 0 },
		[EVENTS] = { bridge->port.events, POLLIN, 0 },
	};
	long long began = 0;
	bool in_frame = false;
	int ready, size, err;

	for (;;) {
		ready = poll(files, ARRAY_SIZE(files),
			     in_frame || bridge->port.unread ? QUIET_MS : -1);
		if (ready < 0 && errno != EINTR)
			return error_set(&bridge->error, errno, "cannot wait for a client: %m");
		if (files[SIGNAL].revents)
			return 0;
		if (files[PANEL].revents)
			return error_set(&bridge->error, ENODEV, "%s has gone",
					 bridge->output.panel.device);

		size = take_input(bridge);
		if (size < 0)
			return size;
		if (size && !in_frame) {
			in_frame = true;
			began = now_ms();
		}
		if (in_frame && ((!ready && !size) || now_ms() - began >= LONGEST_FRAME_MS)) {
			err = show(bridge);
			if (err)
				return err;
			in_frame = false;
		}
	}
}

static int serve(struct bridge *bridge)
{
	int err = output_open(&bridge->output, orbital_end_frame(&bridge->orbital));

	if (err)
		return panel_explain(&bridge->output.panel, err, "write to", &bridge->error);
	say_ready();

	err = relay(bridge);
	if (!err) {
		/* A client that was stopped just before lcdctl may have left a last message. */
		for (int i = 0; i < MAX_LAST_READS && take_input(bridge) > 0; i++)
			;
		err = show(bridge);
	}
	output_close(&bridge->output);
	return err;
}

int command_serial(const struct options *options)
{
	struct encoding encoding;
	struct bridge bridge;
	struct panel panel;
	int err;

	if (encoding_init(&encoding, options->charset, &bridge.error))
		fail_with(&bridge.error);
	panel = need_panel(options);

	fill_standard_files();
	orbital_init(&bridge.orbital, panel.columns, panel.rows);
	bridge.signals = catch_signals(SIGNALS(SIGINT, SIGTERM), SIGNALS(SIGHUP), NULL);
	if (bridge.signals < 0)
		fail("cannot catch signals: %s", strerror(-bridge.signals));
	if (output_init(&bridge.output, &panel, &encoding, &bridge.error) ||
	    port_open(&bridge.port, options->argv[0], &panel, &bridge.error))
		fail_with(&bridge.error);

	err = serve(&bridge);
	port_close(&bridge.port);
	if (err)
		fail_with(&bridge.error);
	return EXIT_SUCCESS;
}
