// SPDX-License-Identifier: GPL-2.0
/* doctor: why there is no /dev/lcd, or nothing on it. It changes nothing. */

#include <endian.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device/holder.h"
#include "device/i2c.h"
#include "device/log.h"
#include "device/node.h"
#include "device/panel.h"
#include "device/trouble.h"

#define PLATFORM	"/sys/bus/platform"
#define GPIO_CHIPS	"/sys/bus/gpio/devices/*"

#define BUS_ADVICE \
	"Turn the bus on (on a Raspberry Pi, dtparam=i2c_arm=on), and see that no other overlay has the address."

static unsigned int problems, panels;

static void finding(const char *what, const char *remedy)
{
	printf("problem: %s\n         %s\n", what, remedy);
	problems++;
}

static bool is_panel(const char *device)
{
	struct client client;

	if (client_of(device, &client))
		return client_is_panel(&client) || panel_of_device(device);
	return node_is_gpio_panel(node_of(device));
}

/* The client that a panel is, or that its backpack property names; false if there is none. */
static bool client_behind(const char *device, struct client *client)
{
	uint32_t phandle = node_cell(node_of(device), "backpack");

	if (phandle)
		device = device_with_phandle(I2C_CLIENTS, phandle);
	return device && client_of(device, client);
}

static void check_line(const char *name, const char *property, const char *chip, uint32_t line)
{
	const char *holder = line_holder(format("/dev/%s", chip), line);

	if (!holder && errno == EACCES)
		printf("unknown: who holds line %u of %s; run this with sudo to see\n", line, chip);
	else if (!holder)
		finding(format("%s: %s names line %u, which %s does not have", name, property, line,
			       chip), "Correct the pin number.");
	else if (*holder)
		finding(format("%s: line %u of %s (%s) is held by \"%s\"", name, line, chip,
			       property,
			       holder), "Stop that program or drop its overlay, or move the wire.");
}

/* Returns false if a line's controller is missing. */
static bool check_lines(const char *name, const char *path)
{
	size_t size = 0;
	const uint32_t *cells = (const uint32_t *)try_read_file(path, &size);

	for (size_t i = 0; i + 1 < size / sizeof(*cells);) {
		const char *chip = device_with_phandle(GPIO_CHIPS, be32toh(cells[i]));

		if (!chip) {
			finding(format("%s: deferred, as the controller of %s has no driver",
				       name, basename(path)),
				"For a backpack, check its address with 'i2cdetect -y 1', and that gpio-pcf857x loads.");
			return false;
		}
		check_line(name, basename(path), basename(chip), be32toh(cells[i + 1]));
		i += 1 + node_cell(node_of(chip), "#gpio-cells");
	}
	return true;
}

/* Returns false if the port is missing, or another driver's. */
static bool check_port(const char *device)
{
	const char *name = basename(device), *driver;
	struct client port;

	if (!client_behind(device, &port)) {
		finding(format("%s: deferred, as its backpack is on no I2C bus", name), BUS_ADVICE);
		return false;
	}
	driver = link_name(format("%s/driver", port.directory));
	if (!*driver || !strcmp(driver, "textlcd-port"))
		return true;
	finding(format("%s: its backpack, %s, is held by the driver %s", name, port.id, driver),
		"Give that node no other compatible than hd44780-pcf8574-port.");
	return false;
}

static const char *bind_command(const char *device)
{
	return format("echo %s | sudo tee /sys/bus/%s/drivers/textlcd/bind", basename(device),
		      link_name(format("%s/subsystem", device)));
}

static const char *wrong_chip_advice(const char *reason, const struct client *client, bool attached)
{
	const struct model *likely = suggested_model(reason);
	const char *place = format("%d 0x%02x", client->bus, client->address);

	if (likely && attached)
		return format("Run: sudo lcdctl detach %s; sudo lcdctl attach %s %s", place,
			      likely->name, place);
	if (likely)
		return format("Use the overlay line for %s, from the manual's table of modules.",
			      likely->name);
	return UNKNOWN_CHIP_ADVICE;
}

static void explain_failure(const char *device, const char *reason)
{
	const char *what = format("%s: its probe failed: %s", basename(device), reason);
	bool attached = !node_has(device, "of_node");
	struct client client;
	const char *change;

	if (bus_advice(reason)) {
		finding(what, format("%s\n         Then try: %s", bus_advice(reason),
				     bind_command(device)));
		return;
	}
	if (is_wrong_chip(reason) && client_behind(device, &client)) {
		finding(what, wrong_chip_advice(reason, &client, attached));
		return;
	}
	if (!client_behind(device, &client) ||
	    !(attached || strstr(reason, TEXTLCD_MSG_NO_ANSWER))) {
		finding(what, "Correct the overlay's parameters, or the node.");
		return;
	}
	change = attached ? format("run 'sudo lcdctl detach %d 0x%02x' and attach it anew",
				   client.bus, client.address) :
			    "correct the overlay's parameters, or the node";
	finding(what, format("Check its wiring and power, and try: %s\n         %s, %s.",
			     bind_command(device), "If the bus or the address is wrong", change));
}

