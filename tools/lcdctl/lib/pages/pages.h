/* SPDX-License-Identifier: GPL-2.0 */
/* Pages are programs that print a screenful: finding them, running one, and showing its text. */
#ifndef LCDCTL_PAGES_H
#define LCDCTL_PAGES_H

#include "device/panel.h"

/* list.c */

/* The pages of one round */
struct page_list {
	char **paths;
	int count;
	/* Pages that were named on the command line never change. */
	bool named;
	char shipped_folder[PATH_MAX];
	struct warnings warnings;
};

int page_list_init(struct page_list *list, int count, char *const *names, struct error *error);
int page_list_renew(struct page_list *list);
void page_list_free(struct page_list *list);

/* run.c */

#define PAGE_MOST_KB 64

/* What a page prints on one of its outputs */
struct capture {
	/* This is -1 once there is no more to read. */
	int fd;
	size_t size;
	char bytes[PAGE_MOST_KB * 1024 + 1];
};

/* Runs one page at a time */
struct page_run {
	const char *path;
	/* This is 0 while no page runs. */
	pid_t pid;
	long long deadline;
	struct capture output, errors;
	sigset_t mask;
	/* A page's orphans become children of lcdctl, so that it can kill them. */
	bool adopts;
	/* The children that lcdctl was started with, which must live */
	pid_t inherited[64];
	size_t inherited_count;
	struct warnings warnings;
};

enum page_outcome { PAGE_RUNNING, PAGE_PRINTED, PAGE_SILENT, PAGE_FAILED };

void page_run_init(struct page_run *run, const sigset_t *mask);
enum page_outcome page_run_start(struct page_run *run, const char *path, long long now);
enum page_outcome page_run_check(struct page_run *run, long long now);
void page_run_stop(struct page_run *run);
void page_run_free(struct page_run *run);

/* output.c */

/* The panel that pages are shown on, which may go and come back */
struct page_output {
	const char *wanted;
	struct panel panel;
	/* The rows' devices. There are none while the panel is unbound. */
	int rows[TEXTLCD_MAX_ROWS], count;
	/* The values to put back; -1 for a setting that is as it was found */
	int marquee_ms, wrap, backlight;
	/* The attributes could be written, so a panel that returns is not ready until they can. */
	bool may_set;
	/* The last text reached the panel. */
	bool answered;
	struct warnings warnings;
};

int page_output_open(struct page_output *output, const char *wanted, struct error *error);
bool page_output_reopen(struct page_output *output);
void page_output_lost(struct page_output *output);
void page_output_close(struct page_output *output);
void page_output_export(const struct page_output *output);
void page_output_show(struct page_output *output, const char *text, size_t size);
void page_output_darken(struct page_output *output);
bool page_output_light(struct page_output *output);

#endif
