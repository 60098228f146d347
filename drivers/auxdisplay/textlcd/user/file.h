/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_FILE_H
#define TEXTLCD_FILE_H

#include <linux/fs.h>
#include <linux/mutex.h>

#include "../text/screen.h"
#include "user.h"

/**
 * struct textlcd_file - an open file, of a whole panel or of one row
 * @panel: the panel, which this keeps alive
 * @row: or TEXTLCD_ALL_ROWS
 * @feed: takes the first bytes of @chunk, under the screen's lock
 * @lock: arbitrates between threads that share the file, for all below
 * @chunk: what a write has copied in
 * @text: the screen when reading began, so that short reads add up to one picture
 * @text_length: of @text
 */
struct textlcd_file {
	struct textlcd_panel *panel;
	int row;
	void (*feed)(struct textlcd_file *self, size_t size);

	struct mutex lock;	/* see above */
	u8 *chunk;
	char text[TEXTLCD_DUMP_SIZE];
	size_t text_length;
};

int textlcd_file_open(struct textlcd_file *self, struct file *file,
		      void (*feed)(struct textlcd_file *self, size_t size));
void textlcd_file_release(struct textlcd_file *self);
ssize_t textlcd_file_write(struct textlcd_file *self, struct iov_iter *from);

/* For struct file_operations */
ssize_t textlcd_file_read(struct file *file, char __user *buffer, size_t size, loff_t *position);
__poll_t textlcd_file_poll(struct file *file, struct poll_table_struct *table);
long textlcd_file_ioctl(struct file *file, unsigned int command, unsigned long argument);

#endif
