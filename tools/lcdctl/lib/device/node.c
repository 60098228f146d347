// SPDX-License-Identifier: GPL-2.0
/* Reading the device tree */

#include <endian.h>
#include <string.h>
#include <unistd.h>

#include "device/models.h"
#include "device/node.h"

const char *node_of(const char *device)
{
	return format("%s/of_node", device);
}

bool node_has(const char *node, const char *property)
{
	return !access(format("%s/%s", node, property), F_OK);
}

/* The first cell, or 0 */
uint32_t node_cell(const char *node, const char *property)
{
	size_t size;
	const uint32_t *cells = (const uint32_t *)try_read_file(format("%s/%s", node, property),
								&size);

	return cells && size >= sizeof(*cells) ? be32toh(*cells) : 0;
}

static bool is_compatible(const char *node, const char *const *parts)
{
	size_t size;
	const char *list = try_read_file(format("%s/compatible", node), &size);

	for (; list && *parts; parts++)
		if (memmem(list, size, *parts, strlen(*parts) + 1))
			return true;
	return false;
}

bool node_is_gpio_panel(const char *node)
{
	return is_compatible(node, parallel_compatibles);
}

bool node_is_i2c_panel(const char *node)
{
	return is_compatible(node, i2c_compatibles);
}

bool node_is_enabled(const char *node)
{
	const char *status = try_read_line(format("%s/status", node));

	return !status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

static void walk(const char *node, void (*visit)(const char *node))
{
	glob_t children = find_paths(format("%s/*/", node));

	visit(node);
	for (size_t i = 0; i < children.gl_pathc; i++) {
		char *child = children.gl_pathv[i];

		child[strlen(child) - 1] = '\0';
		walk(child, visit);
	}
}

void visit_nodes(void (*visit)(const char *node))
{
	walk(TREE, visit);
}

/* NULL if none of the devices that match @pattern has that node */
const char *device_with_phandle(const char *pattern, uint32_t phandle)
{
	glob_t devices = find_paths(pattern);

	for (size_t i = 0; i < devices.gl_pathc; i++)
		if (node_cell(node_of(devices.gl_pathv[i]), "phandle") == phandle)
			return devices.gl_pathv[i];
	return NULL;
}
