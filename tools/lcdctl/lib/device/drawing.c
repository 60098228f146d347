// SPDX-License-Identifier: GPL-2.0
/* Collects whole rows, and sends them to the panel together */

#include <fcntl.h>

#include "device/panel.h"

/* Opens @drawing->stream. What this allocates is freed by drawing_show(). */
int drawing_begin(struct drawing *drawing, enum cursor_policy policy)
{
	*drawing = (struct drawing){ .policy = policy };
	drawing->stream = open_memstream(&drawing->bytes, &drawing->size);
	if (!drawing->stream)
		return -ENOMEM;
	if (policy != TAKE_CURSOR)
		fputs(TEXTLCD_SAVE_CURSOR, drawing->stream);
	return 0;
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

/* The user's own path is used, as that row's device may be all that a container has. */
static int write_named_row(const struct panel *panel, const char *text, size_t size)
{
	auto_fd_t fd = open(panel->named_path, O_WRONLY | O_CLOEXEC);
	int err;

	if (fd < 0)
		return -errno;
	err = write_line(fd, text, size);
	if (err)
		return err;
	/* A row's device draws in the background, so only fsync() tells how it went. */
	return fsync(fd) ? -errno : 0;
}

static int send_by_rows(const struct drawing *drawing, const struct panel *panel)
{
	int result = 0, err;

	for (int i = 0; i < drawing->count; i++) {
		const struct drawing_part *part = &drawing->parts[i];
		const char *text = drawing->bytes + part->start;

		if (part->row == panel->named_row)
			err = write_named_row(panel, text, part->end - part->start);
		else
			err = sysfs_write_bytes(panel->directory, FORMAT("row%d", part->row), text,
						part->end - part->start);
		/* The driver keeps a row that the bus fails on, so the others must follow it. */
		if (err == -EIO)
			result = err;
		else if (err)
			return err;
	}
	return result;
}

static int send_whole(const struct drawing *drawing, const struct panel *panel)
{
	auto_fd_t fd = panel_open(panel, O_WRONLY);

	return fd < 0 ? fd : write_whole(fd, drawing->bytes, drawing->size);
}

static int send_drawing(const struct drawing *drawing, const struct panel *panel)
{
	/* The rows' attributes are those of the main screen. */
	if (drawing->policy == LEAVE_CURSOR && panel->screen == MAIN_SCREEN) {
		int err = send_by_rows(drawing, panel);

		/* The driver may be too old for rows, or the user may write only to the device. */
		if (err != -ENOENT && err != -EACCES && err != -EROFS)
			return err;
	}
	return send_whole(drawing, panel);
}

/* fsync() makes the driver ask the bus. A file that is only read leaves the boot message alone. */
static bool has_fault(const struct panel *panel)
{
	auto_fd_t fd = panel_open(panel, O_RDONLY);

	return fd >= 0 && fsync(fd) && errno == EIO;
}

/*
 * Unchanged text never reaches the bus, so a write alone may not notice that the
 * panel has gone. fsync() does, but it also reports a light or a contrast that
 * has failed. Sending the text again tells the two apart.
 */
static int show(const struct drawing *drawing, const struct panel *panel)
{
	int err = send_drawing(drawing, panel);

	/* To send an alert again would make a second one. */
	if (err || panel->named_row >= 0 || panel->screen != MAIN_SCREEN || !has_fault(panel))
		return err;
	return send_drawing(drawing, panel);
}

/* Rows that were not drawn are left out, so that a page can be made of several drawings. */
static int print_rows(const struct drawing *drawing)
{
	for (int i = 0; i < drawing->count; i++) {
		const struct drawing_part *part = &drawing->parts[i];

		fwrite(drawing->bytes + part->start, 1, part->end - part->start, stdout);
		putchar('\n');
	}
	return fflush(stdout) ? -errno : 0;
}

/* Returns once the panel shows it, or with an errno for panel_explain(). It frees the drawing. */
int drawing_show(struct drawing *drawing, const struct panel *panel)
{
	int err;

	end_row(drawing);
	if (drawing->policy != TAKE_CURSOR)
		fputs(TEXTLCD_RESTORE_CURSOR, drawing->stream);
	if (fclose(drawing->stream))
		err = -ENOMEM;
	else if (drawing->policy == PRINT_ROWS)
		err = print_rows(drawing);
	else
		err = show(drawing, panel);
	free(drawing->bytes);
	return err;
}
