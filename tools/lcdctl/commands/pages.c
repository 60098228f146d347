// SPDX-License-Identifier: GPL-2.0
/* lcdctl pages: whose turn it is, and when to look again */

#include <err.h>
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/param.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "pages/keys.h"
#include "pages/list.h"
#include "pages/program.h"
#include "pages/stage.h"

#define DEFAULT_SECONDS	5
#define REFRESH_MS	1000
/* Between looks for a panel or keys that are missing */
#define SEARCH_MS	2000
#define NEVER		LLONG_MAX

struct show {
	const struct options *options;
	struct list list;
	struct program program;
	struct stage stage;
	struct keys keys;
	int signals, turn_ms;
	/* Whose turn it is, from which side it was reached, and how many in a row had nothing */
	int page, direction, skipped;
	/* @turn_ends is NEVER until the page has been shown. */
	long long run_at, turn_ends, dark_at, search_at;
	bool held, finished, any_shown, any_failed;
};

/* Those that are ignored, as under nohup, stay so. */
static int catch_signals(sigset_t *before)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action;
	sigset_t caught;
	int fd;

	signal(SIGCHLD, SIG_DFL);
	sigemptyset(&caught);
	sigaddset(&caught, SIGCHLD);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!sigaction(numbers[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&caught, numbers[i]);
	sigprocmask(SIG_BLOCK, &caught, before);
	fd = signalfd(-1, &caught, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		fail("cannot catch signals: %m");
	return fd;
}

static void turn(struct show *show, int direction, long long now)
{
	program_end(&show->program);
	show->page += direction;
	if (show->page == show->list.count) {
		show->finished = show->options->once;
		list_renew(&show->list);
		show->page = 0;
	} else if (show->page < 0) {
		show->page = show->list.count - 1;
	}
	show->direction = direction;
	show->held = false;
	show->run_at = now;
	show->turn_ends = NEVER;
}

static void take_outcome(struct show *show, enum outcome outcome, long long now)
{
	if (outcome == PAGE_RUNNING)
		return;

	if (outcome == PAGE_PRINTED) {
		stage_show(&show->stage, show->program.output.bytes, show->program.output.size);
		if (show->turn_ends == NEVER) {
			show->turn_ends = now + show->turn_ms;
			show->run_at = now;
		}
		show->run_at = MAX(show->run_at + REFRESH_MS, now);
		show->direction = 1;
		show->skipped = 0;
		show->any_shown = true;
		return;
	}

	show->any_failed |= outcome == PAGE_FAILED;
	turn(show, show->direction, now);
	/* None has anything to say. Old text would mislead, and asking at once would spin. */
	if (++show->skipped >= show->list.count) {
		stage_show(&show->stage, "", 0);
		show->skipped = 0;
		show->run_at = now + REFRESH_MS;
	}
}

/* Returns whether the light was out. */
static bool wake(struct show *show, long long now)
{
	if (show->options->dark_after < 0)
		return false;
	show->dark_at = now + show->options->dark_after * 1000;
	return stage_light(&show->stage);
}

static void take_press(struct show *show, enum press press, long long now)
{
	if (wake(show, now))
		return;
	if (press != PRESS_HOLD) {
		show->skipped = 0;
		turn(show, press == PRESS_BACK ? -1 : 1, now);
		return;
	}
	show->held = !show->held;
	if (show->turn_ends != NEVER)
		show->turn_ends = now + show->turn_ms;
}

static void do_what_is_due(struct show *show, long long now)
{
	if (now >= show->search_at) {
		keys_find(&show->keys);
		if (stage_reopen(&show->stage))
			wake(show, now);
		show->search_at = now + SEARCH_MS;
	}
	if (now >= show->dark_at) {
		stage_darken(&show->stage);
		show->dark_at = NEVER;
	}

	if (show->program.pid)
		take_outcome(show, program_check(&show->program, now), now);
	if (!show->program.pid && !show->held && now >= show->turn_ends)
		turn(show, 1, now);
	if (!show->program.pid && !show->finished && now >= show->run_at) {
		stage_export(&show->stage);
		take_outcome(show, program_start(&show->program, show->list.paths[show->page], now),
			     now);
	}
}

static void wait_for_news(struct show *show)
{
	enum { PANEL, SIGNALS, OUTPUT, ERRORS, KEYS };
	struct pollfd files[KEYS + KEYS_MOST_DEVICES] = {
		[PANEL] = { show->stage.count ? *show->stage.rows : -1, 0, 0 },
		[SIGNALS] = { show->signals, POLLIN, 0 },
		[OUTPUT] = { show->program.output.fd, POLLIN, 0 },
		[ERRORS] = { show->program.errors.fd, POLLIN, 0 },
	};
	long long due = MIN(show->search_at, show->dark_at), left_ms;

	if (show->program.pid)
		due = MIN(due, show->program.deadline);
	else
		due = MIN(due, MIN(show->run_at, show->held ? NEVER : show->turn_ends));
	for (int i = 0; i < show->keys.count; i++)
		files[KEYS + i] = (struct pollfd){ show->keys.devices[i].fd, POLLIN, 0 };

	left_ms = due - now_ms();
	if (poll(files, KEYS + show->keys.count, MAX(left_ms, 0)) < 0 && errno != EINTR)
		fail("cannot wait for the page: %m");
	if (files[PANEL].revents)
		stage_lose(&show->stage);
}

/* Returns the signal that ended the show, or 0. */
static int run(struct show *show)
{
	struct signalfd_siginfo caught;
	enum press press;

	while (!show->finished) {
		wait_for_news(show);
		while (read(show->signals, &caught, sizeof(caught)) > 0)
			if (caught.ssi_signo != SIGCHLD)
				return caught.ssi_signo;
		while (!show->finished && (press = keys_read(&show->keys)))
			take_press(show, press, now_ms());
		do_what_is_due(show, now_ms());
	}
	return 0;
}

int command_pages(const struct options *options)
{
	static struct show show = { .direction = 1, .turn_ends = NEVER, .dark_at = NEVER };
	sigset_t mask;
	int ended_by;

	fill_standard_files();
	show.options = options;
	show.keys.wanted = options->keys;
	show.turn_ms = 1000 * (options->seconds < 0 ? DEFAULT_SECONDS : options->seconds);
	list_init(&show.list, options->argc, options->argv);
	setenv("TEXTLCD_PAGES", show.list.shipped_folder, 1);
	show.signals = catch_signals(&mask);
	program_init(&show.program, &mask);
	stage_open(&show.stage, options->device);
	if (options->dark_after > 0 && !panel_try_get(&show.stage.panel, "backlight"))
		warnx("%s has no backlight switch, so --dark-after does nothing",
		      show.stage.panel.device);
	wake(&show, now_ms());

	ended_by = run(&show);
	program_end(&show.program);
	stage_restore(&show.stage);
	sigprocmask(SIG_SETMASK, &mask, NULL);
	if (ended_by)
		raise(ended_by);
	return (show.any_shown ? show.stage.answered : !show.any_failed) ? EXIT_SUCCESS :
									   EXIT_FAILURE;
}
