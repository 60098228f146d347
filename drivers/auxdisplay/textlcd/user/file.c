// SPDX-License-Identifier: GPL-2.0
/* What /dev/lcd and the row devices have in common */

#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "../panel/panel.h"
#include "file.h"

int textlcd_file_open(struct textlcd_file *self, struct file *file,
		      void (*feed)(struct textlcd_file *self, size_t size))
{
	struct textlcd_node *node = container_of(file->private_data, struct textlcd_node, misc);

	self->panel = node->panel;
	self->row = node->row;
	self->feed = feed;
	self->chunk = kmalloc(TEXTLCD_ATOMIC_WRITE, GFP_KERNEL_ACCOUNT);
	if (!self->chunk)
		return -ENOMEM;

	/* misc_open() holds off misc_deregister(), so the panel is still alive. */
	kref_get(&self->panel->refs);
	mutex_init(&self->lock);
	file->private_data = self;
	return 0;
}

void textlcd_file_release(struct textlcd_file *self)
{
	textlcd_panel_put(self->panel);
	mutex_destroy(&self->lock);
	kfree(self->chunk);
}

static ssize_t write_chunk(struct textlcd_file *self, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), TEXTLCD_ATOMIC_WRITE);
	struct textlcd_panel *panel = self->panel;

	guard(mutex)(&self->lock);
	if (!copy_from_iter_full(self->chunk, size, from))
		return -EFAULT;

	guard(mutex)(&panel->screen_lock);
	if (panel->stopped)
		return -ENODEV;
	self->feed(self, size);
	return size;
}

/* Changes the screen, but not yet the panel. */
ssize_t textlcd_file_write(struct textlcd_file *self, struct iov_iter *from)
{
	ssize_t written = 0, size;

	do {
		size = write_chunk(self, from);
		if (size < 0)
			break;
		written += size;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));

	return written ?: size;
}

static int take_text(struct textlcd_file *self, loff_t position)
{
	struct textlcd_panel *panel = self->panel;

	guard(mutex)(&panel->screen_lock);
	if (panel->stopped)
		return -ENODEV;
	if (position && self->text_length)
		return 0;
	if (self->row == TEXTLCD_ALL_ROWS)
		self->text_length = textlcd_dump(&panel->screen, self->text);
	else
		self->text_length = textlcd_dump_row(&panel->screen, self->row, self->text);
	return 0;
}

ssize_t textlcd_file_read(struct file *file, char __user *buffer, size_t size, loff_t *position)
{
	struct textlcd_file *self = file->private_data;

	guard(mutex)(&self->lock);
	return take_text(self, *position) ?:
	       simple_read_from_buffer(buffer, size, position, self->text, self->text_length);
}

/* Neither a read nor a non-blocking write ever has to wait. */
__poll_t textlcd_file_poll(struct file *file, poll_table *table)
{
	struct textlcd_file *self = file->private_data;

	poll_wait(file, &self->panel->stop_wait, table);
	if (READ_ONCE(self->panel->stopped))
		return EPOLLERR | EPOLLHUP;
	return EPOLLIN | EPOLLRDNORM | EPOLLOUT | EPOLLWRNORM;
}

long textlcd_file_ioctl(struct file *file, unsigned int command, unsigned long argument)
{
	struct textlcd_file *self = file->private_data;
	struct winsize size = {
		.ws_row = self->row == TEXTLCD_ALL_ROWS ? self->panel->screen.geometry.rows : 1,
		.ws_col = self->panel->screen.geometry.columns,
	};

	if (READ_ONCE(self->panel->stopped))
		return -ENODEV;
	if (command != TIOCGWINSZ)
		return -ENOTTY;
	return copy_to_user((void __user *)argument, &size, sizeof(size)) ? -EFAULT : 0;
}
