/* SPDX-License-Identifier: GPL-2.0 */
/* All that these tests know of the driver: text and settings go in, and bus bytes come out. */
#ifndef ADAPTER_H
#define ADAPTER_H

#include <stdbool.h>
#include <stddef.h>

struct board {
	const char *name, *charset;
	unsigned int columns, rows, chips;
	bool split, tall;
};

void driver_start(const struct board *board);
/* Begins a new stream, as opening the device does. */
void driver_open(void);
void driver_write(const void *bytes, size_t size);
/* These take an attribute's name. Setting returns 0 or a negative errno. */
int driver_set(const char *name, const char *value);
const char *driver_get(const char *name);
/* Gives @send each byte that the controllers need to show the screen. */
void driver_flush(void (*send)(unsigned int chip, bool is_data, unsigned char value));

#endif
