// SPDX-License-Identifier: GPL-2.0
/*
 * A command on a pseudo-terminal. The kernel does not let SIGTSTP stop a
 * session's leader, so a process in between leads it, as a shell would.
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "session/job.h"
#include "terminal/console.h"

#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

void job_open_terminal(struct job *job, const struct panel *panel)
{
	struct winsize size = { .ws_row = panel->rows, .ws_col = panel->columns };

	job->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (job->master < 0 || grantpt(job->master) || unlockpt(job->master))
		fail("cannot make a pseudo-terminal: %m; is devpts mounted on /dev/pts?");
	job->slave = open(ptsname(job->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (job->slave < 0 || ioctl(job->slave, TIOCSWINSZ, &size))
		fail("cannot open the pseudo-terminal: %m");
}

static void tell(int fd, int number)
{
	if (write(fd, &number, sizeof(number)) != sizeof(number))
		_exit(EXIT_FAILURE);
}

static bool hear(int fd, int *number)
{
	return read(fd, number, sizeof(*number)) == sizeof(*number);
}

NORETURN static void become_command(int slave, char **argv, const sigset_t *mask, int errors)
{
	/* These would describe the terminal that lcdctl was started from. */
	static const char *const stale[] = { "LINES", "COLUMNS", "TERMCAP", "COLORTERM" };

	for (size_t i = 0; i < ARRAY_SIZE(stale); i++)
		unsetenv(stale[i]);
	if (!setenv("TERM", CONSOLE_TERM, 1) && !setpgid(0, 0) && !tcsetpgrp(slave, getpid()) &&
	    dup2(slave, STDIN_FILENO) >= 0 && dup2(slave, STDOUT_FILENO) >= 0 &&
	    dup2(slave, STDERR_FILENO) >= 0 && !sigprocmask(SIG_SETMASK, mask, NULL))
		execvp(*argv, argv);
	tell(errors, errno);
	_exit(EXIT_CANNOT_RUN);
}

/* Tells @news the command's ID or a negative errno, and then each status that it has. */
NORETURN static void lead_session(int slave, char **argv, const sigset_t *mask, int news)
{
	int errors[2], error, status;
	pid_t pid = -1;
	sigset_t all;

	/* However lcdctl ends, the leader does too, and that hangs the command up. */
	sigfillset(&all);
	sigprocmask(SIG_SETMASK, &all, NULL);
	signal(SIGCHLD, SIG_DFL);
	if (!prctl(PR_SET_PDEATHSIG, SIGKILL) && setsid() >= 0 && !ioctl(slave, TIOCSCTTY, 0) &&
	    !pipe2(errors, O_CLOEXEC))
		pid = fork();
	if (pid < 0) {
		tell(news, -errno);
		_exit(EXIT_FAILURE);
	}
	if (!pid)
		become_command(slave, argv, mask, errors[1]);

	close(errors[1]);
	tell(news, hear(errors[0], &error) ? -error : pid);
	while (waitpid(pid, &status, WUNTRACED) == pid)
		tell(news, status);
	_exit(EXIT_SUCCESS);
}

/* The command gets the signal mask @mask. If it cannot start, this exits as a shell does. */
void job_start(struct job *job, char **argv, const sigset_t *mask)
{
	int news[2], error;
	pid_t leader;

	leader = pipe2(news, O_CLOEXEC) ? -1 : fork();
	if (leader < 0)
		fail("cannot start %s: %m", *argv);
	if (!leader) {
		close(job->master);
		close(news[0]);
		lead_session(job->slave, argv, mask, news[1]);
	}
	close(news[1]);
	job->news = news[0];

	job->pid = job_status(job);
	if (job->pid > 0)
		return;
	error = -job->pid;
	if (error != ENOENT)
		errx(EXIT_CANNOT_RUN, "cannot run %s: %s", *argv, strerror(error));
	if (strchr(*argv, '/') && !access(*argv, F_OK))
		errx(EXIT_NOT_FOUND, "cannot run %s: its interpreter is missing", *argv);
	errx(EXIT_NOT_FOUND, "%s: command not found%s", *argv,
	     strchr(*argv, ' ') ? "; for a whole command line, use: lcdctl run sh -c '...'" : "");
}

/* As from waitpid(), for each time that the command stops, and for its end */
int job_status(const struct job *job)
{
	int status;

	if (!hear(job->news, &status))
		fail("the process that watched the command was killed");
	return status;
}

void job_signal(const struct job *job, int number)
{
	pid_t foreground = tcgetpgrp(job->master);

	/* Those that keys make go where keys would send them, in case the command is a shell. */
	if ((number == SIGINT || number == SIGQUIT || number == SIGTSTP) && foreground > 0)
		kill(-foreground, number);
	else if (number == SIGUSR1 || number == SIGUSR2 || kill(-job->pid, number))
		kill(job->pid, number);
}
