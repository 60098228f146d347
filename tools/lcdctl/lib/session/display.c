// SPDX-License-Identifier: GPL-2.0
/* Shows a terminal on the panel, without waiting for it and without changing a setting */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "session/display.h"
#include "terminal/picture.h"

/* It does not open the panel yet: that would clear the boot message, even for a mistyped name. */
void display_init(struct display *display, const struct panel *panel)
{
	*display = (struct display){ .panel = panel, .fd = -1 };
	panel_need_device(panel->device);
	if (eaccess(panel->device, W_OK))
		panel_fail(panel, "write to");
	display->follows = strcmp(panel_get(panel, "cursor"), "off") &&
			   sscanf(panel_get(panel, "cursor_position"), "%u %u",
				  &display->found_column, &display->found_row) == 2;
}

bool display_open(struct display *display)
{
	display->fd = open(display->panel->device, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
	return display->fd >= 0;
}

bool display_show(const struct display *display, const struct grid *grid)
{
	FILE *stream;
	bool written;
	char *bytes;
	size_t size;

	stream = open_memstream(&bytes, &size);
	if (!stream)
		return false;
	if (!display->follows)
		fputs(TEXTLCD_SAVE_CURSOR, stream);
	picture_write(stream, display->panel, grid_view(grid));
	if (display->follows)
		fprintf(stream, TEXTLCD_GOTO_FMT, grid->column, grid->row);
	else
		fputs(TEXTLCD_RESTORE_CURSOR, stream);

	written = !fclose(stream) && write(display->fd, bytes, size) == (ssize_t)size;
	free(bytes);
	return written;
}

/* Returns once the panel shows the last picture. */
bool display_close(struct display *display)
{
	if (display->follows &&
	    dprintf(display->fd, TEXTLCD_GOTO_FMT, display->found_column, display->found_row) < 0)
		return false;
	return !fsync(display->fd) && !close(display->fd);
}
