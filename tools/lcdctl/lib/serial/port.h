/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PORT_H
#define LCDCTL_PORT_H

#include "device/panel.h"

struct port {
	/* The master never blocks. While the slave is held, clients can come and go. */
	int master, slave;
	/* Readable when a client has opened or closed the port */
	int visits;
};

/* The link goes when the program exits. */
struct port port_open(const char *link, const struct panel *panel);
bool port_client_changed(const struct port *port);

#endif
