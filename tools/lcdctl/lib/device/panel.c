// SPDX-License-Identifier: GPL-2.0
/* Finding a panel, and talking to it with errors that say what to do next */

#include <errno.h>
#include <fnmatch.h>
#include <linux/textlcd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "device/log.h"
#include "device/panel.h"
#include "device/trouble.h"

/* A row's device is a child of its panel's: textlcd-lcd1-row0 is /dev/textlcd/lcd1-row0. */
#define ROW_PREFIX	"textlcd-"
#define ROW_PATTERN	ROW_PREFIX "*row[0-3]"
#define ROW_DEVICES	"/dev/textlcd"

static const char *try_get(const char *directory, const char *name)
{
	return strchr(name, '/') ? NULL : try_read_line(format("%s/%s", directory, name));
}

/* Such as the file that a redirection makes while there is no device. It keeps the device out. */
bool panel_is_hidden(const char *path)
{
	struct stat status;

	return !stat(path, &status) && !S_ISCHR(status.st_mode);
}

void panel_need_device(const char *path)
{
	if (!panel_is_hidden(path))
		return;
	if (strncmp(path, "/dev/", strlen("/dev/")))
		fail("%s is not a device", path);
	fail("%s " HIDDEN_CAUSE ". Run 'sudo rm %s'; then " RELOAD_ADVICE, path, path);
}

static const char *directory_of_device(const char *path)
{
	struct stat status;

	if (stat(path, &status))
		fail("%s: %m; 'lcdctl doctor' may know why", path);
	panel_need_device(path);
	return format("/sys/dev/char/%u:%u", major(status.st_rdev), minor(status.st_rdev));
}

static const char *directory_of_name(const char *wanted)
{
	const char *known = "", *match = NULL;
	glob_t found = find_paths(PANEL_CLASS "/lcd*");

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *directory = found.gl_pathv[i], *label = try_get(directory, "label");

		if (!label)
			continue;
		if (!strcmp(wanted, basename(directory)))
			return directory;
		if (!strcmp(wanted, label) && match)
			fail("more than one panel has the label '%s'; name one by its path",
			     wanted);
		if (!strcmp(wanted, label))
			match = directory;
		known = format("%s\n  /dev/%s  %s", known, basename(directory), label);
	}
	if (!match)
		fail("no panel is called '%s'; %s%s", wanted,
		     *known ? "these are the panels and their labels:" :
		     "there are none, and 'lcdctl doctor' may know why", known);
	return match;
}

static void go_from_row_to_panel(struct panel *panel)
{
	const char *name = link_name(panel->directory);

	if (fnmatch(ROW_PATTERN, name, 0))
		return;
	panel->named_row = name[strlen(name) - 1] - '0';
	panel->named_path = panel->device;
	panel->directory = format("%s/%s", PANEL_CLASS,
				  link_name(format("%s/device", panel->directory)));
	panel->device = format("/dev/%s", basename(panel->directory));
}

/* @wanted is a panel's or a row's path, a name such as lcd1, a label, or NULL for the first. */
struct panel panel_find(const char *wanted)
{
	struct panel panel = { .named_row = -1 };

	wanted = wanted ?: TEXTLCD_DEVICE;
	if (strchr(wanted, '/')) {
		panel.device = wanted;
		panel.directory = directory_of_device(wanted);
		go_from_row_to_panel(&panel);
	} else {
		panel.directory = directory_of_name(wanted);
		panel.device = format("/dev/%s", basename(panel.directory));
	}

	panel.charset = try_get(panel.directory, "charset");
	if (!panel.charset)
		fail("%s is not driven by textlcd; 'lcdctl doctor' may know why", panel.device);
	panel.columns = atoi(panel_get(&panel, "columns"));
	panel.rows = atoi(panel_get(&panel, "rows"));
	return panel;
}

/* A name such as lcd1, for the directory of a panel's parent; NULL if it has no panel. */
const char *panel_of_device(const char *device)
{
	glob_t found = find_paths(format("%s/misc/lcd*", device));

	return found.gl_pathc ? basename(*found.gl_pathv) : NULL;
}

