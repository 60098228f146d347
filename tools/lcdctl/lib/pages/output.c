// SPDX-License-Identifier: GPL-2.0
/*
 * Shows pages on the idle screen, or else through the rows' devices. Either way
 * it is the driver that scrolls long lines, and sends only what changed.
 */

#include <fcntl.h>
#include <string.h>
#include <sys/param.h>

#include "pages/pages.h"

#define AS_FOUND	(-1)
/* A long row rests for this many steps at its start, and a reader needs as long at its end. */
#define REST_STEPS	4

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
static int set_on_or_off(struct page_output *output, const char *name, int number)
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

static int open_device(const struct panel *panel, const char *path, struct error *error)
{
	int fd, err = panel_check_device(path, error);

	if (err)
		return err;
	fd = open(path, O_WRONLY | O_CLOEXEC);
	return fd < 0 ? panel_explain(panel, -errno, "write to", error) : fd;
}

static int add_file(struct page_output *output, const struct panel *panel, const char *path,
		    struct error *error)
{
	int fd = open_device(panel, path, error);

	if (fd < 0)
		return fd;
	output->files[output->count++] = fd;
	return 0;
}

static int add_rows(struct page_output *output, const struct panel *panel, struct error *error)
{
	char path[PATH_MAX];
	int err = 0;

	for (int row = 0; row < panel->rows && !err; row++) {
		if (panel_row_device(panel, row, path))
			return error_set(error, ENOENT, "the driver that is loaded has %s",
					 "no row devices; " RELOAD_ADVICE);
		err = add_file(output, panel, path, error);
	}
	return err;
}

static void close_files(struct page_output *output)
{
	while (output->count)
		close(output->files[--output->count]);
}

/* Returns whether the pages have a screen to themselves, and fills in its device. */
static bool find_screen(const struct panel *panel, bool once, char path[PATH_MAX])
{
	if (panel->screen != MAIN_SCREEN) {
		strcpy(path, panel->device);
		return true;
	}
	return !once && panel->named_row < 0 && !panel_screen_device(panel, "idle", path);
}

static int open_panel(struct page_output *output, struct error *error)
{
	char screen[PATH_MAX];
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

	output->has_own_screen = find_screen(&panel, output->once, screen);
	if (output->has_own_screen) {
		err = add_file(output, &panel, screen, error);
	} else if (panel.named_row >= 0) {
		err = add_file(output, &panel, panel.named_path, error);
		panel.rows = 1;
	} else {
		err = add_rows(output, &panel, error);
	}
	if (err) {
		close_files(output);
		return err;
	}

	output->panel = panel;
	output->may_set = may_set;
	output->backlight = AS_FOUND;
	output->marquee_ms = AS_FOUND;
	output->wrap = AS_FOUND;
	if (!output->has_own_screen) {
		output->marquee_ms = set_on_or_off(output, "marquee_ms",
						   TEXTLCD_DEFAULT_MARQUEE_MS);
		output->wrap = set_on_or_off(output, "wrap", 0);
	}
	return 0;
}

/* The driver keeps what the bus fails on, so that is no failure here. */
static int send_to(const struct panel *panel, const char *path, const char *bytes,
		   struct error *error)
{
	auto_fd_t fd = open_device(panel, path, error);
	int err;

	if (fd < 0)
		return fd;
	err = write_whole(fd, bytes, strlen(bytes));
	return err && err != -EIO ? panel_explain(panel, err, "write to", error) : 0;
}

/* @wanted is as for panel_find(), and must last until page_output_close(). */
int page_output_open(struct page_output *output, const char *wanted, bool once,
		     struct error *error)
{
	struct panel panel;
	int err;

	*output = (struct page_output){ .wanted = wanted, .once = once };
	err = open_panel(output, error);
	if (err || !output->has_own_screen || output->panel.screen == ALERT_SCREEN)
		return err;

	/* Whatever has been left on the main screen would cover the pages for ever. */
	panel = panel_main_screen(&output->panel);
	err = send_to(&panel, panel.device, TEXTLCD_CLEAR, error);
	if (err)
		close_files(output);
	return err;
}

/* Returns whether a panel that had gone has just come back. */
bool page_output_reopen(struct page_output *output)
{
	struct error unused;

	return !output->count && !open_panel(output, &unused);
}

/* Call this when poll() finds that the first of the files has hung up. */
void page_output_lost(struct page_output *output)
{
	warn_once(&output->warnings, output->panel.device,
		  "has gone; carrying on until it is back");
	close_files(output);
	output->answered = false;
}

/* Puts the settings back as they were found. Text stays only if it has the main screen. */
void page_output_close(struct page_output *output)
{
	if (!output->once && (output->has_own_screen || output->panel.named_row >= 0))
		page_output_show(output, NULL);
	restore_setting(output, "backlight", output->backlight);
	restore_setting(output, "wrap", output->wrap);
	restore_setting(output, "marquee_ms", output->marquee_ms);
	close_files(output);
	warnings_free(&output->warnings);
}

