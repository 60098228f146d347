/* SPDX-License-Identifier: GPL-2.0 */
/* Pages are programs that print a screenful: finding them, running them, and showing their text. */
#ifndef LCDCTL_PAGES_H
#define LCDCTL_PAGES_H

#include "device/panel.h"

/* run.c */

#define PAGE_MAX_KB 64

/* What a page prints on one of its outputs */
struct capture {
	/* This is -1 once there is no more to read. */
	int fd;
	size_t size;
	char bytes[PAGE_MAX_KB * 1024 + 1];
};

/* What all runs of pages share */
struct page_runner {
	/* The list of those that are running */
	struct page_run *first;
	sigset_t mask;
	/* A page's orphans become children of lcdctl, so that it can kill them. */
	bool is_subreaper;
	/* The children that lcdctl had before the first page, which must live */
	pid_t inherited[64];
	size_t inherited_count;
	struct warnings warnings;
};

/* A page's process, and what it has printed */
struct page_run {
	const char *path;
	int max_seconds;
	struct page_runner *runner;
	struct page_run *next;
	/* This is 0 while the page does not run. */
	pid_t pid;
	long long deadline;
	/* What it did wrong, such as "took over 5 s", and its own error message, if any */
	char failure[128], cause[400];
	struct capture output, errors;
};

enum page_outcome { PAGE_RUNNING, PAGE_ENDED, PAGE_FAILED };

void page_runner_init(struct page_runner *runner, const sigset_t *mask);
void page_runner_free(struct page_runner *runner);
void page_run_init(struct page_run *run, const char *path, int max_seconds);
enum page_outcome page_run_start(struct page_run *run, struct page_runner *runner, long long now);
enum page_outcome page_run_check(struct page_run *run, long long now);
void page_run_stop(struct page_run *run);

/* text.c */

#define PAGE_ROW_SIZE (UTF8_MAX_SIZE * TEXTLCD_LONGEST_ROW)

/* Rows of characters and glyphs' codes, with no sequences and no trailing blanks */
struct page_text {
	struct page_row {
		size_t size;
		char bytes[PAGE_ROW_SIZE];
	} rows[TEXTLCD_MAX_ROWS];
};

int page_text_set(struct page_text *text, const char *bytes, size_t size);
void page_text_clear(struct page_text *text);
bool page_text_is_blank(const struct page_text *text);
size_t page_row_uncut_size(const struct page_row *row);
int page_row_cells(const struct page_row *row, const struct panel *panel);

/* page.c */

struct page {
	/* From its name; 0 for a page that runs only for its turn */
	long long interval_ms;
	/* When it is to run next, or NEVER */
	long long run_at;
	/* It has run to its end at least once, well or not. */
	bool has_ended;
	/* The panel has its text. */
	bool shows;
	/* What it printed last. A page with an interval keeps this when it fails. */
	struct page_text text;
	struct page_run run;
	char path[];
};

struct page *page_new(const char *path);
enum page_outcome page_start(struct page *page, struct page_runner *runner, long long now);
enum page_outcome page_check(struct page *page, long long now);
void page_free(struct page *page);

/* list.c */

/* The pages of one round */
struct page_list {
	struct page **pages;
	int count;
	/* Pages that were named on the command line never change. */
	bool named;
	char shipped_folder[PATH_MAX];
	struct warnings warnings;
};

int page_list_init(struct page_list *list, int count, char *const *names, struct error *error);
int page_list_renew(struct page_list *list);
void page_list_free(struct page_list *list);

/* output.c */

/* The panel that pages are shown on, which may go and come back */
struct page_output {
	const char *wanted;
	/* The pages go on the main screen, and the last one stays there. */
	bool once;
	struct panel panel;
	/* The idle screen's device, or else the rows'; none while the panel is unbound */
	int files[TEXTLCD_MAX_ROWS], count;
	bool has_own_screen;
	/* The values to put back; -1 for a setting that is as it was found */
	int marquee_ms, wrap, backlight;
	/* The attributes could be written, so a panel that returns is not ready until they can. */
	bool may_set;
	/* The last text reached the panel. */
	bool answered;
	struct warnings warnings;
};

int page_output_open(struct page_output *output, const char *wanted, bool once,
		     struct error *error);
bool page_output_reopen(struct page_output *output);
void page_output_lost(struct page_output *output);
void page_output_close(struct page_output *output);
int page_output_clear(const char *wanted, struct error *error);
void page_output_export(struct page_output *output);
void page_output_show(struct page_output *output, const struct page_text *text);
int page_output_reading_ms(const struct page_output *output, const struct page_text *text);
void page_output_darken(struct page_output *output);
bool page_output_light(struct page_output *output);
bool page_output_is_lit(const struct page_output *output);
void page_output_restart_timeout(struct page_output *output);

/* cleaner.c */

struct page_cleaner {
	pid_t pid;
	/* The cleaner acts when this pipe closes. */
	int lifeline;
};

int page_cleaner_start(struct page_cleaner *cleaner, const char *wanted);
void page_cleaner_stop(struct page_cleaner *cleaner);

#endif
