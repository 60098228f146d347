// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "../core.h"
#include "file.h"
#include "../text/parser.h"

/* The longest pause within a frame, and the longest frame */
#define PAUSE_MS	100
#define FRAME_MS	2000

/**
 * struct panel_file - an open /dev/lcd
 * @file: what any open file has; its lock guards the rest
 * @stream: what has been half sent
 * @failed_size: of @failed, or 0
 * @failed: the last write, if the screen took it and the panel did not
 */
struct panel_file {
	struct textlcd_file file;
	struct textlcd_stream stream;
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
		return textlcd_flush(self->lcd);

	guard(mutex)(&self->lcd->screen_lock);
	textlcd_flush_at(self->lcd, 0);
	return 0;
}

/* An open must not wait for the bus: it holds up the opening of every other misc device. */
static void erase_banner(struct textlcd *lcd)
{
	guard(mutex)(&lcd->screen_lock);
	if (textlcd_screen_erase_banner(&lcd->screen))
		textlcd_flush_at(lcd, 0);
}

/* Lets a frame that @self has left open wait @ms for its rest. Returns whether there is one. */
static bool hold_for(struct textlcd_file *self, unsigned int ms)
{
	struct textlcd *lcd = self->lcd;

	if (READ_ONCE(lcd->hold.writer) != self)
		return false;

	guard(mutex)(&lcd->screen_lock);
	if (lcd->hold.writer != self)
		return false;
	lcd->hold.ends = min(ktime_add_ms(ktime_get(), ms), lcd->hold.limit);
	if (ms)
		textlcd_flush_at(lcd, lcd->hold.ends);
	else
		WRITE_ONCE(lcd->hold.writer, NULL);
	return true;
}

/* A library that is told of a failure sends the same bytes again, and perhaps more. */
static size_t repeated(struct panel_file *self, size_t size)
{
	size_t failed_size = self->failed_size;

	if (!failed_size)
		return 0;
	self->failed_size = 0;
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
	struct textlcd_screen *screen = &self->lcd->screen;
	struct textlcd_hold *hold = &self->lcd->hold;
	struct panel_file *own = to_panel_file(self);
	size_t skip = repeated(own, size);
	bool began = textlcd_stream_feed(&own->stream, screen, self->chunk + skip, size - skip);

	if (!screen->unreached) {
		WRITE_ONCE(hold->writer, NULL);
	} else if (began) {
		WRITE_ONCE(hold->writer, self);
		hold->limit = ktime_add_ms(ktime_get(), FRAME_MS);
	}
	/* The pause begins when this write returns, however long the bus takes. */
	if (hold->writer == self)
		hold->ends = hold->limit;
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd *lcd = container_of(file->private_data, struct textlcd, misc);
	struct panel_file *self = kvzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);
	int err;

	if (!self)
		return -ENOMEM;
	self->file.lcd = lcd;
	self->file.row = TEXTLCD_ALL_ROWS;
	self->file.feed = feed;
	err = textlcd_file_open(&self->file, file);
	if (err) {
		kvfree(self);
		return err;
	}

	if (file->f_mode & FMODE_WRITE)
		erase_banner(lcd);
	return 0;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *self = file->private_data;

	if (hold_for(self, 0))
		textlcd_flush(self->lcd);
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
	hold_for(self, PAUSE_MS);
	return err ?: written;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *self = file->private_data;

	if (!(file->f_mode & FMODE_WRITE))
		return textlcd_flush_and_ask(self->lcd);
	hold_for(self, 0);
	return textlcd_flush(self->lcd);
}

/* A shell's children close the file too, in the middle of a frame. */
static int textlcd_close(struct file *file, fl_owner_t owner)
{
	struct textlcd_file *self = file->private_data;
	int err = file->f_mode & FMODE_WRITE ? textlcd_flush(self->lcd) : 0;

	return err == -ENODEV ? 0 : err;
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

static int register_misc(struct textlcd *lcd, unsigned int lowest_id)
{
	int err;

	lcd->id = ida_alloc_min(&textlcd_ida, lowest_id, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;

	snprintf(lcd->name, sizeof(lcd->name), "lcd%d", lcd->id);
	lcd->misc.name = lcd->id ? lcd->name : "lcd";
	lcd->misc.minor = lcd->id ? MISC_DYNAMIC_MINOR : LCD_MINOR;
	err = misc_register(&lcd->misc);
	if (err)
		ida_free(&textlcd_ida, lcd->id);
	return err;
}

static void deregister_action(void *data)
{
	struct textlcd *lcd = data;

	misc_deregister(&lcd->misc);
	ida_free(&textlcd_ida, lcd->id);
}

int devm_textlcd_chardev_register(struct textlcd *lcd, struct device *dev)
{
	int err;

	lcd->misc.parent = dev;
	lcd->misc.fops = &textlcd_fops;
	lcd->misc.groups = textlcd_sysfs_groups;

	err = register_misc(lcd, lcd->props.lowest_id);
	/* charlcd may have /dev/lcd for a panel of its own. */
	if (err == -EBUSY)
		err = register_misc(lcd, 1);
	if (err)
		return dev_err_probe(dev, err, "cannot register the character device\n");
	return devm_add_action_or_reset(dev, deregister_action, lcd);
}
