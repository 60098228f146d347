// SPDX-License-Identifier: GPL-2.0
/* Shows a terminal on the panel, without waiting for it and without changing a setting */

#include <fcntl.h>
#include <string.h>

#include "session/session.h"

/* It does not open the panel yet: that would clear the boot message, even for a mistyped name. */
int display_init(struct display *display, const struct panel *panel, struct error *error)
{
	char cursor[16], position[16];
	int err;

	*display = (struct display){ .panel = panel, .fd = -1 };
	err = panel_check_device(panel->device, error);
	if (err)
		return err;
	if (eaccess(panel->device, W_OK))
		return panel_explain(panel, -errno, "write to", error);

	sysfs_read(panel->directory, "cursor", cursor, sizeof(cursor));
	sysfs_read(panel->directory, "cursor_position", position, sizeof(position));
	if (sscanf(position, "%u %u", &display->found_column, &display->found_row) == 2)
		display->follows = strcmp(cursor, "off");
	return 0;
}

int display_open(struct display *display)
{
	display->fd = panel_open(display->panel, O_WRONLY | O_NONBLOCK);
	return display->fd < 0 ? display->fd : 0;
}

int display_show(const struct display *display, const struct grid *grid)
{
	char *bytes __free(free) = NULL;
	FILE *stream;
	size_t size;

	stream = open_memstream(&bytes, &size);
	if (!stream)
		return -ENOMEM;
	if (!display->follows)
		fputs(TEXTLCD_SAVE_CURSOR, stream);
	picture_write(stream, display->panel, grid_view(grid));
	if (display->follows)
		fprintf(stream, TEXTLCD_GOTO_FMT, grid->column, grid->row);
	else
		fputs(TEXTLCD_RESTORE_CURSOR, stream);

	return fclose(stream) ? -ENOMEM : write_whole(display->fd, bytes, size);
}

/* Returns once the panel shows the last picture. */
int display_close(struct display *display)
{
	auto_fd_t fd = display->fd;

	display->fd = -1;
	if (display->follows &&
	    dprintf(fd, TEXTLCD_GOTO_FMT, display->found_column, display->found_row) < 0)
		return -errno;
	return fsync(fd) ? -errno : 0;
}
