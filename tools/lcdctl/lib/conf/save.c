// SPDX-License-Identifier: GPL-2.0
/* What --save puts in panels.conf, and in which section */

#include "conf/conf.h"

/* Every byte may need four. */
#define ESCAPED_SIZE (4 * SYSFS_VALUE_SIZE)

static int find_by_name(const struct conf *conf, const char *name)
{
	for (int section = -1; conf_next_section(conf, &section);)
		if (!strcmp(conf->lines[section].name, name))
			return section;
	return -1;
}

static bool can_name_a_section(const char *label)
{
	return label && *label && strlen(label) <= CONF_MAX_NAME &&
	       !strpbrk(label, "]/;\t\r\n") && *label != ' ' && label[strlen(label) - 1] != ' ';
}

/* Returns the section that is to describe the panel, which may be new, or a negative errno. */
int conf_section_for_attach(struct conf *conf, const struct description *description,
			    struct error *error)
{
	const char *label = description->request->values[PARAMETER_LABEL];
	char name[CONF_MAX_NAME + 1];
	struct panel panel;

	for (int section = -1; conf_next_section(conf, &section);)
		if (section_has_place(conf, section, description))
			return section;

	/* A panel that has moved keeps its section, but one that is still there is not replaced. */
	if (can_name_a_section(label)) {
		int section = find_by_name(conf, label);

		if (section < 0)
			return conf_add_section(conf, label, error);
		if (!section_has_module(conf, section) ||
		    !section_find_panel(conf, section, &panel))
			return section;
	}

	/* The name becomes the label, so it must not look like a device's, as lcd1602 does. */
	strcpy(name, "panel");
	for (int number = 2; find_by_name(conf, name) >= 0; number++)
		format_into(name, sizeof(name), "panel%d", number);
	return conf_add_section(conf, name, error);
}

/* Returns the value as it is to be in the file, or NULL if the key is not needed. */
static const char *value_to_save(const struct description *description, enum parameter_id id,
				 const char *section_name, char buffer[ESCAPED_SIZE])
{
	const char *value = description->request->values[id];
	const struct gpio_line *line = &description->lines[id];
	char bytes[PROPERTY_SIZE];
	struct error unused;

	if (!value || (id == PARAMETER_LABEL && !strcmp(value, section_name)))
		return NULL;
	if (id == PARAMETER_BOOT_MESSAGE && !escapes_decode(bytes, sizeof(bytes), value, &unused))
		return escapes_encode(buffer, ESCAPED_SIZE, bytes);
	/* The numbers of GPIO chips change from one boot to the next, but their labels stay. */
	if (*line->chip.name && strchr(value, ':'))
		return format_into(buffer, ESCAPED_SIZE, "%s:%u", line->chip.label, line->offset);
	/* Unlike a parameter, an attribute takes no hex. */
	if (attribute_is_writable(parameter_name(id)) && !strncasecmp(value, "0x", 2))
		return format_into(buffer, ESCAPED_SIZE, "%lu", strtoul(value, NULL, 16));
	return value;
}

/* A parameter that is no longer given becomes a comment, so that nothing typed is lost. */
static int comment_out(struct conf *conf, int section, const char *key, struct error *error)
{
	const struct conf_line *line;
	int err = 0;

	while (!err && (line = conf_find_key(conf, section, key)))
		err = conf_comment_out(conf, line - conf->lines, error);
	return err;
}

/* Makes @section attach this panel. Its attributes stay. */
int conf_save_attach(struct conf *conf, int section, const struct description *description,
		     struct error *error)
{
	char bus[SYSFS_NAME_SIZE], buffer[ESCAPED_SIZE];
	int err;

	if (description->on_gpios)
		strcpy(bus, description->chip.label);
	else
		i2c_stable_name(description->client.bus, description->request->bus, bus);

	err = conf_put(conf, section, "module", description->request->model->name, error);
	if (!err)
		err = conf_put(conf, section, "bus", bus, error);
	for (int id = 0; id < PARAMETERS && !err; id++) {
		const char *value = value_to_save(description, id, conf->lines[section].name,
						  buffer);

		if (value)
			err = conf_put(conf, section, parameter_name(id), value, error);
		else if (!attribute_is_writable(parameter_name(id)))
			err = comment_out(conf, section, parameter_name(id), error);
	}
	return err;
}

/* A new section has the panel's label, if that finds it, and otherwise its name. */
static int add_section_for(struct conf *conf, const struct panel *panel, struct error *error)
{
	char label[SYSFS_VALUE_SIZE], name[SYSFS_NAME_SIZE], other[SYSFS_NAME_SIZE];
	struct panel found;

	panel_name(panel, name);
	sysfs_read(panel->directory, "label", label, sizeof(label));
	if (can_name_a_section(label) && !panel_find(&found, label, error) &&
	    !strcmp(name, panel_name(&found, other)))
		return conf_add_section(conf, label, error);
	return conf_add_section(conf, name, error);
}

/* @value is as attribute_set() takes it. It goes where no other value can override it. */
int conf_save_setting(struct conf *conf, const struct panel *panel, const char *name,
		      const char *value, struct error *error)
{
	int first = -1, with_key = -1, chosen;
	char escaped[ESCAPED_SIZE];

	if (!attribute_is_writable(name))
		return error_set(error, EINVAL, "%s has no key %s", conf->path, name);
	for (int section = -1; conf_next_section(conf, &section);) {
		if (!section_is_for(conf, section, panel))
			continue;
		if (first < 0)
			first = section;
		if (conf_find_key(conf, section, name))
			with_key = section;
	}

	chosen = with_key < 0 ? first : with_key;
	if (chosen < 0)
		chosen = add_section_for(conf, panel, error);
	if (chosen < 0)
		return chosen;
	if (attribute_is_text(name))
		value = escapes_encode(escaped, sizeof(escaped), value);
	return conf_put(conf, chosen, name, value, error);
}
