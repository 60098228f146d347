// SPDX-License-Identifier: GPL-2.0
/* doctor: why there is no /dev/lcd, or nothing on it. It changes nothing. */

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "commands.h"
#include "conf/conf.h"

#define PLATFORM	"/sys/bus/platform"

#define BUS_ADVICE \
	"Turn the bus on (on a Raspberry Pi, dtparam=i2c_arm=on), and see that no other overlay has the address."
#define NODE_ADVICE \
	"In a container, pass the right one in. Otherwise move it away, and " RELOAD_ADVICE

/* Each line of the report begins with a word such as "problem:", or else with this. */
#define INDENT		"         "
/* In the flags of a *-gpios property */
#define GPIO_ACTIVE_LOW	1

static const char active_low_advice[] =
	INDENT "Its backlight-gpios is flagged active low. Trees for mainline's driver\n"
	INDENT "often say so only to keep the light on. If it is dark, drop the flag.";

static const char no_panel_advice[] =
	"Run 'sudo lcdctl scan' to find the module, and the command that attaches it.\n"
	INDENT "If it is in " CONF_FILE ", 'sudo lcdctl apply' says what is wrong.\n"
	INDENT "On a Raspberry Pi, you can add dtoverlay=textlcd or dtoverlay=textlcd-i2c to\n"
	INDENT "config.txt instead, and reboot. Debian's own images rewrite that file: there, add\n"
	INDENT "it to /etc/default/raspi-firmware-custom, and run 'sudo update-initramfs -u'.";

static unsigned int problems, panels;

static void finding(const char *what, const char *remedy)
{
	printf("problem: %s\n" INDENT "%s\n", what, remedy);
	problems++;
}

static bool is_panel(const char *device)
{
	struct client client;

	if (client_of_device(&client, device))
		return client_is_panel(&client);
	return node_compatible(NODE_OF(device), gpio_compatibles) || device_has_panel(device);
}

static void check_line(const char *name, const char *property, const char *chip, uint32_t line)
{
	char holder[SYSFS_NAME_SIZE];
	int err = line_holder(FORMAT("/dev/%s", chip), line, holder, sizeof(holder));

	if (err == -EACCES)
		printf("unknown: who holds line %u of %s; run this with sudo to see\n", line, chip);
	else if (err)
		finding(FORMAT("%s: %s names line %u, which %s does not have", name, property, line,
			       chip), "Correct the pin number.");
	else if (*holder)
		finding(FORMAT("%s: line %u of %s (%s) is held by \"%s\"", name, line, chip,
			       property, holder),
			"Stop that program or drop its overlay, or move the wire.");
}

/* Returns false if a line's controller is missing. */
static bool check_lines(const char *device, const char *property)
{
	const char *name = base_name(device);
	char chip[PATH_MAX];
	uint32_t cells[64];
	size_t count = node_cells(NODE_OF(device), property, cells, ARRAY_SIZE(cells));

	for (size_t i = 0; i + 1 < count; i += 1 + node_cell(NODE_OF(chip), "#gpio-cells")) {
		if (!device_with_phandle(GPIO_CHIPS, cells[i], chip)) {
			finding(FORMAT("%s: deferred, as the controller of %s has no driver", name,
				       property),
				"For a backpack, check its address with 'i2cdetect -y 1', and that gpio-pcf857x loads.");
			return false;
		}
		check_line(name, property, base_name(chip), cells[i + 1]);
	}
	return true;
}

/* Returns false if the backpack is missing, or another driver's. */
static bool check_backpack(const char *device)
{
	const char *name = base_name(device);
	char driver[SYSFS_NAME_SIZE];
	struct client port;

	if (!client_behind(&port, device)) {
		finding(FORMAT("%s: deferred, as its backpack is on no I2C bus", name), BUS_ADVICE);
		return false;
	}
	sysfs_link_name(port.directory, "driver", driver);
	if (!*driver || !strcmp(driver, "textlcd-port"))
		return true;
	finding(FORMAT("%s: its backpack, %s, is held by the driver %s", name, port.id, driver),
		"Give that node no other compatible than hd44780-pcf8574-port.");
	return false;
}

