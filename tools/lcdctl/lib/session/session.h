/* SPDX-License-Identifier: GPL-2.0 */
/* A program on a pseudo-terminal: the job itself, its keyboard, and the panel as its display */
#ifndef LCDCTL_SESSION_H
#define LCDCTL_SESSION_H

#include "terminal/terminal.h"

/* job.c */

/* The two ends of a pseudo-terminal. The master never blocks. */
struct pty {
	int master, slave;
};

struct job {
	struct pty pty;
	/* This is readable once job_wait() has a status to return. */
	int status_fd;
	/* The command, which leads a process group */
	pid_t pid;
};

int pty_open(struct pty *pty, const struct panel *panel, struct error *error);
void pty_close(struct pty *pty);
int job_start(struct job *job, char **argv, const sigset_t *mask, struct error *error);
int job_wait(const struct job *job, int *status, struct error *error);
void job_signal(const struct job *job, int number);

/* keyboard.c. There is one standard input, so its state is not passed around. Times are in ms. */
int keyboard_init(const struct pty *pty, long long now);
long long keyboard_prepare(long long now);
bool keyboard_wants_input(void);
bool keyboard_has_keys(void);
void keyboard_read(void);
void keyboard_send(void);
void keyboard_command_is_ready(void);
bool keyboard_made_signal(int number);
void keyboard_continued(void);
void keyboard_release(void);

/* display.c. Where there is no struct error, the errno is for panel_explain(). */

struct display {
	const struct panel *panel;
	int fd;
	/* If the panel's cursor is visible, it follows the terminal's, and goes back at the end. */
	bool follows;
	unsigned int found_column, found_row;
};

int display_init(struct display *display, const struct panel *panel, struct error *error);
int display_open(struct display *display);
int display_show(const struct display *display, const struct grid *grid);
int display_close(struct display *display);

#endif
