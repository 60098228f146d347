// SPDX-License-Identifier: GPL-2.0
/* What the kernel has said about a device. A user who may not read its log finds nothing. */

#include <fcntl.h>
#include <string.h>

#include "device/hardware.h"

/* Returns the rest of the line of @text that has @marker, or NULL. It ends that line in place. */
static const char *text_after(char *text, const char *marker)
{
	char *found = strstr(text, marker);

	if (!found)
		return NULL;
	found[strcspn(found, "\n")] = '\0';
	return found + strlen(marker);
}

static bool tells_of_detaching(const char *record, const char *name)
{
	unsigned int bus, address;

	return strstr(record, "delete_device") && sscanf(name, "%u-%x", &bus, &address) == 2 &&
	       strstr(record, FORMAT("i2c-%u: delete_device", bus)) &&
	       strstr(record, FORMAT(" at 0x%02x\n", address));
}

/* Returns a file descriptor at the start of the log, or a negative errno. */
int log_open(void)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);

	return fd < 0 ? -errno : fd;
}

/* Reads the log from where @fd is to its end, for the device @name, such as "1-0027". */
void log_read_from(int fd, const char *name, struct device_log *log)
{
	const char *marker = FORMAT("textlcd %s: ", name), *message;
	char record[8192];
	ssize_t size;

	*log = (struct device_log){};
	while ((size = read(fd, record, sizeof(record) - 1))) {
		/* EPIPE only means that some records were overwritten before they were read. */
		if (size < 0 && errno == EPIPE)
			continue;
		if (size < 0)
			break;
		record[size] = '\0';

		/* What was said before a detach is about another panel of the same name. */
		if (tells_of_detaching(record, name))
			*log = (struct device_log){};
		/* The driver core adds a line of its own after the driver has given the reason. */
		message = text_after(record, marker);
		if (!message || strstr(message, "failed with error"))
			continue;
		format_into(log->last, sizeof(log->last), "%s", message);
		if (strstr(message, TEXTLCD_MSG_LIGHT))
			strcpy(log->light, log->last);
	}
}

void log_read(const char *name, struct device_log *log)
{
	auto_fd_t fd = log_open();

	log_read_from(fd, name, log);
}

/* dev_err_probe() begins with the errno. Such a message is out of date once the device is bound. */
bool log_is_of_probe(const char *message)
{
	return !strncmp(message, "error -", strlen("error -"));
}

/* Returns whether the probe of the device @name is deferred, and if so fills in @reason. */
bool log_deferral_reason(const char *name, char reason[LOG_MESSAGE_SIZE])
{
	char *lines __free(free) = NULL;
	auto_fd_t fd = open("/sys/kernel/debug/devices_deferred", O_RDONLY | O_CLOEXEC);
	const char *marker = FORMAT("%s\t", name);
	size_t size;

	if (fd < 0 || read_all(fd, &lines, &size))
		return false;
	for (char *rest = lines, *line; (line = strsep(&rest, "\n"));) {
		if (!strncmp(line, marker, strlen(marker))) {
			format_into(reason, LOG_MESSAGE_SIZE, "%s", line + strlen(marker));
			return true;
		}
	}
	return false;
}
