// SPDX-License-Identifier: GPL-2.0
/* attach: add a panel that no device tree describes */

#include <ctype.h>
#include <err.h>

#include "commands.h"
#include "conf/conf.h"

NORETURN static void fail_with_names(struct error *error)
{
	char names[sizeof(error->message)];

	error_append(error, "; these are the names:");
	error_append_list(error, model_names(names, sizeof(names)));
	fail_with(error);
}

const struct model *need_model(const char *name)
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

static void trim_end(char *word, const char *unwanted)
{
	for (size_t length = strlen(word); length && strchr(unwanted, word[length - 1]);)
		word[--length] = '\0';
}

/* Returns how many bytes at @text set two parameters apart. Web pages have no-break spaces. */
static size_t separator_size(const char *text)
{
	if (!strncmp(text, UTF8_NBSP, strlen(UTF8_NBSP)))
		return strlen(UTF8_NBSP);
	return *text == ',';
}

/* Ends the first parameter of @words in place, and returns the rest. */
static char *cut_parameter(char *words)
{
	int id = parameter_find(FORMAT("%.*s", (int)strcspn(words, "="), words));
	char *end = words, *rest;

	if (id == PARAMETER_LABEL || id == PARAMETER_BOOT_MESSAGE)
		return words + strlen(words);
	while (*end && !separator_size(end))
		end++;
	rest = end + separator_size(end);
	*end = '\0';
	trim_end(words, " \t");
	return rest;
}

/* As in config.txt, commas may set parameters apart. A label or a message keeps its own. */
static void take_parameters(struct request *request, char *words)
{
	struct error error;

	while (*words) {
		char *value = words;
		const char *name;

		words = cut_parameter(words);
		name = strsep(&value, "=");
		if ((*name || value) && request_set(request, name, value, &error))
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
	/* In a script from Windows, the last word of a line ends with a carriage return. */
	for (int i = 0; i < options->argc; i++)
		trim_end(options->argv[i], "\r");
	request.model = need_model(options->argv[0]);
	request.bus = options->argv[1];

	if (isdigit((unsigned char)*options->argv[next]) && !strpbrk(options->argv[next], "=,") &&
	    !parameter_is_switch(options->argv[next]))
		request.values[PARAMETER_ADDR] = options->argv[next++];
	for (; next < options->argc; next++)
		take_parameters(&request, options->argv[next]);
	return request;
}

static void need_description(struct description *description, struct request *request,
			     const struct options *options)
{
	struct error error;

	if (describe(description, request, &error))
		fail_with(&error);
	if (description->on_gpios && options->max_hz >= 0)
		fail_usage("--max-hz is for a panel on I2C");
}

/* A panel takes its label only as it is attached, and doing that again would cut its users off. */
static void warn_of_other_label(const struct panel *panel, const struct request *request)
{
	const char *wanted = request->values[PARAMETER_LABEL] ?: request->default_label;
	char label[SYSFS_VALUE_SIZE];

	sysfs_read(panel->directory, "label", label, sizeof(label));
	if (strcmp(label, wanted))
		warnx("warning: %s gets the label '%s' at the next boot, or after '%s'",
		      panel->device, wanted,
		      FORMAT("sudo lcdctl detach -d %s; sudo lcdctl apply", panel->device));
}

/* The text is changed first, so that nothing is attached that the file could not hold. */
static int attach_and_save(const struct options *options, struct request *request,
			   struct description *description)
{
	struct conf conf __free(conf) = {};
	struct error error;
	auto_fd_t lock = conf_open_to_edit(&conf, &error);
	int section = lock < 0 ? lock : conf_section_for_attach(&conf, description, &error);
	struct panel panel;

	if (section < 0 || conf_save_attach(&conf, section, description, &error))
		fail_with(&error);
	if (options->max_hz >= 0 &&
	    conf_put(&conf, section, "bus_max_hz", FORMAT("%d", options->max_hz), &error))
		fail_with(&error);

	/* The panel gets the label that it will have after a reboot. */
	request->default_label = conf.lines[section].name;
	need_description(description, request, options);

	/* Users try a command first, and then repeat it with --save. */
	if (panel_find_described(&panel, description) && panel_is_as_described(&panel, description))
		warn_of_other_label(&panel, request);
	else if (panel_attach(description, &panel, &error))
		fail_with(&error);
	puts(panel.device);
	if (conf_write(&conf, &error))
		fail("%s is attached, but not saved: %s", panel.device, error.message);
	/* A mistake that was in the section already would keep it from attaching at boot. */
	section_check(&conf, section, request);
	conf_apply_to(&conf, &panel);
	return conf.mistakes ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int attach(const struct options *options)
{
	struct request request = need_request(options);
	auto_fd_t lock = attach_lock();
	struct description description;
	struct error error;
	struct panel panel;

	need_description(&description, &request, options);
	if (options->save)
		return attach_and_save(options, &request, &description);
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
