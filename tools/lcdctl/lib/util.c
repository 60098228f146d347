// SPDX-License-Identifier: GPL-2.0
/* Strings, files, the clock and signals */

#include <string.h>
#include <sys/signalfd.h>
#include <sys/uio.h>
#include <time.h>

#include "util.h"

/* This is far more than any panel shows, and keeps /dev/zero from filling the memory. */
#define MAX_FILE_SIZE (1024 * 1024)
#define LINE_WIDTH 78

/* Formats as snprintf() does, and returns @buffer. */
char *format_into(char *buffer, size_t size, const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	vsnprintf(buffer, size, template, arguments);
	va_end(arguments);
	return buffer;
}

/* Adds to the string in @buffer as much as fits. */
void format_append(char *buffer, size_t size, const char *template, ...)
{
	size_t length = strlen(buffer);
	va_list arguments;

	va_start(arguments, template);
	vsnprintf(buffer + length, size - length, template, arguments);
	va_end(arguments);
}

/* Adds @word to @list, whose lines each begin with a newline and @indent spaces. */
void append_wrapped(char *list, size_t size, int indent, const char *word)
{
	const char *line = strrchr(list, '\n');

	if (!line || strlen(line) + strlen(word) > LINE_WIDTH)
		format_append(list, size, "\n%*s%s", indent, "", word);
	else
		format_append(list, size, " %s", word);
}

/* Returns the words with @end after the last, for free(), or NULL if there is no memory. */
char *join_words(int count, char *const *words, const char *separator, const char *end)
{
	size_t size = strlen(end) + 1;
	char *text, *at;

	for (int i = 0; i < count; i++)
		size += strlen(separator) + strlen(words[i]);
	text = malloc(size);
	if (!text)
		return NULL;

	at = text;
	for (int i = 0; i < count; i++)
		at = stpcpy(stpcpy(at, i ? separator : ""), words[i]);
	strcpy(at, end);
	return text;
}

/* Unlike POSIX's basename(), this never changes @path. */
const char *base_name(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? slash + 1 : path;
}

/* Returns the paths that match, in order, for globfree(). There are none if it fails. */
glob_t find_paths(const char *pattern)
{
	glob_t found = {};

	glob(pattern, 0, NULL, &found);
	return found;
}

static int by_version(const void *one, const void *other)
{
	return strverscmp(*(char *const *)one, *(char *const *)other);
}

/* As find_paths(), but with 2 before 10. */
glob_t find_numbered_paths(const char *pattern)
{
	glob_t found = find_paths(pattern);

	if (found.gl_pathc)
		qsort(found.gl_pathv, found.gl_pathc, sizeof(*found.gl_pathv), by_version);
	return found;
}

/* Reads to the end of the file. *@data is for free(), and has a NUL after its *@size bytes. */
int read_all(int fd, char **data, size_t *size)
{
	char *buffer = malloc(MAX_FILE_SIZE + 1);
	ssize_t got;
	int err;

	if (!buffer)
		return -ENOMEM;
	for (*size = 0; *size <= MAX_FILE_SIZE; *size += got) {
		got = read(fd, buffer + *size, MAX_FILE_SIZE + 1 - *size);
		if (got < 0) {
			err = -errno;
			free(buffer);
			return err;
		}
		if (!got) {
			buffer[*size] = '\0';
			*data = buffer;
			return 0;
		}
	}
	free(buffer);
	return -EFBIG;
}

/* The driver treats one write as a whole, so a write that falls short is not continued. */
int write_whole(int fd, const void *bytes, size_t size)
{
	ssize_t written = write(fd, bytes, size);

	if (written < 0)
		return -errno;
	return (size_t)written == size ? 0 : -EMSGSIZE;
}

/* Writes @bytes and a newline as a whole. */
int write_line(int fd, const char *bytes, size_t size)
{
	struct iovec line[] = { { (char *)bytes, size }, { "\n", 1 } };
	ssize_t written = writev(fd, line, ARRAY_SIZE(line));

	if (written < 0)
		return -errno;
	return (size_t)written == size + 1 ? 0 : -EMSGSIZE;
}

long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/**
 * catch_signals() - block signals, so that a loop can poll for them
 * @always: the signals to catch
 * @unless_ignored: more of them, or NULL; any that is ignored, as under nohup, stays so
 * @before: filled in with the old signal mask, unless it is NULL
 *
 * Return: a file descriptor for next_signal(), or a negative errno.
 */
int catch_signals(const int *always, const int *unless_ignored, sigset_t *before)
{
	struct sigaction action;
	sigset_t caught;
	int fd;

	sigemptyset(&caught);
	for (; *always; always++)
		sigaddset(&caught, *always);
	for (; unless_ignored && *unless_ignored; unless_ignored++)
		if (!sigaction(*unless_ignored, NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&caught, *unless_ignored);

	fd = signalfd(-1, &caught, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		return -errno;
	sigprocmask(SIG_BLOCK, &caught, before);
	return fd;
}

/* Returns the number of a signal that has been caught, or 0 if none is waiting. */
int next_signal(int fd)
{
	struct signalfd_siginfo info;

	return read(fd, &info, sizeof(info)) == sizeof(info) ? info.ssi_signo : 0;
}
