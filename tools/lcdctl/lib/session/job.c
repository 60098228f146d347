// SPDX-License-Identifier: GPL-2.0
/*
 * A command on a pseudo-terminal. The kernel does not let SIGTSTP stop a
 * session's leader, so a process in between leads it, as a shell would.
 */

#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "session/session.h"

/* Opens a pseudo-terminal of the panel's size, for pty_close(). */
int pty_open(struct pty *pty, const struct panel *panel, struct error *error)
{
	struct winsize size = { .ws_row = panel->rows, .ws_col = panel->columns };
	int err;

	pty->slave = -1;
	pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
	if (pty->master < 0)
		return error_set(error, errno,
				 "cannot make a pseudo-terminal: %m; is devpts mounted on /dev/pts?");
	if (!grantpt(pty->master) && !unlockpt(pty->master))
		pty->slave = open(ptsname(pty->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (pty->slave >= 0 && !ioctl(pty->slave, TIOCSWINSZ, &size))
		return 0;

	err = error_set(error, errno, "cannot open the pseudo-terminal: %m");
	pty_close(pty);
	return err;
}

void pty_close(struct pty *pty)
{
	if (pty->slave >= 0)
		close(pty->slave);
	close(pty->master);
}

static void send_number(int fd, int number)
{
	if (write(fd, &number, sizeof(number)) != sizeof(number))
		_exit(EXIT_FAILURE);
}

static bool receive_number(int fd, int *number)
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
	send_number(errors, errno);
	_exit(EXIT_FAILURE);
}

/* Sends @report the command's ID or a negative errno, and then each status that it has. */
NORETURN static void lead_session(int slave, char **argv, const sigset_t *mask, int report)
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
		send_number(report, -errno);
		_exit(EXIT_FAILURE);
	}
	if (!pid)
		become_command(slave, argv, mask, errors[1]);

	close(errors[1]);
	send_number(report, receive_number(errors[0], &error) ? -error : pid);
	while (waitpid(pid, &status, WUNTRACED) == pid)
		send_number(report, status);
	_exit(EXIT_SUCCESS);
}

static int explain_start(const char *name, int code, struct error *error)
{
	if (code != ENOENT)
		return error_set(error, code, "cannot run %s: %s", name, strerror(code));
	if (strchr(name, '/') && !access(name, F_OK))
		return error_set(error, code, "cannot run %s: its interpreter is missing", name);

	error_set(error, code, "%s: command not found", name);
	if (strchr(name, ' '))
		error_append(error, "; for a whole command line, use: lcdctl run sh -c '...'");
	return -code;
}

/*
 * Runs a command on @job->pty, with the signal mask @mask. It is hung up when
 * lcdctl ends. Returns -ENOENT if there is no such command.
 */
int job_start(struct job *job, char **argv, const sigset_t *mask, struct error *error)
{
	int ends[2], result;
	pid_t leader;

	if (pipe2(ends, O_CLOEXEC))
		return explain_start(*argv, errno, error);
	leader = fork();
	if (!leader) {
		close(job->pty.master);
		close(ends[0]);
		lead_session(job->pty.slave, argv, mask, ends[1]);
	}
	result = leader < 0 ? -errno : -ECHILD;
	close(ends[1]);

	if (!receive_number(ends[0], &result) || result < 0) {
		close(ends[0]);
		return explain_start(*argv, -result, error);
	}
	job->status_fd = ends[0];
	job->pid = result;
	return 0;
}

/* Waits until the command stops or ends, and fills in @status as waitpid() would. */
int job_wait(const struct job *job, int *status, struct error *error)
{
	if (!receive_number(job->status_fd, status))
		return error_set(error, ECHILD, "the process that watched the command was killed");
	return 0;
}

void job_signal(const struct job *job, int number)
{
	pid_t foreground = tcgetpgrp(job->pty.master);

	/* The command may be a shell, so a key's signal goes to its foreground job. */
	if ((number == SIGINT || number == SIGQUIT || number == SIGTSTP) && foreground > 0)
		kill(-foreground, number);
	else if (number == SIGUSR1 || number == SIGUSR2 || kill(-job->pid, number))
		kill(job->pid, number);
}
