/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "device/panel.h"
#include "terminal/grid.h"

struct display {
	const struct panel *panel;
	int fd;
	/* The panel's cursor is visible, so it follows the terminal's from where it was found. */
	bool follows;
	unsigned int found_column, found_row;
};

/* Those that can fail return false, with errno set. */
void display_init(struct display *display, const struct panel *panel);
bool display_open(struct display *display);
bool display_show(const struct display *display, const struct grid *grid);
bool display_close(struct display *display);

#endif