static void explain_wrong_chip(const char *what, const char *reason, const struct client *client,
			       bool attached)
{
	const struct model *likely = suggested_model(reason);
	const char *place = FORMAT("%d 0x%02x", client->bus, client->address);

	if (!likely)
		finding(what, UNKNOWN_CHIP_ADVICE);
	else if (attached)
		finding(what, FORMAT("Run: sudo lcdctl detach %s; sudo lcdctl attach %s %s", place,
				     likely->name, place));
	else
		finding(what,
			FORMAT("Use the overlay line for %s, from the manual's table of modules.",
			       likely->name));
}

/* @reason is what the driver has logged, and may be empty. */
static void explain_probe(const char *device, const char *reason)
{
	const char *name = base_name(device);
	const char *what = FORMAT("%s: its probe failed: %s", name, reason);
	bool attached = !sysfs_has(device, "of_node");
	char bus[SYSFS_NAME_SIZE];
	const char *bind = FORMAT("echo %s | sudo tee /sys/bus/%s/drivers/textlcd/bind", name,
				  sysfs_link_name(device, "subsystem", bus));
	struct client client;
	bool on_i2c = client_behind(&client, device);

	if (!*reason) {
		finding(FORMAT("%s: no driver is bound to it", name),
			FORMAT("Run this with sudo to see more, or try: %s", bind));
	} else if (bus_advice(reason)) {
		finding(what, FORMAT("%s\n" INDENT "Then try: %s", bus_advice(reason), bind));
	} else if (on_i2c && strstr(reason, TEXTLCD_MSG_WRONG_CHIP)) {
		explain_wrong_chip(what, reason, &client, attached);
	} else if (on_i2c && (attached || strstr(reason, TEXTLCD_MSG_NO_ANSWER))) {
		finding(what, FORMAT("Check its wiring and power, and try: %s", bind));
		printf(INDENT "If the bus or the address is wrong, ");
		if (attached)
			printf("run 'sudo lcdctl detach %d 0x%02x' and attach it anew.\n",
			       client.bus, client.address);
		else
			puts("correct the overlay's parameters, or the node.");
	} else {
		finding(what, "Correct the overlay's parameters, or the node.");
	}
}

static void check_unbound(const char *device)
{
	const char *name = base_name(device), *node = NODE_OF(device);
	bool backpack = sysfs_has(node, "backpack");
	/* Behind a backpack, the driver does not read the bus's *-gpios. */
	const char *pattern = FORMAT("%s/%s-gpios", node, backpack ? "backlight" : "*");
	unsigned int before = problems;
	char reason[LOG_MESSAGE_SIZE];
	struct device_log log;
	struct client client;
	glob_t properties;

	if (backpack && !check_backpack(device))
		return;
	properties = find_paths(pattern);
	for (size_t i = 0; i < properties.gl_pathc; i++)
		if (!check_lines(device, base_name(properties.gl_pathv[i])))
			break;
	globfree(&properties);
	if (problems > before || !sysfs_has(PLATFORM, "drivers/textlcd"))
		return;

	if (client_behind(&client, device) && access(I2C_DRIVER, F_OK)) {
		finding(FORMAT("%s: the textlcd module that is loaded has no I2C driver", name),
			"After an upgrade, " RELOAD_ADVICE);
	} else if (log_deferral_reason(name, reason)) {
		finding(FORMAT("%s: its probe is deferred: %s", name, reason),
			"Load the driver of the PWM, backlight, converter or supply that it waits for.");
	} else {
		log_read(name, &log);
		explain_probe(device, log.last);
	}
}

static void check_not_zero(const struct panel *panel, const char *attribute, const char *remedy)
{
	char value[32];

	if (sysfs_read(panel->directory, attribute, value, sizeof(value)) > 0 &&
	    !value[strspn(value, "0")])
		finding(FORMAT("%s: %s is 0", panel->device, attribute),
			FORMAT("lcdctl -d %s set %s %s", panel->device, attribute, remedy));
}