static void check_unbound(const char *device)
{
	const char *name = basename(device), *node = node_of(device), *reason;
	bool backpack = node_has(node, "backpack");
	/* Behind a backpack, the driver does not read the bus's *-gpios. */
	glob_t properties = find_paths(format("%s/%s-gpios", node, backpack ? "backlight" : "*"));
	unsigned int before = problems;
	struct client client;

	if (backpack && !check_port(device))
		return;
	for (size_t i = 0; i < properties.gl_pathc; i++)
		if (!check_lines(name, properties.gl_pathv[i]))
			break;
	if (problems > before || access(PLATFORM "/drivers/textlcd", F_OK))
		return;

	if (client_behind(device, &client) && access(I2C_DRIVER, F_OK)) {
		finding(format("%s: the textlcd module that is loaded has no I2C driver", name),
			"After an upgrade, " RELOAD_ADVICE);
		return;
	}

	reason = deferral_reason(name);
	if (reason) {
		finding(format("%s: its probe is deferred: %s", name, reason),
			"Load the driver of the PWM, backlight, converter or supply that it waits for.");
		return;
	}

	reason = last_kernel_message(name);
	if (reason)
		explain_failure(device, reason);
	else
		finding(format("%s: no driver is bound to it", name),
			format("Run this with sudo to see more, or try: %s", bind_command(device)));
}

static void check_not_zero(const struct panel *panel, const char *attribute, const char *remedy)
{
	const char *value = panel_try_get(panel, attribute);

	if (value && !value[strspn(value, "0")])
		finding(format("%s: %s is 0", panel->device, attribute),
			format("lcdctl -d %s set %s %s", panel->device, attribute, remedy));
}

static bool is_node_of(const struct stat *status, const char *directory)
{
	const char *number = format("%u:%u", major(status->st_rdev), minor(status->st_rdev));

	return S_ISCHR(status->st_mode) &&
	       !strcmp(number, try_read_line(format("%s/dev", directory)) ?: "");
}

static void check_row_device(const struct panel *panel, int row)
{
	const char *path = panel_row_device(panel, row);
	const char *directory = panel_row_directory(panel, row);
	struct stat status, whole;

	if (stat(path, &status))
		finding(format("%s: %m", path),
			"In a container, pass it in too. Otherwise " RELOAD_ADVICE);
	else if (!is_node_of(&status, directory))
		finding(format("%s is not the device of row %d; a redirection may have made it",
			       path, row), "Delete it. Then " RELOAD_ADVICE);
	else if (!stat(panel->device, &whole) && S_ISCHR(whole.st_mode) &&
		 (status.st_gid != whole.st_gid ||
		  (access(path, W_OK) && !access(panel->device, W_OK))))
		finding(format("%s does not have the group and mode of %s", path, panel->device),
			format("Install this version's 60-textlcd.rules, and run: %s %s",
			       "sudo udevadm trigger", path));
}

static void check_row_devices(const struct panel *panel)
{
	if (!panel_row_device(panel, 0))
		puts("note:    the loaded module is too old for row devices; " RELOAD_ADVICE);
	for (int row = 0; row < panel->rows && panel_row_device(panel, row); row++)
		check_row_device(panel, row);
}

/* Whether or not a panel is bound yet */
static void check_hidden(const char *pattern)
{
	glob_t paths = find_paths(pattern);

	for (size_t i = 0; i < paths.gl_pathc; i++) {
		const char *path = paths.gl_pathv[i];

		if (panel_is_hidden(path))
			finding(format("%s " HIDDEN_CAUSE, path),
				format("Run 'sudo rm %s'; then " RELOAD_ADVICE, path));
	}
}

/* Whether the panel can be used through its node */
static bool check_node(const struct panel *panel)
{
	struct stat status;

	/* check_hidden() has told of that. */
	if (panel_is_hidden(panel->device))
		return false;

	if (stat(panel->device, &status))
		finding(format("%s: %m", panel->device),
			"In a container, pass it in. Otherwise " RELOAD_ADVICE);
	else if (!is_node_of(&status, panel->directory))
		finding(format("%s is the node of some other device", panel->device),
			"Delete it. Then " RELOAD_ADVICE);
	else if (access(panel->device, R_OK | W_OK))
		finding(format("%s: %m", panel->device),
			format("To use it, %s.", panel_access_advice()));
	else
		return true;
	return false;
}

static void explain_silence(const struct panel *panel, const char *reason)
{
	if (bus_advice(reason))
		finding(format("%s: %s", panel->device, reason), bus_advice(reason));
	else
		finding(format("%s does not answer", panel->device),
			format("Check its wiring and power. Its text comes back by itself.%s",
			       reason || !geteuid() ? "" : " Run this with sudo to see more."));
}

/* On a file that is only read, fsync() asks the panel, and leaves the boot message. */
static bool check_answer(const struct panel *panel, const char *name)
{
	int fd = open(panel->device, O_RDONLY);

	if (fd >= 0 && close_after(fd, !fsync(fd)))
		return true;
	if (errno == EIO)
		explain_silence(panel, last_kernel_message_while_bound(name));
	else
		finding(format("%s: %m", panel->device),
			"In a container, allow the device. Otherwise " RELOAD_ADVICE);
	return false;
}

