// SPDX-License-Identifier: GPL-2.0
/* scan: the buses and GPIO chips that there are, and what on one bus may be a panel */

#include "commands.h"
#include "device/hardware.h"

#define ADDRESSES	0x80
#define PI_HEADER_BUS	1

/* What is printed on each chip, and the overlay and the address that it has by default */
static const struct {
	const char *marking, *overlay;
	int address;
} kinds[] = {
	[CHIP_pcf8574] = { "PCF8574 or PCF8574A (add alt_pins if it stays blank)",
			   "textlcd-i2c", 0x27 },
	[CHIP_mcp23008] = { "MCP23008", "textlcd-adafruit", 0x20 },
	[CHIP_mcp23017] = { "MCP23017", "textlcd-adafruit", 0x20 },
	[CHIP_aip31068l] = { "AIP31068L", "textlcd-aip31068l", 0x3e },
	[CHIP_st703x] = { "ST7032i or ST7036i", "textlcd-st7032i", 0x3e },
	[CHIP_us2066] = { "US2066 or SSD1311", "textlcd-us2066", 0x3c },
};

static void list_buses(void)
{
	glob_t buses __free(globfree) = i2c_buses();
	char name[SYSFS_NAME_SIZE];

	puts(buses.gl_pathc ? "I2C buses; 'sudo lcdctl scan BUS' looks for a panel on one:" :
	     "No I2C bus. Plug the adapter in, or on a Pi run 'sudo dtparam i2c_arm=on'.");
	for (size_t i = 0; i < buses.gl_pathc; i++) {
		sysfs_read(buses.gl_pathv[i], "name", name, sizeof(name));
		if (i2c_bus_number(buses.gl_pathv[i]) >= 0)
			printf("  %-11s %s\n", base_name(buses.gl_pathv[i]), name);
	}
}

static void list_chips(void)
{
	glob_t chips __free(globfree) = find_numbered_paths(GPIO_CHIPS);
	struct gpio_chip chip;

	puts(chips.gl_pathc ? "GPIO chips:" : "No GPIO chip.");
	for (size_t i = 0; i < chips.gl_pathc; i++) {
		int err = gpio_chip_read(&chip, chips.gl_pathv[i]);

		if (err)
			printf("  %-11s (%s)\n", chip.name,
			       err == -EACCES ? "sudo shows its label" : strerror(-err));
		else
			printf("  %-11s %s, %u lines\n", chip.name, chip.label, chip.lines);
	}
}

static bool is_raspberry_pi(void)
{
	char model[SYSFS_NAME_SIZE];

	sysfs_read(DEVICE_TREE, "model", model, sizeof(model));
	return strstr(model, "Raspberry Pi");
}

static void print_overlay(const struct model *model, const struct client *client)
{
	enum chip_id id = model->chip->id;
	char node[PATH_MAX];

	/* The firmware knows nothing of an adapter on USB. */
	if (!is_raspberry_pi() || !realpath(NODE_OF(client->bus_directory), node))
		return;

	printf("      or in config.txt: dtoverlay=%s", kinds[id].overlay);
	if (id != CHIP_pcf8574 && id != CHIP_st703x)
		printf(",module=%s", model->name);
	if (id == CHIP_pcf8574 && model->columns != 16)
		printf(",display_width=%d", model->columns);
	if (id == CHIP_pcf8574 && model->rows != 2)
		printf(",display_height=%d", model->rows);
	if (client->address != kinds[id].address)
		printf(",addr=0x%02x", client->address);
	/* The firmware cuts a long line short. */
	if (client->bus != PI_HEADER_BUS)
		printf("\n%24sdtparam=i2c-path=%s", "", node + strlen(DEVICE_TREE));
	putchar('\n');
}

/* Returns how many modules can be at the address. */
static int count_modules(int address)
{
	int count = 0;

	for (const struct model *model = models; model->name; model++)
		count += chip_can_be_at(model->chip, address);
	return count;
}

static void print_modules(const struct client *client)
{
	const struct chip *chip = NULL;

	for (const struct model *model = models; model->name; model++) {
		if (!chip_can_be_at(model->chip, client->address))
			continue;
		if (model->chip != chip)
			printf("  If its chip is the %s:\n", kinds[model->chip->id].marking);
		chip = model->chip;
		printf("    sudo lcdctl attach %s %d 0x%02x\n", model->name, client->bus,
		       client->address);
		print_overlay(model, client);
	}
}

static void print_owner(const struct client *client)
{
	struct error unused;
	struct panel panel;

	printf("%s is in use by %s", client->place, *client->name ? client->name : "a driver");
	if (!panel_find_of_device(&panel, client->directory, &unused))
		printf(", as %s", panel.device);
	if (client_is_panel(client) && !sysfs_has(client->directory, "of_node"))
		printf("; 'sudo lcdctl detach %d 0x%02x' frees it", client->bus, client->address);
	puts(".");
}

/**
 * struct scan - what has been found on a bus, besides what has been printed
 * @found: how many addresses answer or are in use
 * @asked: how many were asked
 * @timeouts: how many of those timed out
 * @skipped: the addresses that could not be asked, in words
 */
struct scan {
	int found, asked, timeouts;
	char skipped[ADDRESSES * sizeof(" 0x00")];
};

static void scan_address(struct scan *scan, int fd, const struct client *client)
{
	int err = *client->name ? -EADDRINUSE : probe_address(fd, client->address);

	scan->asked += err != -EADDRINUSE && err != -EOPNOTSUPP;
	switch (err) {
	case 0:
		printf("%s answers.\n", client->place);
		break;
	case -EADDRINUSE:
		print_owner(client);
		break;
	case -EOPNOTSUPP:
		format_append(scan->skipped, sizeof(scan->skipped), " 0x%02x", client->address);
		return;
	case -ETIMEDOUT:
		scan->timeouts++;
		return;
	case -ENXIO:
		return;
	default:
		fail("cannot ask %s: %s", client->place, strerror(-err));
	}
	print_modules(client);
	scan->found++;
}

static int scan_bus(int bus)
{
	struct scan scan = {};
	struct client client;
	struct error error;
	auto_fd_t fd = probe_open(bus, &error);

	if (fd < 0)
		fail_with(&error);
	for (int address = 0; address < ADDRESSES; address++) {
		if (count_modules(address)) {
			client_init(&client, bus, address);
			scan_address(&scan, fd, &client);
		}
	}

	if (!scan.found)
		printf("Nothing answers on i2c-%d where a panel can be. %s\n", bus,
		       "Check the bus, the wiring and the power.");
	if (scan.timeouts && scan.timeouts == scan.asked)
		puts(bus_advice(TEXTLCD_MSG_TIMED_OUT));
	if (*scan.skipped)
		printf("Not asked:%s. %s\n%s\n", scan.skipped,
		       "This adapter could only read, which can hang a module.",
		       "If yours is at one of these, attach it by name: see 'lcdctl attach --list'.");
	return scan.found ? EXIT_SUCCESS : EXIT_FAILURE;
}

int command_scan(const struct options *options)
{
	struct gpio_chip chip;
	struct error error, unused;
	int bus;

	if (options->device)
		fail_usage("scan does not take --device");
	if (!options->argc) {
		list_buses();
		list_chips();
		return EXIT_SUCCESS;
	}

	bus = i2c_find_bus(options->argv[0], &error);
	if (bus >= 0)
		return scan_bus(bus);
	if (!gpio_find_chip(&chip, options->argv[0], &unused))
		fail_usage("a panel on GPIOs cannot be found; name its pins to attach");
	fail_with(&error);
}
