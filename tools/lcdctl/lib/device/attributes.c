// SPDX-License-Identifier: GPL-2.0
/* A panel's attributes as a user gives them: with words and units, and with advice on errors */

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "device/panel.h"

#define SWITCH		"0 1"
#define NONE_WORDS	OFF_WORDS " none never"
#define FROM_THE_LIST	"from 'lcdctl attach --list'"

/*
 * The panel's own directory says which attributes there are. This table only
 * puts the well-known ones first, and has advice for them.
 */
static const struct attribute {
	/* A pattern, as for the shell */
	const char *name;
	bool numeric;
	/* What it takes, in a phrase or else as a list of words */
	const char *phrase, *words;
	/* What to tell the user of a panel that does not have it */
	const char *absent;
} attributes[] = {
	{ .name = "label" },
	{ .name = "columns", .numeric = true },
	{ .name = "rows", .numeric = true },
	{ .name = "screen" },
	{ .name = "contrast", .numeric = true, .phrase = "0 to 100",
	  .absent = "contrast hardware; "
		    "turn its trimmer, or drive V0 by PWM (overlay parameter pin_v0)" },
	{ .name = "backlight", .numeric = true, .phrase = "0 to 100, on or off", .words = "off on",
	  .absent = "backlight switch; "
		    "wire one, and name it with the overlay parameter pin_bl or pin_dim" },
	{ .name = "backlight_color",
	  .phrase = "six hex digits, such as ff8000, or a colour such as red",
	  .words = "red green blue yellow cyan magenta white",
	  .absent = "colour light; a module that has one must be given by its name, "
		    FROM_THE_LIST },
	{ .name = "display", .numeric = true, .words = SWITCH },
	{ .name = "cursor", .words = "off underline blink both" },
	{ .name = "cursor_position", .phrase = "COLUMN ROW, from 0 and on the panel" },
	{ .name = "charset", .words = "raw " ROMS },
	{ .name = "wrap", .numeric = true, .words = SWITCH },
	{ .name = "scroll", .numeric = true, .words = SWITCH },
	{ .name = "refresh_ms", .numeric = true, .phrase = "0, or 100 and up" },
	{ .name = "repairs", .numeric = true },
	{ .name = "bus_max_hz", .numeric = true, .phrase = "100 to 8000000",
	  .absent = "bus_max_hz: it is on GPIOs, or the loaded module is too old" },
	{ .name = "shutdown_message", .phrase = "at most 1024 bytes" },
	{ .name = "marquee_ms", .numeric = true, .phrase = "0, or 50 and up" },
	{ .name = "alert_ms", .numeric = true, .phrase = "100 and up" },
	{ .name = "*_ms", .numeric = true, .phrase = "a number of milliseconds" },
	{ .name = "row[0-3]", .phrase = "one line" },
	{ .name = "glyph[0-7]", .phrase = "16 hex digits (22 in the tall font), or empty" },
	{ .name = "*" },
};

/* In this order, each comes after those that decide how it is taken. */
const char *const writable_attributes[WRITABLE_ATTRIBUTES + 1] = {
	"bus_max_hz", "contrast", "backlight_color", "backlight", "backlight_timeout_ms", "display",
	"charset", "wrap", "scroll", "marquee_ms", "refresh_ms", "alert_ms", "shutdown_message",
	"glyph0", "glyph1", "glyph2", "glyph3", "glyph4", "glyph5", "glyph6", "glyph7",
	"row0", "row1", "row2", "row3", "cursor", "cursor_position",
};

static bool matches(const char *pattern, const char *name)
{
	return !fnmatch(pattern, name, 0);
}

static const struct attribute *look_up(const char *name)
{
	const struct attribute *attribute = attributes;

	while (!matches(attribute->name, name))
		attribute++;
	return attribute;
}

bool attribute_is_writable(const char *name)
{
	for (const char *const *known = writable_attributes; *known; known++)
		if (!strcmp(name, *known))
			return true;
	return false;
}

/* Tells whether it is text for the panel, which may need controls. */
bool attribute_is_text(const char *name)
{
	return matches("*_message", name) || matches("row[0-3]", name);
}

bool attribute_is_numeric(const char *name)
{
	return look_up(name)->numeric;
}

/* Returns the words that it takes, with spaces between them, or NULL if it takes none. */
const char *attribute_words(const char *name)
{
	return look_up(name)->words;
}

