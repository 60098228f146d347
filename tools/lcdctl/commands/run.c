// SPDX-License-Identifier: GPL-2.0
/* lcdctl run: the panel as a program's terminal */

#include <err.h>
#include <poll.h>
#include <string.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "commands.h"
#include "session/session.h"

/* Output is gathered for this long, so that a redraw shows whole. An LCD is slower anyway. */
#define FRAME_MS	20
/* More than a pseudo-terminal holds. Anything beyond is from a process that was left behind. */
#define MAX_UNREAD	(128 * 1024)
/* A shell has these exit statuses too. */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127
#define EXIT_SIGNAL	128

struct session {
	struct job job;
	struct display display;
	struct parser parser;
	struct console console;
	long long show_at;
	int signals;
	sigset_t received;
};

static void pass_signal_on(struct session *session)
{
	int number = next_signal(session->signals);

	if (!number)
		return;
	if (number == SIGCONT)
		keyboard_continued();
	sigaddset(&session->received, number);
	job_signal(&session->job, number);
}

/* Lets the signal have its usual effect on lcdctl, or on all of its job. */
static void raise_unblocked(int number, bool whole_job)
{
	sigset_t one, before;

	sigemptyset(&one);
	sigaddset(&one, number);
	kill(whole_job ? 0 : getpid(), number);
	sigprocmask(SIG_UNBLOCK, &one, &before);
	sigprocmask(SIG_SETMASK, &before, NULL);
}

/* Exiting hangs the command up, as the loss of any terminal would. */
NORETURN static void lose_panel(const struct session *session, int err)
{
	if (err == -ENODEV)
		fail("%s has gone; the command was hung up", session->display.panel->device);
	fail_for_panel(session->display.panel, err, "write to");
}

static void show(struct session *session)
{
	int err = display_show(&session->display, &session->console.grid);

	session->show_at = NEVER;
	if (err)
		lose_panel(session, err);
}

static size_t take_output(struct session *session)
{
	char bytes[4096];
	ssize_t size = read(session->job.pty.master, bytes, sizeof(bytes));

	if (size <= 0)
		return 0;
	parser_feed(&session->parser, &session->console, bytes, size);
	keyboard_command_is_ready();
	if (session->show_at == NEVER)
		session->show_at = now_ms() + FRAME_MS;
	return size;
}

static void take_all_output(struct session *session)
{
	size_t total = 0, size;

	do {
		size = take_output(session);
		total += size;
	} while (size && total < MAX_UNREAD);
}

/* Returns when the command has stopped or ended, with its status. */
static int relay(struct session *session)
{
	enum { TERMINAL, INPUT, SIGNAL, PANEL, STATUS };
	struct error error;
	int status;

	for (;;) {
		long long now = now_ms(), due = keyboard_prepare(now);
		struct pollfd files[] = {
			[TERMINAL] = { session->job.pty.master,
				       POLLIN | (keyboard_has_keys() ? POLLOUT : 0), 0 },
			[INPUT] = { keyboard_wants_input() ? STDIN_FILENO : -1, POLLIN, 0 },
			[SIGNAL] = { session->signals, POLLIN, 0 },
			[PANEL] = { session->display.fd, 0, 0 },
			[STATUS] = { session->job.status_fd, POLLIN, 0 },
		};

		if (now >= session->show_at)
			show(session);
		due = MIN(due, session->show_at);
		if (poll(files, ARRAY_SIZE(files), due == NEVER ? -1 : due - now) < 0 &&
		    errno != EINTR)
			fail("cannot wait for the command: %m");

		if (files[STATUS].revents) {
			if (job_wait(&session->job, &status, &error))
				fail_with(&error);
			return status;
		}
		/* The panel has gone, so this write fails and reports it. */
		if (files[PANEL].revents)
			show(session);
		if (files[TERMINAL].revents & POLLIN)
			take_output(session);
		if (files[TERMINAL].revents & POLLOUT)
			keyboard_send();
		if (files[SIGNAL].revents)
			pass_signal_on(session);
		else if (files[INPUT].revents)
			keyboard_read();
	}
}

/* The shell must see lcdctl stop, to take the terminal back. */
static void stop_with_command(struct session *session, int number)
{
	bool typed = keyboard_made_signal(SIGTSTP);

	take_all_output(session);
	show(session);
	keyboard_release();
	raise_unblocked(typed ? SIGTSTP : number, typed);
	job_signal(&session->job, SIGCONT);
}

/* A script's loop and systemd expect a signal that they sent to kill lcdctl too. */
static int end_by_signal(const struct session *session, int number)
{
	bool typed = keyboard_made_signal(number);

	if (typed || sigismember(&session->received, number)) {
		setrlimit(RLIMIT_CORE, &(struct rlimit){});
		raise_unblocked(number, typed);
	}
	return EXIT_SIGNAL + number;
}

static void set_up(struct session *session, const struct panel *panel, sigset_t *mask)
{
	struct error error;
	int err;

	if (display_init(&session->display, panel, &error) ||
	    pty_open(&session->job.pty, panel, &error))
		fail_with(&error);
	console_init(&session->console, panel->columns, panel->rows, session->job.pty.master);
	err = keyboard_init(&session->job.pty, now_ms());
	if (err)
		fail("cannot set up the pseudo-terminal: %s", strerror(-err));
	atexit(keyboard_release);

	sigemptyset(&session->received);
	session->signals = catch_signals(SIGNALS(SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2,
						 SIGALRM, SIGTSTP, SIGCONT), NULL, mask);
	if (session->signals < 0)
		fail("cannot catch signals: %s", strerror(-session->signals));
}

int command_run(const struct options *options)
{
	struct session session = {};
	struct error error;
	struct panel panel;
	int status, err;
	sigset_t mask;

	fill_standard_files();
	panel = need_panel(options);
	set_up(&session, &panel, &mask);

	err = job_start(&session.job, options->argv, &mask, &error);
	if (err)
		errx(err == -ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN, "%s", error.message);
	err = display_open(&session.display);
	if (err)
		lose_panel(&session, err);
	/* A command that is quick to draw replaces the old text with no blank between. */
	session.show_at = now_ms() + FRAME_MS;

	for (status = relay(&session); WIFSTOPPED(status); status = relay(&session))
		stop_with_command(&session, WSTOPSIG(status));

	take_all_output(&session);
	parser_end_text(&session.parser, &session.console);
	keyboard_release();
	err = display_show(&session.display, &session.console.grid);
	if (!err)
		err = display_close(&session.display);
	/* The command's own failure says more than the panel's. */
	if (err && !status)
		fail_for_panel(&panel, err, "write to");
	if (err)
		warnx("cannot write to %s: %s", panel.device, strerror(-err));
	if (WIFSIGNALED(status))
		return end_by_signal(&session, WTERMSIG(status));
	return WEXITSTATUS(status);
}
