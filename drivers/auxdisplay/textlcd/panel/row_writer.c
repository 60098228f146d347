// SPDX-License-Identifier: GPL-2.0
/* A writer of /dev/textlcd/row0 or another row, each of whose lines replaces that row */

#include <linux/slab.h>

#include "private.h"

/* A line that has not ended after this long is shown as it is. */
#define UNFINISHED_MS	1000

/**
 * struct row_writer - one open file
 * @writer: what every writer has
 * @line: the line so far
 * @truncated: it was opened to be emptied, and has shown no line since
 * @unfinished_work: shows a line that is slow to end
 *
 * The screen lock protects @line and @truncated.
 */
struct row_writer {
	struct textlcd_writer writer;
	struct textlcd_line line;
	bool truncated;
	struct delayed_work unfinished_work;
};

static struct row_writer *to_row_writer(struct textlcd_writer *writer)
{
	return container_of(writer, struct row_writer, writer);
}

static int row_feed(struct textlcd_writer *writer, const u8 *bytes, size_t count, size_t repeated)
{
	struct row_writer *self = to_row_writer(writer);
	struct textlcd_panel *panel = writer->panel;
	ktime_t now;

	guard(mutex)(&panel->screen_lock);
	if (!textlcd_takes_writes(panel))
		return -ENODEV;

	now = ktime_get();
	if (textlcd_line_feed(&self->line, &panel->main.screen, bytes, count, now)) {
		panel->main.writes++;
		self->truncated = false;
		cancel_delayed_work(&self->unfinished_work);
		/* If a program prints several lines at once, only the last needs to be sent. */
		textlcd_flush_at(panel, ktime_add_ms(now, TEXTLCD_BURST_MS));
	}
	if (self->line.unshown)
		queue_delayed_work(TEXTLCD_QUEUE, &self->unfinished_work,
				   msecs_to_jiffies(UNFINISHED_MS));
	return 0;
}

/* Returns once the panel shows all that was written, even an unfinished line. */
static int show_all(struct row_writer *self)
{
	struct textlcd_panel *panel = self->writer.panel;

	mutex_lock(&panel->screen_lock);
	if (textlcd_takes_writes(panel) && textlcd_line_show(&self->line, &panel->main.screen)) {
		panel->main.writes++;
		self->truncated = false;
	}
	self->line.burst_ends = 0;
	mutex_unlock(&panel->screen_lock);
	return textlcd_panel_flush(panel);
}

static void unfinished_work_fn(struct work_struct *work)
{
	show_all(container_of(to_delayed_work(work), struct row_writer, unfinished_work));
}

static int row_fsync(struct textlcd_writer *writer)
{
	int err = show_all(to_row_writer(writer));

	if (err)
		return err;
	return textlcd_panel_sync(writer->panel, false);
}

/* Only the last close shows the line, since a shell's children close the file in its middle. */
static void row_release(struct textlcd_writer *writer)
{
	struct row_writer *self = to_row_writer(writer);

	cancel_delayed_work_sync(&self->unfinished_work);
	/* A command that had nothing to say leaves an empty row. */
	self->line.unshown |= self->truncated;
	show_all(self);
	kfree(self->line.text);
	kfree(self);
}

static const struct textlcd_writer_ops row_ops = {
	.feed = row_feed,
	.fsync = row_fsync,
	.release = row_release,
};

/**
 * textlcd_row_writer_open() - open one row of a panel for writing
 * @panel: the panel
 * @row: the row
 * @truncate: blank the row at the last close, if no line has been written by then
 *
 * Return: the writer, or NULL if memory is short.
 */
struct textlcd_writer *textlcd_row_writer_open(struct textlcd_panel *panel, unsigned int row,
					       bool truncate)
{
	struct row_writer *self = kzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);

	if (!self)
		return NULL;
	self->line.text = kmalloc(TEXTLCD_LINE_SIZE, GFP_KERNEL_ACCOUNT);
	if (!self->line.text) {
		kfree(self);
		return NULL;
	}

	self->writer.ops = &row_ops;
	self->writer.panel = panel;
	self->line.row = row;
	self->truncated = truncate;
	INIT_DELAYED_WORK(&self->unfinished_work, unfinished_work_fn);
	return &self->writer;
}
