// SPDX-License-Identifier: GPL-2.0
/* What the commands share: reporting a failure, and acting on the common options */

#include <err.h>
#include <fcntl.h>

#include "commands.h"

void fail_with(const struct error *error)
{
	warnx("%s", error->message);
	if (!error->is_usage)
		exit(EXIT_FAILURE);
	fputs("Try 'lcdctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

void fail(const char *template, ...)
{
	struct error error = {};
	va_list arguments;

	va_start(arguments, template);
	error_vappend(&error, template, arguments);
	va_end(arguments);
	fail_with(&error);
}

void fail_usage(const char *template, ...)
{
	struct error error = { .is_usage = true };
	va_list arguments;

	va_start(arguments, template);
	error_vappend(&error, template, arguments);
	va_end(arguments);
	fail_with(&error);
}

/* The arguments are as for panel_explain(). */
void fail_for_panel(const struct panel *panel, int err, const char *action)
{
	struct error error;

	panel_explain(panel, err, action, &error);
	fail_with(&error);
}

int parse_number(const char *what, const char *text, int lowest, int highest)
{
	char *end;
	long number = strtol(text, &end, 10);

	if (end == text || *end || number < lowest || number > highest)
		fail_usage("%s must be a whole number from %d to %d, not '%s'", what, lowest,
			   highest, text);
	return number;
}

/* If standard input or output were closed, the next file to be opened would take its place. */
void fill_standard_files(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", O_RDWR) != fd)
			fail("cannot open /dev/null: %m");
}

/* Returns the panel that --device names. */
struct panel need_panel(const struct options *options)
{
	struct error error;
	struct panel panel;

	if (panel_find(&panel, options->device, &error))
		fail_with(&error);
	return panel;
}

static int size_from_environment(const char *name, int most, int otherwise)
{
	const char *value = getenv(name);

	return value && *value ? parse_number(name, value, 1, most) : otherwise;
}

/*
 * Returns what a picture is laid out for. With --stdout, that is the panel that
 * --device names. Without one, the environment overrides the first panel, or a 16x2.
 */
struct panel need_canvas(const struct options *options)
{
	const char *charset = getenv("TEXTLCD_CHARSET");
	struct error unused;
	struct panel panel;

	if (!options->to_stdout || options->device)
		return need_panel(options);

	if (panel_find(&panel, NULL, &unused))
		panel = (struct panel){ .charset = "a00", .columns = 16, .rows = 2 };
	strcpy(panel.device, "the picture");
	panel.columns = size_from_environment("COLUMNS", TEXTLCD_MAX_COLUMNS, panel.columns);
	panel.rows = size_from_environment("LINES", TEXTLCD_MAX_ROWS, panel.rows);
	if (charset && *charset)
		format_into(panel.charset, sizeof(panel.charset), "%s", charset);
	return panel;
}

/* Returns the row that --row names, or @otherwise. */
int need_row(const struct options *options, const struct panel *panel, int otherwise)
{
	if (options->row >= panel->rows)
		fail_usage("--row must be from 0 to %d on %s", panel->rows - 1, panel->device);
	return options->row < 0 ? otherwise : options->row;
}

/* Returns where the text is to come from: the arguments, --file or standard input. */
struct source need_source(const struct options *options)
{
	if (options->argc && options->follow)
		fail_usage("--follow reads standard input or --file, and takes no text");
	if (options->argc && options->file)
		fail_usage("give the text as arguments or by --file, not both");
	return (struct source){
		.words = options->argv,
		.count = options->argc,
		.file = options->file,
		.encoding = options->encoding,
		.escapes = options->escapes,
	};
}

/*
 * Returns the line's cells, whose .cell is for free(). A line that a raw panel
 * cannot show is refused, but it must not end --follow, which shows it in ASCII.
 */
struct cells need_cells(const struct options *options, struct panel *panel, struct line line)
{
	static bool warned;
	struct error error;
	struct cells cells;

	/* The user may have followed the warning's advice since the last line. */
	if (options->follow && !options->to_stdout && line_first_non_ascii(line))
		panel_read_charset(panel);
	if (!warned && line_check_rom(panel, line, &error)) {
		if (!options->follow)
			fail_with(&error);
		warnx("%s. Carrying on in ASCII", error.message);
		warned = true;
	}
	if (cells_of(&cells, panel, line))
		fail("out of memory");
	return cells;
}

/* With --row, the other rows may be another program's, so its cursor must not move. */
void begin_drawing(struct drawing *drawing, const struct options *options)
{
	enum cursor_policy policy = TAKE_CURSOR;

	if (options->to_stdout)
		policy = PRINT_ROWS;
	else if (options->row >= 0)
		policy = options->escapes ? RESTORE_CURSOR : LEAVE_CURSOR;
	if (drawing_begin(drawing, policy))
		fail("out of memory");
}

void show_drawing(struct drawing *drawing, const struct panel *panel)
{
	int err = drawing_show(drawing, panel);

	if (err)
		fail_for_panel(panel, err, "write to");
}

/* Returns false if the panel does not answer, which a command that runs for long must outlive. */
bool show_drawing_or_warn(struct drawing *drawing, const struct panel *panel)
{
	int err = drawing_show(drawing, panel);
	static bool warned;

	if (!err)
		return true;
	if (err != -EIO)
		fail_for_panel(panel, err, "write to");
	if (!warned)
		warnx("%s does not answer; check its wiring. Carrying on", panel->device);
	warned = true;
	return false;
}
