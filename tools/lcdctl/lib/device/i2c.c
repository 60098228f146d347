// SPDX-License-Identifier: GPL-2.0
/* I2C buses and their devices, as sysfs shows them. Nothing here touches a bus. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "device/i2c.h"
#include "device/models.h"
#include "device/node.h"

static int by_version(const void *a, const void *b)
{
	return strverscmp(*(char *const *)a, *(char *const *)b);
}

/* @wanted is 1, i2c-1, /dev/i2c-1 or the adapter's whole name. */
static int find_bus(const char *wanted)
{
	glob_t buses = find_paths(I2C_DEVICES "/i2c-[0-9]*");
	int match = -1, matches = 0;
	const char *known = "";

	if (!buses.gl_pathc)
		fail("this system has no I2C bus; %s",
		     "plug the adapter in, or on a Raspberry Pi run 'sudo dtparam i2c_arm=on'");

	qsort(buses.gl_pathv, buses.gl_pathc, sizeof(*buses.gl_pathv), by_version);
	for (size_t i = 0; i < buses.gl_pathc; i++) {
		const char *id = basename(buses.gl_pathv[i]), *number = id + strlen("i2c-");
		const char *name = try_read_line(format("%s/name", buses.gl_pathv[i]));

		/* ACPI calls clients i2c-SOMETHING too. */
		if (!name || number[strspn(number, "0123456789")])
			continue;
		if (!strcmp(wanted, number) || !strcmp(wanted, id) ||
		    !strcmp(wanted, format("/dev/%s", id)))
			return atoi(number);
		if (!strcmp(wanted, name)) {
			match = atoi(number);
			matches++;
		}
		known = format("%s\n  %-7s %s", known, id, name);
	}
	if (matches != 1)
		fail("%s I2C bus is called '%s'; these are the buses and their names:%s",
		     matches ? "more than one" : "no", wanted, known);
	return match;
}

/* i2cdetect prints 27 for 0x27, and the kernel reads 27 as 0x1b: so neither is guessed. */
static int parse_address(const char *text)
{
	long address;

	if (strncasecmp(text, "0x", 2) || !text[2] ||
	    text[2 + strspn(text + 2, "0123456789abcdefABCDEF")])
		fail_usage("the address must be in hex and begin with 0x, as in 0x27, not '%s'",
			   text);
	address = strtol(text, NULL, 16);
	if (address < 1 || address > 0xff)
		fail_usage("%s is not a 7-bit I2C address", text);
	return address;
}

static struct client client_at(int bus, int address)
{
	const char *id = format("%d-%04x", bus, address);

	return (struct client){ bus, address, id, format(I2C_DEVICES "/%s", id) };
}

struct client client_parse(const char *bus, const char *address)
{
	int number = parse_address(address);

	return client_at(find_bus(bus), number);
}

/* Returns false if the device in @directory is not a client on an I2C bus. */
bool client_of(const char *directory, struct client *client)
{
	unsigned int address;
	int bus;

	if (strcmp(link_name(format("%s/subsystem", directory)), "i2c") ||
	    sscanf(link_name(directory), "%d-%x", &bus, &address) != 2)
		return false;
	*client = client_at(bus, address);
	return true;
}

/* NULL if there is no device there */
const char *client_name(const struct client *client)
{
	return try_read_line(format("%s/name", client->directory));
}

/* Bound or not. The port of a panel whose node is elsewhere is not one. */
bool client_is_panel(const struct client *client)
{
	return model_find(client_name(client) ?: "") ||
	       node_is_i2c_panel(node_of(client->directory));
}

const char *client_bus_file(const struct client *client, const char *name)
{
	return format(I2C_DEVICES "/i2c-%d/%s", client->bus, name);
}
