// SPDX-License-Identifier: GPL-2.0
/* /dev/textlcd/row0 and the rest: a stream of lines for each row */

#include <linux/module.h>
#include <linux/slab.h>

#include "../panel/panel.h"
#include "../panel/timers.h"
#include "../text/stream.h"
#include "file.h"
#include "user.h"

/* How long a line waits for its end before it is shown without it */
#define UNFINISHED_MS	1000

/**
 * struct row_file - an open row
 * @file: what any open file has
 * @line: its stream; the screen's lock guards it
 * @truncated: it was opened to be emptied, and has ended no line since
 * @unfinished_work: shows a line that is slow to end
 */
struct row_file {
	struct textlcd_file file;
	struct textlcd_line line;
	bool truncated;
	struct delayed_work unfinished_work;
};

static struct row_file *to_row_file(struct textlcd_file *file)
{
	return container_of(file, struct row_file, file);
}

static void feed(struct textlcd_file *file, size_t size)
{
	struct row_file *self = to_row_file(file);
	ktime_t now = ktime_get();

	if (textlcd_line_feed(&self->line, &file->panel->screen, file->chunk, size, now)) {
		file->panel->changes++;
		self->truncated = false;
		cancel_delayed_work(&self->unfinished_work);
		textlcd_panel_flush_at(file->panel, ktime_add_ns(now, TEXTLCD_TOGETHER_NS));
	}
	if (self->line.unshown)
		queue_delayed_work(TEXTLCD_QUEUE, &self->unfinished_work,
				   msecs_to_jiffies(UNFINISHED_MS));
}

/* Returns once the panel shows all that was written. The next line comes by itself. */
static int show_all(struct row_file *self)
{
	struct textlcd_panel *panel = self->file.panel;

	mutex_lock(&panel->screen_lock);
	if (textlcd_line_show(&self->line, &panel->screen)) {
		panel->changes++;
		self->truncated = false;
	}
	self->line.together_until = 0;
	mutex_unlock(&panel->screen_lock);
	return textlcd_panel_flush(panel);
}

static void unfinished_work_fn(struct work_struct *work)
{
	show_all(container_of(to_delayed_work(work), struct row_file, unfinished_work));
}

static int row_open(struct inode *inode, struct file *file)
{
	struct row_file *self = kvzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);
	int err;

	if (!self)
		return -ENOMEM;
	err = textlcd_file_open(&self->file, file, feed);
	if (err) {
		kvfree(self);
		return err;
	}

	self->line.row = self->file.row;
	self->truncated = file->f_flags & O_TRUNC;
	INIT_DELAYED_WORK(&self->unfinished_work, unfinished_work_fn);
	return 0;
}

/* Not ->flush(), which each of a shell's children calls in the middle of a line */
static int row_release(struct inode *inode, struct file *file)
{
	struct row_file *self = to_row_file(file->private_data);

	cancel_delayed_work_sync(&self->unfinished_work);
	/* A command that had nothing to say leaves an empty line. */
	self->line.unshown |= self->truncated;
	if (file->f_mode & FMODE_WRITE)
		show_all(self);
	textlcd_file_release(&self->file);
	kvfree(self);
	return 0;
}

static ssize_t row_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	return textlcd_file_write(iocb->ki_filp->private_data, from);
}

static int row_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct row_file *self = to_row_file(file->private_data);

	return show_all(self) ?: textlcd_panel_sync(self->file.panel, false);
}

static const struct file_operations row_fops = {
	.owner = THIS_MODULE,
	.open = row_open,
	.release = row_release,
	.write_iter = row_write_iter,
	.read = textlcd_file_read,
	.llseek = default_llseek,
	.fsync = row_fsync,
	.poll = textlcd_file_poll,
	.unlocked_ioctl = textlcd_file_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

static void deregister_action(void *misc)
{
	misc_deregister(misc);
}

static int devm_register_row(struct textlcd_node *lcd, unsigned int row)
{
	const char *name = lcd->misc.minor == LCD_MINOR ? "" : lcd->misc.name;
	const char *dash = *name ? "-" : "";
	struct device *dev = lcd->misc.parent;
	struct textlcd_node *node;
	struct miscdevice *misc;

	node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);
	if (!node)
		return -ENOMEM;
	node->panel = lcd->panel;
	node->row = row;

	/* Programs take every misc device that starts with "lcd" for a panel. */
	misc = &node->misc;
	misc->name = devm_kasprintf(dev, GFP_KERNEL, "textlcd-%s%srow%u", name, dash, row);
	misc->nodename = devm_kasprintf(dev, GFP_KERNEL, "textlcd/%s%srow%u", name, dash, row);
	if (!misc->name || !misc->nodename)
		return -ENOMEM;
	misc->minor = MISC_DYNAMIC_MINOR;
	misc->fops = &row_fops;
	misc->parent = lcd->misc.this_device;
	return misc_register(misc) ?: devm_add_action_or_reset(dev, deregister_action, misc);
}

/* @lcd is the panel's own device, which they take their names from. */
int devm_textlcd_rows_register(struct textlcd_node *lcd)
{
	unsigned int row;
	int err;

	for (row = 0; row < lcd->panel->screen.geometry.rows; row++) {
		err = devm_register_row(lcd, row);
		if (err)
			return dev_err_probe(lcd->misc.parent, err,
					     "cannot register row %u's device\n", row);
	}
	return 0;
}