static void check_bound(const char *device)
{
	struct panel panel = panel_find(panel_of_device(device) ?: device);
	bool works = check_node(&panel) && check_answer(&panel, basename(device));
	const char *warning, *dark;
	struct client client;
	bool on_i2c = client_behind(device, &client);
	/* A module that is too old for row devices never asks. */
	bool can_ask = (on_i2c || node_has(node_of(device), "bus-readable")) &&
		       panel_row_device(&panel, 0);

	printf("%-8s %s is %s, %dx%d", works ? "ok:" : "found:", basename(device), panel.device,
	       panel.columns, panel.rows);
	if (on_i2c)
		printf(", %sat 0x%02x on i2c-%d",
		       node_has(device, "of_node") ? "" : "attached ", client.address, client.bus);
	putchar('\n');
	if (works && !can_ask)
		puts("unknown: whether the panel itself is plugged in; "
		     "the driver only writes to it");
	check_row_devices(&panel);
	/* The log remembers a fault that has been mended since. */
	warning = works && can_ask ? NULL : last_kernel_message(basename(device));
	if (warning && strstr(warning, TEXTLCD_MSG_BUSY_FLAG))
		finding(format("%s: %s", panel.device, warning),
			"Check its cable, or drop the overlay parameter readable.");
	/* The driver does not log the light's return. */
	dark = works && on_i2c ? last_kernel_message_with(basename(device), TEXTLCD_MSG_LIGHT) :
				 NULL;
	if (dark)
		printf("note:    the driver has said: %s\n         %s\n", dark, light_advice(dark));
	check_not_zero(&panel, "display", "1");
	check_not_zero(&panel, "contrast", "50");
	check_not_zero(&panel, "backlight", "100");
	check_not_zero(&panel, "backlight_color", "white");
}

static void check_device(const char *device)
{
	const char *driver = link_name(format("%s/driver", device));

	if (!strcmp(driver, "textlcd"))
		check_bound(device);
	else if (*driver && !node_is_gpio_panel(node_of(device)))
		finding(format("%s: another driver, %s, is bound to it", basename(device), driver),
			"Unload that driver, or blacklist it.");
	else if (*driver)
		finding(format("%s: mainline's driver, %s, is bound to it", basename(device),
			       driver),
			"Install the textlcd package, which blacklists that driver, and reboot.");
	else
		check_unbound(device);
}

static void check_devices(const char *pattern)
{
	glob_t devices = find_paths(pattern);

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		if (is_panel(devices.gl_pathv[i])) {
			check_device(devices.gl_pathv[i]);
			panels++;
		}
	}
}

/* The child of a bus that never came up has a node, but no device. */
static void check_stranded(const char *node)
{
	glob_t clients;

	if (!node_is_i2c_panel(node) || !node_is_enabled(node))
		return;
	clients = find_paths(I2C_CLIENTS);
	for (size_t i = 0; i < clients.gl_pathc; i++)
		if (!strcmp(node, realpath(node_of(clients.gl_pathv[i]), NULL) ?: ""))
			return;
	finding(format("%s: this node is on no I2C bus", node + strlen(TREE)), BUS_ADVICE);
	panels++;
}

/* A panel that has no device yet can be named only by its node. NULL stands for all. */
static const char *device_asked_for(const struct options *options)
{
	const char *device;

	if (options->device)
		return realpath(format("%s/device", panel_find(options->device).directory), NULL);
	if (!options->argc)
		return NULL;

	device = format(PLATFORM "/devices/%s", options->argv[0]);
	if (!is_panel(device))
		device = format(I2C_DEVICES "/%s", options->argv[0]);
	if (!is_panel(device))
		fail("there is no panel's node called '%s'", options->argv[0]);
	return device;
}

int command_doctor(const struct options *options)
{
	const char *device = device_asked_for(options);

	if (access(PLATFORM "/drivers/textlcd", F_OK))
		finding("the textlcd module is not loaded",
			"Try 'sudo modprobe textlcd'. If that does not find it, see 'dkms status'.");
	check_hidden("/dev/lcd");
	check_hidden("/dev/lcd[1-9]*");

	if (device) {
		check_devices(device);
	} else {
		check_devices(PLATFORM "/devices/*");
		check_devices(I2C_CLIENTS);
		visit_nodes(check_stranded);
	}
	if (!panels)
		finding("the device tree has no node for a panel",
			"On a Raspberry Pi, add dtoverlay=textlcd or dtoverlay=textlcd-i2c to config.txt, and reboot.\n"
			"         Debian's own images rewrite that file: there, add it to /etc/default/raspi-firmware-custom,\n"
			"         and run 'sudo update-initramfs -u' first.\n"
			"         Or, on any system, attach one on I2C: sudo lcdctl attach NAME BUS ADDRESS");

	if (!problems)
		puts("If the glass is still blank, turn the contrast, and try 'lcdctl test'.");
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
