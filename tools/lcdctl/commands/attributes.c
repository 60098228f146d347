// SPDX-License-Identifier: GPL-2.0
/* status, get, set and screenshot */

#include <err.h>
#include <fcntl.h>
#include <string.h>

#include "commands.h"
#include "conf/conf.h"

#define DEL		0x7f
#define LAST_CONTROL	0x9f

struct status {
	struct panel panel;
	bool json;
	/* In JSON, what goes before the next field */
	const char *separator;
};

/*
 * Escapes as JSON does, which also keeps controls off the terminal. A byte that
 * is not UTF-8 is given as the character of its number.
 */
static void print_escaped(const char *value, const char *end)
{
	for (int length; value < end; value += length) {
		wchar_t character;

		length = utf8_decode(&character, value, end - value);
		if (length < 1) {
			printf("\\u%04x", (unsigned char)*value);
			length = 1;
		} else if (character < ' ' || (character >= DEL && character <= LAST_CONTROL)) {
			printf("\\u%04x", (unsigned int)character);
		} else if (character == '"' || character == '\\') {
			printf("\\%c", *value);
		} else {
			fwrite(value, 1, length, stdout);
		}
	}
}

static void print_field(struct status *status, const char *name, const char *value, size_t size)
{
	const char *quote = attribute_is_numeric(name) ? "" : "\"";

	if (status->json)
		printf("%s\n  \"%s\": %s", status->separator, name, quote);
	else
		printf(size ? "%-17s " : "%s", name);
	print_escaped(value, value + size);
	fputs(status->json ? quote : "\n", stdout);
	status->separator = ",";
}

static void print_row_devices(struct status *status)
{
	char path[PATH_MAX], paths[PATH_MAX] = "";

	for (int row = 0; row < status->panel.rows; row++)
		if (!panel_row_device(&status->panel, row, path))
			format_append(paths, sizeof(paths), "%s%s", *paths ? " " : "", path);
	if (*paths)
		print_field(status, "row_devices", paths, strlen(paths));
}

static size_t need_value(const struct panel *panel, const char *name, char value[SYSFS_VALUE_SIZE])
{
	struct error error;
	int length = attribute_get(panel, name, value, &error);

	if (length < 0)
		fail_with(&error);
	return length;
}

static void print_attribute(const char *name, void *context)
{
	struct status *status = context;
	char value[SYSFS_VALUE_SIZE];
	size_t length = need_value(&status->panel, name, value);

	print_field(status, name, value, length);
}

int command_status(const struct options *options)
{
	struct status status = { need_panel(options), options->json, "{" };

	print_field(&status, "device", status.panel.device, strlen(status.panel.device));
	print_row_devices(&status);
	attribute_walk(&status.panel, print_attribute, &status);
	if (options->json)
		puts("\n}");
	return EXIT_SUCCESS;
}

int command_get(const struct options *options)
{
	struct panel panel = need_panel(options);
	char value[SYSFS_VALUE_SIZE];
	size_t length = need_value(&panel, options->argv[0], value);

	fwrite(value, 1, length, stdout);
	putchar('\n');
	return EXIT_SUCCESS;
}

static void print_name(const char *name, void *context)
{
	fprintf(context, "%s\n", name);
}

static void list_words(const struct panel *panel, const char *name)
{
	const char *words = attribute_words(name);
	struct error error;

	if (attribute_check_name(panel, name, &error))
		fail_with(&error);
	if (!words)
		return;
	for (; *words; words++)
		putchar(*words == ' ' ? '\n' : *words);
	putchar('\n');
}

static void set_and_save(const struct panel *panel, const char *name, const char *value)
{
	struct conf conf __free(conf) = {};
	struct error error;
	auto_fd_t lock = conf_open_to_edit(&conf, &error);

	if (lock < 0 || attribute_set(panel, name, value, &error))
		fail_with(&error);
	if (conf_save_setting(&conf, panel, name, value, &error) || conf_write(&conf, &error))
		fail("%s is set, but not saved: %s", name, error.message);
}

static void change(const struct options *options, const struct panel *panel)
{
	char *words __free(free) = join_words(options->argc - 1, options->argv + 1, " ", "");
	const char *name = options->argv[0], *value = words;
	char bytes[SYSFS_VALUE_SIZE];
	struct error error;

	if (!words)
		fail("out of memory");
	if (options->escapes) {
		if (escapes_decode(bytes, sizeof(bytes), words, &error))
			fail_with(&error);
		value = bytes;
	} else if (!strcmp(name, "shutdown_message") &&
		   (strstr(words, "\\f") || strstr(words, "\\n"))) {
		warnx("warning: the backslashes are kept as text; 'set -x' takes them as escapes");
	}

	if (options->save)
		set_and_save(panel, name, value);
	else if (attribute_set(panel, name, value, &error))
		fail_with(&error);
}

int command_set(const struct options *options)
{
	struct panel panel;

	if (options->list ? options->argc > 1 : options->argc < 2)
		fail_usage("set has too %s arguments", options->list ? "many" : "few");
	panel = need_panel(options);
	if (!options->list)
		change(options, &panel);
	else if (options->argc)
		list_words(&panel, options->argv[0]);
	else
		attribute_walk(&panel, print_name, stdout);
	return EXIT_SUCCESS;
}

/* Glyphs, and codes of a ROM that is not known, must not reach the terminal as they are. */
int command_screenshot(const struct options *options)
{
	char *text __free(free) = NULL;
	struct panel panel = need_panel(options);
	auto_fd_t fd = panel_open(&panel, O_RDONLY);
	size_t size = 0;
	int err;

	err = fd < 0 ? fd : read_all(fd, &text, &size);
	if (err)
		fail_for_panel(&panel, err, "read");

	for (size_t i = 0; i < size; i++) {
		unsigned char byte = text[i];

		if (byte != '\n' && (byte < ' ' || (panel_is_raw(&panel) && byte > '~')))
			fputs("▒", stdout);
		else
			putchar(byte);
	}
	return EXIT_SUCCESS;
}
