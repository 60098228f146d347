// SPDX-License-Identifier: GPL-2.0
/* lcdctl run: the panel as a program's terminal */

#include <err.h>
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "session/display.h"
#include "session/keyboard.h"
#include "terminal/parser.h"

/* Output is gathered for this long, so that a redraw shows whole. The crystals are slower. */
#define FRAME_MS	20
#define NEVER		LLONG_MAX
/* More than a pseudo-terminal holds. Anything beyond is from a process that was left behind. */
#define MOST_UNREAD	(128 * 1024)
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

static int catch_signals(sigset_t *before)
{
	static const int numbers[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGALRM, SIGTSTP, SIGCONT
	};
	sigset_t caught;
	int fd;

	sigemptyset(&caught);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaddset(&caught, numbers[i]);
	sigprocmask(SIG_BLOCK, &caught, before);
	fd = signalfd(-1, &caught, SFD_CLOEXEC);
	if (fd < 0)
		fail("cannot catch signals: %m");
	return fd;
}

static void pass_signal_on(struct session *session)
{
	struct signalfd_siginfo info;

	if (read(session->signals, &info, sizeof(info)) != sizeof(info))
		return;
	if (info.ssi_signo == SIGCONT)
		keyboard_doubt();
	sigaddset(&session->received, info.ssi_signo);
	job_signal(&session->job, info.ssi_signo);
}

/* Lets the signal have its usual effect on lcdctl, or on all of its job. */
static void suffer(int number, bool whole_job)
{
	sigset_t one, before;

	sigemptyset(&one);
	sigaddset(&one, number);
	kill(whole_job ? 0 : getpid(), number);
	sigprocmask(SIG_UNBLOCK, &one, &before);
	sigprocmask(SIG_SETMASK, &before, NULL);
}

/* Exiting hangs the command up, as the loss of any terminal would. */
NORETURN static void lose_panel(const struct session *session)
{
	if (errno == ENODEV)
		fail("%s has gone; the command was hung up", session->display.panel->device);
	panel_fail(session->display.panel, "write to");
}

static void show(struct session *session)
{
	session->show_at = NEVER;
	if (!display_show(&session->display, &session->console.grid))
		lose_panel(session);
}

static size_t take_output(struct session *session)
{
	char bytes[4096];
	ssize_t size = read(session->job.master, bytes, sizeof(bytes));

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
	} while (size && total < MOST_UNREAD);
}

/* Returns when the command has stopped or ended, with its status. */
static int relay(struct session *session)
{
	enum { TERMINAL, INPUT, SIGNALS, PANEL, NEWS };

	for (;;) {
		long long now = now_ms(), due = keyboard_prepare(now);
		struct pollfd files[] = {
			[TERMINAL] = { session->job.master,
				       POLLIN | (keyboard_has_keys() ? POLLOUT : 0), 0 },
			[INPUT] = { keyboard_wants_input() ? STDIN_FILENO : -1, POLLIN, 0 },
			[SIGNALS] = { session->signals, POLLIN, 0 },
			[PANEL] = { session->display.fd, 0, 0 },
			[NEWS] = { session->job.news, POLLIN, 0 },
		};

		if (now >= session->show_at)
			show(session);
		due = MIN(due, session->show_at);
		if (poll(files, ARRAY_SIZE(files), due == NEVER ? -1 : due - now) < 0 &&
		    errno != EINTR)
			fail("cannot wait for the command: %m");

		if (files[NEWS].revents)
			return job_status(&session->job);
		/* The write fails, and says why. */
		if (files[PANEL].revents)
			show(session);
		if (files[TERMINAL].revents & POLLIN)
			take_output(session);
		if (files[TERMINAL].revents & POLLOUT)
			keyboard_send();
		if (files[SIGNALS].revents)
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
	suffer(typed ? SIGTSTP : number, typed);
	job_signal(&session->job, SIGCONT);
}

/* A script's loop, and systemd, tell death by a signal that they sent from an exit. */
static int end_by_signal(const struct session *session, int number)
{
	bool typed = keyboard_made_signal(number);

	if (typed || sigismember(&session->received, number)) {
		setrlimit(RLIMIT_CORE, &(struct rlimit){});
		suffer(number, typed);
	}
	return EXIT_SIGNAL + number;
}

int command_run(const struct options *options)
{
	struct session session = {};
	struct panel panel;
	sigset_t mask;
	int status;

	fill_standard_files();
	panel = panel_find(options->device);
	display_init(&session.display, &panel);
	job_open_terminal(&session.job, &panel);
	console_init(&session.console, panel.columns, panel.rows, session.job.master);
	keyboard_init(&session.job, now_ms());
	sigemptyset(&session.received);
	session.signals = catch_signals(&mask);

	job_start(&session.job, options->argv, &mask);
	if (!display_open(&session.display))
		lose_panel(&session);
	/* A command that is quick to draw replaces the old text with no blank between. */
	session.show_at = now_ms() + FRAME_MS;

	for (status = relay(&session); WIFSTOPPED(status); status = relay(&session))
		stop_with_command(&session, WSTOPSIG(status));

	take_all_output(&session);
	parser_end_text(&session.parser, &session.console);
	keyboard_release();
	if (!display_show(&session.display, &session.console.grid) ||
	    !display_close(&session.display)) {
		if (!status)
			panel_fail(&panel, "write to");
		warn("cannot write to %s", panel.device);
	}
	if (WIFSIGNALED(status))
		return end_by_signal(&session, WTERMSIG(status));
	return WEXITSTATUS(status);
}
