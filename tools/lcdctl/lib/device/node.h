/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_NODE_H
#define LCDCTL_NODE_H

#include <stdint.h>

#include "lcdctl.h"

#define TREE "/sys/firmware/devicetree/base"

/* A node is a directory of the device tree in sysfs; a device's is its link of_node. */
const char *node_of(const char *device);
bool node_has(const char *node, const char *property);
uint32_t node_cell(const char *node, const char *property);
bool node_is_gpio_panel(const char *node);
bool node_is_i2c_panel(const char *node);
bool node_is_enabled(const char *node);
void visit_nodes(void (*visit)(const char *node));

const char *device_with_phandle(const char *pattern, uint32_t phandle);

#endif
