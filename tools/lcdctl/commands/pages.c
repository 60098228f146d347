// SPDX-License-Identifier: GPL-2.0
/* lcdctl pages: whose turn it is, and when to look again */

#include <err.h>
#include <linux/input.h>
#include <string.h>
#include <sys/param.h>

#include "commands.h"
#include "device/keys.h"
#include "pages/pages.h"

#define DEFAULT_SECONDS	5
#define REFRESH_MS	1000
/* A page whose turn is over runs again only if the next takes longer than this to come. */
#define HANDOVER_MS	500
/* Long rows keep a page for no longer than this. */
#define LONGEST_TURN_MS	60000
/* While the light is out, it is checked this often for whether someone has switched it on. */
#define LIGHT_CHECK_MS	500

struct show {
	const struct options *options;
	struct page_list list;
	struct page_runner runner;
	struct page_output output;
	struct keys keys;
	int signals, turn_ms;
	/* Whose turn it is, from which side it was reached, and how many in a row had nothing */
	int page, direction, skipped;
	/* When the next turn is to begin, or NEVER while one is under way */
	long long turn_begins;
	/* When this turn's page was first shown, and when it is to go; NEVER until it shows */
	long long shown_since, turn_ends;
	/* The most time that the long rows of this turn have needed */
	int reading_ms;
	/* When to switch the light off, or if @is_dark, to check it */
	long long light_at;
	long long search_at;
	bool is_dark, held, finished, any_shown, any_failed;
};

static struct page *current(const struct show *show)
{
	return show->list.pages[show->page];
}

/* The page that shows stays alive until the next has text, so a slow one freezes nothing. */
static void turn(struct show *show, int direction, long long now)
{
	struct page *left = current(show);

	if (!left->interval_ms)
		left->run_at = left->shows ? MAX(left->run_at, now + HANDOVER_MS) : NEVER;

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
	show->turn_begins = now;
	show->turn_ends = NEVER;
}

/* With NULL for @shown, it blanks the panel. */
static void put_on_panel(struct show *show, const struct page *shown)
{
	for (int i = 0; i < show->list.count; i++) {
		struct page *page = show->list.pages[i];

		page->shows = page == shown;
		if (!page->shows && !page->interval_ms)
			page->run_at = NEVER;
	}
	page_output_show(&show->output, shown ? &shown->text : NULL);
}

static void skip(struct show *show, long long now)
{
	turn(show, show->direction, now);
	/* If no page has any text, the old text would mislead, and trying at once would spin. */
	if (++show->skipped >= show->list.count) {
		put_on_panel(show, NULL);
		show->skipped = 0;
		show->turn_begins = now + REFRESH_MS;
	}
}

/* Shows what the current page has now, or goes on if that is nothing. */
static void present(struct show *show, long long now)
{
	struct page *page = current(show);
	int reading_ms;

	if (page_text_is_blank(&page->text))
		return skip(show, now);

	put_on_panel(show, page);
	if (show->turn_ends == NEVER) {
		show->shown_since = now;
		show->turn_ends = now + show->turn_ms;
		show->reading_ms = 0;
		if (!page->interval_ms)
			page->run_at = now + REFRESH_MS;
	}
	reading_ms = page_output_reading_ms(&show->output, &page->text);
	if (reading_ms > show->reading_ms) {
		long long read_at = MIN(now + reading_ms, show->shown_since + LONGEST_TURN_MS);

		show->turn_ends = MAX(show->turn_ends, read_at);
		show->reading_ms = reading_ms;
	}
	show->direction = 1;
	show->skipped = 0;
	show->any_shown = true;
}

/* A page with an interval is not waited for, unless there will be no other round. */
static void begin_turn(struct show *show, long long now)
{
	struct page *page = current(show);

	show->turn_begins = NEVER;
	if (!page->interval_ms)
		page->run_at = now;
	else if (page->has_ended || !show->options->once)
		present(show, now);
}

/* Starts the page if it is due, and takes its text if it has ended. */
static void poll_page(struct show *show, struct page *page, long long now)
{
	enum page_outcome outcome;

	if (page->run.pid) {
		outcome = page_check(page, now);
	} else if (now >= page->run_at) {
		page_output_export(&show->output);
		outcome = page_start(page, &show->runner, now);
		if (!page->interval_ms)
			page->run_at = MAX(page->run_at + REFRESH_MS, now);
	} else {
		return;
	}
	if (outcome == PAGE_RUNNING)
		return;

	show->any_failed |= outcome == PAGE_FAILED;
	if (page == current(show) && show->turn_begins == NEVER)
		present(show, now);
	else if (page->shows && !page_text_is_blank(&page->text))
		put_on_panel(show, page);
}

