// SPDX-License-Identifier: GPL-2.0
/* Collects whole rows, and sends them */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device/drawing.h"

FILE *drawing_begin(struct drawing *drawing, enum manners manners)
{
	*drawing = (struct drawing){ .manners = manners };
	drawing->stream = open_memstream(&drawing->bytes, &drawing->size);
	if (!drawing->stream)
		fail("out of memory");
	if (manners != TAKE_CURSOR)
		fputs(TEXTLCD_SAVE_CURSOR, drawing->stream);
	return drawing->stream;
}

static void end_row(struct drawing *drawing)
{
	if (drawing->count)
		drawing->parts[drawing->count - 1].end = ftell(drawing->stream);
}

/* Goes to the start of @row, and blanks it. */
void drawing_row(struct drawing *drawing, int row)
{
	end_row(drawing);
	fprintf(drawing->stream, TEXTLCD_GOTO_FMT TEXTLCD_ERASE_TO_END_OF_ROW, 0, row);
	drawing->parts[drawing->count].row = row;
	drawing->parts[drawing->count++].start = ftell(drawing->stream);
}

/* A row's device may be all that a container has. Only fsync() tells of a panel that is gone. */
static bool write_row(const struct panel *panel, int row, const char *line, size_t size)
{
	char path[PATH_MAX];
	int fd;

	if (row != panel->named_row) {
		snprintf(path, sizeof(path), "%s/row%d", panel->directory, row);
		return write_once(path, line, size);
	}
	fd = open(panel->named_path, O_WRONLY);
	return fd >= 0 && close_after(fd, write(fd, line, size) == (ssize_t)size && !fsync(fd));
}

/* Returns 0 or an errno. The driver keeps a row that the bus fails on, so the rest follow it. */
static int show_by_rows(const struct drawing *drawing, const struct panel *panel)
{
	int error = 0;

	for (int i = 0; i < drawing->count && (!error || error == EIO); i++) {
		size_t length = drawing->parts[i].end - drawing->parts[i].start;
		char *line = allocate(length + 1, 1);

		memcpy(line, drawing->bytes + drawing->parts[i].start, length);
		line[length] = '\n';
		if (!write_row(panel, drawing->parts[i].row, line, length + 1))
			error = errno;
		free(line);
	}
	return error;
}

static int show_whole(const struct drawing *drawing, const struct panel *panel)
{
	panel_need_device(panel->device);
	return write_once(panel->device, drawing->bytes, drawing->size) ? 0 : errno;
}

/* Returns false, with errno set, if it fails. */
static bool try_show(struct drawing *drawing, const struct panel *panel)
{
	int error;

	end_row(drawing);
	if (drawing->manners != TAKE_CURSOR)
		fputs(TEXTLCD_RESTORE_CURSOR, drawing->stream);
	if (fclose(drawing->stream))
		fail("out of memory");

	error = drawing->manners == LEAVE_CURSOR ? show_by_rows(drawing, panel) : ENOENT;
	/* The driver may have no row attributes, or the user may write only to the device. */
	if (error == ENOENT || error == EACCES || error == EROFS)
		error = show_whole(drawing, panel);
	free(drawing->bytes);
	errno = error;
	return !error;
}

void drawing_show(struct drawing *drawing, const struct panel *panel)
{
	if (!try_show(drawing, panel))
		panel_fail(panel, "write to");
}

/* For what runs long. Returns false if the panel does not answer, and warns the first time. */
bool drawing_show_or_warn(struct drawing *drawing, const struct panel *panel)
{
	static bool warned;

	if (try_show(drawing, panel))
		return true;
	if (errno != EIO)
		panel_fail(panel, "write to");
	if (!warned)
		warnx("%s does not answer; check its wiring. Carrying on", panel->device);
	warned = true;
	return false;
}
