// SPDX-License-Identifier: GPL-2.0
/* attach and detach: a panel on I2C that no device tree describes */

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "device/i2c.h"
#include "device/log.h"
#include "device/models.h"
#include "device/node.h"
#include "device/panel.h"
#include "device/trouble.h"

static const struct model *parse_model(const char *name)
{
	const struct model *model = model_find(name);

	if (!model)
		fail_usage("there is no panel called '%s'; these are the names:%s", name,
			   model_names());
	return model;
}

/* Attaching writes to the chip, and a slip of a digit could make that a PC's memory EEPROM. */
static void check_address(const struct model *model, int address)
{
	bool shifted = !(address & 1) && chip_can_be_at(model->chip, address >> 1);

	if (!chip_can_be_at(model->chip, address))
		fail_usage("the address of %s must be %s, not 0x%02x%s", model->name,
			   chip_addresses(model->chip), address,
			   shifted ? format("; without the R/W bit, that is 0x%02x", address >> 1) :
				     "");
}

static void check_free(const struct client *client)
{
	const char *name = client_name(client), *node = panel_of_device(client->directory);
	const char *place = format("0x%02x on i2c-%d", client->address, client->bus);

	if (!name)
		return;
	if (node) {
		panel_need_device(format("/dev/%s", node));
		fail("%s is in use: %s is already there, as /dev/%s", place, name, node);
	}
	if (node_has(client->directory, "of_node"))
		fail("%s is in use by %s, from the device tree", place, name);
	if (client_is_panel(client))
		fail("%s is in use by %s, which has no driver; first run 'lcdctl detach %d 0x%02x'",
		     place, name, client->bus, client->address);
	fail("%s is in use by %s", place, name);
}

static void need_permission(const char *path, const char *action)
{
	if (!access(path, W_OK))
		return;
	if (errno == EACCES)
		fail("no permission to %s a panel; use sudo", action);
	fail("cannot write to %s: %m", path);
}

/* udev would load it too, but only after attach had given the new device up. */
static void need_driver(void)
{
	char *modprobe = try_read_line("/proc/sys/kernel/modprobe");
	pid_t child;

	if (!access(I2C_DRIVER, F_OK))
		return;
	if (!access("/sys/module/textlcd", F_OK))
		fail("the textlcd module that is loaded has no I2C driver; %s",
		     "after an upgrade, run 'sudo rmmod textlcd' and try again");
	if (modprobe && !posix_spawn(&child, modprobe, NULL, NULL,
				     (char *[]){ modprobe, "-q", "textlcd", NULL }, environ))
		waitpid(child, NULL, 0);
	if (access(I2C_DRIVER, F_OK))
		fail("the textlcd module is not loaded, and would not load; %s",
		     "see what 'sudo modprobe textlcd' and 'dkms status' say");
}

static bool write_text(const char *path, const char *text)
{
	return write_once(path, text, strlen(text));
}

static bool delete_client(const struct client *client)
{
	return write_text(client_bus_file(client, "delete_device"),
			  format("0x%02x\n", client->address));
}

static const char *advice_for(const char *reason, const struct client *client)
{
	const struct model *likely = suggested_model(reason);

	if (likely)
		return format("Run: sudo lcdctl attach %s %d 0x%02x", likely->name, client->bus,
			      client->address);
	if (is_wrong_chip(reason))
		return UNKNOWN_CHIP_ADVICE;
	return bus_advice(reason);
}

NORETURN static void give_up(const struct model *model, const struct client *client, int error)
{
	const char *reason = last_kernel_message(client->id) ?: strerror(error);
	const char *advice = advice_for(reason, client);
	const char *left = delete_client(client) ? "" :
			   format("; %s could not be removed: %m", client->id);

	/* Adapters differ in the error that they give for a NAK. */
	if (!advice && (error == ENXIO || error == EREMOTEIO ||
			strstr(reason, TEXTLCD_MSG_NO_ANSWER)))
		fail("no answer at 0x%02x on i2c-%d; %s. Check the bus, the wiring and the power%s",
		     client->address, client->bus, chip_usual_address(model->chip, client->address),
		     left);
	fail("cannot drive %s at 0x%02x on i2c-%d: %s%s%s", model->name, client->address,
	     client->bus, reason, left, advice ? format("\n%s", advice) : "");
}