static bool is_attribute(const char *path)
{
	struct stat status;

	/* Every device has these two files. */
	return strcmp(base_name(path), "dev") && strcmp(base_name(path), "uevent") &&
	       !stat(path, &status) && S_ISREG(status.st_mode);
}

static int compare_paths(const void *one, const void *other)
{
	const char *first = base_name(*(char *const *)one);
	const char *second = base_name(*(char *const *)other);

	if (look_up(first) != look_up(second))
		return look_up(first) - look_up(second);
	return strcmp(first, second);
}

/* Calls @visit with the name of each of the panel's attributes, the well-known ones first. */
void attribute_walk(const struct panel *panel, void (*visit)(const char *name, void *context),
		    void *context)
{
	glob_t found __free(globfree) = find_paths(FORMAT("%s/*", panel->directory));

	if (found.gl_pathc)
		qsort(found.gl_pathv, found.gl_pathc, sizeof(*found.gl_pathv), compare_paths);
	for (size_t i = 0; i < found.gl_pathc; i++)
		if (is_attribute(found.gl_pathv[i]))
			visit(base_name(found.gl_pathv[i]), context);
}

/* Accepts this panel's attributes, and those that only other panels have. */
int attribute_check_name(const struct panel *panel, const char *name, struct error *error)
{
	bool well_known = strcmp(look_up(name)->name, "*");

	if (!strchr(name, '/') &&
	    (well_known || is_attribute(FORMAT("%s/%s", panel->directory, name))))
		return 0;
	return error_set_usage(error, "there is no attribute '%s'; 'lcdctl status' lists them",
			       name);
}

/* Returns the length of the value, which may have a NUL in it, or a negative errno. */
int attribute_get(const struct panel *panel, const char *name, char value[SYSFS_VALUE_SIZE],
		  struct error *error)
{
	int length, err = attribute_check_name(panel, name, error);

	if (err)
		return err;
	length = sysfs_read(panel->directory, name, value, SYSFS_VALUE_SIZE);
	if (length >= 0)
		return length;
	if (look_up(name)->absent)
		return error_set(error, -length, "%s has no %s", panel->device,
				 look_up(name)->absent);
	return error_set(error, -length,
			 "%s has no attribute '%s'; 'lcdctl status' lists those that it has",
			 panel->device, name);
}

/* Turns a word or a unit into what the driver takes. Anything else is for the driver to judge. */
const char *attribute_plain_value(const char *name, const char *value, char *buffer, size_t size)
{
	static const struct {
		const char *name, *words, *plain;
	} words[] = {
		{ "backlight", NONE_WORDS, "0" }, { "backlight", ON_WORDS, "100" },
		{ "*_ms", NONE_WORDS, "0" },
		{ "cursor", "0 " NONE_WORDS, "off" },
		{ "*_color", "red", "ff0000" }, { "*_color", "green", "00ff00" },
		{ "*_color", "blue", "0000ff" }, { "*_color", "yellow", "ffff00" },
		{ "*_color", "cyan", "00ffff" }, { "*_color", "magenta", "ff00ff" },
		{ "*_color", "white", "ffffff" },
	};
	static const struct {
		const char *name, *units;
		unsigned int factor;
	} units[] = {
		{ "backlight", "%", 1 }, { "contrast", "%", 1 },
		{ "*_ms", "ms", 1 }, { "*_ms", "s", 1000 }, { "*_ms", "min", 60000 },
		{ "*_hz", "hz", 1 }, { "*_hz", "k khz", 1000 }, { "*_hz", "mhz", 1000000 },
	};
	size_t digits = strspn(value, "0123456789");
	const char *unit = value + digits + strspn(value + digits, " ");

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (matches(words[i].name, name) && is_one_of(value, words[i].words))
			return words[i].plain;
	for (size_t i = 0; i < ARRAY_SIZE(units); i++)
		if (digits && matches(units[i].name, name) && is_one_of(unit, units[i].units))
			return format_into(buffer, size, "%.0f",
					   strtod(value, NULL) * units[i].factor);
	if (matches("*_color", name) &&
	    (matches("#??????", value) || matches("0[xX]??????", value)))
		return value + strlen(value) - strlen("rrggbb");
	return value;
}

/* Turns "a b c" into "a, b or c". */
static void append_choices(struct error *error, const char *words)
{
	for (const char *space; (space = strchr(words, ' ')); words = space + 1)
		error_append(error, "%.*s%s", (int)(space - words), words,
			     strchr(space + 1, ' ') ? ", " : " or ");
	error_append(error, "%s", words);
}

