/* SPDX-License-Identifier: GPL-2.0 */
/* The panel's device file and its attributes */
#ifndef DEVICE_H
#define DEVICE_H

#include <stddef.h>

#include "panel.h"
#include "util.h"

void send_bytes(int fd, const void *data, size_t size);
/* For string literals, which may hold code 0 */
#define send(literal) send_bytes(panel.fd, literal, sizeof(literal) - 1)
PRINTF(1, 2) void sendf(const char *format, ...);
const char *readout(void);
/* A stream that homes and fills a 20x4 with one letter */
const char *frame_of(char letter);

const char *attribute_path(const char *name);
const char *attribute(const char *name);
int try_attribute(const char *name, const char *value);
void set_attribute(const char *name, const char *value);

#endif
