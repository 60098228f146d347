// SPDX-License-Identifier: GPL-2.0
/* What a section of panels.conf asks for, and which panel it is about */

#include <ctype.h>
#include <err.h>

#include "conf/conf.h"

void conf_report(struct conf *conf, const struct conf_line *line, const char *template, ...)
{
	struct error error = {};
	const char *mistake;
	va_list arguments;

	va_start(arguments, template);
	vsnprintf(error.message, sizeof(error.message), template, arguments);
	va_end(arguments);
	mistake = FORMAT("%s:%td: %s", conf->path, line - conf->lines + 1, error.message);
	if (conf->report)
		conf->report(mistake);
	else
		warnx("%s", mistake);
	conf->mistakes++;
}

bool section_has_module(const struct conf *conf, int section)
{
	return conf_find_key(conf, section, "module");
}

static int refuse_key(const char *key, struct error *error)
{
	struct nearest nearest = { .wanted = key };

	nearest_consider(&nearest, "module");
	nearest_consider(&nearest, "bus");
	for (const char *const *name = writable_attributes; *name; name++)
		nearest_consider(&nearest, *name);
	parameter_find_nearest(&nearest);
	return error_set_usage(error, "there is no key '%s'; the nearest is %s", key, nearest.word);
}

static int take_module(struct request *request, const char *name, struct error *error)
{
	struct nearest nearest = { .wanted = name };

	request->model = model_find(name);
	if (request->model)
		return 0;
	for (const struct model *model = models; model->name; model++)
		nearest_consider(&nearest, model->name);
	return error_set_usage(error, "there is no module '%s'; the nearest is %s", name,
			       nearest.word);
}

/* A key that is both a parameter and an attribute, such as contrast, is set as an attribute. */
static int take_key(struct request *request, const struct conf_line *line, bool has_module,
		    struct error *error)
{
	int err = 0;

	if (attribute_is_writable(line->name))
		return 0;
	if (!strcmp(line->name, "module"))
		return take_module(request, line->value, error);

	if (!strcmp(line->name, "bus"))
		request->bus = line->value;
	else
		err = request_set(request, line->name, line->value, error);
	if (err == -ENOENT)
		return refuse_key(line->name, error);
	if (!err && !has_module)
		return error_set_usage(error, "%s is for attaching, so the section needs a module",
				       line->name);
	return err;
}

/* Fills in @request from the section's keys. Returns false if it has reported a mistake. */
bool section_check(struct conf *conf, int section, struct request *request)
{
	const struct conf_line *header = &conf->lines[section];
	bool has_module = section_has_module(conf, section);
	unsigned int before = conf->mistakes;
	struct error error;

	*request = (struct request){ .default_label = header->name };
	if (header->mistake)
		conf_report(conf, header, "%s", header->mistake);

	for (struct conf_line *line = section_body(conf, section); is_in_section(line); line++) {
		if (line->mistake)
			conf_report(conf, line, "%s", line->mistake);
		else if (line->kind == CONF_KEY && take_key(request, line, has_module, &error))
			conf_report(conf, line, "%s", error.message);
	}

	if (conf->mistakes == before && has_module && !(request->bus && *request->bus))
		conf_report(conf, header, "[%s] needs a bus: an I2C bus or a GPIO chip",
			    header->name);
	return conf->mistakes == before;
}

static const char *value_of(const struct conf *conf, int section, const char *key)
{
	const struct conf_line *line = conf_find_key(conf, section, key);

	return line ? line->value : NULL;
}

/* Only the keys that say where the panel is count, so that a typo in another hides nothing. */
static int find_place(const struct conf *conf, int section, struct description *place)
{
	return describe_place(place, value_of(conf, section, "bus"),
			      value_of(conf, section, "addr"), value_of(conf, section, "pin_en"));
}

/* Tells whether the section is for a panel in the same place. */
bool section_has_place(struct conf *conf, int section, const struct description *place)
{
	struct description own;

	return !find_place(conf, section, &own) && description_has_same_place(&own, place);
}

static bool panel_has_label(const struct panel *panel, const char *name)
{
	char label[SYSFS_VALUE_SIZE];

	sysfs_read(panel->directory, "label", label, sizeof(label));
	return !strcmp(label, name);
}

/* Returns false if the section's panel is not there. */
bool section_find_panel(struct conf *conf, int section, struct panel *panel)
{
	const char *name = conf->lines[section].name;
	char small[CONF_MAX_NAME + 1] = "";
	struct description place;
	struct error unused;

	if (conf->lines[section].mistake)
		return false;
	if (section_has_module(conf, section)) {
		int err = find_place(conf, section, &place);

		if (err != -EACCES)
			return !err && panel_find_described(panel, &place);
		/* For a user who may not look at GPIO chips, only the label can tell. */
		name = value_of(conf, section, "label") ?: name;
		return *name && !panel_find(panel, name, &unused) && panel_has_label(panel, name);
	}
	for (size_t i = 0; name[i]; i++)
		small[i] = tolower((unsigned char)name[i]);
	return !panel_find(panel, name, &unused) || !panel_find(panel, small, &unused);
}

bool section_is_for(struct conf *conf, int section, const struct panel *panel)
{
	char name[SYSFS_NAME_SIZE], other[SYSFS_NAME_SIZE];
	struct panel found;

	return section_find_panel(conf, section, &found) &&
	       !strcmp(panel_name(&found, name), panel_name(panel, other));
}
