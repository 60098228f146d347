/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PANEL_H
#define LCDCTL_PANEL_H

#include <stdio.h>

#include "lcdctl.h"

#define PANEL_CLASS "/sys/class/misc"

#define HIDDEN_CAUSE "is not a device but a file, which a write made before the driver was bound"
#define RELOAD_ADVICE "reboot, or run 'sudo rmmod textlcd; sudo modprobe textlcd'."

struct panel {
	const char *device, *directory, *charset;
	int columns, rows;
	/* If it was found by a row's device, that row and that path; else -1 and NULL */
	int named_row;
	const char *named_path;
};

struct panel panel_find(const char *wanted);
bool panel_is_hidden(const char *path);
void panel_need_device(const char *path);
const char *panel_of_device(const char *device);
const char *panel_row_directory(const struct panel *panel, int row);
const char *panel_row_device(const struct panel *panel, int row);
const char *panel_access_advice(void);
/* Explains errno. @action is such as "write to". */
NORETURN void panel_fail(const struct panel *panel, const char *action);

const char *panel_try_get(const struct panel *panel, const char *name);
const char *panel_get(const struct panel *panel, const char *name);
bool panel_try_set(const struct panel *panel, const char *name, const char *value);
void panel_set(const struct panel *panel, const char *name, const char *value);
char *panel_read(const struct panel *panel, size_t *size);

void panel_need_unicode(const struct panel *panel, const char *what);
int panel_row(const struct panel *panel, int row, int otherwise);

#endif
