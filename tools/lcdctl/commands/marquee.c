// SPDX-License-Identifier: GPL-2.0
/* marquee */

#include <poll.h>
#include <stdlib.h>
#include <string.h>

#include "device/drawing.h"
#include "text/cells.h"
#include "text/feed.h"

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

	drawing_begin(&drawing, manners_for(marquee->options));
	drawing_row(&drawing, marquee->row);
	cells_write(drawing.stream, marquee->cells, marquee->first, head);
	cells_write(drawing.stream, marquee->cells, 0, columns - head);
	marquee->unanswered = !drawing_show_or_warn(&drawing, &marquee->panel);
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
	struct cells cells = cells_of(&marquee->panel, line), old = marquee->cells;

	if (!old.cell || cells.count != old.count ||
	    memcmp(cells.cell, old.cell, cells.count * sizeof(*cells.cell))) {
		marquee->first = 0;
		marquee->laps_left = marquee->options->count;
		marquee->changed = true;
	}
	marquee->cells = cells;
	free(old.cell);
}

/* Until nothing moves and nothing more can come. @feed may be NULL. Returns the exit status. */
static int run(struct marquee *marquee, struct feed *feed)
{
	long long step_at = 0, left_ms;

	for (;;) {
		struct pollfd input = { feed && !feed->ended ? feed->fd : -1, POLLIN, 0 };

		if (marquee->changed) {
			step_at = now_ms() + marquee->delay_ms;
			show(marquee);
		}
		if (input.fd < 0 && !moves(marquee))
			return marquee->unanswered ? EXIT_FAILURE : EXIT_SUCCESS;

		left_ms = step_at - now_ms();
		if (moves(marquee) && left_ms <= 0)
			step(marquee);
		else if (poll(&input, 1, moves(marquee) ? left_ms : -1) > 0)
			feed_read(feed, take_line, marquee);
	}
}

int command_marquee(const struct options *options)
{
	struct marquee marquee = { .options = options, .panel = panel_find(options->device) };
	struct lines lines;

	marquee.row = panel_row(&marquee.panel, options->row, marquee.panel.rows - 1);
	marquee.delay_ms = options->delay_ms < 0 ? DEFAULT_DELAY_MS : options->delay_ms;
	if (options->follow)
		return run(&marquee, feed_open(options));

	lines = plain_input(options);
	if (lines.count != 1)
		fail_usage("a marquee takes one line, not %zu; --follow takes each as it comes",
			   lines.count);
	take_line(&marquee, *lines.line);
	return run(&marquee, NULL);
}
