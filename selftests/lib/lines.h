/* SPDX-License-Identifier: GPL-2.0 */
/* The little that the tests need of libgpiod, over its 1.6 and 2.x interfaces */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>

/* Opens the GPIO chip with this device file. */
void lines_open(const char *path);
/* These request the line if need be, and return false if someone else holds it. */
bool line_output(unsigned int line, bool level);
bool line_input(unsigned int line);
bool line_get(unsigned int line);
void lines_release(void);
/* "" if the line is free */
const char *line_consumer(unsigned int line);
bool line_is_output(unsigned int line);

#endif
