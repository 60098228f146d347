/* SPDX-License-Identifier: GPL-2.0 */
/*
 * panels.conf: reading it, applying it and changing it. A section is known by
 * the index of the line that has its name, and lasts until the next such line.
 */
#ifndef LCDCTL_CONF_H
#define LCDCTL_CONF_H

#include "attach/attach.h"

#define CONF_DIRECTORY	"/etc/textlcd"
#define CONF_FILE	CONF_DIRECTORY "/panels.conf"
#define CONF_MAX_SIZE	(64 * 1024)
/* libinih silently cuts a section's name at one byte more. */
#define CONF_MAX_NAME	48

/**
 * struct conf_line - one line of the file
 * @kind: what it is; after the last line comes one that is CONF_END
 * @start: where it starts in the text
 * @content_end: where its content ends, before any blanks and comment
 * @end: where it ends, before its line end
 * @next: where the next line starts
 * @name: a section's name, or a key in small letters
 * @value: a key's value, without quotes
 * @mistake: why the line cannot be used, or NULL
 * @may_be_cut: the value is text, and what was taken for a comment might belong to it
 * @may_be_header: it makes no sense, and might have been meant to begin another section
 */
struct conf_line {
	enum { CONF_END, CONF_OTHER, CONF_SECTION, CONF_KEY } kind;
	size_t start, content_end, end, next;
	char *name, *value;
	const char *mistake;
	bool may_be_cut, may_be_header;
};

/**
 * struct conf - the file, which conf_free() releases
 * @path: its path, for messages
 * @text: all of it, in UTF-8
 * @lines: its lines
 * @mistakes: how many have been reported
 * @report: takes each of them in place of standard error, unless it is NULL
 */
struct conf {
	const char *path;
	char *text;
	struct conf_line *lines;
	unsigned int mistakes;
	void (*report)(const char *mistake);
};

/* The lines of a section run from this one for as long as is_in_section() holds. */
static inline struct conf_line *section_body(const struct conf *conf, int section)
{
	return &conf->lines[section + 1];
}

static inline bool is_in_section(const struct conf_line *line)
{
	return line->kind == CONF_KEY || line->kind == CONF_OTHER;
}

/* The keys that follow a damaged header are no section's, so they are neither used nor erased. */
static inline bool is_surely_in_section(const struct conf_line *line)
{
	return is_in_section(line) && !line->may_be_header;
}

/* read.c */
int conf_read(struct conf *conf, const char *path, struct error *error);
int conf_parse(struct conf *conf, char *text, struct error *error);
void conf_free(struct conf *conf);
bool conf_next_section(const struct conf *conf, int *section);
struct conf_line *conf_find_key(const struct conf *conf, int section, const char *key);

static inline void cleanup_conf(struct conf *conf)
{
	conf_free(conf);
}

/* section.c */
PRINTF(3, 4) void conf_report(struct conf *conf, const struct conf_line *line,
			      const char *template, ...);
bool section_has_module(const struct conf *conf, int section);
bool section_check(struct conf *conf, int section, struct request *request);
bool section_has_place(struct conf *conf, int section, const struct description *place);
bool section_find_panel(struct conf *conf, int section, struct panel *panel);
bool section_is_for(struct conf *conf, int section, const struct panel *panel);

/* apply.c. These report each mistake, count it in the conf, and carry on. */
void conf_check(struct conf *conf);
void conf_apply(struct conf *conf, bool only_missing);
void conf_apply_to(struct conf *conf, const struct panel *panel);

/* edit.c */
int conf_open_to_edit(struct conf *conf, struct error *error);
int conf_add_section(struct conf *conf, const char *name, struct error *error);
int conf_put(struct conf *conf, int section, const char *key, const char *value,
	     struct error *error);
int conf_comment_out(struct conf *conf, int line, struct error *error);
int conf_remove_section(struct conf *conf, int section, struct error *error);
int conf_write(const struct conf *conf, struct error *error);

/* save.c. These change the text, for conf_write() to store. */
int conf_section_for_attach(struct conf *conf, const struct description *description,
			    struct error *error);
int conf_save_attach(struct conf *conf, int section, const struct description *description,
		     struct error *error);
int conf_save_setting(struct conf *conf, const struct panel *panel, const char *name,
		      const char *value, struct error *error);

#endif
