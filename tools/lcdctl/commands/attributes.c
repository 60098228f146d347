// SPDX-License-Identifier: GPL-2.0
/* status, get, set and screenshot */

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "device/panel.h"
#include "utf8.h"

#define SWITCH "0 1"
#define OFF "@(off|no|n|false|none|never)"
#define ON "@(on|yes|y|true)"

/*
 * The panel's own directory says which attributes there are. This only puts
 * the well-known ones first, and has advice for them.
 */
static const struct advice {
	/* A pattern, as for the shell */
	const char *name;
	bool numeric;
	/* What it takes, in a phrase or else as a list of words */
	const char *phrase, *words;
} advice[] = {
	{ .name = "label" },
	{ .name = "columns", .numeric = true },
	{ .name = "rows", .numeric = true },
	{ .name = "contrast", .numeric = true, .phrase = "0 to 100" },
	{ .name = "backlight", .numeric = true, .phrase = "0 to 100, on or off",
	  .words = "off on" },
	{ .name = "backlight_color",
	  .phrase = "six hex digits, such as ff8000, or a colour such as red",
	  .words = "red green blue yellow cyan magenta white" },
	{ .name = "display", .numeric = true, .words = SWITCH },
	{ .name = "cursor", .words = "off underline blink both" },
	{ .name = "cursor_position", .phrase = "COLUMN ROW, from 0 and on the panel" },
	{ .name = "charset", .words = "raw " ROMS },
	{ .name = "wrap", .numeric = true, .words = SWITCH },
	{ .name = "scroll", .numeric = true, .words = SWITCH },
	{ .name = "refresh_ms", .numeric = true, .phrase = "0, or 100 and up" },
	{ .name = "repairs", .numeric = true },
	{ .name = "bus_max_hz", .numeric = true, .phrase = "100 to 8000000" },
	{ .name = "shutdown_message", .phrase = "at most 1024 bytes" },
	{ .name = "marquee_ms", .numeric = true, .phrase = "0, or 50 and up" },
	{ .name = "*_ms", .numeric = true, .phrase = "a number of milliseconds" },
	{ .name = "row[0-3]", .phrase = "one line" },
	{ .name = "glyph[0-7]", .phrase = "16 hex digits (22 in the tall font), or empty" },
	{ .name = "*" },
};

static const struct advice *advice_for(const char *name)
{
	const struct advice *entry = advice;

	while (fnmatch(entry->name, name, 0))
		entry++;
	return entry;
}

static int compare_names(const void *one, const void *other)
{
	const char *first = *(char *const *)one, *second = *(char *const *)other;

	return advice_for(first) - advice_for(second) ?: strcmp(first, second);
}

/* Ends with NULL. */
static char **names_of(const struct panel *panel)
{
	glob_t found = find_paths(format("%s/*", panel->directory));
	char **names = allocate(found.gl_pathc + 1, sizeof(*names));
	size_t count = 0;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		char *name = basename(found.gl_pathv[i]);
		struct stat status;

		/* Every device has these two. */
		if (!stat(found.gl_pathv[i], &status) && S_ISREG(status.st_mode) &&
		    strcmp(name, "dev") && strcmp(name, "uevent"))
			names[count++] = name;
	}
	qsort(names, count, sizeof(*names), compare_names);
	return names;
}

/* One that only other panels have is left for panel_get() to explain. */
static const char *check_name(const struct panel *panel, const char *wanted)
{
	for (char **name = names_of(panel); *name; name++)
		if (!strcmp(*name, wanted))
			return wanted;
	if (!strcmp(advice_for(wanted)->name, "*") || strchr(wanted, '/'))
		fail_usage("there is no attribute '%s'; 'lcdctl status' lists them", wanted);
	return wanted;
}

/* Without its newline. It may hold a NUL, which is a glyph's code. */
static const char *value_of(const struct panel *panel, const char *name, size_t *size)
{
	const char *value = try_read_file(format("%s/%s", panel->directory, name), size);

	if (!value) {
		value = panel_get(panel, name);
		*size = strlen(value);
	}
	*size -= *size && value[*size - 1] == '\n';
	return value;
}

/* In JSON's way, which also keeps a shutdown message's escapes off the terminal */
static void print_escaped(const char *value, const char *end)
{
	while (value < end) {
		wchar_t character;
		int length = utf8_decode(&character, value, end - value);

		if (*value == '"' || *value == '\\')
			printf("\\%c", *value++);
		else if (length < 1 || character < ' ')
			printf("\\u%04x", (unsigned char)*value++);
		else
			value += fwrite(value, 1, length, stdout) ?: (size_t)length;
	}
}

static void print_field(const char *name, const char *value, size_t size, bool json)
{
	const char *quote = json && !advice_for(name)->numeric ? "\"" : "";
	static const char *separator = "{";

	if (json)
		printf("%s\n  \"%s\": %s", separator, name, quote);
	else
		printf(size ? "%-17s " : "%s", name);
	print_escaped(value, value + size);
	fputs(json ? quote : "\n", stdout);
	separator = ",";
}

