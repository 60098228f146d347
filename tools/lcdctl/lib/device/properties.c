// SPDX-License-Identifier: GPL-2.0
/* The properties that a panel was described with, in the device tree or in configfs */

#include <string.h>

#include "device/hardware.h"

/* Returns false unless @device is a live panel that was described through configfs. */
bool device_configfs_directory(const char *device, char directory[PATH_MAX])
{
	glob_t found __free(globfree) = find_paths(CONFIGFS_PANELS "/*");
	char name[SYSFS_NAME_SIZE], other[SYSFS_NAME_SIZE];

	sysfs_link_name(device, ".", name);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		sysfs_read(found.gl_pathv[i], "dev_name", other, sizeof(other));
		if (!strcmp(name, other) && sysfs_read_number(found.gl_pathv[i], "live") == 1) {
			format_into(directory, PATH_MAX, "%s", found.gl_pathv[i]);
			return true;
		}
	}
	return false;
}

/* Returns false if @device does not have the property, or if that is empty. */
bool device_string(const char *device, const char *name, char value[SYSFS_VALUE_SIZE])
{
	char directory[PATH_MAX];

	if (!device_configfs_directory(device, directory))
		strcpy(directory, NODE_OF(device));
	return sysfs_read(directory, name, value, SYSFS_VALUE_SIZE) > 0;
}

bool device_has_property(const char *device, const char *name)
{
	char value[SYSFS_VALUE_SIZE];

	if (sysfs_has(device, "of_node"))
		return sysfs_has(NODE_OF(device), name);
	return device_string(device, name, value) && !is_one_of(value, "0 " OFF_WORDS);
}

unsigned long device_number(const char *device, const char *name, unsigned long otherwise)
{
	char value[SYSFS_VALUE_SIZE];
	uint32_t cell;

	if (sysfs_has(device, "of_node"))
		return node_cells(NODE_OF(device), name, &cell, 1) ? cell : otherwise;
	if (!device_string(device, name, value))
		return otherwise;
	return strtoul(value, NULL, is_decimal(value) ? 10 : 16);
}