static bool is_node_of(const struct stat *status, const char *directory)
{
	char number[32];

	sysfs_read(directory, "dev", number, sizeof(number));
	return S_ISCHR(status->st_mode) &&
	       !strcmp(number, FORMAT("%u:%u", major(status->st_rdev), minor(status->st_rdev)));
}

/* Returns false if the driver that is loaded is too old to have row devices. */
static bool check_row_device(const struct panel *panel, int row)
{
	char path[PATH_MAX], directory[PATH_MAX];
	struct stat status, whole;

	if (panel_row_device(panel, row, path) || panel_row_directory(panel, row, directory))
		return false;

	if (stat(path, &status))
		finding(FORMAT("%s: %m", path),
			"In a container, pass it in too. Otherwise " RELOAD_ADVICE);
	else if (is_stray_file(path))
		finding(FORMAT("%s is not the device of row %d; a redirection may have made it",
			       path, row), "Delete it. Then " RELOAD_ADVICE);
	else if (!is_node_of(&status, directory))
		finding(FORMAT("%s is not the device of row %d", path, row), NODE_ADVICE);
	else if (!stat(panel->device, &whole) && S_ISCHR(whole.st_mode) &&
		 (status.st_gid != whole.st_gid ||
		  (access(path, W_OK) && !access(panel->device, W_OK))))
		finding(FORMAT("%s does not have the group and mode of %s", path, panel->device),
			FORMAT("Install this version's 60-textlcd.rules, and run: %s %s",
			       "sudo udevadm trigger", path));
	return true;
}

static void check_row_devices(const struct panel *panel)
{
	for (int row = 0; row < panel->rows; row++) {
		if (!check_row_device(panel, row)) {
			printf("note:    the loaded module is too old for row devices; %s\n",
			       RELOAD_ADVICE);
			return;
		}
	}
}

/* A file in a device's place is a problem whether or not a panel is bound yet. */
static void check_hidden(void)
{
	glob_t paths __free(globfree) = find_paths("/dev/lcd*");

	for (size_t i = 0; i < paths.gl_pathc; i++) {
		const char *path = paths.gl_pathv[i];

		if (is_stray_file(path))
			finding(FORMAT("%s " HIDDEN_CAUSE, path),
				FORMAT("Run 'sudo rm %s'; then " RELOAD_ADVICE, path));
	}
}

/* Returns whether the panel can be used through its device in /dev. */
static bool check_node(const struct panel *panel)
{
	struct stat status;

	/* check_hidden() has reported this. */
	if (is_stray_file(panel->device))
		return false;

	if (stat(panel->device, &status))
		finding(FORMAT("%s: %m", panel->device),
			"In a container, pass it in. Otherwise " RELOAD_ADVICE);
	else if (!is_node_of(&status, panel->directory))
		finding(FORMAT("%s is the node of some other device", panel->device), NODE_ADVICE);
	else if (access(panel->device, R_OK | W_OK))
		finding(FORMAT("%s: %m", panel->device), "To use it, " ACCESS_ADVICE ".");
	else
		return true;
	return false;
}

static void explain_silence(const struct panel *panel, const char *name)
{
	struct device_log log;

	log_read(name, &log);
	if (log_is_of_probe(log.last))
		*log.last = '\0';
	if (bus_advice(log.last))
		finding(FORMAT("%s: %s", panel->device, log.last), bus_advice(log.last));
	else
		finding(FORMAT("%s " NO_ANSWER, panel->device),
			FORMAT("Check its wiring and power. Its text comes back by itself.%s",
			       *log.last || !geteuid() ? "" : " Run this with sudo to see more."));
}

/* On a file that is only read, fsync() asks the panel, and leaves the boot message. */
static bool check_answer(const struct panel *panel, const char *name)
{
	auto_fd_t fd = open(panel->device, O_RDONLY);

	if (fd >= 0 && !fsync(fd))
		return true;
	if (errno == EIO)
		explain_silence(panel, name);
	else
		finding(FORMAT("%s: %m", panel->device),
			"In a container, allow the device. Otherwise " RELOAD_ADVICE);
	return false;
}

