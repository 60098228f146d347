/* SPDX-License-Identifier: GPL-2.0 */
/* The commands, and what they share. Unlike the library under lib/, they exit when they fail. */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "text/text.h"

#define EXIT_USAGE 2
/* This is in the environment of a page. */
#define IN_PAGE_VARIABLE "TEXTLCD_IN_PAGE"

/* The command line. A number that was not given is -1. */
struct options {
	const char *device, *file, *encoding, *label, *name;
	const char *charset;
	enum alignment alignment;
	int row, delay_ms, count, max_hz;
	bool json, escapes, list, wrap, follow, save, missing;
	/* The picture goes to standard output, and not to a panel. */
	bool to_stdout;
	/* For pages and alert */
	const char *keys;
	int seconds, dark_after;
	bool once, clear;
	int argc;
	char **argv;
};

/* common.c. A function whose name begins with need_ exits unless it succeeds. */
NORETURN void fail_with(const struct error *error);
PRINTF(1, 2) NORETURN void fail(const char *template, ...);
PRINTF(1, 2) NORETURN void fail_usage(const char *template, ...);
NORETURN void fail_for_panel(const struct panel *panel, int err, const char *action);
int parse_number(const char *what, const char *text, int lowest, int highest);
void fill_standard_files(void);
struct panel need_panel(const struct options *options);
struct panel need_canvas(const struct options *options);
int need_row(const struct options *options, const struct panel *panel, int otherwise);
struct source need_source(const struct options *options);
struct cells need_cells(const struct options *options, struct panel *panel, struct line line);
void begin_drawing(struct drawing *drawing, const struct options *options);
void show_drawing(struct drawing *drawing, const struct panel *panel);
bool show_drawing_or_warn(struct drawing *drawing, const struct panel *panel);

/* attach.c */
const struct model *need_model(const char *name);

/* Each returns the exit status. */
int command_status(const struct options *options);
int command_get(const struct options *options);
int command_set(const struct options *options);
int command_screenshot(const struct options *options);
int command_clear(const struct options *options);
int command_print(const struct options *options);
int command_alert(const struct options *options);
int command_glyph(const struct options *options);
int command_bar(const struct options *options);
int command_marquee(const struct options *options);
int command_big(const struct options *options);
int command_pages(const struct options *options);
int command_keys(const struct options *options);
int command_run(const struct options *options);
int command_serial(const struct options *options);
int command_test(const struct options *options);
int command_doctor(const struct options *options);
int command_attach(const struct options *options);
int command_detach(const struct options *options);
int command_apply(const struct options *options);
int command_reset(const struct options *options);
int command_scan(const struct options *options);

#endif
