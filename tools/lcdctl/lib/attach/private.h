/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of this folder share among themselves */
#ifndef LCDCTL_ATTACH_PRIVATE_H
#define LCDCTL_ATTACH_PRIVATE_H

#include "attach/attach.h"

/* parameters.c */

/* A parameter fits some kinds of panel: those with certain chips on I2C, and these two. */
#define ON(chip)	(1U << CHIP_##chip)
#define GPIOS		0x10000U
#define COLOUR_LIGHT	0x20000U

enum form { SWITCH, NUMBER, COLOUR, PIN, WORD, MESSAGE };

struct parameter {
	const char *name;
	enum form form;
	unsigned int fits;
	/* The property that it sets, or NULL. For a pin, it is the one on GPIOs. */
	const char *property;
};

extern const struct parameter parameters[PARAMETERS];

bool request_is_on(const struct request *request, enum parameter_id id);
int parameter_plain_value(enum parameter_id id, const char *value, char plain[PROPERTY_SIZE],
			  struct error *error);
int request_blame(struct request *request, enum parameter_id id, int err, struct error *error);
const char *request_reword(struct request *request, const char *message,
			   char reworded[LOG_MESSAGE_SIZE]);

/* description.c */
PRINTF(3, 4) void description_set(struct description *description, const char *name,
				  const char *template, ...);
const char *description_get(const struct description *description, const char *name);

/* pins.c */
int pins_check_given(struct request *request, bool on_gpios, struct error *error);
int pins_describe_backpack(struct description *description, struct error *error);
int pins_describe_gpios(struct description *description, struct error *error);
int pins_check_free(const struct description *description, struct error *error);

/* client.c */
int client_check(const struct client *client, const struct model *model, struct error *error);
int client_add(const struct client *client, const struct model *model, struct error *error);
int client_delete(const struct client *client);
void client_explain(const struct client *client, const struct model *model, int err,
		    const char *reason, struct error *error);

/* configfs.c */
int configfs_prepare(struct error *error);
const char *configfs_directory(const struct description *description, char directory[PATH_MAX]);
int configfs_add(const struct description *description, char name[SYSFS_NAME_SIZE],
		 struct error *error);
bool configfs_matches(const char *directory, const struct description *description);
void configfs_remove_unused(void);

#endif