/* A chip of another kind acknowledges just as well, but makes nothing of what it is sent. */
static void suggest_other_modules(const struct client *client)
{
	const struct model *own = node_compatible(NODE_OF(client->directory), i2c_compatibles);
	const struct chip *chip;
	char names[PATH_MAX] = "";

	if (!own)
		own = model_find(client->name);
	/* The client that a backpack property names is not a model itself. */
	chip = own ? own->chip : backpack_chip;
	if (chip == backpack_chip)
		puts(INDENT "Try the backpack's other pin map: the parameter alt_pins.");

	for (const struct model *model = models; model->name; model++)
		if (model->chip != chip && chip_can_be_at(model->chip, client->address))
			append_wrapped(names, sizeof(names), strlen(INDENT) + 2, model->name);
	if (*names)
		printf(INDENT "Read the name on the chip. These can be at 0x%02x too:%s\n",
		       client->address, names);
}

static bool light_is_active_low(const char *device)
{
	uint32_t cells[8];
	size_t count = node_cells(NODE_OF(device), "backlight-gpios", cells, ARRAY_SIZE(cells));

	/* The flags come last, after the controller and the line. */
	return count > 2 && cells[count - 1] & GPIO_ACTIVE_LOW;
}

/* No bus tells what the glass shows. @client is NULL for a panel on GPIOs. */
static void suggest_for_blank_glass(const struct panel *panel, const char *device,
				    const struct client *client)
{
	printf("unknown: what the glass shows. If 'lcdctl -d %s test' leaves it blank:\n",
	       panel->device);
	if (sysfs_has(panel->directory, "contrast"))
		printf(INDENT "Try other levels, as in 'lcdctl -d %s set contrast 70'.\n",
		       panel->device);
	else
		puts(INDENT "Turn the contrast trimmer, if it has one, from end to end.");

	if (client)
		suggest_other_modules(client);
	else
		puts(INDENT "Check each wire against the pins in the parameters or the node.");

	if (light_is_active_low(device))
		puts(active_low_advice);
}

/* The log also remembers faults that have been mended, so it counts only where we cannot ask. */
static void check_log(const struct panel *panel, const char *name, bool answers)
{
	struct device_log log;

	log_read(name, &log);
	if (!answers && strstr(log.last, TEXTLCD_MSG_BUSY_FLAG))
		finding(FORMAT("%s: %s", panel->device, log.last),
			"Check its cable, or drop the parameter readable.");
	/* The driver does not log the light's return, so this is only a note. */
	if (answers && *log.light)
		printf("note:    the driver has said: %s\n" INDENT "%s\n", log.light,
		       light_advice(log.light));
}

static void say_what_was_checked(const struct panel *panel, bool asked, const struct client *client)
{
	if (!asked) {
		printf("unknown: whether the panel itself is plugged in; %s\n",
		       "the driver only writes to it");
		printf("checked: the driver is bound, and %s can be used\n", panel->device);
		return;
	}
	printf("checked: the driver is bound, %s can be used, and ", panel->device);
	if (client)
		printf("a chip answers at 0x%02x\n", client->address);
	else
		puts("the panel answers");
}

static void check_bound(const char *device)
{
	const char *name = base_name(device);
	bool works, can_ask, on_i2c;
	char row[PATH_MAX];
	struct client client;
	struct error error;
	struct panel panel;

	if (panel_find_of_device(&panel, device, &error)) {
		finding(error.message, "It may be starting or stopping; run this again.");
		return;
	}
	works = check_node(&panel) && check_answer(&panel, name);
	on_i2c = client_behind(&client, device);
	/* A module that is too old for row devices never asks the panel. */
	can_ask = (on_i2c || device_has_property(device, "bus-readable")) &&
		  !panel_row_device(&panel, 0, row);

	printf("%-8s %s is %s, %dx%d", works ? "ok:" : "found:", name, panel.device, panel.columns,
	       panel.rows);
	if (on_i2c)
		printf(", %sat %s", sysfs_has(device, "of_node") ? "" : "attached ", client.place);
	else if (!sysfs_has(device, "of_node"))
		printf(", attached on GPIOs");
	putchar('\n');
	if (works)
		say_what_was_checked(&panel, can_ask, on_i2c ? &client : NULL);

	check_row_devices(&panel);
	check_log(&panel, name, works && can_ask);
	check_not_zero(&panel, "display", "1");
	check_not_zero(&panel, "contrast", "50");
	check_not_zero(&panel, "backlight", "100");
	check_not_zero(&panel, "backlight_color", "white");
	if (works)
		suggest_for_blank_glass(&panel, device, on_i2c ? &client : NULL);
}

