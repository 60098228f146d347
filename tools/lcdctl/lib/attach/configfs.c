// SPDX-License-Identifier: GPL-2.0
/* Gives a description to the kernel; see Documentation/ABI/testing/configfs-textlcd. */

#include <sys/mount.h>
#include <sys/stat.h>

#include "attach/private.h"

/* The directories that lcdctl makes begin like this. It tidies up no others. */
#define OWN_PREFIX CONFIGFS_PANELS "/lcdctl-"

/* Loads the module, and mounts configfs if need be. */
int configfs_prepare(struct error *error)
{
	if (!access(CONFIGFS_PANELS, F_OK))
		return 0;
	/* The module may be built in, so only the directory can tell whether it is there. */
	sysfs_load_module("textlcd-configfs", "/sys/module/textlcd_configfs");

	if (access(CONFIGFS_PANELS, F_OK) && !access(CONFIGFS_MOUNT, F_OK) &&
	    mount("configfs", CONFIGFS_MOUNT, "configfs", MS_NOSUID | MS_NODEV | MS_NOEXEC, NULL) &&
	    errno != EBUSY)
		return error_set(error, errno, "cannot mount configfs on " CONFIGFS_MOUNT ": %m%s",
				 geteuid() ? "; use sudo" : "");
	if (access(CONFIGFS_PANELS, F_OK))
		return error_set(error, ENOPKG, "%s, which would not load; %s",
				 "parameters and GPIOs need the textlcd-configfs module",
				 "see what 'sudo modprobe textlcd-configfs' says");
	return 0;
}

/* A directory is named after its panel's place, so that the panel can be found again. */
const char *configfs_directory(const struct description *description, char directory[PATH_MAX])
{
	format_into(directory, PATH_MAX, OWN_PREFIX "%s", description->on_gpios ?
		    description_get(description, "enable-gpio") : description->client.id);
	for (char *slash = directory + strlen(OWN_PREFIX); (slash = strchr(slash, '/'));)
		*slash = '_';
	return directory;
}

/* A directory outlasts its panel when the adapter is unplugged, or delete_device is used. */
void configfs_remove_unused(void)
{
	glob_t found __free(globfree) = find_paths(OWN_PREFIX "*");

	for (size_t i = 0; i < found.gl_pathc; i++)
		if (!sysfs_read_number(found.gl_pathv[i], "live"))
			rmdir(found.gl_pathv[i]);
}

static int fill_and_start(const char *directory, const struct description *description,
			  struct error *error)
{
	char reason[LOG_MESSAGE_SIZE], reworded[LOG_MESSAGE_SIZE];
	int err;

	for (size_t i = 0; i < description->count; i++) {
		const struct property *property = &description->properties[i];

		err = sysfs_write(directory, property->name, property->value);
		if (err)
			return error_set(error, -err, "cannot write to %s/%s: %s", directory,
					 property->name, strerror(-err));
	}

	err = sysfs_write(directory, "live", "1");
	if (!err)
		return 0;
	sysfs_read(directory, "error", reason, sizeof(reason));
	return error_set(error, -err, "%s", request_reword(description->request, reason, reworded));
}

/*
 * Makes the panel, and fills in the @name of its device. If it fails, nothing is
 * left. -ENXIO then means that the driver has logged its reason under that name.
 */
int configfs_add(const struct description *description, char name[SYSFS_NAME_SIZE],
		 struct error *error)
{
	char directory[PATH_MAX];
	int err;

	configfs_remove_unused();
	if (mkdir(configfs_directory(description, directory), 0755))
		return error_set(error, errno, "cannot make %s: %m%s", directory,
				 errno == EACCES ? "; use sudo" : "");

	err = fill_and_start(directory, description, error);
	sysfs_read(directory, "dev_name", name, SYSFS_NAME_SIZE);
	if (err)
		rmdir(directory);
	return err;
}

/* Start values do not count, and neither does a label that nobody has asked for. */
bool configfs_matches(const char *directory, const struct description *description)
{
	glob_t found __free(globfree) = find_paths(FORMAT("%s/*", directory));
	char value[SYSFS_VALUE_SIZE];

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = base_name(found.gl_pathv[i]);

		if (is_one_of(name, "live error dev_name") ||
		    is_one_of(name, "default-contrast marquee-ms backlight-timeout-ms") ||
		    (!strcmp(name, "label") && !description->request->values[PARAMETER_LABEL]))
			continue;
		sysfs_read(directory, name, value, sizeof(value));
		if (strcmp(value, description_get(description, name)))
			return false;
	}
	return true;
}
