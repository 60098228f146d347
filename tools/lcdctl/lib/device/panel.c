// SPDX-License-Identifier: GPL-2.0
/* Finding a panel and its devices, with errors that say what to do next */

#include <fcntl.h>
#include <fnmatch.h>
#include <regex.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "device/hardware.h"

/* A row's device is a child of its panel's: textlcd-lcd1-row0 is /dev/textlcd/lcd1-row0. */
#define ROW_PREFIX	"textlcd-"
#define ROW_PATTERN	ROW_PREFIX "*row[0-3]"
#define ROW_DEVICES	"/dev/textlcd"
/* So is a screen's, and its name has its path: textlcd!lcd1-idle is /dev/textlcd/lcd1-idle. */
#define SCREEN_PREFIX	"textlcd!"
/* The paths at which the driver's devices appear */
#define DEVICE_PATHS	"^/dev/(lcd([1-9][0-9]*)?|textlcd/(lcd[1-9][0-9]*-)?row[0-3])$"

/*
 * A redirection makes a file while there is no device, and that file then keeps
 * the device out. The user is told to delete it, so nothing else may count.
 */
bool is_stray_file(const char *path)
{
	struct stat status;
	regex_t pattern;
	bool matches;

	if (lstat(path, &status) || !S_ISREG(status.st_mode) ||
	    regcomp(&pattern, DEVICE_PATHS, REG_EXTENDED | REG_NOSUB))
		return false;
	matches = !regexec(&pattern, path, 0, NULL, 0);
	regfree(&pattern);
	return matches;
}

/* Returns -ENOTTY if there is something at @path, and it is not a device. */
int panel_check_device(const char *path, struct error *error)
{
	struct stat status;

	if (stat(path, &status) || S_ISCHR(status.st_mode))
		return 0;
	if (!is_stray_file(path))
		return error_set(error, ENOTTY, "%s is not a device", path);
	return error_set(error, ENOTTY,
			 "%s " HIDDEN_CAUSE ". Run 'sudo rm %s'; then " RELOAD_ADVICE, path, path);
}

static void set_name(struct panel *panel, const char *name)
{
	format_into(panel->device, sizeof(panel->device), "/dev/%s", name);
	format_into(panel->directory, sizeof(panel->directory), PANEL_CLASS "/%s", name);
}

static int find_by_path(struct panel *panel, const char *path, struct error *error)
{
	char name[SYSFS_NAME_SIZE];
	struct stat status;
	int err;

	if (stat(path, &status))
		return error_set(error, errno, "%s: %m; 'lcdctl doctor' may know why", path);
	err = panel_check_device(path, error);
	if (err)
		return err;

	format_into(panel->device, sizeof(panel->device), "%s", path);
	format_into(panel->directory, sizeof(panel->directory), "/sys/dev/char/%u:%u",
		    major(status.st_rdev), minor(status.st_rdev));
	if (!fnmatch(ROW_PATTERN, sysfs_link_name(panel->directory, ".", name), 0)) {
		panel->named_row = name[strlen(name) - 1] - '0';
		panel->named_path = path;
		set_name(panel, sysfs_link_name(panel->directory, "device", name));
	} else if (!fnmatch(SCREEN_PREFIX "*", name, 0)) {
		panel->screen = fnmatch("*-idle", name, 0) ? ALERT_SCREEN : IDLE_SCREEN;
		set_name(panel, sysfs_link_name(panel->directory, "device", name));
		format_into(panel->device, sizeof(panel->device), "%s", path);
	}
	return 0;
}

static int find_by_name(struct panel *panel, const char *wanted, struct error *error)
{
	glob_t found __free(globfree) = find_paths(PANEL_CLASS "/lcd*");
	char label[SYSFS_VALUE_SIZE], known[PATH_MAX] = "";
	int matches = 0;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = base_name(found.gl_pathv[i]);

		if (sysfs_read(found.gl_pathv[i], "label", label, sizeof(label)) < 0)
			continue;
		if (!strcmp(wanted, name)) {
			set_name(panel, name);
			return 0;
		}
		if (!strcmp(wanted, label)) {
			set_name(panel, name);
			matches++;
		}
		format_append(known, sizeof(known), "\n  /dev/%s  %s", name, label);
	}

	if (matches == 1)
		return 0;
	if (matches)
		return error_set(error, ENOTUNIQ,
				 "more than one panel has the label '%s'; name one by its path",
				 wanted);
	error_set(error, ENODEV, "no panel is called '%s'; %s", wanted,
		  *known ? "these are the panels and their labels:" :
			   "there are none, and 'lcdctl doctor' may know why");
	error_append_list(error, known);
	return -ENODEV;
}

/**
 * panel_find() - look a panel up
 * @panel: filled in
 * @wanted: the path of any of a panel's devices, a name such as lcd1, a
 *	    label, or NULL for /dev/lcd; it must last as long as @panel
 * @error: filled in if it fails
 *
 * This opens no device, and so leaves the boot message on the panel.
 *
 * Return: 0 or a negative errno.
 */
