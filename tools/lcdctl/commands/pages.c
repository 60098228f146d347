// SPDX-License-Identifier: GPL-2.0
/* lcdctl pages: whose turn it is, and when to look again */

#include <err.h>
#include <linux/input.h>
#include <poll.h>
#include <string.h>
#include <sys/param.h>

#include "commands.h"
#include "device/keys.h"
#include "pages/pages.h"

#define DEFAULT_SECONDS	5
#define REFRESH_MS	1000
/* A panel or keys that are missing are looked for this often. */
#define SEARCH_MS	2000

struct show {
	const struct options *options;
	struct page_list list;
	struct page_run run;
	struct page_output output;
	struct keys keys;
	int signals, turn_ms;
	/* Whose turn it is, from which side it was reached, and how many in a row had nothing */
	int page, direction, skipped;
	/* @turn_ends is NEVER until the page has been shown. */
	long long run_at, turn_ends, dark_at, search_at;
	bool held, finished, any_shown, any_failed;
};

static void turn(struct show *show, int direction, long long now)
{
	page_run_stop(&show->run);
	show->page += direction;
	if (show->page == show->list.count) {
		show->finished = show->options->once;
		if (page_list_renew(&show->list))
			fail("out of memory");
		show->page = 0;
	} else if (show->page < 0) {
		show->page = show->list.count - 1;
	}
	show->direction = direction;
	show->held = false;
	show->run_at = now;
	show->turn_ends = NEVER;
}

static void take_outcome(struct show *show, enum page_outcome outcome, long long now)
{
	if (outcome == PAGE_RUNNING)
		return;

	if (outcome == PAGE_PRINTED) {
		page_output_show(&show->output, show->run.output.bytes, show->run.output.size);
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
	/* If no page has any text, the old text would mislead, and trying at once would spin. */
	if (++show->skipped >= show->list.count) {
		page_output_show(&show->output, "", 0);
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
	return page_output_light(&show->output);
}

static void take_key(struct show *show, int key, long long now)
{
	if (wake(show, now))
		return;
	if (key != KEY_ENTER && key != KEY_KPENTER) {
		show->skipped = 0;
		turn(show, key == KEY_UP || key == KEY_LEFT ? -1 : 1, now);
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
		if (page_output_reopen(&show->output))
			wake(show, now);
		show->search_at = now + SEARCH_MS;
	}
	if (now >= show->dark_at) {
		page_output_darken(&show->output);
		show->dark_at = NEVER;
	}

	if (show->run.pid)
		take_outcome(show, page_run_check(&show->run, now), now);
	if (!show->run.pid && !show->held && now >= show->turn_ends)
		turn(show, 1, now);
	if (!show->run.pid && !show->finished && now >= show->run_at) {
		page_output_export(&show->output);
		take_outcome(show, page_run_start(&show->run, show->list.paths[show->page], now),
			     now);
	}
}

static void wait_for_event(struct show *show)
{
	enum { PANEL, SIGNAL, OUTPUT, ERRORS, KEYS };
	struct pollfd files[KEYS + KEYS_MOST_DEVICES] = {
		[PANEL] = { show->output.count ? *show->output.rows : -1, 0, 0 },
		[SIGNAL] = { show->signals, POLLIN, 0 },
		[OUTPUT] = { show->run.output.fd, POLLIN, 0 },
		[ERRORS] = { show->run.errors.fd, POLLIN, 0 },
	};
	long long due = MIN(show->search_at, show->dark_at), left_ms;

	if (show->run.pid)
		due = MIN(due, show->run.deadline);
	else
		due = MIN(due, MIN(show->run_at, show->held ? NEVER : show->turn_ends));
	keys_watch(&show->keys, files + KEYS);

	left_ms = due - now_ms();
	if (poll(files, KEYS + show->keys.count, MAX(left_ms, 0)) < 0 && errno != EINTR)
		fail("cannot wait for the page: %m");
	if (files[PANEL].revents)
		page_output_lost(&show->output);
}

/* Returns the signal that ended the show, or 0 after the last round. */
static int run(struct show *show)
{
	int number, key;

	while (!show->finished) {
		wait_for_event(show);
		while ((number = next_signal(show->signals)))
			if (number != SIGCHLD)
				return number;
		while (!show->finished && (key = keys_read(&show->keys, now_ms())))
			take_key(show, key, now_ms());
		do_what_is_due(show, now_ms());
	}
	return 0;
}

int command_pages(const struct options *options)
{
	static struct show show = { .direction = 1, .turn_ends = NEVER, .dark_at = NEVER };
	struct error error;
	sigset_t mask;
	int ended_by;

	fill_standard_files();
	show.options = options;
	show.keys.wanted = options->keys;
	show.turn_ms = 1000 * (options->seconds < 0 ? DEFAULT_SECONDS : options->seconds);
	if (page_list_init(&show.list, options->argc, options->argv, &error))
		fail_with(&error);
	setenv("TEXTLCD_PAGES", show.list.shipped_folder, 1);
	setenv(IN_PAGE_VARIABLE, "1", 1);

	/* If SIGCHLD were ignored, the pages' exit statuses would be lost. */
	signal(SIGCHLD, SIG_DFL);
	show.signals = catch_signals(SIGNALS(SIGCHLD), SIGNALS(SIGHUP, SIGINT, SIGQUIT, SIGTERM),
				     &mask);
	if (show.signals < 0)
		fail("cannot catch signals: %s", strerror(-show.signals));
	page_run_init(&show.run, &mask);
	if (page_output_open(&show.output, options->device, &error))
		fail_with(&error);
	if (options->dark_after > 0 && !sysfs_has(show.output.panel.directory, "backlight"))
		warnx("%s has no backlight switch, so --dark-after does nothing",
		      show.output.panel.device);
	wake(&show, now_ms());

	ended_by = run(&show);
	page_run_free(&show.run);
	page_output_close(&show.output);
	page_list_free(&show.list);
	keys_close(&show.keys);

	sigprocmask(SIG_SETMASK, &mask, NULL);
	if (ended_by)
		raise(ended_by);
	if (show.any_shown)
		return show.output.answered ? EXIT_SUCCESS : EXIT_FAILURE;
	return show.any_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
