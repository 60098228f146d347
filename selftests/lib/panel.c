// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <glob.h>
#include <libgen.h>
#include <stdbool.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"
#include "system.h"

struct panel panel = { .fd = -1 };

static void let_i2c_drivers_bind(const char *answer)
{
	write_file("/sys/bus/i2c/drivers_autoprobe", answer, 1);
}

/* Binds the chips on the simulator's I2C bus, except the panel itself. */
static void bind_i2c_chips(void)
{
	glob_t found;

	if (glob(text("/sys/bus/platform/devices/%s_sim/i2c-*/*-*/of_node/name", panel.board), 0,
		 NULL, &found))
		return;
	for (size_t i = 0; i < found.gl_pathc; i++) {
		bool is_panel = !strcmp(read_file(found.gl_pathv[i]), panel.board);
		const char *device = basename(dirname(dirname(found.gl_pathv[i])));

		if (is_panel)
			snprintf(panel.device, sizeof(panel.device), "%s", device);
		else
			write_file("/sys/bus/i2c/drivers_probe", device, strlen(device));
	}
	globfree(&found);
}

void power_up(const char *board)
{
	int err;

	snprintf(panel.board, sizeof(panel.board), "%s", board);
	snprintf(panel.device, sizeof(panel.device), "%s", board);
	under_test = panel.board;
	panel.fd = -1;
	let_i2c_drivers_bind("0");
	err = bind_device("hd44780-sim", text("%s_sim", board));
	let_i2c_drivers_bind("1");
	if (err)
		die("binding the simulator: %s", strerror(err));
	bind_i2c_chips();

	skip_kernel_log();
}

void find_lcd(void)
{
	glob_t found;

	if (glob(text("%s/devices/%s/misc/*", bus_of(panel.device), panel.device), 0, NULL, &found))
		die("no misc device: %s", kernel_log(panel.device));
	snprintf(panel.name, sizeof(panel.name), "%s", basename(found.gl_pathv[0]));
	globfree(&found);
}

void probe(void)
{
	int err = bind_device("textlcd", panel.device);

	if (err)
		die("binding textlcd: %s: %s", strerror(err), kernel_log(panel.device));
	find_lcd();
}

int open_lcd(int flags)
{
	int fd = open(text("/dev/%s", panel.name), flags | O_CLOEXEC);

	if (fd < 0)
		die("/dev/%s: %m", panel.name);
	/* The boot message goes after the open has returned. Any close waits for that. */
	close(dup(fd));
	return fd;
}

void attach(const char *board)
{
	power_up(board);
	probe();
	panel.fd = open_lcd(O_RDWR);
}

void attach_with_dimmer(const char *board)
{
	power_up(board);
	if (bind_device("pwm-backlight", text("%s_light", board)))
		die("cannot bind the backlight");
	probe();
	panel.fd = open_lcd(O_RDWR);
}

/* Returns the adapter's number. */
static const char *tell_adapter(const char *file, const char *line)
{
	const char *adapter = shell("echo /sys/bus/platform/devices/%s_sim/i2c-*", panel.board);

	if (write_file(text("%s/%s", adapter, file), line, strlen(line)))
		die("%s refused %s", file, line);
	return strrchr(adapter, '-') + 1;
}

void add_by_name(const char *name, int address)
{
	snprintf(panel.device, sizeof(panel.device), "%s-%04x",
		 tell_adapter("new_device", text("%s %#x\n", name, address)), address);
}

void delete_by_address(int address)
{
	tell_adapter("delete_device", text("%#x\n", address));
}

void unprobe(void)
{
	if (unbind_device("textlcd", panel.device))
		die("cannot unbind textlcd");
}

void detach_all(void)
{
	close(panel.fd);
	panel.fd = -1;
	if (panel.release_lines)
		panel.release_lines();
	panel.release_lines = NULL;
	unbind_all("textlcd");
	unbind_all("hd44780");
	unbind_all("pwm-backlight");
	unbind_all("pwm-gpio");
	unbind_all("hd44780-sim");
}
