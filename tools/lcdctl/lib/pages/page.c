// SPDX-License-Identifier: GPL-2.0
/* One page: how often it runs, and the text that it has to show */

#include <string.h>
#include <sys/param.h>

#include "pages/pages.h"

#define MAX_SECONDS		5
#define MAX_BACKGROUND_SECONDS	60
/* At boot, the network may come a little after the first try. */
#define RETRY_MS		60000

/* Returns the interval in a name such as weather.10m or raid.30s.sh, or 0. */
static long long interval_of(const char *name)
{
	static const int unit_ms[] = { 1000, 60 * 1000, 60 * 60 * 1000 };
	static const char units[] = "smh";

	for (const char *dot = strchr(name, '.'); dot; dot = strchr(dot + 1, '.')) {
		const char *end = dot + 1 + strspn(dot + 1, "0123456789");
		const char *unit = *end ? strchr(units, *end) : NULL;
		long long count = MIN(strtoll(dot + 1, NULL, 10), INT_MAX);

		if (unit && count > 0 && (!end[1] || end[1] == '.'))
			return count * unit_ms[unit - units];
	}
	return 0;
}

/* Returns a page for page_free(), or NULL if there is no memory. */
struct page *page_new(const char *path)
{
	struct page *page = calloc(1, sizeof(*page) + strlen(path) + 1);

	if (!page)
		return NULL;
	strcpy(page->path, path);
	page->interval_ms = interval_of(base_name(path));
	page->run_at = page->interval_ms ? 0 : NEVER;
	page_run_init(&page->run, page->path,
		      page->interval_ms ? MAX_BACKGROUND_SECONDS : MAX_SECONDS);
	return page;
}

/* Kills it too, if it runs. */
void page_free(struct page *page)
{
	page_run_stop(&page->run);
	free(page);
}

static void report(struct page *page, const char *reason)
{
	const char *result = page_text_is_blank(&page->text) ? "skipped" : "not updated";

	warn_once(&page->run.runner->warnings,
		  FORMAT("%s: %s, as it %s", page->path, result, reason), page->run.cause);
}

static enum page_outcome take_failure(struct page *page, const char *reason, long long now)
{
	if (!page->interval_ms)
		page_text_clear(&page->text);
	else if (page_text_is_blank(&page->text))
		page->run_at = MIN(page->run_at, now + RETRY_MS);
	report(page, reason);
	return PAGE_FAILED;
}

static enum page_outcome conclude(struct page *page, enum page_outcome outcome, long long now)
{
	struct page_run *run = &page->run;
	struct page_text text = {};

	if (outcome == PAGE_RUNNING)
		return outcome;
	page->has_ended = true;

	if (outcome == PAGE_FAILED)
		return take_failure(page, run->failure, now);
	if (page_text_set(&text, run->output.bytes, run->output.size))
		return take_failure(page, "found no memory", now);

	/* A pipeline ends with status 0 although its first command has failed. */
	if (page_text_is_blank(&text) && *run->cause)
		take_failure(page, "printed no text", now);
	else
		page->text = text;
	return outcome;
}

/* A page with an interval sets its own @page->run_at. */
enum page_outcome page_start(struct page *page, struct page_runner *runner, long long now)
{
	if (page->interval_ms)
		page->run_at = now + page->interval_ms;
	return conclude(page, page_run_start(&page->run, runner, now), now);
}

/* Call this when the page may have printed, ended or run out of time. It never waits. */
enum page_outcome page_check(struct page *page, long long now)
{
	return conclude(page, page_run_check(&page->run, now), now);
}
