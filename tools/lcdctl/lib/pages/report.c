// SPDX-License-Identifier: GPL-2.0
/* Warnings that do not fill the log, although their cause comes back every second */

#include <err.h>
#include <search.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "pages/report.h"

static int compare(const void *one, const void *other)
{
	return strcmp(one, other);
}

/* Once for each subject and @template, whatever its arguments */
void report_once(const char *subject, const char *template, ...)
{
	char *key = format("%s\n%s", subject, template), message[512];
	static void *reported;
	va_list arguments;

	if (tfind(key, &reported, compare)) {
		free(key);
		return;
	}
	tsearch(key, &reported, compare);

	va_start(arguments, template);
	vsnprintf(message, sizeof(message), template, arguments);
	va_end(arguments);
	warnx("%s: %s", subject, message);
}
