// SPDX-License-Identifier: GPL-2.0
/* detach: remove a panel that was attached */

#include <err.h>

#include "commands.h"
#include "conf/conf.h"

/**
 * struct target - what the command line names
 * @place: an address on a bus, if its client has an id; there need be no panel there
 * @model: what must be there, or NULL
 * @panel: otherwise the panel, unless @absent is set
 * @absent: there is nothing to detach, and @error says so
 * @error: see @absent
 */
struct target {
	struct description place;
	const struct model *model;
	struct panel panel;
	bool absent;
	struct error error;
};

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

/* A panel on GPIOs does not keep the name that it was attached by, but it has that name's size. */
static void check_size(const struct panel *panel, const struct model *model)
{
	if (model->chip != backpack_chip)
		fail_usage("%s is on I2C, so it needs a bus and an address", model->name);
	if (panel->columns != model->columns || panel->rows != model->rows)
		fail("%s is %dx%d, which %s is not; to detach it anyway, leave the name out",
		     panel->device, panel->columns, panel->rows, model->name);
}

static void find_target(struct target *target, const struct options *options)
{
	struct client *client = &target->place.client;
	struct error *error = &target->error;
	char **words = options->argv;
	struct gpio_chip chip;
	int err = 0;

	if (!options->argc) {
		err = panel_find(&target->panel, options->device, error);
	} else if (!options->device && names_a_chip(options, &chip)) {
		if (options->argc == 2)
			target->model = need_model(*words);
		err = panel_find_on_chip(&target->panel, &chip, error);
		if (!err && target->model)
			check_size(&target->panel, target->model);
	} else if (!options->device && options->argc > 1) {
		if (options->argc == 3)
			target->model = need_model(*words++);
		if (client_parse(client, words[0], words[1], error))
			fail_with(error);
		if (!*client->name)
			err = client_detach(client, NULL, error);
	} else {
		fail_usage("detach takes either a bus and an address, or --device, or a GPIO chip");
	}
	if (err && err != -ENODEV)
		fail_with(error);
	target->absent = err;
}

static void detach(const struct target *target)
{
	const struct client *client = &target->place.client;
	struct error error;

	if (target->absent)
		fail_with(&target->error);
	if (*client->id ? client_detach(client, target->model, &error) :
			  panel_detach(&target->panel, &error))
		fail_with(&error);
}

/* A section whose panel is not there can be named with --device. */
static bool section_attaches(struct conf *conf, int section, const struct target *target,
			     const char *name)
{
	if (!section_has_module(conf, section))
		return false;
	if (*target->place.client.id)
		return section_has_place(conf, section, &target->place);
	if (target->absent)
		return name && !strcmp(name, conf->lines[section].name);
	return section_is_for(conf, section, &target->panel);
}

/* The panel of the section that is named may be there all the same, with another label or none. */
static void find_by_section(struct conf *conf, struct target *target, const char *name)
{
	for (int section = -1; target->absent && conf_next_section(conf, &section);)
		if (section_attaches(conf, section, target, name))
			target->absent = !section_find_panel(conf, section, &target->panel);
}

static void detach_and_save(struct target *target, const char *name)
{
	struct conf conf __free(conf) = {};
	struct error error;
	auto_fd_t lock = conf_open_to_edit(&conf, &error);
	bool removed = false;

	if (lock < 0)
		fail_with(&error);
	if (name)
		find_by_section(&conf, target, name);
	for (int section = -1; conf_next_section(&conf, &section);) {
		if (!section_attaches(&conf, section, target, name))
			continue;
		/* The next section may now begin where this one did. */
		if (conf_remove_section(&conf, section--, &error))
			fail_with(&error);
		removed = true;
	}

	if (!target->absent || !removed)
		detach(target);
	if (!removed)
		warnx("warning: no section of %s attaches this panel", conf.path);
	else if (conf_write(&conf, &error))
		fail("the panel is detached, but that is not saved: %s", error.message);
}

int command_detach(const struct options *options)
{
	auto_fd_t lock = attach_lock();
	struct target target = {};

	find_target(&target, options);
	if (options->save)
		detach_and_save(&target, options->device);
	else
		detach(&target);
	return EXIT_SUCCESS;
}
