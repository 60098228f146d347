/* SPDX-License-Identifier: GPL-2.0 */
/* Every read and write of sysfs goes through these. None of them allocates. */
#ifndef LCDCTL_SYSFS_H
#define LCDCTL_SYSFS_H

#include "util.h"

/* Room for the longest value of any attribute that lcdctl reads */
#define SYSFS_VALUE_SIZE	4096
#define SYSFS_NAME_SIZE		(NAME_MAX + 1)

bool sysfs_has(const char *directory, const char *name);
int sysfs_read_bytes(const char *directory, const char *name, void *bytes, size_t size);
int sysfs_read(const char *directory, const char *name, char *value, size_t size);
int sysfs_read_number(const char *directory, const char *name);
int sysfs_write_bytes(const char *directory, const char *name, const char *bytes, size_t size);
int sysfs_write(const char *directory, const char *name, const char *value);
const char *sysfs_link_name(const char *directory, const char *link, char name[SYSFS_NAME_SIZE]);
bool sysfs_load_module(const char *name, const char *proof);

#endif
