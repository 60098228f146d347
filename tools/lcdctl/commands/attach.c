// SPDX-License-Identifier: GPL-2.0
/* attach and detach: a panel that no device tree describes */

#include <ctype.h>

#include "attach/attach.h"
#include "commands.h"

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

/* As in config.txt, commas may set parameters apart. A label or a message keeps its own. */
static void take_parameters(struct request *request, char *words)
{
	struct error error;

	while (words && *words) {
		char *name = words, *value = NULL;
		size_t length = strcspn(name, "=,");
		int id = parameter_find(FORMAT("%.*s", (int)length, name));

		if (name[length] == '=')
			value = name + length + 1;
		if (value && (id == PARAMETER_LABEL || id == PARAMETER_BOOT_MESSAGE))
			words = NULL;
		else
			strsep(&words, ",");
		name[length] = '\0';
		if (request_set(request, name, value, &error))
			fail_with(&error);
	}
}

static struct request need_request(const struct options *options)
{
	struct request request = {};
	struct error error;
	int next = 2;

	if (options->argc < 3) {
		error_set_usage(&error, "use attach NAME BUS ADDRESS, as in %s, or %s",
				"'attach lcd2004 1 0x27'", "attach NAME GPIOCHIP pin_rs=N ...");
		fail_with_names(&error);
	}
	request.model = need_model(options->argv[0]);
	request.bus = options->argv[1];

	if (isdigit((unsigned char)*options->argv[next]) && !strchr(options->argv[next], '=') &&
	    !parameter_is_switch(options->argv[next]))
		request.values[PARAMETER_ADDR] = options->argv[next++];
	for (; next < options->argc; next++)
		take_parameters(&request, options->argv[next]);
	return request;
}

static int attach(const struct options *options)
{
	struct request request = need_request(options);
	auto_fd_t lock = attach_lock();
	struct description description;
	struct error error;
	struct panel panel;

	if (describe(&description, &request, &error))
		fail_with(&error);
	if (description.on_gpios && options->max_hz >= 0)
		fail_usage("--max-hz is for a panel on I2C");
	if (panel_attach(&description, &panel, &error))
		fail_with(&error);
	puts(panel.device);
	if (options->max_hz >= 0 &&
	    attribute_set(&panel, "bus_max_hz", FORMAT("%d", options->max_hz), &error))
		fail_with(&error);
	return EXIT_SUCCESS;
}

int command_attach(const struct options *options)
{
	if (options->device)
		fail_usage("attach does not take --device");
	return options->list ? list_models(options) : attach(options);
}

static void detach_panel(const struct panel *panel)
{
	struct error error;

	if (panel_detach(panel, &error))
		fail_with(&error);
}

static void detach_from_chip(const struct gpio_chip *chip)
{
	struct error error;
	struct panel panel;

	if (panel_find_on_chip(&panel, chip, &error))
		fail_with(&error);
	detach_panel(&panel);
}

/* The client need not have a panel: its probe may have failed. */
static void detach_client(const struct options *options)
{
	const struct model *model = options->argc == 3 ? need_model(options->argv[0]) : NULL;
	struct client client;
	struct error error;

	if (client_parse(&client, options->argv[options->argc - 2],
			 options->argv[options->argc - 1], &error) ||
	    client_detach(&client, model, &error))
		fail_with(&error);
}

/* Returns false if the arguments are not [NAME] GPIOCHIP. */
static bool names_a_chip(const struct options *options, struct gpio_chip *chip)
{
	const char *last = options->argv[options->argc - 1];
	struct error error;

	if (options->argc > 2)
		return false;
	if (!gpio_find_chip(chip, last, &error))
		return true;
	if (strstr(last, "gpiochip"))
		fail_with(&error);
	return false;
}

int command_detach(const struct options *options)
{
	auto_fd_t lock = attach_lock();
	struct gpio_chip chip;
	struct panel panel;

	if (!options->argc) {
		panel = need_panel(options);
		detach_panel(&panel);
	} else if (!options->device && names_a_chip(options, &chip)) {
		detach_from_chip(&chip);
	} else if (!options->device && options->argc > 1) {
		detach_client(options);
	} else {
		fail_usage("detach takes either a bus and an address, or --device, or a GPIO chip");
	}
	return EXIT_SUCCESS;
}
