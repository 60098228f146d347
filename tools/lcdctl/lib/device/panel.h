/* SPDX-License-Identifier: GPL-2.0 */
/* A panel that the driver is bound to: finding it, its attributes, and drawing on it */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include <linux/textlcd.h>
#include <string.h>

#include "device/sysfs.h"

#define PANEL_CLASS "/sys/class/misc"

#define HIDDEN_CAUSE "is not a device but a file, which a write made before the driver was bound"
/* fsync() gives EIO for each of these. */
#define NO_ANSWER "does not answer, or its light or contrast has failed"
#define RELOAD_ADVICE "reboot, or run 'sudo rmmod textlcd; sudo modprobe textlcd'."
#define ACCESS_ADVICE "join the group with 'sudo adduser $USER lcd' and log in again, or use sudo"

/**
 * struct panel - where a panel is, and what it is like; there is nothing to free
 * @device: the path of its device, such as /dev/lcd
 * @directory: its directory in sysfs
 * @charset: its charset attribute, as it was last read
 * @columns: its width
 * @rows: its height
 * @named_row: the row whose device the user named in place of the panel's, or -1
 * @named_path: the path by which the user named that row's device
 * @screen: the screen that @device writes to
 */
struct panel {
	char device[PATH_MAX], directory[PATH_MAX], charset[32];
	int columns, rows;
	int named_row;
	const char *named_path;
	enum { MAIN_SCREEN, IDLE_SCREEN, ALERT_SCREEN } screen;
};

/* The directory of the platform device or the I2C client that a panel belongs to */
#define PANEL_PARENT(panel) FORMAT("%s/device", (panel)->directory)

/* A raw panel's ROM is not known, so only ASCII is sure to show as it should. */
static inline bool panel_is_raw(const struct panel *panel)
{
	return !strcmp(panel->charset, "raw");
}

/* Returns @name, filled with the kernel's name for the panel, such as lcd1. */
static inline const char *panel_name(const struct panel *panel, char name[SYSFS_NAME_SIZE])
{
	return sysfs_link_name(panel->directory, ".", name);
}

/* panel.c */
int panel_find(struct panel *panel, const char *wanted, struct error *error);
int panel_find_of_device(struct panel *panel, const char *device, struct error *error);
bool device_has_panel(const char *device);
int panel_read_charset(struct panel *panel);
int panel_row_directory(const struct panel *panel, int row, char path[PATH_MAX]);
int panel_row_device(const struct panel *panel, int row, char path[PATH_MAX]);
int panel_screen_device(const struct panel *panel, const char *screen, char path[PATH_MAX]);
struct panel panel_main_screen(const struct panel *panel);
bool is_stray_file(const char *path);
int panel_check_device(const char *path, struct error *error);
int panel_open(const struct panel *panel, int flags);
int panel_explain(const struct panel *panel, int err, const char *action, struct error *error);

/* attributes.c */

#define WRITABLE_ATTRIBUTES 27

/* Those that any panel may have. The list ends with NULL. */
extern const char *const writable_attributes[WRITABLE_ATTRIBUTES + 1];

bool attribute_is_writable(const char *name);
bool attribute_is_text(const char *name);
void attribute_walk(const struct panel *panel, void (*visit)(const char *name, void *context),
		    void *context);
int attribute_check_name(const struct panel *panel, const char *name, struct error *error);
bool attribute_is_numeric(const char *name);
const char *attribute_words(const char *name);
const char *attribute_plain_value(const char *name, const char *value, char *buffer, size_t size);
int attribute_get(const struct panel *panel, const char *name, char value[SYSFS_VALUE_SIZE],
		  struct error *error);
int attribute_set(const struct panel *panel, const char *name, const char *value,
		  struct error *error);
int attribute_update(const struct panel *panel, const char *name, const char *value,
		     struct error *error);

/* reset.c */
int panel_reset(const struct panel *panel, struct error *error);

/* drawing.c */

/* What a drawing does to the cursor, which it shares with other programs */
enum cursor_policy {
	/* It is sent in one write, and the cursor stays at its end. */
	TAKE_CURSOR,
	/* It is sent in one write, which saves and restores the cursor. */
	RESTORE_CURSOR,
	/* It is plain text, and is sent through the rows' attributes, which have no cursor. */
	LEAVE_CURSOR,
	/* Its rows go to standard output, a line for each, and the panel is not touched. */
	PRINT_ROWS,
};

/* A drawing collects what is written to @stream, so that it reaches the panel without flicker. */
struct drawing {
	enum cursor_policy policy;
	FILE *stream;
	char *bytes;
	size_t size;
	/* Where the text of each row is in @bytes */
	struct drawing_part {
		int row;
		long start, end;
	} parts[TEXTLCD_MAX_ROWS];
	int count;
};

int drawing_begin(struct drawing *drawing, enum cursor_policy policy);
void drawing_row(struct drawing *drawing, int row);
int drawing_show(struct drawing *drawing, const struct panel *panel);

#endif