static void check_device(const char *device)
{
	const char *name = base_name(device);
	char driver[SYSFS_NAME_SIZE];

	sysfs_link_name(device, "driver", driver);
	if (!*driver)
		check_unbound(device);
	else if (!strcmp(driver, "textlcd"))
		check_bound(device);
	else if (node_compatible(NODE_OF(device), gpio_compatibles))
		finding(FORMAT("%s: mainline's driver, %s, is bound to it", name, driver),
			"Install the textlcd package, which blacklists that driver, and reboot.");
	else
		finding(FORMAT("%s: another driver, %s, is bound to it", name, driver),
			"Unload that driver, or blacklist it.");
}

static void check_devices(const char *pattern)
{
	glob_t devices __free(globfree) = find_paths(pattern);

	for (size_t i = 0; i < devices.gl_pathc; i++) {
		if (is_panel(devices.gl_pathv[i])) {
			check_device(devices.gl_pathv[i]);
			panels++;
		}
	}
}

/* The child of a bus that never came up has a node, but no device. @context lists the clients. */
static void check_has_device(const char *node, void *context)
{
	const glob_t *clients = context;
	char path[PATH_MAX];

	if (!node_compatible(node, i2c_compatibles) || !node_is_enabled(node))
		return;
	for (size_t i = 0; i < clients->gl_pathc; i++)
		if (realpath(NODE_OF(clients->gl_pathv[i]), path) && !strcmp(node, path))
			return;
	finding(FORMAT("%s: this node is on no I2C bus", node + strlen(DEVICE_TREE)), BUS_ADVICE);
	panels++;
}

static void check_all(void)
{
	glob_t clients __free(globfree) = find_paths(I2C_CLIENTS);

	check_devices(PLATFORM "/devices/*");
	check_devices(I2C_CLIENTS);
	node_walk(DEVICE_TREE, check_has_device, &clients);
}

static void report_mistake(const char *mistake)
{
	finding(mistake, "Correct that line, and run 'sudo lcdctl apply'.");
}

static void check_conf(void)
{
	struct conf conf __free(conf) = {};
	struct error error;
	int err = conf_read(&conf, NULL, &error);

	conf.report = report_mistake;
	if (err == -EACCES)
		puts("unknown: whether " CONF_FILE " has mistakes; run this with sudo to see");
	else if (err)
		finding(error.message, "Correct the file, and run 'sudo lcdctl apply'.");
	else
		conf_check(&conf);
}

/* Returns false if the user has named none. An unbound panel can be named only by its node. */
static bool device_asked_for(const struct options *options, char device[PATH_MAX])
{
	if (options->device) {
		struct panel panel = need_panel(options);

		return realpath(FORMAT("%s/device", panel.directory), device);
	}
	if (!options->argc)
		return false;

	format_into(device, PATH_MAX, PLATFORM "/devices/%s", options->argv[0]);
	if (!is_panel(device))
		format_into(device, PATH_MAX, I2C_DEVICES "/%s", options->argv[0]);
	if (!is_panel(device))
		fail("there is no panel's node called '%s'", options->argv[0]);
	return true;
}

int command_doctor(const struct options *options)
{
	char device[PATH_MAX];
	bool only_one = device_asked_for(options, device);

	if (!sysfs_has(PLATFORM, "drivers/textlcd"))
		finding("the textlcd module is not loaded",
			"Try 'sudo modprobe textlcd'. If that does not find it, see 'dkms status'.");
	check_hidden();
	check_conf();

	if (only_one)
		check_devices(device);
	else
		check_all();
	if (!panels)
		finding("no panel is attached, and the device tree has no node for a panel",
			no_panel_advice);
	return problems ? EXIT_FAILURE : EXIT_SUCCESS;
}