static int explain_refusal(const char *name, const char *value, struct error *error)
{
	const struct attribute *attribute = look_up(name);

	if (!attribute->phrase && !attribute->words)
		return error_set(error, EINVAL, "%s cannot be '%s'", name, value);

	error_set(error, EINVAL, "%s must be ", name);
	if (attribute->phrase)
		error_append(error, "%s", attribute->phrase);
	else
		append_choices(error, attribute->words);
	error_append(error, ", not '%s'", value);
	if (matches("glyph?", name))
		error_append(error, "; 'lcdctl glyph' takes decimal rows, drawings and names");
	return -EINVAL;
}

/* Returns -EINVAL if the name is unknown or the driver refuses the value. */
int attribute_set(const struct panel *panel, const char *name, const char *value,
		  struct error *error)
{
	char buffer[SYSFS_VALUE_SIZE];
	struct stat status;
	int err;

	err = attribute_get(panel, name, buffer, error);
	if (err < 0)
		return err;
	if (!stat(FORMAT("%s/%s", panel->directory, name), &status) && !(status.st_mode & 0200))
		return error_set(error, EROFS, "%s is read-only", name);

	err = sysfs_write(panel->directory, name,
			  attribute_plain_value(name, value, buffer, sizeof(buffer)));
	if (err == -EINVAL)
		return explain_refusal(name, value, error);
	if (err)
		return panel_explain(panel, err, "change", error);
	return 0;
}

/* Returns @buffer, with the glyph's rows as the driver prints them. */
static const char *glyph_as_read(const char *rows, char buffer[SYSFS_VALUE_SIZE])
{
	*buffer = '\0';
	while (*rows) {
		int digits;

		if (!strncasecmp(rows, "0x", 2) && isxdigit((unsigned char)rows[2]))
			rows += 2;
		digits = strcspn(rows, " \t,");
		format_append(buffer, SYSFS_VALUE_SIZE, "%s%.*s", digits == 1 ? "0" : "", digits,
			      rows);
		rows += digits + strspn(rows + digits, " \t,");
	}
	return buffer;
}

static bool is_same_position(const char *now, const char *value)
{
	unsigned int column, row;
	char extra;

	return sscanf(value, "%u %u %c", &column, &row, &extra) == 2 &&
	       !strcmp(now, FORMAT("%u %u", column, row));
}

/* A row is read from the screen that shows, but written to the main one. */
static bool is_same_row(const struct panel *panel, const char *now, const char *value)
{
	char screen[sizeof("alert\n")];

	sysfs_read(panel->directory, "screen", screen, sizeof(screen));
	if (!strcmp(screen, "alert"))
		return false;
	/* The idle screen shows only while the main one has no text. */
	if (!strcmp(screen, "idle"))
		now = "";
	if (strncmp(now, value, strlen(now)))
		return false;
	value += strlen(now);
	return !value[strspn(value, " ")];
}

/* The driver takes a value in several spellings, and prints it in one. */
static bool is_same_value(const struct panel *panel, const char *name, const char *now,
			  const char *value)
{
	const char *words = attribute_words(name);
	char buffer[SYSFS_VALUE_SIZE];

	if (matches("row[0-3]", name))
		return is_same_row(panel, now, value);
	if (matches("glyph[0-7]", name))
		return !strcasecmp(now, glyph_as_read(value, buffer));
	if (matches("*_color", name))
		return !strcasecmp(now, value);
	if (!strcmp(name, "cursor_position"))
		return is_same_position(now, value);
	if (words && !strcmp(words, SWITCH))
		return is_one_of(value, *now == '1' ? "1 " ON_WORDS : "0 " OFF_WORDS);
	if (attribute_is_numeric(name) && is_decimal(value))
		return strtoull(now, NULL, 10) == strtoull(value, NULL, 10);
	return !strcmp(now, value);
}

/* As attribute_set(), but writes nothing if the value is there: a write may light the panel. */
int attribute_update(const struct panel *panel, const char *name, const char *value,
		     struct error *error)
{
	char now[SYSFS_VALUE_SIZE], buffer[SYSFS_VALUE_SIZE];
	const char *plain = attribute_plain_value(name, value, buffer, sizeof(buffer));
	int length = attribute_get(panel, name, now, error);

	if (length < 0)
		return length;
	if ((size_t)length == strlen(now) && is_same_value(panel, name, now, plain))
		return 0;
	return attribute_set(panel, name, value, error);
}
