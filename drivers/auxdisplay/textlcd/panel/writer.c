// SPDX-License-Identifier: GPL-2.0
/* A writer of /dev/lcd, the idle screen or an alert, which sends text and escape sequences */

#include <linux/slab.h>

#include "private.h"

/**
 * struct stream_writer - one open file
 * @writer: what every writer has
 * @plane: the screen that it draws on
 * @stream: what it has half sent
 * @writes: &textlcd_plane.writes just after this writer's last write
 * @unflushed: it has changed the screen without waiting for the panel
 * @failed: its last write did not reach the panel
 *
 * The screen lock protects all that changes here.
 */
struct stream_writer {
	struct textlcd_writer writer;
	struct textlcd_plane *plane;
	struct textlcd_stream stream;
	u32 writes;
	bool unflushed, failed;
};

static struct stream_writer *to_stream_writer(struct textlcd_writer *writer)
{
	return container_of(writer, struct stream_writer, writer);
}

static int stream_feed(struct textlcd_writer *writer, const u8 *bytes, size_t count,
		       size_t repeated)
{
	struct stream_writer *self = to_stream_writer(writer);
	struct textlcd_panel *panel = writer->panel;
	struct textlcd_plane *plane = self->plane;

	guard(mutex)(&panel->screen_lock);
	if (!textlcd_takes_writes(panel))
		return -ENODEV;

	/* The screen still has what the failed write drew, unless someone has written since. */
	if (self->writes == plane->writes) {
		bytes += repeated;
		count -= repeated;
	}
	if (count)
		plane->writes++;
	self->writes = plane->writes;

	if (textlcd_stream_feed(&self->stream, &plane->screen, &panel->undo, bytes, count))
		textlcd_frame_begin(&plane->picture, self, ktime_get());
	textlcd_frame_continue(&plane->picture, &plane->screen, self);
	if (plane->screen.kind == TEXTLCD_ALERT)
		textlcd_alert_written(panel, plane, bytes, count);
	return 0;
}

static int stream_end_write(struct textlcd_writer *writer, bool wait)
{
	struct stream_writer *self = to_stream_writer(writer);
	struct textlcd_panel *panel = writer->panel;
	int err = wait ? textlcd_panel_flush(panel) : 0;

	guard(mutex)(&panel->screen_lock);
	self->failed = err;
	if (!wait) {
		self->unflushed = true;
		textlcd_flush_at(panel, 0);
	}
	textlcd_flush_at(panel, textlcd_frame_pause(&self->plane->picture, self, ktime_get()));
	return err;
}

/* Returns whether the writer was in the middle of a frame, so that a flush is needed. */
static bool end_frame(struct stream_writer *self)
{
	guard(mutex)(&self->writer.panel->screen_lock);
	return textlcd_frame_end(&self->plane->picture, self);
}

static int stream_fsync(struct textlcd_writer *writer)
{
	end_frame(to_stream_writer(writer));
	return textlcd_panel_sync(writer->panel, false);
}

/*
 * Each child of a program closes the file too, so this must not end a frame, and
 * tries the bus only for text that nobody has waited for yet.
 */
static int stream_each_close(struct textlcd_writer *writer)
{
	struct stream_writer *self = to_stream_writer(writer);
	struct textlcd_panel *panel = writer->panel;
	bool unflushed, failed;

	mutex_lock(&panel->screen_lock);
	unflushed = self->unflushed;
	self->unflushed = false;
	failed = self->failed && READ_ONCE(panel->failed_until);
	mutex_unlock(&panel->screen_lock);

	if (unflushed)
		failed = textlcd_panel_flush(panel) == -EIO;
	return failed ? -EIO : 0;
}

static void stream_release(struct textlcd_writer *writer)
{
	struct stream_writer *self = to_stream_writer(writer);
	struct textlcd_panel *panel = writer->panel;
	bool changed = end_frame(self);

	if (self->plane->screen.kind == TEXTLCD_ALERT) {
		guard(mutex)(&panel->screen_lock);
		textlcd_alert_close(panel, self->plane);
		changed = true;
	}
	if (changed)
		textlcd_panel_flush(panel);
	kfree(self);
}

static const struct textlcd_writer_ops stream_ops = {
	.feed = stream_feed,
	.end_write = stream_end_write,
	.fsync = stream_fsync,
	.each_close = stream_each_close,
	.release = stream_release,
};

/* This must not wait for the bus, since the caller holds up the opening of every misc device. */
static struct textlcd_plane *open_main(struct stream_writer *self, struct textlcd_panel *panel)
{
	guard(mutex)(&panel->screen_lock);
	if (textlcd_screen_erase_boot_message(&panel->main.screen)) {
		self->unflushed = true;
		textlcd_flush_at(panel, 0);
	}
	return &panel->main;
}

static struct textlcd_plane *open_idle(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->screen_lock);
	panel->idle_opened = true;
	return &panel->idle;
}

/**
 * textlcd_writer_open() - open one of a panel's screens for writing
 * @panel: the panel
 * @kind: the screen. Opening the main one erases the boot message, and opening an
 *	alert makes a new one.
 *
 * Return: the writer, or NULL if memory is short.
 */
struct textlcd_writer *textlcd_writer_open(struct textlcd_panel *panel,
					   enum textlcd_screen_kind kind)
{
	struct stream_writer *self = kzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);

	if (!self)
		return NULL;
	self->writer.ops = &stream_ops;
	self->writer.panel = panel;

	if (kind == TEXTLCD_MAIN)
		self->plane = open_main(self, panel);
	else if (kind == TEXTLCD_IDLE)
		self->plane = open_idle(panel);
	else
		self->plane = textlcd_alert_open(panel);
	if (!self->plane) {
		kfree(self);
		return NULL;
	}
	return &self->writer;
}
