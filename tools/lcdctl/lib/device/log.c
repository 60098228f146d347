// SPDX-License-Identifier: GPL-2.0
/* What the kernel has said about a device */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "device/log.h"
#include "lcdctl.h"

/* The rest of the last line of @lines that has @marker; NULL if none has. */
static const char *last_after(char *lines, const char *marker)
{
	const char *found = NULL, *line;

	while ((line = strsep(&lines, "\n")))
		if (strstr(line, marker) && !strstr(line, "failed with error"))
			found = strstr(line, marker) + strlen(marker);
	return found;
}

/* Open at the place where the next search starts, or else -1 */
static int skipped = -1;

void skip_kernel_messages(void)
{
	skipped = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(skipped, 0, SEEK_END);
}

/* What was said before that is of another panel, which had the same name. */
static bool tells_of_detaching(const char *record, const char *name)
{
	unsigned int bus, address;

	return strstr(record, "delete_device") && sscanf(name, "%u-%x", &bus, &address) == 2 &&
	       strstr(record, format("i2c-%u: delete_device", bus)) &&
	       strstr(record, format(" at 0x%02x\n", address));
}

const char *last_kernel_message_with(const char *name, const char *words)
{
	const char *marker = format("textlcd %s: ", name), *message = NULL, *found;
	int log = skipped < 0 ? open("/dev/kmsg", O_RDONLY | O_NONBLOCK) : skipped;
	char record[8192];
	ssize_t size;

	skipped = -1;
	while ((size = read(log, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		record[size > 0 ? size : 0] = '\0';
		if (tells_of_detaching(record, name))
			message = NULL;
		found = last_after(record, marker);
		message = found && strstr(found, words) ? format("%s", found) : message;
		errno = 0;
	}
	close(log);
	return message;
}

const char *last_kernel_message(const char *name)
{
	return last_kernel_message_with(name, "");
}

/* A probe's failure begins with its errno, and is over once the device is bound. */
const char *last_kernel_message_while_bound(const char *name)
{
	const char *message = last_kernel_message(name);

	return message && strncmp(message, "error -", strlen("error -")) ? message : NULL;
}

const char *deferral_reason(const char *name)
{
	return last_after(try_read_line("/sys/kernel/debug/devices_deferred"),
			  format("%s\t", name));
}
