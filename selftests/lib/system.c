// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "system.h"

int shell_status;

static int kmsg = -1;

int write_file(const char *path, const void *data, size_t size)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0644), err;

	if (fd < 0)
		return errno;
	err = write(fd, data, size) == (ssize_t)size ? 0 : errno;
	close(fd);
	return err;
}

/* Reads to the end, and drops one final newline. */
static char *read_all(int fd)
{
	char *data = new_string();
	size_t size = 0;
	ssize_t got;

	while ((got = read(fd, data + size, STRING_SIZE - 1 - size)) > 0)
		size += got;
	if (got < 0)
		die("read: %m");
	data[size - (size && data[size - 1] == '\n')] = '\0';
	return data;
}

const char *read_file(const char *path)
{
	int fd = open(path, O_RDONLY);
	const char *data;

	if (fd < 0)
		die("%s: %m", path);
	data = read_all(fd);
	close(fd);
	return data;
}

const char *shell(const char *format, ...)
{
	FILE *pipe = popen(text("exec 2>&1; %s", FORMATTED(format)), "r");
	const char *output;

	if (!pipe)
		die("popen: %m");
	output = read_all(fileno(pipe));
	shell_status = pclose(pipe);
	shell_status = WIFEXITED(shell_status) ? WEXITSTATUS(shell_status) : -1;
	return output;
}

/* An I2C device's name starts with the number of its bus. */
const char *bus_of(const char *device)
{
	return isdigit(*device) ? "/sys/bus/i2c" : "/sys/bus/platform";
}

int bind_device(const char *driver, const char *device)
{
	return write_file(text("%s/drivers/%s/bind", bus_of(device), driver), device,
			  strlen(device));
}

int unbind_device(const char *driver, const char *device)
{
	return write_file(text("%s/drivers/%s/unbind", bus_of(device), driver), device,
			  strlen(device));
}

void unbind_all(const char *driver)
{
	glob_t found;

	/* Each test calls this ten times, so it is too slow to search every bus. */
	if (glob(text("/sys/bus/{i2c,platform}/drivers/%s/*/modalias", driver), GLOB_BRACE, NULL,
		 &found))
		return;
	for (size_t i = 0; i < found.gl_pathc; i++)
		unbind_device(driver, basename(dirname(found.gl_pathv[i])));
	globfree(&found);
}

/* With pm_test, every device suspends, and the system wakes by itself. */
void suspend_and_resume(void)
{
	const char *errors = shell("echo 0 >/sys/module/suspend/parameters/pm_test_delay && %s",
				   "echo devices >/sys/power/pm_test && echo freeze >/sys/power/state");

	if (shell_status)
		die("suspend: %s", errors);
}

void skip_kernel_log(void)
{
	if (kmsg < 0)
		kmsg = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	lseek(kmsg, 0, SEEK_END);
}

const char *kernel_log(const char *device)
{
	char *log = new_string(), record[1024], *message, marker[80];
	ssize_t size;

	snprintf(marker, sizeof(marker), "textlcd %s: ", device);
	while ((size = read(kmsg, record, sizeof(record) - 1)) > 0) {
		record[size] = '\0';
		message = strstr(record, marker);
		/* The driver core adds a line of its own to every failed probe. */
		if (!message || strstr(message, "failed with error"))
			continue;
		message += strlen(marker);
		message = strsep(&message, "\n");
		snprintf(log + strlen(log), STRING_SIZE - strlen(log), "%s\n", message);
	}
	return log;
}