static void print_row_devices(const struct panel *panel, bool json)
{
	const char *paths = panel_row_device(panel, 0);

	if (!paths)
		return;
	for (int row = 1; row < panel->rows; row++)
		paths = format("%s %s", paths, panel_row_device(panel, row) ?: "");
	print_field("row_devices", paths, strlen(paths), json);
}

int command_status(const struct options *options)
{
	struct panel panel = panel_find(options->device);

	print_field("device", panel.device, strlen(panel.device), options->json);
	print_row_devices(&panel, options->json);
	for (char **name = names_of(&panel); *name; name++) {
		size_t size;
		const char *value = value_of(&panel, *name, &size);

		print_field(*name, value, size, options->json);
	}
	if (options->json)
		puts("\n}");
	return EXIT_SUCCESS;
}

int command_get(const struct options *options)
{
	struct panel panel = panel_find(options->device);
	size_t size;
	const char *value = value_of(&panel, check_name(&panel, options->argv[0]), &size);

	fwrite(value, 1, size, stdout);
	putchar('\n');
	return EXIT_SUCCESS;
}

/* Turns "a b c" into "a, b or c". */
static const char *phrase_of(const char *words)
{
	const char *space = strchr(words, ' ');

	if (!space)
		return words;
	return format("%.*s%s%s", (int)(space - words), words,
		      strchr(space + 1, ' ') ? ", " : " or ", phrase_of(space + 1));
}

NORETURN static void fail_for_value(const char *name, const char *value)
{
	const struct advice *entry = advice_for(name);

	if (!entry->phrase && !entry->words)
		fail("%s cannot be '%s'", name, value);
	fail("%s must be %s, not '%s'%s", name, entry->phrase ?: phrase_of(entry->words), value,
	     fnmatch("glyph?", name, 0) ? "" :
	     "; 'lcdctl glyph' takes decimal rows, drawings and names");
}

static bool matches(const char *pattern, const char *word)
{
	return !fnmatch(pattern, word, FNM_EXTMATCH | FNM_CASEFOLD);
}

/* Turns a word or a unit into what the driver takes. Anything else is for the driver to judge. */
static const char *plain_value(const char *name, const char *value)
{
	static const struct {
		const char *name, *word, *plain;
	} words[] = {
		{ "@(backlight|*_ms)", OFF, "0" },
		{ "backlight", ON, "100" },
		{ "cursor", "@(0|" OFF ")", "off" },
		{ "*_color", "red", "ff0000" }, { "*_color", "green", "00ff00" },
		{ "*_color", "blue", "0000ff" }, { "*_color", "yellow", "ffff00" },
		{ "*_color", "cyan", "00ffff" }, { "*_color", "magenta", "ff00ff" },
		{ "*_color", "white", "ffffff" },
	};
	static const struct {
		const char *name, *unit;
		unsigned int factor;
	} units[] = {
		{ "@(backlight|contrast)", "%", 1 },
		{ "*_ms", "ms", 1 }, { "*_ms", "s", 1000 }, { "*_ms", "min", 60000 },
		{ "*_hz", "hz", 1 }, { "*_hz", "k?(hz)", 1000 }, { "*_hz", "mhz", 1000000 },
	};
	size_t digits = strspn(value, "0123456789");
	const char *unit = value + digits + strspn(value + digits, " ");

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (matches(words[i].name, name) && matches(words[i].word, value))
			return words[i].plain;
	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (digits && matches(units[i].name, name) && matches(units[i].unit, unit))
			return format("%.0f", strtod(value, NULL) * units[i].factor);
	if (matches("*_color", name) && matches("@(#|0x)??????", value))
		return value + strlen(value) - strlen("rrggbb");
	return value;
}

static void list(const struct panel *panel, const char *name)
{
	if (!name) {
		for (char **each = names_of(panel); *each; each++)
			puts(*each);
		return;
	}
	for (const char *at = advice_for(check_name(panel, name))->words; at && *at; at++)
		printf("%c%s", *at == ' ' ? '\n' : *at, at[1] ? "" : "\n");
}

int command_set(const struct options *options)
{
	const char *name = options->argv[0], *value;
	struct panel panel;

	if (options->list ? options->argc > 1 : options->argc < 2)
		fail_usage("set has too %s arguments", options->list ? "many" : "few");
	panel = panel_find(options->device);
	if (options->list) {
		list(&panel, name);
		return EXIT_SUCCESS;
	}

	value = options->argv[1];
	for (int i = 2; i < options->argc; i++)
		value = format("%s %s", value, options->argv[i]);
	if (!panel_try_set(&panel, check_name(&panel, name), plain_value(name, value)))
		fail_for_value(name, value);
	return EXIT_SUCCESS;
}

/* Glyphs, and codes of a ROM that is not known, must not reach the terminal as they are. */
int command_screenshot(const struct options *options)
{
	struct panel panel = panel_find(options->device);
	bool raw = !strcmp(panel.charset, "raw");
	size_t size;
	char *text = panel_read(&panel, &size);

	for (size_t i = 0; i < size; i++) {
		unsigned char byte = text[i];

		if (byte != '\n' && (byte < ' ' || (raw && byte > '~')))
			fputs("▒", stdout);
		else
			putchar(byte);
	}
	return EXIT_SUCCESS;
}
