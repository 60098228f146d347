/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include "lcdctl.h"

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_CLIENTS	I2C_DEVICES "/[0-9]*-*"
#define I2C_DRIVER	"/sys/bus/i2c/drivers/textlcd"

/* A place on a bus, where there may or may not be a device */
struct client {
	int bus, address;
	/* Such as "1-0027", and its directory */
	const char *id, *directory;
};

struct client client_parse(const char *bus, const char *address);
bool client_of(const char *directory, struct client *client);
const char *client_name(const struct client *client);
bool client_is_panel(const struct client *client);
const char *client_bus_file(const struct client *client, const char *name);

#endif
