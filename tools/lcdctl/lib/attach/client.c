// SPDX-License-Identifier: GPL-2.0
/* A panel's client on an I2C bus: whether it may be added, why it failed, and removing it */

#include "attach/private.h"

/* Attaching writes to the chip, and a slip of a digit could make that a PC's memory EEPROM. */
static int check_address(const struct model *model, int address, struct error *error)
{
	const struct chip *chip = model->chip;

	if (chip_can_be_at(chip, address))
		return 0;

	error_set_usage(error, "the address of %s must be ", model->name);
	for (const int *range = chip->ranges; *range; range += 2)
		error_append(error, "%s0x%02x %s 0x%02x, ", range == chip->ranges ? "" : "or ",
			     range[0], range[1] == range[0] + 1 ? "or" : "to", range[1]);
	error_append(error, "not 0x%02x", address);
	if (!(address & 1) && chip_can_be_at(chip, address >> 1))
		error_append(error, "; without the R/W bit, that is 0x%02x", address >> 1);
	return -EINVAL;
}

static int check_free(const struct client *client, struct error *error)
{
	struct panel panel;

	if (!*client->name)
		return 0;
	if (!panel_find_of_device(&panel, client->directory, error)) {
		if (panel_check_device(panel.device, error))
			return -EBUSY;
		return error_set(error, EBUSY, "%s is in use: %s is already there, as %s",
				 client->place, client->name, panel.device);
	}

	error_set(error, EBUSY, "%s is in use by %s", client->place, client->name);
	if (sysfs_has(client->directory, "of_node"))
		error_append(error, ", from the device tree");
	else if (client_is_panel(client))
		error_append(error, ", which has no driver; first run 'lcdctl detach %d 0x%02x'",
			     client->bus, client->address);
	return -EBUSY;
}

static int check_permission(const struct client *client, const char *file, const char *action,
			    struct error *error)
{
	const char *path = FORMAT("%s/%s", client->bus_directory, file);

	if (!access(path, W_OK))
		return 0;
	if (errno == EACCES)
		return error_set(error, EACCES, "no permission to %s a panel; use sudo", action);
	return error_set(error, errno, "cannot write to %s: %m", path);
}

int client_check(const struct client *client, const struct model *model, struct error *error)
{
	int err = check_address(model, client->address, error);

	if (!err)
		err = check_free(client, error);
	if (!err)
		err = check_permission(client, "new_device", "attach", error);
	return err;
}

int client_delete(const struct client *client)
{
	return sysfs_write(client->bus_directory, "delete_device",
			   FORMAT("0x%02x", client->address));
}

/* Says where else to look, after no answer at @tried. */
static void append_usual_addresses(struct error *error, const struct chip *chip, int tried)
{
	char others[64] = "";
	bool usual = false;

	for (const int *address = chip->usual; *address; address++) {
		if (*address == tried)
			usual = true;
		else
			format_append(others, sizeof(others), "%s0x%02x", *others ? " or " : "",
				      *address);
	}
	if (!usual)
		error_append(error, "%s is usually at %s", chip->what, others);
	else if (*others)
		error_append(error, "%s's other usual address is %s", chip->what, others);
	else
		error_append(error, "0x%02x is its usual address", tried);
}

/* @reason is what the driver has logged. */
void client_explain(const struct client *client, const struct model *model, int err,
		    const char *reason, struct error *error)
{
	const struct model *likely = suggested_model(reason);

	error_set(error, -err, "cannot drive %s at %s: %s", model->name, client->place, reason);
	if (likely) {
		error_append(error, "\nRun: sudo lcdctl attach %s %d 0x%02x", likely->name,
			     client->bus, client->address);
	} else if (strstr(reason, TEXTLCD_MSG_WRONG_CHIP)) {
		error_append(error, "\n" UNKNOWN_CHIP_ADVICE);
	} else if (bus_advice(reason)) {
		error_append(error, "\n%s", bus_advice(reason));
	} else if (err == -ENXIO || err == -EREMOTEIO || strstr(reason, TEXTLCD_MSG_NO_ANSWER)) {
		/* Adapters differ in the errno that they give for a missing acknowledge. */
		error_set(error, -err, "no answer at %s; ", client->place);
		append_usual_addresses(error, model->chip, client->address);
		error_append(error, ". Check the bus, the wiring and the power");
	}
}

/* Adds the client by its name alone. A probe that fails leaves it there, without a panel. */
int client_add(const struct client *client, const struct model *model, struct error *error)
{
	int err = sysfs_write(client->bus_directory, "new_device",
			      FORMAT("%s 0x%02x", model->name, client->address));

	if (err == -EBUSY)
		return error_set(error, EBUSY,
				 "%s is in use, perhaps on the far side of a multiplexer",
				 client->place);
	if (err)
		return error_set(error, -err, "cannot write to %s/new_device: %s",
				 client->bus_directory, strerror(-err));
	return 0;
}

/* Removes a panel that was attached by name. Unless @model is NULL, it must be of that model. */
int client_detach(const struct client *client, const struct model *model, struct error *error)
{
	const char *what = FORMAT("%s at %s", client->name, client->place);
	int err;

	if (!*client->name)
		return error_set(error, ENODEV, "nothing is attached at %s", client->place);
	if (sysfs_has(client->directory, "of_node"))
		return error_set(error, EPERM,
				 "%s was not attached by name: it is from the device tree", what);
	if (!client_is_panel(client))
		return error_set(error, EPERM, "%s is not a textlcd panel", what);
	if (model && model != model_find(client->name))
		return error_set(error, EINVAL, "the panel at %s is %s, not %s", client->place,
				 client->name, model->name);
	err = check_permission(client, "delete_device", "detach", error);
	if (err)
		return err;

	err = client_delete(client);
	if (err == -ENOENT)
		return error_set(error, EPERM,
				 "%s was not attached by name: the kernel put it there", what);
	if (err)
		return error_set(error, -err, "cannot detach %s: %s", what, strerror(-err));
	configfs_remove_unused();
	return 0;
}
