/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Errors, strings, files, signals and UTF-8, for all of lcdctl.
 *
 * Everything under lib/ follows the same rules, so that a command can run for
 * months and outlive its panel:
 *
 * - Nothing exits. A function that can fail returns a negative errno. If an
 *   errno cannot say enough, it also fills in a struct error for the user.
 * - A function that fails leaves nothing to free. What one allocates for its
 *   caller is released by the function that its comment names.
 * - Nothing is printed, except for warnings about trouble that is not fatal.
 */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <errno.h>
#include <glob.h>
#include <limits.h>
#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <wchar.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif
#define PRINTF(at, first)	__attribute__((format(printf, at, first)))
#define NORETURN		__attribute__((noreturn))

/* As in the kernel, __free(free) releases a variable when it goes out of scope. */
#define __free(how)		__attribute__((cleanup(cleanup_##how)))
/* A file descriptor, or a negative errno, that is closed when it goes out of scope */
#define auto_fd_t		__free(close) int

static inline void cleanup_free(void *pointer)
{
	free(*(void **)pointer);
}

static inline void cleanup_close(const int *fd)
{
	if (*fd >= 0)
		close(*fd);
}

static inline void cleanup_globfree(glob_t *paths)
{
	globfree(paths);
}

/* error.c */

/**
 * struct error - a failure, in words for the user
 * @is_usage: the command line is at fault, and not the panel or the system
 * @message: what went wrong and what to do about it, without a final newline
 */
struct error {
	bool is_usage;
	char message[4096];
};

/* These return -@code and -EINVAL, so that a function can end with "return error_set(...)". */
PRINTF(3, 4) int error_set(struct error *error, int code, const char *template, ...);
PRINTF(2, 3) int error_set_usage(struct error *error, const char *template, ...);
int error_set_no_memory(struct error *error);
PRINTF(2, 3) void error_append(struct error *error, const char *template, ...);
PRINTF(2, 0) void error_vappend(struct error *error, const char *template, va_list arguments);
void error_append_list(struct error *error, const char *list);

/* The warnings that have been given so far. It starts as zeroes. */
struct warnings {
	struct warning *first;
};

void warn_once(struct warnings *warnings, const char *subject, const char *detail);
void warnings_free(struct warnings *warnings);

/* util.c */

/*
 * FORMAT() formats a path or a message on the stack, cut to PATH_MAX bytes.
 * The string lasts until the end of the enclosing block, which for the body of
 * an "if" or a loop is that body.
 */
#define FORMAT(...)	format_into((char[PATH_MAX]) { 0 }, PATH_MAX, __VA_ARGS__)

PRINTF(3, 4) char *format_into(char *buffer, size_t size, const char *template, ...);
PRINTF(3, 4) void format_append(char *buffer, size_t size, const char *template, ...);
void append_wrapped(char *list, size_t size, int indent, const char *word);
char *join_words(int count, char *const *words, const char *separator, const char *end);
const char *base_name(const char *path);
glob_t find_paths(const char *pattern);
glob_t find_numbered_paths(const char *pattern);
int read_all(int fd, char **data, size_t *size);
int write_whole(int fd, const void *bytes, size_t size);
int write_line(int fd, const char *bytes, size_t size);
long long now_ms(void);

/* A list of signals for catch_signals() */
#define SIGNALS(...)	((const int[]){ __VA_ARGS__, 0 })

int catch_signals(const int *always, const int *unless_ignored, sigset_t *before);
int next_signal(int fd);

/* A time from now_ms() that never comes */
#define NEVER		LLONG_MAX

/* words.c */

#define UTF8_NBSP	"\xc2\xa0"
#define OFF_WORDS	"off no n false"
#define ON_WORDS	"on yes y true"

/* The closest of the words that nearest_consider() has seen. Only .wanted is set at first. */
struct nearest {
	const char *wanted, *word;
	size_t distance;
};

bool is_decimal(const char *text);
bool is_one_of(const char *word, const char *words);
void nearest_consider(struct nearest *nearest, const char *word);
int escapes_decode(char *bytes, size_t size, const char *text, struct error *error);
const char *escapes_encode(char *text, size_t size, const char *bytes);

/* utf8.c */

#define UTF8_MAX_SIZE	4
#define UTF8_UNFINISHED	0
#define UTF8_INVALID	(-1)

int utf8_decode(wchar_t *character, const char *bytes, size_t size);
int utf8_encode(char bytes[UTF8_MAX_SIZE], wchar_t character);
void utf8_write(FILE *stream, wchar_t character);

#endif
