// SPDX-License-Identifier: GPL-2.0
/* I2C buses and their devices, as sysfs shows them. Nothing here touches a bus. */

#include <fnmatch.h>
#include <string.h>
#include <strings.h>

#include "device/hardware.h"

/* Returns the buses' directories in the order of their numbers, for globfree(). */
glob_t i2c_buses(void)
{
	return find_numbered_paths(I2C_DEVICES "/i2c-[0-9]*");
}

/* Returns -ENODEV if it is not a bus: ACPI names clients i2c-SOMETHING too. */
int i2c_bus_number(const char *directory)
{
	const char *number = base_name(directory) + strlen("i2c-");

	return is_decimal(number) ? atoi(number) : -ENODEV;
}

/*
 * @wanted is 1, i2c-1, /dev/i2c-1 or the adapter's name, which may have wildcards.
 * Returns the bus's number, -ENODEV if there is none, or -ENOTUNIQ.
 */
int i2c_find_bus(const char *wanted, struct error *error)
{
	glob_t buses __free(globfree) = i2c_buses();
	char name[SYSFS_NAME_SIZE], known[PATH_MAX] = "";
	int match = -1, matches = 0;

	if (!buses.gl_pathc)
		return error_set(error, ENODEV,
				 "this system has no I2C bus; plug the adapter in, %s",
				 "or on a Raspberry Pi run 'sudo dtparam i2c_arm=on'");

	for (size_t i = 0; i < buses.gl_pathc; i++) {
		const char *id = base_name(buses.gl_pathv[i]);
		int number = i2c_bus_number(buses.gl_pathv[i]);

		if (number < 0 || sysfs_read(buses.gl_pathv[i], "name", name, sizeof(name)) < 0)
			continue;
		if (!strcmp(wanted, FORMAT("%d", number)) || !strcasecmp(wanted, id) ||
		    !strcmp(wanted, FORMAT("/dev/%s", id)))
			return number;
		if (!strcmp(wanted, name) || !fnmatch(wanted, name, FNM_CASEFOLD)) {
			match = number;
			matches++;
		}
		format_append(known, sizeof(known), "\n  %-7s %s", id, name);
	}
	if (matches == 1)
		return match;

	error_set(error, ENODEV, "%s I2C bus is called '%s'; these are the buses and their names:",
		  matches ? "more than one" : "no", wanted);
	error_append_list(error, known);
	return matches ? -ENOTUNIQ : -ENODEV;
}

/*
 * Returns what will still find this bus, which the user called @wanted, after a
 * reboot. Only a device tree keeps the numbers steady, and a USB adapter's name
 * ends with where it happens to be plugged in.
 */
const char *i2c_stable_name(int bus, const char *wanted, char name[SYSFS_NAME_SIZE])
{
	static const char *const port_suffixes[] = { " on hidraw", " at bus " };
	const char *directory = FORMAT(I2C_DEVICES "/i2c-%d", bus);
	struct error unused;

	if (strchr(wanted, '*'))
		return format_into(name, SYSFS_NAME_SIZE, "%s", wanted);
	sysfs_read(directory, "name", name, SYSFS_NAME_SIZE);
	for (size_t i = 0; i < ARRAY_SIZE(port_suffixes); i++) {
		char *end = strstr(name, port_suffixes[i]);

		if (end)
			strcpy(end, "*");
	}
	if (sysfs_has(directory, "of_node") || i2c_find_bus(name, &unused) != bus)
		format_into(name, SYSFS_NAME_SIZE, "%d", bus);
	return name;
}

/* The 0x is required, because i2cdetect prints 27 for 0x27 and the kernel reads 27 as 0x1b. */
int i2c_parse_address(const char *text, struct error *error)
{
	long address;

	if (strncasecmp(text, "0x", 2) || !text[2] ||
	    text[2 + strspn(text + 2, "0123456789abcdefABCDEF")])
		return error_set_usage(error, "the address must be in hex and %s, not '%s'",
				       "begin with 0x, as in 0x27", text);
	address = strtol(text, NULL, 16);
	if (address < 1 || address > 0xff)
		return error_set_usage(error, "%s is not a 7-bit I2C address", text);
	return address;
}

void client_init(struct client *client, int bus, int address)
{
	client->bus = bus;
	client->address = address;
	format_into(client->id, sizeof(client->id), "%d-%04x", bus, address);
	format_into(client->place, sizeof(client->place), "0x%02x on i2c-%d", address, bus);
	format_into(client->directory, sizeof(client->directory), I2C_DEVICES "/%s", client->id);
	format_into(client->bus_directory, sizeof(client->bus_directory), I2C_DEVICES "/i2c-%d",
		    bus);
	sysfs_read(client->directory, "name", client->name, sizeof(client->name));
}

/* Fills in @client from the words that the user gave. */
int client_parse(struct client *client, const char *bus, const char *address, struct error *error)
{
	int bus_number, number = i2c_parse_address(address, error);

	if (number < 0)
		return number;
	bus_number = i2c_find_bus(bus, error);
	if (bus_number < 0)
		return bus_number;
	client_init(client, bus_number, number);
	return 0;
}

/* Returns false if @device is not a client on an I2C bus. */
bool client_of_device(struct client *client, const char *device)
{
	char name[SYSFS_NAME_SIZE];
	unsigned int address;
	int bus;

	if (strcmp(sysfs_link_name(device, "subsystem", name), "i2c") ||
	    sscanf(sysfs_link_name(device, ".", name), "%d-%x", &bus, &address) != 2)
		return false;
	client_init(client, bus, address);
	return true;
}

/* Finds the I2C client that a panel is, or that its backpack property names. */
bool client_behind(struct client *client, const char *device)
{
	uint32_t phandle = node_cell(NODE_OF(device), "backpack");
	char backpack[PATH_MAX];

	if (!phandle)
		return client_of_device(client, device);
	return device_with_phandle(I2C_CLIENTS, phandle, backpack) &&
	       client_of_device(client, backpack);
}

/* A panel counts whether or not it is bound. A backpack that only a panel's node names does not. */
bool client_is_panel(const struct client *client)
{
	return model_find(client->name) ||
	       node_compatible(NODE_OF(client->directory), i2c_compatibles) ||
	       device_has_panel(client->directory);
}