int panel_find(struct panel *panel, const char *wanted, struct error *error)
{
	char name[SYSFS_NAME_SIZE];
	int err;

	*panel = (struct panel){ .named_row = -1 };
	if (!wanted)
		wanted = TEXTLCD_DEVICE;
	if (strchr(wanted, '/'))
		err = find_by_path(panel, wanted, error);
	else
		err = find_by_name(panel, wanted, error);
	if (err)
		return err;

	panel->columns = sysfs_read_number(panel->directory, "columns");
	panel->rows = sysfs_read_number(panel->directory, "rows");
	if (panel_read_charset(panel) || panel->columns < 0 || panel->rows < 0)
		return error_set(error, ENODEV,
				 "%s is not driven by textlcd; 'lcdctl doctor' may know why",
				 panel->device);
	/* A path leads here through the device's number, which may be another after a replug. */
	panel_name(panel, name);
	format_into(panel->directory, sizeof(panel->directory), PANEL_CLASS "/%s", name);
	return 0;
}

/* Returns the same panel, with the device of its main screen. */
struct panel panel_main_screen(const struct panel *panel)
{
	struct panel whole = *panel;

	if (panel->screen != MAIN_SCREEN)
		set_name(&whole, base_name(panel->directory));
	whole.screen = MAIN_SCREEN;
	return whole;
}

static glob_t panels_of_device(const char *device)
{
	return find_paths(FORMAT("%s/misc/lcd*", device));
}

/* Tells whether the platform device or I2C client in the directory @device has a panel. */
bool device_has_panel(const char *device)
{
	glob_t found __free(globfree) = panels_of_device(device);

	return found.gl_pathc;
}

/* Looks that panel up. */
int panel_find_of_device(struct panel *panel, const char *device, struct error *error)
{
	glob_t found __free(globfree) = panels_of_device(device);

	if (!found.gl_pathc)
		return error_set(error, ENODEV, "%s has no panel", base_name(device));
	return panel_find(panel, base_name(*found.gl_pathv), error);
}

/* Brings @panel->charset up to date. If the panel has gone, it stays as it was. */
int panel_read_charset(struct panel *panel)
{
	char charset[sizeof(panel->charset)];
	int length = sysfs_read(panel->directory, "charset", charset, sizeof(charset));

	if (length < 0)
		return length;
	strcpy(panel->charset, charset);
	return 0;
}

/* Returns -ENOENT if the driver that is loaded is too old to have row devices. */
int panel_row_directory(const struct panel *panel, int row, char path[PATH_MAX])
{
	glob_t found = find_paths(FORMAT("%s/" ROW_PREFIX "*row%d", panel->directory, row));
	int err = found.gl_pathc ? 0 : -ENOENT;

	if (!err)
		format_into(path, PATH_MAX, "%s", *found.gl_pathv);
	globfree(&found);
	return err;
}

/* Fills in where the row's device should be in /dev. It fails as panel_row_directory() does. */
int panel_row_device(const struct panel *panel, int row, char path[PATH_MAX])
{
	char directory[PATH_MAX];
	int err = panel_row_directory(panel, row, directory);

	if (err)
		return err;
	format_into(path, PATH_MAX, ROW_DEVICES "/%s", base_name(directory) + strlen(ROW_PREFIX));
	return 0;
}

/* Fills in the device of "alert" or "idle". Returns -ENOENT if the driver is too old for that. */
int panel_screen_device(const struct panel *panel, const char *screen, char path[PATH_MAX])
{
	char name[SYSFS_NAME_SIZE];

	sysfs_link_name(panel->directory, ".", name);
	if (!sysfs_has("/sys/class/textlcd", FORMAT(SCREEN_PREFIX "%s-%s", name, screen)))
		return -ENOENT;
	format_into(path, PATH_MAX, ROW_DEVICES "/%s-%s", name, screen);
	return 0;
}

/* Returns a file descriptor, or a negative errno for panel_explain(). */
int panel_open(const struct panel *panel, int flags)
{
	struct error unused;
	int fd, err = panel_check_device(panel->device, &unused);

	if (err)
		return err;
	fd = open(panel->device, flags | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

static int explain_silence(const struct panel *panel, struct error *error)
{
	char name[SYSFS_NAME_SIZE];
	struct device_log log;

	log_read(sysfs_link_name(panel->directory, "device", name), &log);
	if (log_is_of_probe(log.last) || !bus_advice(log.last))
		return error_set(error, EIO, "%s does not answer; check its wiring", panel->device);
	error_set(error, EIO, "%s: %s", panel->device, log.last);
	error_append(error, "\n%s", bus_advice(log.last));
	return -EIO;
}

/* Puts the negative errno @err into words, and returns it. @action is such as "write to". */
int panel_explain(const struct panel *panel, int err, const char *action, struct error *error)
{
	if (err == -ENOTTY && panel_check_device(panel->device, error))
		return err;
	if (err == -EACCES || err == -EPERM)
		return error_set(error, -err, "no permission to %s %s; " ACCESS_ADVICE, action,
				 panel->device);
	if (err == -EIO)
		return explain_silence(panel, error);
	return error_set(error, -err, "cannot %s %s: %s", action, panel->device, strerror(-err));
}
