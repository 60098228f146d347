/* SPDX-License-Identifier: GPL-2.0 */
/* The simulator's debugfs files: faults, counters, violations and the glass */
#ifndef SIM_H
#define SIM_H

#include "util.h"

const char *sim_read(const char *file);
PRINTF(2, 3) void sim_write(const char *file, const char *format, ...);
#define fault(...) sim_write("fault", __VA_ARGS__)
/* One of the values in "state" or "counters" */
long long sim(const char *key);
/* Fails the test if there were violations, then zeroes the counters. */
void reset_counters(void);
/* Zeroes the counters and violations; for tests that have caused some. */
void forgive(void);
/* The names of the kinds of violation so far, set apart by spaces */
const char *violations(void);
/* Every bound simulator's violations, in full */
const char *all_violations(void);

/* The rows, less trailing spaces, joined by '|'; empty rows at the end are left out. */
const char *glass(void);
/* A cell's ROM code as two hex digits, or its glyph's rows */
const char *cell(unsigned int column, unsigned int row);
/* "underline 3 0", or "" */
const char *cursor(void);

#endif
