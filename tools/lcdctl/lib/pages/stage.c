// SPDX-License-Identifier: GPL-2.0
/*
 * Shows pages through the rows' devices. So it is the driver that drops
 * sequences, scrolls long lines, and sends only what changed.
 */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "pages/report.h"
#include "pages/stage.h"

#define MARQUEE_MS	300
#define FULL_LIGHT	100
#define AS_FOUND	(-1)
#define VALUE_SIZE	32

/* Unlike panel_get() and panel_set(), these outlast the panel, and allocate nothing. */
static bool get(const struct stage *stage, const char *name, char value[VALUE_SIZE])
{
	char path[PATH_MAX];
	ssize_t size;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", stage->panel.directory, name);
	fd = stage->count ? open(path, O_RDONLY) : -1;
	if (fd < 0)
		return false;
	size = read(fd, value, VALUE_SIZE);
	if (size > 0)
		value[size - 1] = '\0';
	return close_after(fd, size > 0);
}

static void set(const struct stage *stage, const char *name, int number)
{
	char path[PATH_MAX], value[VALUE_SIZE];

	snprintf(path, sizeof(path), "%s/%s", stage->panel.directory, name);
	/* The driver keeps a value that the bus fails on. */
	if (!write_once(path, value, sprintf(value, "%d", number)) && errno != EIO)
		report_once(path, "cannot be changed: %m");
}

/* Switches a setting on, to @number, or off if that is 0. Returns the old one, or AS_FOUND. */
static int borrow(const struct stage *stage, const char *name, int number)
{
	char old[VALUE_SIZE];

	if (!get(stage, name, old) || !atoi(old) == !number)
		return AS_FOUND;
	set(stage, name, number);
	return atoi(old);
}

static void give_back(const struct stage *stage, const char *name, int old)
{
	if (old != AS_FOUND && stage->count)
		set(stage, name, old);
}

static void open_rows(struct stage *stage)
{
	stage->panel = panel_find(stage->wanted);
	for (; stage->count < stage->panel.rows; stage->count++) {
		const char *path = panel_row_device(&stage->panel, stage->count);

		if (!path)
			fail("the driver that is loaded has no row devices; " RELOAD_ADVICE);
		panel_need_device(path);
		stage->rows[stage->count] = open(path, O_WRONLY | O_CLOEXEC);
		if (stage->rows[stage->count] < 0)
			panel_fail(&stage->panel, "write to");
	}
}

static bool may_set(const struct stage *stage)
{
	return !eaccess(format("%s/marquee_ms", stage->panel.directory), W_OK);
}

void stage_open(struct stage *stage, const char *wanted)
{
	stage->wanted = wanted;
	open_rows(stage);
	stage->may_set = may_set(stage);
	stage->marquee_ms = borrow(stage, "marquee_ms", MARQUEE_MS);
	stage->wrap = borrow(stage, "wrap", 0);
	stage->backlight = AS_FOUND;
}

/* Returns whether a panel that had gone is back, and udev has given it its group. */
bool stage_reopen(struct stage *stage)
{
	pid_t scout = stage->count ? -1 : fork();
	int status;

	/* Looking for a panel that is not there is fatal, so a child looks first. */
	if (!scout) {
		close(STDERR_FILENO);
		open_rows(stage);
		_exit(stage->may_set && !may_set(stage));
	}
	if (scout < 0 || waitpid(scout, &status, 0) < 0 || status)
		return false;
	stage_open(stage, stage->wanted);
	return true;
}

/* The last picture stays. */
void stage_restore(struct stage *stage)
{
	give_back(stage, "backlight", stage->backlight);
	give_back(stage, "wrap", stage->wrap);
	give_back(stage, "marquee_ms", stage->marquee_ms);
}

void stage_lose(struct stage *stage)
{
	report_once(stage->panel.device, "has gone; carrying on until it is back");
	while (stage->count)
		close(stage->rows[--stage->count]);
	stage->answered = false;
}

/* Tells pages of the panel, through the environment. */
void stage_export(const struct stage *stage)
{
	static const char *const variables[][2] = {
		{ "COLUMNS", "columns" }, { "LINES", "rows" }, { "TEXTLCD_CHARSET", "charset" },
	};
	char value[VALUE_SIZE];

	for (size_t i = 0; i < ARRAY_SIZE(variables); i++)
		if (get(stage, variables[i][1], value))
			setenv(variables[i][0], value, 1);
}

/* Rows that are written together reach the glass together. */
void stage_show(struct stage *stage, const char *text, size_t size)
{
	const char *end = text + size;

	stage->answered = stage->count;
	for (int row = 0; row < stage->count; row++) {
		const char *line_end = memchr(text, '\n', end - text) ?: end;
		struct iovec line[] = { { (char *)text, line_end - text }, { "\n", 1 } };

		stage->answered &= writev(stage->rows[row], line, ARRAY_SIZE(line)) > 0;
		text = line_end + (line_end < end);
	}
	for (int row = 0; row < stage->count && stage->answered; row++) {
		stage->answered = !fsync(stage->rows[row]);
		if (!stage->answered && errno != ENODEV)
			report_once(stage->panel.device,
				    "does not answer; check its wiring. Carrying on");
	}
}

void stage_darken(struct stage *stage)
{
	stage->backlight = borrow(stage, "backlight", 0);
}

/* Returns whether it was dark. It may have been left so, by an lcdctl that was killed. */
bool stage_light(struct stage *stage)
{
	int level = stage->backlight == AS_FOUND ? FULL_LIGHT : stage->backlight;

	stage->backlight = AS_FOUND;
	return borrow(stage, "backlight", level) != AS_FOUND;
}