static void finish(const struct options *options, const struct client *client, const char *node)
{
	const char *dark = last_kernel_message_with(client->id, TEXTLCD_MSG_LIGHT);
	struct panel panel;

	if (dark)
		fprintf(stderr, "lcdctl: warning: %s\n%s\n", dark, light_advice(dark));
	puts(node);
	if (options->max_hz < 0)
		return;
	panel = panel_find(node);
	panel_set(&panel, "bus_max_hz", format("%d", options->max_hz));
}

static int list_models(const struct options *options)
{
	if (options->argc > 1)
		fail_usage("attach --list takes one name at most");
	if (options->argc)
		for (const int *at = parse_model(options->argv[0])->chip->usual; *at; at++)
			printf("0x%02x\n", *at);
	else
		for (const struct model *model = models; model->name; model++)
			puts(model->name);
	return EXIT_SUCCESS;
}

int command_attach(const struct options *options)
{
	const struct model *model;
	const char *door, *node;
	struct client client;
	sigset_t all;
	int error = 0;

	if (options->device)
		fail_usage("attach does not take --device");
	if (options->list)
		return list_models(options);
	if (options->argc < 3)
		fail_usage("use attach NAME BUS ADDRESS, as in 'attach lcd2004 1 0x27'; %s%s",
			   "these are the names:", model_names());
	model = parse_model(options->argv[0]);
	client = client_parse(options->argv[1], options->argv[2]);
	door = client_bus_file(&client, "new_device");
	check_address(model, client.address);
	check_free(&client);
	need_permission(door, "attach");
	need_driver();
	skip_kernel_messages();

	/* Ctrl-C must not leave a dead client behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);

	if (!write_text(door, format("%s 0x%02x\n", model->name, client.address))) {
		if (errno == EBUSY)
			fail("0x%02x on i2c-%d is in use, perhaps on the far side of a multiplexer",
			     client.address, client.bus);
		fail("cannot write to %s: %m", door);
	}

	/* new_device neither waits for an asynchronous probe nor tells of failure; bind does. */
	if (!panel_of_device(client.directory) && !write_text(I2C_DRIVER "/bind", client.id))
		error = errno;
	node = panel_of_device(client.directory);
	if (!node)
		give_up(model, &client, error ?: ENODEV);

	node = format("/dev/%s", node);
	if (panel_is_hidden(node) && delete_client(&client))
		fail("%s " HIDDEN_CAUSE ". Run 'sudo rm %s', and attach again.", node, node);
	panel_need_device(node);
	finish(options, &client, node);
	return EXIT_SUCCESS;
}

static struct client client_to_detach(const struct options *options)
{
	struct client client;
	struct panel panel;

	if (options->argc == 1 || (options->argc && options->device))
		fail_usage("detach takes either a bus and an address, or --device");
	if (options->argc)
		return client_parse(options->argv[options->argc - 2],
				    options->argv[options->argc - 1]);

	panel = panel_find(options->device);
	if (!client_of(format("%s/device", panel.directory), &client))
		fail("%s was not attached by name: it is from the device tree", panel.device);
	return client;
}

int command_detach(const struct options *options)
{
	const struct model *model = options->argc == 3 ? parse_model(options->argv[0]) : NULL;
	struct client client = client_to_detach(options);
	const char *place = format("0x%02x on i2c-%d", client.address, client.bus);
	const char *name = client_name(&client);

	if (!name)
		fail("nothing is attached at %s", place);
	if (node_has(client.directory, "of_node"))
		fail("%s at %s was not attached by name: it is from the device tree", name, place);
	if (!client_is_panel(&client) && !panel_of_device(client.directory))
		fail("%s at %s is not a textlcd panel", name, place);
	if (model && model != model_find(name))
		fail("the panel at %s is %s, not %s", place, name, model->name);

	need_permission(client_bus_file(&client, "delete_device"), "detach");
	if (delete_client(&client))
		return EXIT_SUCCESS;
	if (errno == ENOENT)
		fail("%s at %s was not attached by name: the kernel put it there", name, place);
	fail("cannot detach %s at %s: %m", name, place);
}
