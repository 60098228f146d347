// SPDX-License-Identifier: GPL-2.0
/* Messages for the user: errors that a command reports, and warnings that are given once */

#include <err.h>
#include <string.h>

#include "util.h"

/* A message that quotes a huge argument keeps this many bytes at each end. */
#define KEPT_AT_EACH_END	200
/* A detail that differs each time, such as one with a timestamp, must not fill the log. */
#define MAX_DETAILS		3

struct warning {
	struct warning *next;
	char *subject, *detail;
};

static bool is_continuation(char byte)
{
	return (byte & 0xc0) == 0x80;
}

/* Adds to the message. A piece that is very long loses its middle. */
void error_vappend(struct error *error, const char *template, va_list arguments)
{
	int length, head = KEPT_AT_EACH_END;
	const char *tail;
	char *text;

	length = vasprintf(&text, template, arguments);
	if (length < 0) {
		error_set_no_memory(error);
		return;
	}

	if (length <= 2 * KEPT_AT_EACH_END) {
		format_append(error->message, sizeof(error->message), "%s", text);
	} else {
		while (head && is_continuation(text[head]))
			head--;
		for (tail = text + length - KEPT_AT_EACH_END; is_continuation(*tail);)
			tail++;
		format_append(error->message, sizeof(error->message), "%.*s...%s", head, text,
			      tail);
	}
	free(text);
}

void error_append(struct error *error, const char *template, ...)
{
	va_list arguments;

	va_start(arguments, template);
	error_vappend(error, template, arguments);
	va_end(arguments);
}

/* Adds a list of choices, which is not shortened. */
void error_append_list(struct error *error, const char *list)
{
	format_append(error->message, sizeof(error->message), "%s", list);
}

int error_set(struct error *error, int code, const char *template, ...)
{
	va_list arguments;

	*error = (struct error){};
	va_start(arguments, template);
	error_vappend(error, template, arguments);
	va_end(arguments);
	return -code;
}

int error_set_usage(struct error *error, const char *template, ...)
{
	va_list arguments;

	*error = (struct error){ .is_usage = true };
	va_start(arguments, template);
	error_vappend(error, template, arguments);
	va_end(arguments);
	return -EINVAL;
}

int error_set_no_memory(struct error *error)
{
	*error = (struct error){ .message = "out of memory" };
	return -ENOMEM;
}

static void free_warning(struct warning *warning)
{
	free(warning->subject);
	free(warning->detail);
	free(warning);
}

/**
 * warn_once() - warn of trouble that may come back every second
 * @warnings: what has been said before
 * @subject: what the warning is about
 * @detail: what follows it after a colon; may be empty
 *
 * The same warning is not repeated, and one subject gets only a few of them.
 */
void warn_once(struct warnings *warnings, const char *subject, const char *detail)
{
	struct warning *warning;
	int count = 0;

	for (warning = warnings->first; warning; warning = warning->next) {
		if (strcmp(warning->subject, subject))
			continue;
		if (!strcmp(warning->detail, detail) || ++count == MAX_DETAILS)
			return;
	}
	warnx("%s%s%s", subject, *detail ? ": " : "", detail);

	warning = malloc(sizeof(*warning));
	if (!warning)
		return;
	*warning = (struct warning){ warnings->first, strdup(subject), strdup(detail) };
	if (warning->subject && warning->detail)
		warnings->first = warning;
	else
		free_warning(warning);
}

void warnings_free(struct warnings *warnings)
{
	while (warnings->first) {
		struct warning *warning = warnings->first;

		warnings->first = warning->next;
		free_warning(warning);
	}
}
