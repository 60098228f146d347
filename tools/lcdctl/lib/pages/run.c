// SPDX-License-Identifier: GPL-2.0
/* Runs a page, within limits, and leaves none of its processes behind */

#include <fcntl.h>
#include <spawn.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "pages/pages.h"
#include "text/text.h"

#define MOST_SECONDS	5
/* A process that is stuck in the kernel is not waited for longer than this. */
#define DYING_MS	100
/* This much of a page's own error message is logged. */
#define LONGEST_CAUSE	400
#define CHILDREN	"/proc/thread-self/children"

/* Pages will get the signal mask @mask. */
void page_run_init(struct page_run *run, const sigset_t *mask)
{
	FILE *children = fopen(CHILDREN, "re");

	*run = (struct page_run){ .mask = *mask, .output.fd = -1, .errors.fd = -1 };
	if (!children)
		return;
	/* A shell may have left children to lcdctl, as it does for 2> >(logger). */
	while (run->inherited_count < ARRAY_SIZE(run->inherited) &&
	       fscanf(children, "%d", &run->inherited[run->inherited_count]) == 1)
		run->inherited_count++;
	run->adopts = feof(children) && !prctl(PR_SET_CHILD_SUBREAPER, 1);
	fclose(children);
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
	posix_spawnattr_setsigmask(&settings, &run->mask);
	posix_spawnattr_setflags(&settings, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);

	error = posix_spawn(&run->pid, argv[1], &files, &settings, argv + 1, environ);
	/* A script with no #! line is for the shell. */
	if (error == ENOEXEC)
		error = posix_spawn(&run->pid, argv[0], &files, &settings, argv, environ);
	posix_spawnattr_destroy(&settings);
	posix_spawn_file_actions_destroy(&files);
	return error;
}

/* An inherited child is never reaped, so that no page can get its ID. */
static bool is_inherited(const struct page_run *run, pid_t pid)
{
	for (size_t i = 0; i < run->inherited_count; i++)
		if (run->inherited[i] == pid)
			return true;
	return false;
}

/*
 * A process that has left the page's process group, as timeout(1) does, comes
 * to lcdctl as an orphan. Returns whether there was any.
 */
static bool kill_orphans(const struct page_run *run)
{
	FILE *children = run->adopts ? fopen(CHILDREN, "re") : NULL;
	bool any = false;
	int pid;

	if (!children)
		return false;
	while (fscanf(children, "%d", &pid) == 1) {
		if (is_inherited(run, pid))
			continue;
		kill(pid, SIGKILL);
		waitpid(pid, NULL, WNOHANG);
		any = true;
	}
	fclose(children);
	return any;
}

/* Kills the page that runs, if any, and all that it has started. */
void page_run_stop(struct page_run *run)
{
	long long give_up_at = now_ms() + DYING_MS;

	if (run->pid) {
		kill(-run->pid, SIGKILL);
		while ((!waitpid(run->pid, NULL, WNOHANG) || kill_orphans(run)) &&
		       now_ms() < give_up_at)
			usleep(1000);
	}
	run->pid = 0;
	capture_close(&run->output);
	capture_close(&run->errors);
}

void page_run_free(struct page_run *run)
{
	page_run_stop(run);
	warnings_free(&run->warnings);
}

/* Interpreters put the cause of a failure in the last line of their errors. */
static const char *last_line(struct capture *errors)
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

static enum page_outcome give_up(struct page_run *run, const char *reason)
{
	const char *cause = last_line(&run->errors);

	page_run_stop(run);
	warn_once(&run->warnings, FORMAT("%s: skipped, as it %s", run->path, reason),
		  FORMAT("%.*s", LONGEST_CAUSE, cause));
	return PAGE_FAILED;
}

enum page_outcome page_run_start(struct page_run *run, const char *path, long long now)
{
	int output = capture_open(&run->output), errors = capture_open(&run->errors), error;

	run->path = path;
	run->deadline = now + MOST_SECONDS * 1000;
	error = output < 0 || errors < 0 ? errno : spawn(run, output, errors);
	close(output);
	close(errors);
	if (!error)
		return PAGE_RUNNING;

	run->pid = 0;
	if (error == ENOENT && !access(path, F_OK))
		return give_up(run, "has a wrong #! line, or CR LF line ends");
	return give_up(run, FORMAT("cannot run: %s", strerror(error)));
}

/* Blanks and sequences are not text. Codes 0 to 7 are glyphs. */
static bool has_text(const struct capture *output)
{
	wchar_t *wide __free(free) = calloc(output->size + 1, sizeof(*wide));

	if (!wide)
		return true;
	/* As in the driver, a sequence that is left open ends with its line. */
	for (size_t at = 0; at < output->size; at++) {
		struct line line;
		size_t length = 0;

		while (at < output->size && output->bytes[at] != '\n')
			wide[length++] = (unsigned char)output->bytes[at++];
		line = plain_line(wide, length, false);
		for (size_t i = 0; i < line.length; i++)
			if (line.characters[i] > ' ' || line.characters[i] < TEXTLCD_GLYPHS)
				return true;
	}
	return false;
}

/* Call this when the page may have printed, ended or run out of time. It never waits. */
enum page_outcome page_run_check(struct page_run *run, long long now)
{
	siginfo_t end = {};

	/* The zombie stays, so that its process group's number is not used again. */
	waitid(P_PID, run->pid, &end, WEXITED | WNOHANG | WNOWAIT);
	if (!capture_read(&run->errors) || !capture_read(&run->output))
		return give_up(run, FORMAT("printed over %d kB", PAGE_MOST_KB));
	if (!end.si_pid && now < run->deadline)
		return PAGE_RUNNING;
	if (!end.si_pid)
		return give_up(run, FORMAT("took over %d s", MOST_SECONDS));
	if (end.si_code != CLD_EXITED)
		return give_up(run, FORMAT("was killed by signal %d", end.si_status));
	if (end.si_status)
		return give_up(run, FORMAT("ended with status %d", end.si_status));

	page_run_stop(run);
	return has_text(&run->output) ? PAGE_PRINTED : PAGE_SILENT;
}
