// SPDX-License-Identifier: GPL-2.0
/* The system calls on a panel's character devices */

#include <linux/fs.h>
#include <linux/jhash.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "private.h"

/**
 * struct textlcd_file - an open file
 * @panel: the panel, which this keeps alive
 * @row: the row that it stands for, or %TEXTLCD_ALL_ROWS
 * @writer: takes what is written, or is NULL if the file is read-only
 * @lock: protects the members below from threads that share the file
 * @chunk: holds the part of a write that has been copied in
 * @chunk_owner: the write that @chunk came from. It is only compared, never followed.
 * @failed_size: the size of the last write if it failed, or else 0
 * @failed_hash: a hash of that write's bytes
 * @text: the text when reading began, so that short reads add up to one screen.
 *	It is allocated at the first read.
 * @text_length: the number of bytes in @text
 */
struct textlcd_file {
	struct textlcd_panel *panel;
	int row;
	struct textlcd_writer *writer;

	struct mutex lock;	/* see above */
	u8 *chunk;
	const struct iov_iter *chunk_owner;
	size_t failed_size;
	u32 failed_hash;
	char *text;
	size_t text_length;
};

static int open_writer(struct textlcd_file *self, enum textlcd_screen_kind screen, bool truncate)
{
	self->chunk = kmalloc(TEXTLCD_ATOMIC_WRITE, GFP_KERNEL_ACCOUNT);
	if (!self->chunk)
		return -ENOMEM;

	if (self->row == TEXTLCD_ALL_ROWS)
		self->writer = textlcd_writer_open(self->panel, screen);
	else
		self->writer = textlcd_row_writer_open(self->panel, self->row, truncate);
	if (!self->writer) {
		kfree(self->chunk);
		return -ENOMEM;
	}
	return 0;
}

static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd_file *self = kzalloc(sizeof(*self), GFP_KERNEL_ACCOUNT);
	struct textlcd_node node;
	int err;

	if (!self)
		return -ENOMEM;
	err = textlcd_node_get(inode, file, &node);
	if (err)
		goto free;
	self->panel = node.panel;
	self->row = node.row;

	if (file->f_mode & FMODE_WRITE) {
		err = open_writer(self, node.screen, file->f_flags & O_TRUNC);
		if (err)
			goto put_panel;
	}

	mutex_init(&self->lock);
	file->private_data = self;
	return 0;

put_panel:
	textlcd_panel_put(node.panel);
free:
	kfree(self);
	return err;
}

static int textlcd_release(struct inode *inode, struct file *file)
{
	struct textlcd_file *self = file->private_data;

	if (self->writer)
		self->writer->ops->release(self->writer);
	textlcd_panel_put(self->panel);
	mutex_destroy(&self->lock);
	kfree(self->chunk);
	kfree(self->text);
	kfree(self);
	return 0;
}

/*
 * A write that fails has changed the screen all the same. A library such as
 * Python's then sends the same bytes again, and perhaps more after them.
 */
static void remember_failed_write(struct textlcd_file *self, const struct iov_iter *from,
				  size_t size)
{
	guard(mutex)(&self->lock);
	if (size > TEXTLCD_ATOMIC_WRITE || self->chunk_owner != from)
		return;
	self->failed_size = size;
	self->failed_hash = jhash(self->chunk, size, 0);
}

/* Returns how many bytes at the start of the chunk repeat the write that failed. */
static size_t take_repeated(struct textlcd_file *self, size_t size)
{
	size_t repeated = self->failed_size;

	self->failed_size = 0;
	if (!repeated || repeated > size || jhash(self->chunk, repeated, 0) != self->failed_hash)
		return 0;
	return repeated;
}

static ssize_t write_chunk(struct textlcd_file *self, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE);
	int err;

	guard(mutex)(&self->lock);
	self->chunk_owner = from;
	if (!copy_from_iter_full(self->chunk, size, from))
		return -EFAULT;

	err = self->writer->ops->feed(self->writer, self->chunk, size, take_repeated(self, size));
	if (err)
		return err;
	return size;
}

/* The panel is brought up to date once, at the end, and does not show the steps in between. */
static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *self = iocb->ki_filp->private_data;
	struct textlcd_writer *writer = self->writer;
	ssize_t written = 0, size;
	int err;

	if (!iov_iter_count(from))
		return 0;

	do {
		size = write_chunk(self, from);
		if (size < 0)
			break;
		written += size;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));

	if (!written)
		return size;
	if (!writer->ops->end_write)
		return written;

	err = writer->ops->end_write(writer, !(iocb->ki_filp->f_flags & O_NONBLOCK));
	if (err) {
		remember_failed_write(self, from, written);
		return err;
	}
	return written;
}

static ssize_t textlcd_read(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct textlcd_file *self = file->private_data;

	if (textlcd_panel_is_gone(self->panel, file, NULL))
		return -ENODEV;

	guard(mutex)(&self->lock);
	if (!self->text)
		self->text = kmalloc(TEXTLCD_DUMP_SIZE, GFP_KERNEL_ACCOUNT);
	if (!self->text)
		return -ENOMEM;

	if (!*position || !self->text_length) {
		ssize_t length = textlcd_panel_read(self->panel, self->row, self->text);

		if (length < 0)
			return length;
		self->text_length = length;
	}
	return simple_read_from_buffer(buffer, size, position, self->text, self->text_length);
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textlcd_file *self = file->private_data;

	if (self->writer)
		return self->writer->ops->fsync(self->writer);

	/* A reader of the whole panel syncs only to learn whether the panel is there. */
	return textlcd_panel_sync(self->panel, self->row == TEXTLCD_ALL_ROWS);
}

static int textlcd_each_close(struct file *file, fl_owner_t owner)
{
	struct textlcd_file *self = file->private_data;

	if (!self->writer || !self->writer->ops->each_close)
		return 0;
	return self->writer->ops->each_close(self->writer);
}

/* Neither a read nor a non-blocking write ever has to wait. */
static __poll_t textlcd_poll(struct file *file, poll_table *table)
{
	struct textlcd_file *self = file->private_data;

	if (textlcd_panel_is_gone(self->panel, file, table))
		return EPOLLERR | EPOLLHUP;
	return EPOLLIN | EPOLLRDNORM | EPOLLOUT | EPOLLWRNORM;
}

static long textlcd_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct textlcd_file *self = file->private_data;
	const struct textlcd_geometry *geometry = textlcd_panel_geometry(self->panel);
	struct winsize size = {
		.ws_row = self->row == TEXTLCD_ALL_ROWS ? geometry->rows : 1,
		.ws_col = geometry->columns,
	};

	if (textlcd_panel_is_gone(self->panel, file, NULL))
		return -ENODEV;
	if (command != TIOCGWINSZ)
		return -ENOTTY;
	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}

const struct file_operations textlcd_fops = {
	.owner = THIS_MODULE,
	.open = textlcd_open,
	.release = textlcd_release,
	.write_iter = textlcd_write_iter,
	.read = textlcd_read,
	.llseek = default_llseek,
	.fsync = textlcd_fsync,
	.flush = textlcd_each_close,
	.poll = textlcd_poll,
	.unlocked_ioctl = textlcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
