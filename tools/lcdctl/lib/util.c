// SPDX-License-Identifier: GPL-2.0
/* Errors, strings, files and the clock */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "lcdctl.h"

/* Far more than any panel shows; it keeps /dev/zero from filling the memory. */
#define MAX_FILE_SIZE (1024 * 1024)

void fail(const char *message, ...)
{
	va_list arguments;

	va_start(arguments, message);
	verrx(EXIT_FAILURE, message, arguments);
}

void fail_usage(const char *message, ...)
{
	va_list arguments;

	va_start(arguments, message);
	vwarnx(message, arguments);
	va_end(arguments);
	fputs("Try 'lcdctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

char *format(const char *template, ...)
{
	va_list arguments;
	char *text;

	va_start(arguments, template);
	if (vasprintf(&text, template, arguments) < 0)
		fail("out of memory");
	va_end(arguments);
	return text;
}

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count, size);

	if (!memory)
		fail("out of memory");
	return memory;
}

int parse_number(const char *what, const char *text, int lowest, int highest)
{
	char *end;
	long number = strtol(text, &end, 10);

	if (end == text || *end || number < lowest || number > highest)
		fail_usage("%s must be a whole number from %d to %d, not '%s'", what, lowest,
			   highest, text);
	return number;
}

static char *read_stream(FILE *stream, size_t *size)
{
	char *data = allocate(MAX_FILE_SIZE + 2, 1);

	*size = fread(data, 1, MAX_FILE_SIZE + 1, stream);
	if (*size > MAX_FILE_SIZE)
		errno = EFBIG;
	else if (!ferror(stream))
		return realloc(data, *size + 1);
	free(data);
	return NULL;
}

/* The contents, with a terminator after them; or NULL, with errno set */
char *try_read_file(const char *path, size_t *size)
{
	FILE *file = fopen(path, "r");
	char *data;

	if (!file)
		return NULL;
	data = read_stream(file, size);
	fclose(file);
	return data;
}

/* The same, less one final newline */
char *try_read_line(const char *path)
{
	size_t size;
	char *data = try_read_file(path, &size);

	if (data && size && data[size - 1] == '\n')
		data[size - 1] = '\0';
	return data;
}

/* A file that the user named; "-" is standard input. */
char *read_input(const char *path, size_t *size)
{
	char *data = strcmp(path, "-") ? try_read_file(path, size) : read_stream(stdin, size);

	if (!data)
		fail("cannot read %s: %m", strcmp(path, "-") ? path : "standard input");
	return data;
}

/* Whether the work and the close both succeeded. errno is that of the first to fail. */
bool close_after(int fd, bool succeeded)
{
	int error = errno;

	if (succeeded)
		return !close(fd);
	close(fd);
	errno = error;
	return false;
}

/* It never creates the file, which would hide a device that came later. */
bool write_once(const char *path, const char *bytes, size_t size)
{
	int fd = open(path, O_WRONLY);

	return fd >= 0 && close_after(fd, write(fd, bytes, size) == (ssize_t)size);
}

/* A closed one would be taken by the next file to be opened. */
void fill_standard_files(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) != fd)
			fail("cannot open /dev/null: %m");
}

glob_t find_paths(const char *pattern)
{
	glob_t found = {};

	glob(pattern, 0, NULL, &found);
	return found;
}

/* The last part of where @path leads; "" if nowhere */
char *link_name(const char *path)
{
	char *target = realpath(path, NULL);

	return target ? basename(target) : "";
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}
