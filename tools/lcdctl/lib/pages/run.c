// SPDX-License-Identifier: GPL-2.0
/* Runs a page, within limits, and leaves none of its processes behind */

#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "pages/pages.h"

/* A process that is stuck in the kernel is not waited for longer than this. */
#define DYING_MS	100
#define CHILDREN	"/proc/thread-self/children"

/* Pages will get the signal mask @mask. */
void page_runner_init(struct page_runner *runner, const sigset_t *mask)
{
	FILE *children = fopen(CHILDREN, "re");

	*runner = (struct page_runner){ .mask = *mask };
	if (!children)
		return;
	/* A shell may have left children to lcdctl, as it does for 2> >(logger). */
	while (runner->inherited_count < ARRAY_SIZE(runner->inherited) &&
	       fscanf(children, "%d", &runner->inherited[runner->inherited_count]) == 1)
		runner->inherited_count++;
	runner->is_subreaper = feof(children) && !prctl(PR_SET_CHILD_SUBREAPER, 1);
	fclose(children);
}

void page_runner_free(struct page_runner *runner)
{
	warnings_free(&runner->warnings);
}

/* @run must be zeroes, and @path must last as long. The buffers cost no memory until they fill. */
void page_run_init(struct page_run *run, const char *path, int max_seconds)
{
	run->path = path;
	run->max_seconds = max_seconds;
	run->output.fd = -1;
	run->errors.fd = -1;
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

static int spawn(struct page_run *run, int output, int errors)
{
	char shell[] = "/bin/sh", *argv[] = { shell, (char *)run->path, NULL };
	posix_spawn_file_actions_t files;
	posix_spawnattr_t settings;
	int error;

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);
	posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawnattr_init(&settings);
	posix_spawnattr_setsigmask(&settings, &run->runner->mask);
	posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);

	error = posix_spawn(&run->pid, argv[1], &files, &settings, argv + 1, environ);
	/* A script with no #! line is for the shell. */
	if (error == ENOEXEC)
		error = posix_spawn(&run->pid, argv[0], &files, &settings, argv, environ);
	posix_spawnattr_destroy(&settings);
	posix_spawn_file_actions_destroy(&files);
	return -error;
}

/* An inherited child is never reaped, so that no page can get its ID. Each page has a session. */
static bool must_live(const struct page_runner *runner, pid_t pid)
{
	for (size_t i = 0; i < runner->inherited_count; i++)
		if (runner->inherited[i] == pid)
			return true;
	for (const struct page_run *run = runner->first; run; run = run->next)
		if (getsid(pid) == run->pid)
			return true;
	return false;
}

/*
 * A process that has left the page's process group, as timeout(1) does, comes
 * to lcdctl as an orphan. Returns whether there was any.
 */
static bool kill_orphans(const struct page_runner *runner)
{
	FILE *children = runner->is_subreaper ? fopen(CHILDREN, "re") : NULL;
	bool any = false;
	int pid;

	if (!children)
		return false;
	while (fscanf(children, "%d", &pid) == 1) {
		if (must_live(runner, pid))
			continue;
		kill(pid, SIGKILL);
		waitpid(pid, NULL, WNOHANG);
		any = true;
	}
	fclose(children);
	return any;
}

/* Kills the page, if it runs, and all that it has started. */
void page_run_stop(struct page_run *run)
{
	long long give_up_at = now_ms() + DYING_MS;

	if (run->pid) {
		struct page_run **link = &run->runner->first;

		while (*link != run)
			link = &(*link)->next;
		*link = run->next;

		kill(-run->pid, SIGKILL);
		while ((!waitpid(run->pid, NULL, WNOHANG) || kill_orphans(run->runner)) &&
		       now_ms() < give_up_at)
			usleep(1000);
	}
	run->pid = 0;
	capture_close(&run->output);
	capture_close(&run->errors);
}

/* Returns the start of the last line before *@end that has text, and moves *@end to its end. */
static const char *last_line(const char *bytes, const char **end)
{
	const char *start;

	while (*end > bytes && (unsigned char)(*end)[-1] <= ' ')
		--*end;
	for (start = *end; start > bytes && start[-1] != '\n';)
		start--;
	return start;
}

/* Interpreters put the cause in their last line, and GNU's tools before "Try 'ls --help'". */
static void find_cause(struct page_run *run)
{
	const char *bytes = run->errors.bytes, *end = bytes + run->errors.size;
	const char *at = last_line(bytes, &end);
	size_t length = 0;

	if (at > bytes && memmem(at, end - at, " --help'", strlen(" --help'"))) {
		end = at;
		at = last_line(bytes, &end);
	}
	for (; at < end && length < sizeof(run->cause) - 1; at++)
		run->cause[length++] = (unsigned char)*at < ' ' ? ' ' : *at;
	run->cause[length] = '\0';
}

static enum page_outcome give_up(struct page_run *run, const char *failure)
{
	page_run_stop(run);
	find_cause(run);
	format_into(run->failure, sizeof(run->failure), "%s", failure);
	return PAGE_FAILED;
}

enum page_outcome page_run_start(struct page_run *run, struct page_runner *runner, long long now)
{
	int output = capture_open(&run->output), errors = capture_open(&run->errors), error;

	run->runner = runner;
	run->deadline = now + run->max_seconds * 1000;
	error = output < 0 || errors < 0 ? -errno : spawn(run, output, errors);
	close(output);
	close(errors);
	if (!error) {
		run->next = runner->first;
		runner->first = run;
		return PAGE_RUNNING;
	}

	run->pid = 0;
	if (error == -ENOENT && !access(run->path, F_OK))
		return give_up(run, "has a wrong #! line, or CR LF line ends");
	return give_up(run, FORMAT("cannot run: %s", strerror(-error)));
}

enum page_outcome page_run_check(struct page_run *run, long long now)
{
	siginfo_t end = {};

	/* The zombie stays, so that its process group's number is not used again. */
	waitid(P_PID, run->pid, &end, WEXITED | WNOHANG | WNOWAIT);
	if (!capture_read(&run->errors) || !capture_read(&run->output))
		return give_up(run, FORMAT("printed over %d kB", PAGE_MAX_KB));
	if (!end.si_pid && now < run->deadline)
		return PAGE_RUNNING;
	if (!end.si_pid)
		return give_up(run, FORMAT("took over %d s", run->max_seconds));
	if (end.si_code != CLD_EXITED)
		return give_up(run, FORMAT("was killed by signal %d", end.si_status));
	if (end.si_status)
		return give_up(run, FORMAT("ended with status %d", end.si_status));

	page_run_stop(run);
	find_cause(run);
	return PAGE_ENDED;
}
