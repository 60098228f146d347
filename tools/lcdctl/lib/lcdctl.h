/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define PRINTF(at, first)	__attribute__((format(printf, at, first)))
#define NORETURN		__attribute__((noreturn))

#define EXIT_USAGE 2

enum alignment { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT };

/* The command line. A number that was not given is -1. */
struct options {
	const char *device, *file, *encoding, *label, *name;
	const char *charset;
	enum alignment alignment;
	int row, delay_ms, count, max_hz;
	bool json, escapes, list, wrap, follow;
	/* For pages */
	const char *keys;
	int seconds, dark_after;
	bool once;
	int argc;
	char **argv;
};

/* util.c. The program is short-lived, so strings are never freed. */
PRINTF(1, 2) NORETURN void fail(const char *format, ...);
PRINTF(1, 2) NORETURN void fail_usage(const char *format, ...);
PRINTF(1, 2) char *format(const char *format, ...);
void *allocate(size_t count, size_t size);
int parse_number(const char *what, const char *text, int lowest, int highest);
char *try_read_file(const char *path, size_t *size);
char *try_read_line(const char *path);
char *read_input(const char *path, size_t *size);
bool close_after(int fd, bool succeeded);
bool write_once(const char *path, const char *bytes, size_t size);
void fill_standard_files(void);
glob_t find_paths(const char *pattern);
char *link_name(const char *path);
long long now_ms(void);

/* Each returns the exit status. */
int command_status(const struct options *options);
int command_get(const struct options *options);
int command_set(const struct options *options);
int command_screenshot(const struct options *options);
int command_clear(const struct options *options);
int command_print(const struct options *options);
int command_glyph(const struct options *options);
int command_bar(const struct options *options);
int command_marquee(const struct options *options);
int command_big(const struct options *options);
int command_pages(const struct options *options);
int command_run(const struct options *options);
int command_serial(const struct options *options);
int command_test(const struct options *options);
int command_doctor(const struct options *options);
int command_attach(const struct options *options);
int command_detach(const struct options *options);

#endif
