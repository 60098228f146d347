// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "../panel/panel.h"
#include "../text/stream.h"
#include "file.h"
#include "user.h"

/**
 * struct panel_file - an open /dev/lcd
 * @file: what any open file has; its lock guards the rest
 * @stream: what has been half sent
 * @unflushed: it has changed the screen without waiting for the panel
 * @changes: the panel's count of them, after this file's last
 * @failed_size: of @failed, or 0
 * @failed: the last write, if the screen took it and the panel did not
 */
struct panel_file {
	struct textlcd_file file;
	struct textlcd_stream stream;
	int unflushed;
	u32 changes;
	size_t failed_size;
	u8 failed[TEXTLCD_ATOMIC_WRITE];
};

static DEFINE_IDA(textlcd_ida);

static struct panel_file *to_panel_file(struct textlcd_file *self)
{
	return container_of(self, struct panel_file, file);
}

static int show(struct file *file)
{
	struct textlcd_file *self = file->private_data;

	if (!(file->f_flags & O_NONBLOCK))
		return textlcd_panel_flush(self->panel);

	guard(mutex)(&self->panel->screen_lock);
	WRITE_ONCE(to_panel_file(self)->unflushed, true);
	textlcd_panel_flush_at(self->panel, 0);
	return 0;
}

/* An open must not wait for the bus: it holds up the opening of every other misc device. */
static bool erase_boot_message(struct textlcd_panel *panel)
{
	guard(mutex)(&panel->screen_lock);
	if (!textlcd_screen_erase_boot_message(&panel->screen))
		return false;
	textlcd_panel_flush_at(panel, 0);
	return true;
}

/* Returns whether @self has left a frame open. */
static bool pause_frame(struct textlcd_file *self, bool for_good)
{
	struct textlcd_panel *panel = self->panel;

	if (!textlcd_pieces_are_from(&panel->pieces, self))
		return false;

	guard(mutex)(&panel->screen_lock);
	textlcd_panel_flush_at(panel, textlcd_pieces_pause(&panel->pieces, self, for_good));
	return true;
}

/* A library that is told of a failure sends the same bytes again, and perhaps more. */
static size_t repeated(struct panel_file *self, size_t size)
{
	size_t failed_size = self->failed_size;

	if (!failed_size)
		return 0;
	self->failed_size = 0;
	if (self->changes != self->file.panel->changes)
		return 0;
	return size >= failed_size && !memcmp(self->file.chunk, self->failed, failed_size) ?
	       failed_size : 0;
}

static void note_failure(struct panel_file *self, size_t size)
{
	guard(mutex)(&self->file.lock);
	self->failed_size = size <= sizeof(self->failed) ? size : 0;
	memcpy(self->failed, self->file.chunk, self->failed_size);
}

static void feed(struct textlcd_file *self, size_t size)
{
	struct textlcd_screen *screen = &self->panel->screen;
	struct panel_file *own = to_panel_file(self);
	size_t skip = repeated(own, size);
	bool began = textlcd_stream_feed(&own->stream, screen, self->chunk + skip, size - skip);

	self->panel->changes += size > skip;
	own->changes = self->panel->changes;
	textlcd_pieces_add(&self->panel->pieces, screen, self, began);
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct panel_file *self = kvzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);
	int err;

	if (!self)
		return -ENOMEM;
	err = textlcd_file_open(&self->file, file, feed);
	if (err) {
		kvfree(self);
		return err;
	}

	if (file->f_mode & FMODE_WRITE)
		self->unflushed = erase_boot_message(self->file.panel);
	return 0;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *self = file->private_data;

	if (pause_frame(self, true))
		textlcd_panel_flush(self->panel);
	textlcd_file_release(self);
	kvfree(to_panel_file(self));
	return 0;
}

/* The panel is updated once, at the end, so it never shows a picture in between. */
static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *self = iocb->ki_filp->private_data;
	ssize_t written = textlcd_file_write(self, from);
	int err;

	if (written <= 0)
		return written;
	err = show(iocb->ki_filp);
	if (err)
		note_failure(to_panel_file(self), written);
	pause_frame(self, false);
	return err ?: written;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *self = file->private_data;

	if (!(file->f_mode & FMODE_WRITE))
		return textlcd_panel_sync(self->panel, true);
	pause_frame(self, true);
	return textlcd_panel_sync(self->panel, false);
}

/* A shell's children close the file too, in the middle of a frame. */
static int textlcd_close(struct file *file, fl_owner_t owner)
{
	struct textlcd_file *self = file->private_data;
	struct panel_file *own = to_panel_file(self);

	if (xchg(&own->unflushed, false))
		return textlcd_panel_flush(self->panel) == -EIO ? -EIO : 0;
	return own->failed_size && READ_ONCE(self->panel->failed_until) ? -EIO : 0;
}

static const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.write_iter = textlcd_write_iter,
	.read = textlcd_file_read,
	.llseek = default_llseek,
	.fsync = textlcd_fsync,
	.flush = textlcd_close,
	.poll = textlcd_file_poll,
	.unlocked_ioctl = textlcd_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

struct registration {
	struct miscdevice *misc;
	char name[sizeof("lcd2147483647")];
	int id;
};

static int register_misc(struct registration *self, unsigned int lowest_id)
{
	int err;

	self->id = ida_alloc_min(&textlcd_ida, lowest_id, GFP_KERNEL);
	if (self->id < 0)
		return self->id;

	snprintf(self->name, sizeof(self->name), "lcd%d", self->id);
	self->misc->name = self->id ? self->name : "lcd";
	self->misc->minor = self->id ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	err = misc_register(self->misc);
	if (err)
		ida_free(&textlcd_ida, self->id);
	return err;
}

static void deregister_action(void *data)
{
	struct registration *self = data;

	misc_deregister(self->misc);
	ida_free(&textlcd_ida, self->id);
}

/* @node has its panel, and its attributes. */
int devm_textlcd_lcd_register(struct device *dev, struct textlcd_node *node,
			      unsigned int lowest_id)
{
	struct registration *self = devm_kzalloc(dev, sizeof(*self), GFP_KERNEL);
	int err;

	if (!self)
		return -ENOMEM;
	self->misc = &node->misc;
	node->row = TEXTLCD_ALL_ROWS;
	node->misc.parent = dev;
	node->misc.fops = &textlcd_fops;

	err = register_misc(self, lowest_id);
	/* charlcd may have /dev/lcd for a panel of its own. */
	if (err == -EBUSY)
		err = register_misc(self, 1);
	if (err)
		return dev_err_probe(dev, err, "cannot register the character device\n");
	return devm_add_action_or_reset(dev, deregister_action, self);
}
