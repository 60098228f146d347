// SPDX-License-Identifier: GPL-2.0
/* Reading the device tree */

#include <endian.h>
#include <string.h>

#include "device/hardware.h"

/* Returns how many cells it has filled, which is 0 if the node has no such property. */
size_t node_cells(const char *node, const char *property, uint32_t *cells, size_t most)
{
	int size = sysfs_read_bytes(node, property, cells, most * sizeof(*cells));
	size_t count = size < 0 ? 0 : size / sizeof(*cells);

	for (size_t i = 0; i < count; i++)
		cells[i] = be32toh(cells[i]);
	return count;
}

/* Returns the first cell, or 0 if there is none. */
uint32_t node_cell(const char *node, const char *property)
{
	uint32_t cell;

	return node_cells(node, property, &cell, 1) ? cell : 0;
}

/* Returns the entry of @compatibles that the node is compatible with, or NULL. */
const struct model *node_compatible(const char *node, const struct model *compatibles)
{
	char list[SYSFS_VALUE_SIZE];
	int size = sysfs_read_bytes(node, "compatible", list, sizeof(list));

	for (; size > 0 && compatibles->name; compatibles++)
		if (memmem(list, size, compatibles->name, strlen(compatibles->name) + 1))
			return compatibles;
	return NULL;
}

bool node_is_enabled(const char *node)
{
	char status[16];

	return sysfs_read(node, "status", status, sizeof(status)) < 0 || !strcmp(status, "okay") ||
	       !strcmp(status, "ok");
}

/* Calls @visit for @node and for every node below it. */
void node_walk(const char *node, void (*visit)(const char *node, void *context), void *context)
{
	glob_t children __free(globfree) = find_paths(FORMAT("%s/*/", node));

	visit(node, context);
	for (size_t i = 0; i < children.gl_pathc; i++) {
		char *child = children.gl_pathv[i];

		child[strlen(child) - 1] = '\0';
		node_walk(child, visit, context);
	}
}

/* Looks among the devices that match @pattern for the one whose node has @phandle. */
bool device_with_phandle(const char *pattern, uint32_t phandle, char device[PATH_MAX])
{
	glob_t devices __free(globfree) = find_paths(pattern);

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		if (node_cell(NODE_OF(devices.gl_pathv[i]), "phandle") == phandle) {
			format_into(device, PATH_MAX, "%s", devices.gl_pathv[i]);
			return true;
		}
	}
	return false;
}
