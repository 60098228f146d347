// SPDX-License-Identifier: GPL-2.0
/* Attaches a panel that has been described, finds it again, and detaches it */

#include <err.h>
#include <fcntl.h>
#include <sys/file.h>

#include "attach/private.h"

#define LOCK_FILE		"/run/textlcd.lock"
#define PLATFORM_DEVICES	"/sys/bus/platform/devices"
#define PLATFORM_DRIVER		"/sys/bus/platform/drivers/textlcd"

/*
 * Waits for any other lcdctl that is attaching or detaching, as udev may start
 * several at once. Returns a file descriptor to close afterwards. That is negative
 * for a user who may not attach anyway, and on a system with no /run.
 */
int attach_lock(void)
{
	int fd = open(LOCK_FILE, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

	if (fd >= 0)
		flock(fd, LOCK_EX);
	return fd;
}

/* udev would load it too, but only after the new device had been given up for lack of a driver. */
static int load_driver(bool for_i2c, struct error *error)
{
	if (!sysfs_load_module("textlcd", PLATFORM_DRIVER))
		return error_set(error, ENOPKG,
				 "the textlcd module is not loaded, and would not load; %s",
				 "see what 'sudo modprobe textlcd' and 'dkms status' say");
	if (for_i2c && access(I2C_DRIVER, F_OK))
		return error_set(error, ENOPKG,
				 "the textlcd module that is loaded has no I2C driver; %s",
				 "after an upgrade, run 'sudo rmmod textlcd' and try again");
	return 0;
}

/* I2C's new_device file takes only a name and an address. Any other property needs configfs. */
static bool needs_configfs(const struct description *description)
{
	for (size_t i = 0; i < description->count; i++) {
		const struct property *property = &description->properties[i];

		if (!strcmp(property->name, "label") &&
		    !description->request->values[PARAMETER_LABEL])
			continue;
		if (*property->value && !is_one_of(property->name, "compatible i2c-bus reg"))
			return true;
	}
	return false;
}

static int explain_refusal(const struct description *description, int err, const char *reason,
			   struct error *error)
{
	struct request *request = description->request;
	char reworded[LOG_MESSAGE_SIZE];

	request_reword(request, *reason ? reason : strerror(-err), reworded);
	if (description->on_gpios)
		error_set(error, -err, "cannot drive %s on %s: %s", request->model->name,
			  description->chip.name, reworded);
	else
		client_explain(&description->client, request->model, err, reworded, error);
	return err;
}

static int check_new_panel(struct panel *panel, const char *device, const struct device_log *log,
			   struct error *error)
{
	int err = panel_find_of_device(panel, device, error);

	if (err)
		return err;
	if (is_stray_file(panel->device))
		return error_set(error, ENOTTY,
				 "%s " HIDDEN_CAUSE ". Run 'sudo rm %s', and attach again.",
				 panel->device, panel->device);
	err = panel_check_device(panel->device, error);
	if (!err && *log->light)
		warnx("warning: %s\n%s", log->light, light_advice(log->light));
	return err;
}

static int add_by_name(const struct description *description, int log_fd, struct panel *panel,
		       struct error *error)
{
	const struct client *client = &description->client;
	int left, err = client_add(client, description->request->model, error);
	struct device_log log;

	if (err)
		return err;
	/* new_device neither waits for an asynchronous probe nor tells of a failure; bind does. */
	if (!device_has_panel(client->directory))
		err = sysfs_write(I2C_DRIVER, "bind", client->id);
	log_read_from(log_fd, client->id, &log);

	if (device_has_panel(client->directory))
		err = check_new_panel(panel, client->directory, &log, error);
	else
		err = explain_refusal(description, err ?: -ENODEV, log.last, error);
	left = err ? client_delete(client) : 0;
	if (left)
		error_append(error, "\n%s could not be removed: %s", client->id, strerror(-left));
	return err;
}

static int add_through_configfs(const struct description *description, int log_fd,
				struct panel *panel, struct error *error)
{
	const char *devices = description->on_gpios ? PLATFORM_DEVICES : I2C_DEVICES;
	char name[SYSFS_NAME_SIZE], directory[PATH_MAX];
	int err = configfs_add(description, name, error);
	struct device_log log;

	if (err && err != -ENXIO)
		return err;
	log_read_from(log_fd, name, &log);
	if (err)
		return *log.last ? explain_refusal(description, -EINVAL, log.last, error) : err;

	err = check_new_panel(panel, FORMAT("%s/%s", devices, name), &log, error);
	if (err)
		rmdir(configfs_directory(description, directory));
	return err;
}

static int add(const struct description *description, struct panel *panel, struct error *error)
{
	auto_fd_t log_fd = log_open();
	int err;

	/* What the log has so far is about earlier attempts. */
	lseek(log_fd, 0, SEEK_END);
	if (!needs_configfs(description) && !*description_get(description, "label"))
		return add_by_name(description, log_fd, panel, error);

	err = configfs_prepare(error);
	if (!err)
		return add_through_configfs(description, log_fd, panel, error);
	if (needs_configfs(description))
		return err;
	warnx("warning: the panel gets no label: %s", error->message);
	return add_by_name(description, log_fd, panel, error);
}

static void advise_detaching(const struct description *description, struct error *error)
{
	struct panel panel;

	if (!panel_find_described(&panel, description) ||
	    sysfs_has(PANEL_PARENT(&panel), "of_node"))
		return;
	error_append(error, "\nTo change it, run 'sudo lcdctl detach");
	if (strcmp(panel.device, TEXTLCD_DEVICE))
		error_append(error, " -d %s", panel.device);
	error_append(error, "' first.");
}

/**
 * panel_attach() - add a panel, and wait until the driver has bound it
 * @description: what and where it is
 * @panel: filled in with the new panel
 * @error: filled in if it fails
 *
 * The caller holds attach_lock().
 *
 * Return: 0, or a negative errno with nothing left attached.
 */
int panel_attach(const struct description *description, struct panel *panel, struct error *error)
{
	sigset_t all, before;
	int err = 0;

	if (!description->on_gpios)
		err = client_check(&description->client, description->request->model, error);
	if (!err)
		err = pins_check_free(description, error);
	if (err == -EBUSY)
		advise_detaching(description, error);
	if (!err)
		err = load_driver(!description->on_gpios, error);
	if (err)
		return err;

	if (description->on_gpios && request_is_on(description->request, PARAMETER_READABLE))
		warnx("warning: with readable, the panel drives the data lines. %s",
		      "At 5 V it can destroy 3.3 V GPIOs, unless a level shifter is between them");

	/* Ctrl-C must not leave a dead device behind. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	err = add(description, panel, error);
	sigprocmask(SIG_SETMASK, &before, NULL);
	return err;
}

static bool find_in_configfs(struct panel *panel, const char *directory)
{
	char name[SYSFS_NAME_SIZE];
	struct error unused;

	return sysfs_read_number(directory, "live") == 1 &&
	       sysfs_read(directory, "dev_name", name, sizeof(name)) > 0 &&
	       !panel_find_of_device(panel, FORMAT(PLATFORM_DEVICES "/%s", name), &unused);
}

/* Looks up the panel that is in the description's place, whatever it is like. */
bool panel_find_described(struct panel *panel, const struct description *description)
{
	char directory[PATH_MAX];
	struct error unused;

	if (description->on_gpios)
		return find_in_configfs(panel, configfs_directory(description, directory));
	return !panel_find_of_device(panel, description->client.directory, &unused);
}

/* @panel is the one that panel_find_described() has found. */
bool panel_is_as_described(const struct panel *panel, const struct description *description)
{
	char directory[PATH_MAX];

	if (device_configfs_directory(PANEL_PARENT(panel), directory))
		return configfs_matches(directory, description);
	return !needs_configfs(description) &&
	       model_find(description->client.name) == description->request->model;
}

/* Looks up the one attached panel whose E line is on @chip. */
int panel_find_on_chip(struct panel *panel, const struct gpio_chip *chip, struct error *error)
{
	glob_t found __free(globfree) = find_paths(CONFIGFS_PANELS "/*");
	char line[SYSFS_NAME_SIZE];
	int matches = 0;

	for (size_t i = 0; i < found.gl_pathc; i++) {
		if (sysfs_read(found.gl_pathv[i], "enable-gpio", line, sizeof(line)) <= 0)
			continue;
		*strrchr(line, ':') = '\0';
		if (!strcmp(line, chip->label) && find_in_configfs(panel, found.gl_pathv[i]))
			matches++;
	}
	if (!matches)
		return error_set(error, ENODEV, "nothing is attached on %s", chip->name);
	if (matches > 1)
		return error_set(error, ENOTUNIQ, "%s has %d panels; choose one with --device",
				 chip->name, matches);
	return 0;
}

/* Removes a panel of either kind. The caller holds attach_lock(). */
int panel_detach(const struct panel *panel, struct error *error)
{
	char directory[PATH_MAX];
	struct client client;

	if (client_of_device(&client, PANEL_PARENT(panel)))
		return client_detach(&client, NULL, error);
	if (!device_configfs_directory(PANEL_PARENT(panel), directory))
		return error_set(error, EPERM,
				 "%s was not attached by name: it is from the device tree",
				 panel->device);
	if (!rmdir(directory))
		return 0;
	if (errno == EACCES)
		return error_set(error, EACCES, "no permission to detach a panel; use sudo");
	return error_set(error, errno, "cannot remove %s: %m", directory);
}