/* NULL if the driver that is loaded has no row devices */
const char *panel_row_directory(const struct panel *panel, int row)
{
	glob_t found = find_paths(format("%s/" ROW_PREFIX "*row%d", panel->directory, row));

	return found.gl_pathc ? *found.gl_pathv : NULL;
}

/* Where its node should be, or NULL likewise */
const char *panel_row_device(const struct panel *panel, int row)
{
	const char *directory = panel_row_directory(panel, row);

	return directory ? format(ROW_DEVICES "/%s", basename(directory) + strlen(ROW_PREFIX)) :
			   NULL;
}

const char *panel_access_advice(void)
{
	return "join the group with 'sudo adduser $USER lcd' and log in again, or use sudo";
}

NORETURN static void fail_for_silence(const struct panel *panel)
{
	const char *name = link_name(format("%s/device", panel->directory));
	const char *reason = last_kernel_message_while_bound(name);

	if (bus_advice(reason))
		fail("%s: %s\n%s", panel->device, reason, bus_advice(reason));
	fail("%s does not answer; check its wiring", panel->device);
}

void panel_fail(const struct panel *panel, const char *action)
{
	if (errno == EACCES || errno == EPERM)
		fail("no permission to %s %s; %s", action, panel->device, panel_access_advice());
	if (errno == EIO)
		fail_for_silence(panel);
	fail("cannot %s %s: %m", action, panel->device);
}

NORETURN static void fail_for_absent(const struct panel *panel, const char *name)
{
	if (!strcmp(name, "contrast"))
		fail("%s has no contrast hardware; %s", panel->device,
		     "turn its trimmer, or drive V0 by PWM (overlay parameter pin_v0)");
	if (!strcmp(name, "backlight"))
		fail("%s has no backlight switch; %s", panel->device,
		     "wire one, and name it with the overlay parameter pin_bl or pin_dim");
	if (!strcmp(name, "backlight_color"))
		fail("%s has no colour light; a module that has one must be given by its name, %s",
		     panel->device, "from 'lcdctl attach --list'");
	if (!strcmp(name, "bus_max_hz"))
		fail("%s has no bus_max_hz: it is on GPIOs, or the loaded module is too old",
		     panel->device);
	fail("%s has no attribute '%s'; 'lcdctl status' lists those that it has", panel->device,
	     name);
}

/* NULL if the panel has no such attribute */
const char *panel_try_get(const struct panel *panel, const char *name)
{
	return try_get(panel->directory, name);
}

const char *panel_get(const struct panel *panel, const char *name)
{
	const char *value = panel_try_get(panel, name);

	if (!value)
		fail_for_absent(panel, name);
	return value;
}

/* Returns false if the driver refuses the value. */
bool panel_try_set(const struct panel *panel, const char *name, const char *value)
{
	const char *path = format("%s/%s", panel->directory, name), *line = format("%s\n", value);
	struct stat status;

	panel_get(panel, name);
	if (!stat(path, &status) && !(status.st_mode & 0200))
		fail("%s is read-only", name);
	if (write_once(path, line, strlen(line)))
		return true;
	if (errno != EINVAL)
		panel_fail(panel, "change");
	return false;
}

void panel_set(const struct panel *panel, const char *name, const char *value)
{
	if (!panel_try_set(panel, name, value))
		fail("%s cannot be '%s'", name, value);
}

char *panel_read(const struct panel *panel, size_t *size)
{
	char *text;

	panel_need_device(panel->device);
	text = try_read_file(panel->device, size);
	if (!text)
		panel_fail(panel, "read");
	return text;
}

void panel_need_unicode(const struct panel *panel, const char *what)
{
	if (!strcmp(panel->charset, "raw"))
		fail("%s needs the panel's ROM to be known: %s", what,
		     "'lcdctl set charset a00' suits most, and 'lcdctl test rom' tells for sure");
}

/* Checks --row. */
int panel_row(const struct panel *panel, int row, int otherwise)
{
	if (row >= panel->rows)
		fail_usage("--row must be from 0 to %d on %s", panel->rows - 1, panel->device);
	return row < 0 ? otherwise : row;
}