/* Returns whether the light was out. */
static bool wake(struct show *show, long long now)
{
	if (show->options->dark_after < 0)
		return false;
	show->is_dark = false;
	show->light_at = now + show->options->dark_after * 1000;
	return page_output_light(&show->output);
}

static void update_light(struct show *show, long long now)
{
	if (show->is_dark && page_output_is_lit(&show->output)) {
		wake(show, now);
		return;
	}
	if (!show->is_dark)
		page_output_darken(&show->output);
	show->is_dark = true;
	show->light_at = now + LIGHT_CHECK_MS;
}

static void take_key(struct show *show, int key, long long now)
{
	page_output_restart_timeout(&show->output);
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

static void search(struct show *show, long long now)
{
	show->search_at = now + KEYS_SEARCH_MS;
	keys_find(&show->keys);
	if (!page_output_reopen(&show->output))
		return;

	wake(show, now);
	/* The panel that has come may have another size. */
	for (int i = 0; i < show->list.count; i++)
		if (show->list.pages[i]->interval_ms)
			show->list.pages[i]->run_at = now;
}

/* With --once, a turn waits for its page to end, so that the last one is not killed halfway. */
static long long turn_is_due(const struct show *show)
{
	if (show->held || (show->options->once && current(show)->run.pid))
		return NEVER;
	return show->turn_ends;
}

static void do_what_is_due(struct show *show, long long now)
{
	if (now >= show->search_at)
		search(show, now);
	if (now >= show->light_at)
		update_light(show, now);

	if (now >= turn_is_due(show))
		turn(show, 1, now);
	if (!show->finished && now >= show->turn_begins)
		begin_turn(show, now);
	for (int i = 0; i < show->list.count && !show->finished; i++)
		poll_page(show, show->list.pages[i], now);
}

static void wait_for_event(struct show *show)
{
	enum { PANEL, SIGNAL, KEYS };
	size_t count = KEYS + show->keys.count;
	struct pollfd *files __free(free) = calloc(count + 2 * show->list.count, sizeof(*files));
	long long due = MIN(show->search_at, show->light_at), left_ms;

	if (!files)
		fail("out of memory");
	files[PANEL] = (struct pollfd){ show->output.count ? *show->output.files : -1, 0, 0 };
	files[SIGNAL] = (struct pollfd){ show->signals, POLLIN, 0 };
	keys_watch(&show->keys, files + KEYS);

	due = MIN(due, MIN(show->turn_begins, turn_is_due(show)));
	for (int i = 0; i < show->list.count; i++) {
		const struct page *page = show->list.pages[i];

		due = MIN(due, page->run.pid ? page->run.deadline : page->run_at);
		if (page->run.pid) {
			files[count++] = (struct pollfd){ page->run.output.fd, POLLIN, 0 };
			files[count++] = (struct pollfd){ page->run.errors.fd, POLLIN, 0 };
		}
	}

	left_ms = due - now_ms();
	if (poll(files, count, MAX(left_ms, 0)) < 0 && errno != EINTR)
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

static void open_output(struct show *show, struct page_cleaner *cleaner)
{
	const struct options *options = show->options;
	int err = options->once ? 0 : page_cleaner_start(cleaner, options->device);
	struct error error;

	if (err)
		fail("cannot start a process: %s", strerror(-err));
	if (page_output_open(&show->output, options->device, options->once, &error)) {
		page_cleaner_stop(cleaner);
		fail_with(&error);
	}
	if (options->dark_after > 0 && !sysfs_has(show->output.panel.directory, "backlight"))
		warnx("%s has no backlight switch, so --dark-after does nothing",
		      show->output.panel.device);
}

static int show_pages(const struct options *options)
{
	static struct show show = { .direction = 1, .turn_ends = NEVER, .light_at = NEVER };
	struct page_cleaner cleaner = {};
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
	open_output(&show, &cleaner);
	page_runner_init(&show.runner, &mask);
	wake(&show, now_ms());

	ended_by = run(&show);
	page_list_free(&show.list);
	page_runner_free(&show.runner);
	page_output_close(&show.output);
	page_cleaner_stop(&cleaner);
	keys_close(&show.keys);

	sigprocmask(SIG_SETMASK, &mask, NULL);
	if (ended_by)
		raise(ended_by);
	if (show.any_shown)
		return show.output.answered ? EXIT_SUCCESS : EXIT_FAILURE;
	return show.any_failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_pages(const struct options *options)
{
	struct error error;

	if (!options->clear)
		return show_pages(options);
	if (page_output_clear(options->device, &error))
		fail_with(&error);
	return EXIT_SUCCESS;
}
