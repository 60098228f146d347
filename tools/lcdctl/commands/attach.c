// SPDX-License-Identifier: GPL-2.0
/* attach and detach: a panel on I2C that no device tree describes */

#include "commands.h"
#include "device/hardware.h"

NORETURN static void fail_with_names(struct error *error)
{
	char names[sizeof(error->message)];

	error_append(error, "; these are the names:");
	error_append_list(error, model_names(names, sizeof(names)));
	fail_with(error);
}

static const struct model *need_model(const char *name)
{
	const struct model *model = model_find(name);
	struct error error;

	if (model)
		return model;
	error_set_usage(&error, "there is no panel called '%s'", name);
	fail_with_names(&error);
}

static int list_models(const struct options *options)
{
	if (options->argc > 1)
		fail_usage("attach --list takes one name at most");
	if (options->argc)
		for (const int *at = need_model(options->argv[0])->chip->usual; *at; at++)
			printf("0x%02x\n", *at);
	else
		for (const struct model *model = models; model->name; model++)
			puts(model->name);
	return EXIT_SUCCESS;
}

int command_attach(const struct options *options)
{
	const struct model *model;
	struct client client;
	struct error error;
	struct panel panel;

	if (options->device)
		fail_usage("attach does not take --device");
	if (options->list)
		return list_models(options);
	if (options->argc < 3) {
		error_set_usage(&error,
				"use attach NAME BUS ADDRESS, as in 'attach lcd2004 1 0x27'");
		fail_with_names(&error);
	}

	model = need_model(options->argv[0]);
	if (client_parse(&client, options->argv[1], options->argv[2], &error) ||
	    client_attach(&client, model, &panel, &error))
		fail_with(&error);
	puts(panel.device);
	if (options->max_hz >= 0 &&
	    attribute_set(&panel, "bus_max_hz", FORMAT("%d", options->max_hz), &error))
		fail_with(&error);
	return EXIT_SUCCESS;
}

static struct client client_to_detach(const struct options *options)
{
	struct client client;
	struct error error;
	struct panel panel;

	if (options->argc == 1 || (options->argc && options->device))
		fail_usage("detach takes either a bus and an address, or --device");
	if (options->argc) {
		if (client_parse(&client, options->argv[options->argc - 2],
				 options->argv[options->argc - 1], &error))
			fail_with(&error);
		return client;
	}

	panel = need_panel(options);
	if (!client_of_device(&client, FORMAT("%s/device", panel.directory)))
		fail("%s was not attached by name: it is from the device tree", panel.device);
	return client;
}

int command_detach(const struct options *options)
{
	const struct model *model = options->argc == 3 ? need_model(options->argv[0]) : NULL;
	struct client client = client_to_detach(options);
	struct error error;

	if (client_detach(&client, model, &error))
		fail_with(&error);
	return EXIT_SUCCESS;
}
