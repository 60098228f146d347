// SPDX-License-Identifier: GPL-2.0
/* Runs a page, within limits, and leaves none of its processes behind */

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "pages/program.h"
#include "pages/report.h"
#include "text/plain.h"

#define MOST_SECONDS	5
/* A process that is stuck in the kernel is not waited for longer than this. */
#define DYING_MS	100

/* Pages get the signal mask @mask. */
void program_init(struct program *program, const sigset_t *mask)
{
	program->mask = *mask;
	program->output.fd = -1;
	program->errors.fd = -1;
	/* A shell may have left children to lcdctl, as for 2> >(logger). Those must live. */
	program->adopts = waitpid(-1, NULL, WNOHANG) < 0 && !prctl(PR_SET_CHILD_SUBREAPER, 1);
}

/* Returns the end to write to, or -1. */
static int capture_open(struct capture *capture)
{
	int ends[2];

	capture->size = 0;
	if (pipe2(ends, O_CLOEXEC))
		return -1;
	capture->fd = ends[0];
	fcntl(capture->fd, F_SETFL, O_NONBLOCK);
	return ends[1];
}

static void capture_close(struct capture *capture)
{
	if (capture->fd >= 0)
		close(capture->fd);
	capture->fd = -1;
}

/* Returns false if there is too much. */
static bool capture_read(struct capture *capture)
{
	while (capture->fd >= 0 && capture->size < sizeof(capture->bytes)) {
		ssize_t got = read(capture->fd, capture->bytes + capture->size,
				   sizeof(capture->bytes) - capture->size);

		if (got < 0)
			break;
		if (!got)
			capture_close(capture);
		capture->size += got;
	}
	return capture->size < sizeof(capture->bytes);
}

/* Returns 0 or an errno. */
static int spawn(struct program *program, int output, int errors)
{
	char shell[] = "/bin/sh", *argv[] = { shell, (char *)program->path, NULL };
	posix_spawn_file_actions_t files;
	posix_spawnattr_t settings;
	int error;

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawnattr_init(&settings);
	posix_spawnattr_setsigmask(&settings, &program->mask);
	posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);

	error = posix_spawn(&program->pid, argv[1], &files, &settings, argv + 1, environ);
	/* A script with no #! line */
	if (error == ENOEXEC)
		error = posix_spawn(&program->pid, argv[0], &files, &settings, argv, environ);
	posix_spawnattr_destroy(&settings);
	posix_spawn_file_actions_destroy(&files);
	return error;
}

/* One that has left the page's process group, as timeout(1) does, comes to lcdctl as an orphan. */
static void kill_orphans(void)
{
	FILE *children = fopen("/proc/thread-self/children", "re");
	int pid;

	if (!children)
		return;
	while (fscanf(children, "%d", &pid) == 1)
		kill(pid, SIGKILL);
	fclose(children);
}

void program_end(struct program *program)
{
	long long give_up_at = now_ms() + DYING_MS;
	pid_t whom = program->adopts ? -1 : program->pid, reaped;

	if (program->pid) {
		kill(-program->pid, SIGKILL);
		while ((reaped = waitpid(whom, NULL, WNOHANG)) >= 0 && now_ms() < give_up_at) {
			if (reaped)
				continue;
			if (program->adopts)
				kill_orphans();
			usleep(1000);
		}
	}
	program->pid = 0;
	capture_close(&program->output);
	capture_close(&program->errors);
}

/* The last line of its errors, which is where interpreters put the cause */
static const char *last_words(struct capture *errors)
{
	char *end = errors->bytes + errors->size - (errors->size == sizeof(errors->bytes)), *at;

	while (end > errors->bytes && (unsigned char)end[-1] <= ' ')
		end--;
	*end = '\0';
	for (at = end; at > errors->bytes && at[-1] != '\n'; at--)
		if ((unsigned char)at[-1] < ' ')
			at[-1] = ' ';
	return at;
}

/* It frees @reason. */
static enum outcome give_up(struct program *program, char *reason)
{
	const char *words = last_words(&program->errors);

	program_end(program);
	report_once(program->path, "skipped, as it %s%s%s", reason, *words ? ": " : "", words);
	free(reason);
	return PAGE_FAILED;
}

enum outcome program_start(struct program *program, const char *path, long long now)
{
	int output = capture_open(&program->output), errors = capture_open(&program->errors), error;

	program->path = path;
	program->deadline = now + MOST_SECONDS * 1000;
	error = output < 0 || errors < 0 ? errno : spawn(program, output, errors);
	close(output);
	close(errors);
	if (!error)
		return PAGE_RUNNING;

	program->pid = 0;
	if (error == ENOENT && !access(path, F_OK))
		return give_up(program, format("has a wrong #! line, or CR LF line ends"));
	return give_up(program, format("cannot run: %s", strerror(error)));
}

/* Blanks and sequences are not text. Codes 0 to 7 are glyphs. */
static bool has_text(const struct capture *output)
{
	wchar_t *wide = allocate(output->size + 1, sizeof(*wide));
	struct line line;
	bool found = false;

	for (size_t i = 0; i < output->size; i++)
		wide[i] = (unsigned char)output->bytes[i];
	line = plain_line(wide, output->size, &(struct options){});
	for (size_t i = 0; i < line.length; i++)
		found |= line.characters[i] > ' ' || line.characters[i] < '\b';
	free(wide);
	return found;
}

/* For when it may have printed, ended or run out of time. It never waits for the page. */
enum outcome program_check(struct program *program, long long now)
{
	siginfo_t end = {};

	/* The zombie stays, so that its process group's number is not used again. */
	waitid(P_PID, program->pid, &end, WEXITED | WNOHANG | WNOWAIT);
	if (!capture_read(&program->errors) || !capture_read(&program->output))
		return give_up(program, format("printed over %d kB", PROGRAM_MOST_KB));
	if (!end.si_pid && now < program->deadline)
		return PAGE_RUNNING;
	if (!end.si_pid)
		return give_up(program, format("took over %d s", MOST_SECONDS));
	if (end.si_code != CLD_EXITED)
		return give_up(program, format("was killed by signal %d", end.si_status));
	if (end.si_status)
		return give_up(program, format("ended with status %d", end.si_status));

	program_end(program);
	return has_text(&program->output) ? PAGE_PRINTED : PAGE_SILENT;
}
