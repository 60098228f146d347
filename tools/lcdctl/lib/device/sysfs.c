// SPDX-License-Identifier: GPL-2.0
/* Attributes, links and the device tree's properties in sysfs */

#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>

#include "device/sysfs.h"

static int open_attribute(const char *directory, const char *name, int flags)
{
	int fd = open(FORMAT("%s/%s", directory, name), flags | O_CLOEXEC);

	return fd < 0 ? -errno : fd;
}

bool sysfs_has(const char *directory, const char *name)
{
	return !access(FORMAT("%s/%s", directory, name), F_OK);
}

/* Returns how many bytes it has read, or a negative errno. */
int sysfs_read_bytes(const char *directory, const char *name, void *bytes, size_t size)
{
	auto_fd_t fd = open_attribute(directory, name, O_RDONLY);
	ssize_t length;

	if (fd < 0)
		return fd;
	length = read(fd, bytes, size);
	return length < 0 ? -errno : length;
}

/*
 * Reads a string without its final newline. Returns its length, since a row may
 * have a NUL in it as a glyph's code. After an error, the string is empty.
 */
int sysfs_read(const char *directory, const char *name, char *value, size_t size)
{
	int length = sysfs_read_bytes(directory, name, value, size - 1);

	if (length > 0 && value[length - 1] == '\n')
		length--;
	value[length < 0 ? 0 : length] = '\0';
	return length;
}

/* Returns the number, at most INT_MAX, or a negative errno. */
int sysfs_read_number(const char *directory, const char *name)
{
	char digits[32];
	int length = sysfs_read(directory, name, digits, sizeof(digits));
	unsigned long number = strtoul(digits, NULL, 10);

	if (length < 0)
		return length;
	return number < INT_MAX ? number : INT_MAX;
}

/* Writes @bytes and a newline in one call. Without it, an empty value would not be written. */
int sysfs_write_bytes(const char *directory, const char *name, const char *bytes, size_t size)
{
	auto_fd_t fd = open_attribute(directory, name, O_WRONLY);

	return fd < 0 ? fd : write_line(fd, bytes, size);
}

int sysfs_write(const char *directory, const char *name, const char *value)
{
	return sysfs_write_bytes(directory, name, value, strlen(value));
}

/* Returns @name, filled with the last part of where @link leads, or empty if it leads nowhere. */
const char *sysfs_link_name(const char *directory, const char *link, char name[SYSFS_NAME_SIZE])
{
	char target[PATH_MAX];

	if (!realpath(FORMAT("%s/%s", directory, link), target))
		*target = '\0';
	return format_into(name, SYSFS_NAME_SIZE, "%s", base_name(target));
}

/* Loads a module, unless @proof, a path that it brings, is there. Returns whether that is there. */
bool sysfs_load_module(const char *name, const char *proof)
{
	char modprobe[PATH_MAX], *argv[] = { modprobe, "-q", (char *)name, NULL };
	pid_t child;

	if (access(proof, F_OK) &&
	    sysfs_read("/proc/sys/kernel", "modprobe", modprobe, sizeof(modprobe)) > 0 &&
	    !posix_spawn(&child, modprobe, NULL, NULL, argv, environ))
		waitpid(child, NULL, 0);
	return !access(proof, F_OK);
}
