/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel, as the rest of the driver sees it. These functions take the panel's
 * locks themselves, so their callers hold none, and all of them may sleep.
 */
#ifndef TEXTLCD_PANEL_H
#define TEXTLCD_PANEL_H

#include <linux/poll.h>
#include <linux/types.h>

#include "../text/screen.h"

struct textlcd_bus;
struct textlcd_light;
struct textlcd_panel;
struct textlcd_writer;

/**
 * struct textlcd_panel_config - how a panel starts
 * @label: its label, or an empty string
 * @boot_message: its first text, or NULL for the kernel's release
 * @rom: its character ROM, or NULL for the charset "raw"
 * @contrast: the start value of that attribute
 * @color: the start value of backlight_color
 * @marquee_ms: the start value of that attribute
 * @backlight_timeout_ms: the start value of that attribute
 * @ws0010: its controller is a WS0010
 */
struct textlcd_panel_config {
	const char *label, *boot_message;
	const struct textlcd_rom *rom;
	u32 contrast, color, marquee_ms, backlight_timeout_ms;
	bool ws0010;
};

struct textlcd_panel *devm_textlcd_panel_create(struct textlcd_bus *bus,
						struct textlcd_light *light,
						const struct textlcd_panel_config *config);
void textlcd_panel_get(struct textlcd_panel *panel);
void textlcd_panel_put(struct textlcd_panel *panel);
const struct textlcd_geometry *textlcd_panel_geometry(const struct textlcd_panel *panel);
bool textlcd_panel_has(const struct textlcd_panel *panel, unsigned int features);
bool textlcd_panel_is_gone(struct textlcd_panel *panel, struct file *file, poll_table *table);
unsigned int textlcd_panel_buttons(struct textlcd_panel *panel);
void textlcd_panel_power_off(struct textlcd_panel *panel);
void textlcd_panel_shutdown(struct textlcd_panel *panel);

int textlcd_panel_flush(struct textlcd_panel *panel);
int textlcd_panel_sync(struct textlcd_panel *panel, bool require_busy_flag);

#define TEXTLCD_ALL_ROWS	(-1)

ssize_t textlcd_panel_read(struct textlcd_panel *panel, int row, char text[TEXTLCD_DUMP_SIZE]);
int textlcd_panel_show_attribute(struct textlcd_panel *panel, const struct textlcd_attribute *attr,
				 char *buf);
int textlcd_panel_store_attribute(struct textlcd_panel *panel, const struct textlcd_attribute *attr,
				  const char *buf, size_t count);

/**
 * struct textlcd_writer_ops - the operations of a file that is open for writing
 * @feed: applies @count bytes to the screen, and does not wait for the bus. The
 *	first @repeated of them are the same as this writer's last write, which
 *	failed. Only one thread at a time may call it.
 * @end_write: is called after the last @feed of a write(). It brings the panel up
 *	to date, now if @wait is set and otherwise soon. Optional.
 * @fsync: shows all that was written, and checks that the panel is there
 * @each_close: is called at each close() of a descriptor. Optional.
 * @release: is called at the last close(), and frees the writer
 *
 * Those that return an int return 0, or an errno of textlcd_panel_flush().
 */
struct textlcd_writer_ops {
	int (*feed)(struct textlcd_writer *writer, const u8 *bytes, size_t count, size_t repeated);
	int (*end_write)(struct textlcd_writer *writer, bool wait);
	int (*fsync)(struct textlcd_writer *writer);
	int (*each_close)(struct textlcd_writer *writer);
	void (*release)(struct textlcd_writer *writer);
};

/* Whoever opens a writer keeps a reference to its panel until it is released. */
struct textlcd_writer {
	const struct textlcd_writer_ops *ops;
	struct textlcd_panel *panel;
};

struct textlcd_writer *textlcd_writer_open(struct textlcd_panel *panel,
					   enum textlcd_screen_kind kind);
struct textlcd_writer *textlcd_row_writer_open(struct textlcd_panel *panel, unsigned int row,
					       bool truncate);

#endif
