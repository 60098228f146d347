// SPDX-License-Identifier: GPL-2.0
/* marquee */

#include <poll.h>
#include <string.h>

#include "commands.h"

#define DEFAULT_DELAY_MS	300
#define GAP			3

struct marquee {
	const struct options *options;
	struct panel panel;
	int row, delay_ms;
	struct cells cells;
	/* The cell at the left edge */
	size_t first;
	/* -1 for no end */
	int laps_left;
	bool changed, unanswered;
};

/* Text that fits has no need to move. */
static bool moves(const struct marquee *marquee)
{
	return marquee->laps_left && marquee->cells.count > (size_t)marquee->panel.columns;
}

static void show(struct marquee *marquee)
{
	size_t until_repeat = marquee->cells.count + GAP - marquee->first;
	size_t columns = marquee->panel.columns;
	size_t head = until_repeat < columns && moves(marquee) ? until_repeat : columns;
	struct drawing drawing;

	begin_drawing(&drawing, marquee->options);
	drawing_row(&drawing, marquee->row);
	cells_write(drawing.stream, marquee->cells, marquee->first, head);
	cells_write(drawing.stream, marquee->cells, 0, columns - head);
	marquee->unanswered = !show_drawing_or_warn(&drawing, &marquee->panel);
	marquee->changed = false;
}

static void step(struct marquee *marquee)
{
	marquee->changed = true;
	if (++marquee->first < marquee->cells.count + GAP)
		return;
	marquee->first = 0;
	marquee->laps_left -= marquee->laps_left > 0;
}

/* The same text again keeps its place. */
static void take_line(void *context, struct line line)
{
	struct marquee *marquee = context;
	struct cells cells = need_cells(marquee->options, &marquee->panel, line);
	struct cells old = marquee->cells;

	if (!old.cell || cells.count != old.count ||
	    memcmp(cells.cell, old.cell, cells.count * sizeof(*cells.cell))) {
		marquee->first = 0;
		marquee->laps_left = marquee->options->count;
		marquee->changed = true;
	}
	marquee->cells = cells;
	free(old.cell);
}

/* Returns once nothing moves and no more lines can come. @feed may be NULL. */
static void run(struct marquee *marquee, struct feed *feed)
{
	long long step_at = 0, left_ms;
	struct error error;

	for (;;) {
		struct pollfd input = { feed && !feed->ended ? feed->fd : -1, POLLIN, 0 };

		if (marquee->changed) {
			step_at = now_ms() + marquee->delay_ms;
			show(marquee);
		}
		if (input.fd < 0 && !moves(marquee))
			return;

		left_ms = step_at - now_ms();
		if (moves(marquee) && left_ms <= 0)
			step(marquee);
		else if (poll(&input, 1, moves(marquee) ? left_ms : -1) > 0 &&
			 feed_read(feed, &error))
			fail_with(&error);
	}
}

static void follow(struct marquee *marquee, const struct source *source)
{
	struct error error;
	struct feed feed;

	if (feed_open(&feed, source, take_line, marquee, &error))
		fail_with(&error);
	run(marquee, &feed);
	feed_close(&feed);
}

static void scroll_one_line(struct marquee *marquee, const struct source *source)
{
	struct error error;
	struct lines lines;

	if (plain_read(&lines, source, &error))
		fail_with(&error);
	if (lines.count != 1)
		fail_usage("a marquee takes one line, not %zu; --follow takes each as it comes",
			   lines.count);
	take_line(marquee, *lines.line);
	lines_free(&lines);
	run(marquee, NULL);
}

int command_marquee(const struct options *options)
{
	struct marquee marquee = { .options = options, .panel = need_panel(options) };
	struct source source = need_source(options);

	marquee.row = need_row(options, &marquee.panel, marquee.panel.rows - 1);
	marquee.delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	if (options->follow)
		follow(&marquee, &source);
	else
		scroll_one_line(&marquee, &source);
	free(marquee.cells.cell);
	return marquee.unanswered ? EXIT_FAILURE : EXIT_SUCCESS;
}