/* Clears what page_output_close() would have, for an lcdctl that was killed. */
int page_output_clear(const char *wanted, struct error *error)
{
	char screen[PATH_MAX];
	struct panel panel;
	int err;

	err = panel_find(&panel, wanted, error);
	if (err)
		return err;
	if (find_screen(&panel, false, screen))
		return send_to(&panel, screen, TEXTLCD_CLEAR, error);
	return panel.named_row >= 0 ? send_to(&panel, panel.named_path, "\n", error) : 0;
}

/* Describes the panel to pages, through the environment. */
void page_output_export(struct page_output *output)
{
	panel_read_charset(&output->panel);
	setenv("COLUMNS", FORMAT("%d", output->panel.columns), 1);
	setenv("LINES", FORMAT("%d", output->panel.rows), 1);
	setenv("TEXTLCD_CHARSET", output->panel.charset, 1);
}

/* A page cannot define a glyph, so its codes mean those of the main screen. */
static void copy_glyphs(FILE *stream, const struct panel *panel, const struct page_text *text)
{
	char digits[2 * TEXTLCD_TALL_GLYPH_ROWS + sizeof("\n")];

	for (unsigned int code = 0; code < TEXTLCD_GLYPHS; code++) {
		bool used = false;

		for (int row = 0; row < panel->rows; row++)
			used |= !!memchr(text->rows[row].bytes, code, text->rows[row].size);
		if (used && sysfs_read(panel->directory, FORMAT("glyph%u", code), digits,
				       sizeof(digits)) > 0)
			fprintf(stream, TEXTLCD_GLYPH_FMT, code, digits);
	}
}

static int write_screen(const struct page_output *output, const struct page_text *text)
{
	char *bytes __free(free) = NULL;
	const struct panel *panel = &output->panel;
	FILE *stream;
	size_t size;

	stream = open_memstream(&bytes, &size);
	if (!stream)
		return -ENOMEM;
	fputs(TEXTLCD_WRAP_OFF TEXTLCD_CLEAR, stream);
	copy_glyphs(stream, panel, text);
	for (int i = 0; i < panel->rows; i++) {
		const struct page_row *row = &text->rows[i];

		fprintf(stream, TEXTLCD_GOTO_FMT, 0, i);
		fwrite(row->bytes, 1, panel_is_raw(panel) ? row->size : page_row_uncut_size(row),
		       stream);
	}
	fputs(TEXTLCD_HOME, stream);
	return fclose(stream) ? -ENOMEM : write_whole(*output->files, bytes, size);
}

static int write_rows(const struct page_output *output, const struct page_text *text)
{
	int err = 0;

	for (int row = 0; row < output->count && !err; row++)
		err = write_line(output->files[row], text->rows[row].bytes, text->rows[row].size);
	return err;
}

/* NULL is no text. All rows are written before the first fsync(), so that they change together. */
void page_output_show(struct page_output *output, const struct page_text *text)
{
	static const struct page_text blank;
	int err = -ENODEV;

	if (output->count && output->has_own_screen)
		err = write_screen(output, text ?: &blank);
	else if (output->count)
		err = write_rows(output, text ?: &blank);
	for (int i = 0; i < output->count && !err; i++)
		err = fsync(output->files[i]) ? -errno : 0;

	output->answered = !err;
	if (err && err != -ENODEV)
		warn_once(&output->warnings, output->panel.device,
			  NO_ANSWER "; check its wiring. Carrying on");
}

/* Returns how long the marquee takes to show the end of each row, or 0 if none is long. */
int page_output_reading_ms(const struct page_output *output, const struct page_text *text)
{
	const struct panel *panel = &output->panel;
	int hidden = 0, step_ms;

	for (int row = 0; row < panel->rows; row++)
		hidden = MAX(hidden, page_row_cells(&text->rows[row], panel) - panel->columns);
	if (!hidden)
		return 0;

	step_ms = sysfs_read_number(panel->directory, "marquee_ms");
	if (step_ms <= 0)
		step_ms = output->has_own_screen ? TEXTLCD_DEFAULT_MARQUEE_MS : 0;
	return MIN((long long)step_ms * (REST_STEPS + hidden + REST_STEPS), INT_MAX);
}

void page_output_darken(struct page_output *output)
{
	output->backlight = set_on_or_off(output, "backlight", 0);
}

/* Returns whether the light was off. An lcdctl that was killed may have left it so. */
bool page_output_light(struct page_output *output)
{
	int level = output->backlight == AS_FOUND ? TEXTLCD_FULL_LEVEL : output->backlight;

	output->backlight = AS_FOUND;
	return set_on_or_off(output, "backlight", level) != AS_FOUND;
}

bool page_output_is_lit(const struct page_output *output)
{
	return output->count && sysfs_read_number(output->panel.directory, "backlight") > 0;
}

/* The idle screen's changes do not count for backlight_timeout_ms, but a key should. */
void page_output_restart_timeout(struct page_output *output)
{
	int timeout_ms = sysfs_read_number(output->panel.directory, "backlight_timeout_ms");

	if (output->count && timeout_ms > 0)
		set(output, "backlight_timeout_ms", timeout_ms);
}
