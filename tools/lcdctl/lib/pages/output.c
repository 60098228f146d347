// SPDX-License-Identifier: GPL-2.0
/*
 * Shows pages through the rows' devices. So it is the driver that drops
 * sequences, scrolls long lines, and sends only what changed.
 */

#include <fcntl.h>
#include <string.h>

#include "pages/pages.h"

#define MARQUEE_MS	300
#define AS_FOUND	(-1)

static void set(struct page_output *output, const char *name, int number)
{
	int err = sysfs_write(output->panel.directory, name, FORMAT("%d", number));

	/* The driver keeps a value that the bus fails on. */
	if (err && err != -EIO)
		warn_once(&output->warnings,
			  FORMAT("%s/%s: cannot be changed", output->panel.directory, name),
			  strerror(-err));
}

/*
 * Switches a setting on, to @number, or off if that is 0. Returns the old value,
 * or AS_FOUND if it was on or off already.
 */
static int switch_setting(struct page_output *output, const char *name, int number)
{
	int old = output->count ? sysfs_read_number(output->panel.directory, name) : -ENODEV;

	if (old < 0 || !old == !number)
		return AS_FOUND;
	set(output, name, number);
	return old;
}

static void restore_setting(struct page_output *output, const char *name, int old)
{
	if (old != AS_FOUND && output->count)
		set(output, name, old);
}

static int open_row(const struct panel *panel, int row, struct error *error)
{
	char path[PATH_MAX];
	int fd, err;

	if (panel_row_device(panel, row, path))
		return error_set(error, ENOENT,
				 "the driver that is loaded has no row devices; " RELOAD_ADVICE);
	err = panel_check_device(path, error);
	if (err)
		return err;
	fd = open(path, O_WRONLY | O_CLOEXEC);
	return fd < 0 ? panel_explain(panel, -errno, "write to", error) : fd;
}

static void close_rows(struct page_output *output)
{
	while (output->count)
		close(output->rows[--output->count]);
}

static int open_panel(struct page_output *output, struct error *error)
{
	struct panel panel;
	bool may_set;
	int err;

	err = panel_find(&panel, output->wanted, error);
	if (err)
		return err;
	/* udev may not have given a new panel's attributes their group yet. */
	may_set = !eaccess(FORMAT("%s/marquee_ms", panel.directory), W_OK);
	if (output->may_set && !may_set)
		return panel_explain(&panel, -EACCES, "change", error);

	while (output->count < panel.rows) {
		int fd = open_row(&panel, output->count, error);

		if (fd < 0) {
			close_rows(output);
			return fd;
		}
		output->rows[output->count++] = fd;
	}

	output->panel = panel;
	output->may_set = may_set;
	output->marquee_ms = switch_setting(output, "marquee_ms", MARQUEE_MS);
	output->wrap = switch_setting(output, "wrap", 0);
	output->backlight = AS_FOUND;
	return 0;
}

/* @wanted is as for panel_find(), and must last until page_output_close(). */
int page_output_open(struct page_output *output, const char *wanted, struct error *error)
{
	*output = (struct page_output){ .wanted = wanted };
	return open_panel(output, error);
}

/* Returns whether a panel that had gone has just come back. */
bool page_output_reopen(struct page_output *output)
{
	struct error unused;

	return !output->count && !open_panel(output, &unused);
}

/* Call this when poll() finds that a row's device has hung up. */
void page_output_lost(struct page_output *output)
{
	warn_once(&output->warnings, output->panel.device,
		  "has gone; carrying on until it is back");
	close_rows(output);
	output->answered = false;
}

/* Puts the settings back as they were found. The last text stays. */
void page_output_close(struct page_output *output)
{
	restore_setting(output, "backlight", output->backlight);
	restore_setting(output, "wrap", output->wrap);
	restore_setting(output, "marquee_ms", output->marquee_ms);
	close_rows(output);
	warnings_free(&output->warnings);
}

/* Describes the panel to pages, through the environment. */
void page_output_export(const struct page_output *output)
{
	static const char *const variables[][2] = {
		{ "COLUMNS", "columns" }, { "LINES", "rows" }, { "TEXTLCD_CHARSET", "charset" },
	};
	char value[32];

	for (size_t i = 0; output->count && i < ARRAY_SIZE(variables); i++)
		if (sysfs_read(output->panel.directory, variables[i][1], value, sizeof(value)) > 0)
			setenv(variables[i][0], value, 1);
}

/* All rows are written before the first fsync(), so that they change together. */
void page_output_show(struct page_output *output, const char *text, size_t size)
{
	const char *end = text + size;

	output->answered = output->count;
	for (int row = 0; row < output->count; row++) {
		const char *line_end = memchr(text, '\n', end - text) ?: end;

		if (write_line(output->rows[row], text, line_end - text))
			output->answered = false;
		text = line_end + (line_end < end);
	}
	for (int row = 0; row < output->count && output->answered; row++) {
		output->answered = !fsync(output->rows[row]);
		if (!output->answered && errno != ENODEV)
			warn_once(&output->warnings, output->panel.device,
				  "does not answer; check its wiring. Carrying on");
	}
}

void page_output_darken(struct page_output *output)
{
	output->backlight = switch_setting(output, "backlight", 0);
}

/* Returns whether the light was off. An lcdctl that was killed may have left it so. */
bool page_output_light(struct page_output *output)
{
	int level = output->backlight == AS_FOUND ? TEXTLCD_FULL_LEVEL : output->backlight;

	output->backlight = AS_FOUND;
	return switch_setting(output, "backlight", level) != AS_FOUND;
}
