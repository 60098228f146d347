// SPDX-License-Identifier: GPL-2.0
/* Makes the panels what panels.conf says */

#include <err.h>

#include "conf/conf.h"

static void set_attribute(struct conf *conf, const struct conf_line *line,
			  const struct panel *panel)
{
	char bytes[SYSFS_VALUE_SIZE];
	const char *value = line->value;
	struct error error;
	int err = 0;

	if (attribute_is_text(line->name)) {
		err = escapes_decode(bytes, sizeof(bytes), line->value, &error);
		value = bytes;
	}
	if (err || attribute_update(panel, line->name, value, &error))
		conf_report(conf, line, "%s", error.message);
}

/*
 * Sets the attributes that the file has for one panel. Several sections may be
 * about it, and of two values only the later one is written.
 */
void conf_apply_to(struct conf *conf, const struct panel *panel)
{
	const struct conf_line *chosen[WRITABLE_ATTRIBUTES] = {};

	for (int section = -1; conf_next_section(conf, &section);) {
		if (!section_is_for(conf, section, panel))
			continue;
		for (size_t i = 0; i < ARRAY_SIZE(chosen); i++)
			chosen[i] = conf_find_key(conf, section, writable_attributes[i]) ?:
				    chosen[i];
	}
	for (size_t i = 0; i < ARRAY_SIZE(chosen); i++)
		if (chosen[i] && !chosen[i]->mistake)
			set_attribute(conf, chosen[i], panel);
}

static void report_request(struct conf *conf, int section, const struct request *request,
			   const struct error *error)
{
	const struct conf_line *line = conf_find_key(conf, section, request->fault ?: "");

	conf_report(conf, line ?: &conf->lines[section], "%s", error->message);
}

/* Returns whether it has attached a panel. */
static bool attach_section(struct conf *conf, int section, struct request *request,
			   struct panel *panel)
{
	const char *name = conf->lines[section].name;
	struct description description;
	struct error error;
	int err = describe(&description, request, &error);

	if (err == -ENODEV) {
		printf("[%s] is skipped: %.*s\n", name, (int)strcspn(error.message, ";"),
		       error.message);
		return false;
	}
	if (!err && panel_find_described(panel, &description)) {
		if (!panel_is_as_described(panel, &description))
			warnx("warning: [%s] is there with other parameters; detach %s first", name,
			      panel->device);
		return false;
	}

	if (err || panel_attach(&description, panel, &error)) {
		report_request(conf, section, request, &error);
		return false;
	}
	printf("[%s] is %s\n", name, panel->device);
	return true;
}

static void check_outside_sections(struct conf *conf)
{
	for (struct conf_line *line = section_body(conf, -1); is_in_section(line); line++)
		if (line->mistake || line->kind == CONF_KEY)
			conf_report(conf, line, "%s",
				    line->mistake ?: "a key must come after a [section]");
}

static void warn_of_cut_messages(const struct conf *conf)
{
	for (const struct conf_line *line = conf->lines; line->kind != CONF_END; line++)
		if (line->may_be_cut)
			warnx("warning: %s:%td: a comment ends the message after '%s'; %s",
			      conf->path, line - conf->lines + 1, line->value,
			      "put the message in quotes to say where it ends");
}

/* Reports every mistake that can be found without attaching or setting anything. */
void conf_check(struct conf *conf)
{
	struct description description;
	struct request request;
	struct error error;

	check_outside_sections(conf);
	for (int section = -1; conf_next_section(conf, &section);) {
		int err;

		if (!section_check(conf, section, &request) || !request.model)
			continue;
		err = describe(&description, &request, &error);
		if (err && err != -ENODEV && err != -EACCES)
			report_request(conf, section, &request, &error);
	}
}

static void apply_to_all(struct conf *conf)
{
	glob_t found __free(globfree) = find_paths(PANEL_CLASS "/lcd*");
	struct error unused;
	struct panel panel;

	for (size_t i = 0; i < found.gl_pathc; i++)
		if (!panel_find(&panel, base_name(found.gl_pathv[i]), &unused))
			conf_apply_to(conf, &panel);

	for (int section = -1; conf_next_section(conf, &section);) {
		const char *name = conf->lines[section].name;

		if (conf->lines[section].mistake || section_has_module(conf, section) ||
		    section_find_panel(conf, section, &panel))
			continue;
		printf("[%s] is skipped: %s panel is called '%s'\n", name,
		       panel_find(&panel, name, &unused) == -ENOTUNIQ ? "more than one" : "no",
		       name);
	}
}

/*
 * Attaches what is missing, and then sets the attributes: of every panel, or with
 * @only_missing of the new ones. The caller holds attach_lock().
 */
void conf_apply(struct conf *conf, bool only_missing)
{
	struct request request;
	struct panel panel;

	check_outside_sections(conf);
	warn_of_cut_messages(conf);
	for (int section = -1; conf_next_section(conf, &section);)
		if (section_check(conf, section, &request) && request.model &&
		    attach_section(conf, section, &request, &panel) && only_missing)
			conf_apply_to(conf, &panel);
	if (!only_missing)
		apply_to_all(conf);
}
