// SPDX-License-Identifier: GPL-2.0
/* print, alert and clear */

#include <err.h>
#include <string.h>

#include "commands.h"

/* The rows from @first down, as they are to be sent */
struct page {
	const struct options *options;
	struct panel panel;
	int first, room;
	/* The most cells of a row that the driver shows, at once or by its marquee */
	size_t width;
	struct row {
		char *bytes;
		size_t size;
	} rows[TEXTLCD_MAX_ROWS];
	/* Rows that were added, those that did not fit included; and the most that were shown */
	size_t count, shown;
	bool scrolls, changed, unanswered;
};

static bool long_rows_move(const struct options *options, const struct panel *panel)
{
	if (options->to_stdout)
		return getenv(IN_PAGE_VARIABLE);
	if (panel->screen != MAIN_SCREEN)
		return true;
	return sysfs_read_number(panel->directory, "marquee_ms") > 0 &&
	       !sysfs_read_number(panel->directory, "wrap");
}

static struct page page_for(const struct options *options, struct panel panel)
{
	struct page page = { .options = options, .panel = panel };

	page.first = need_row(options, &page.panel, 0);
	page.room = page.panel.rows - page.first;
	page.scrolls = options->follow && options->row < 0;
	page.width = long_rows_move(options, &page.panel) ? TEXTLCD_LONGEST_ROW :
							    page.panel.columns;
	return page;
}

/* Returns NULL if there is no room. */
static FILE *open_row(struct page *page)
{
	struct row *row;
	FILE *stream;

	if (page->scrolls && page->count == (size_t)page->room) {
		free(page->rows->bytes);
		memmove(page->rows, page->rows + 1, --page->count * sizeof(*page->rows));
		page->rows[page->count].bytes = NULL;
	}
	if (page->count++ >= (size_t)page->room)
		return NULL;

	row = &page->rows[page->count - 1];
	free(row->bytes);
	stream = open_memstream(&row->bytes, &row->size);
	if (!stream)
		fail("out of memory");
	return stream;
}

static void add_as_is(struct page *page, struct line line)
{
	FILE *stream = open_row(page);

	for (size_t i = 0; stream && i < line.length; i++)
		utf8_write(stream, line.characters[i]);
	if (stream)
		fclose(stream);
}

static void add_cells(struct page *page, struct cells cells)
{
	FILE *stream = open_row(page);

	if (!stream)
		return;
	if (cells.count <= page->width) {
		layout_write(stream, cells, page->panel.columns, page->options->alignment);
	} else {
		cells_write(stream, cells, 0, page->width);
		if (!page->options->follow)
			warnx("line %zu is cut to %zu columns; %s", page->count, page->width,
			      "--wrap or 'lcdctl marquee' shows a long one whole");
	}
	fclose(stream);
}

static void add_line(struct page *page, struct line line)
{
	struct cells cells, rest;

	page->changed = true;
	if (page->options->escapes)
		return add_as_is(page, line);

	cells = need_cells(page->options, &page->panel, line);
	rest = cells;
	if (!page->options->wrap)
		add_cells(page, cells);
	else
		do
			add_cells(page, layout_next_row(&rest, page->panel.columns));
		while (rest.count);
	free(cells.cell);
}

/* With --row, a row that the page has never used is someone else's. */
static void show(struct page *page)
{
	size_t count = page->count < (size_t)page->room ? page->count : (size_t)page->room;
	struct drawing drawing;

	begin_drawing(&drawing, page->options);
	if (page->options->seconds > 0)
		fprintf(drawing.stream, TEXTLCD_ALERT_SECONDS_FMT, page->options->seconds);
	if (page->options->row < 0)
		fputs(TEXTLCD_CLEAR, drawing.stream);
	for (size_t i = 0; i < count || i < page->shown; i++) {
		drawing_row(&drawing, page->first + i);
		if (i < count)
			fwrite(page->rows[i].bytes, 1, page->rows[i].size, drawing.stream);
	}
	if (page->options->follow)
		page->unanswered = !show_drawing_or_warn(&drawing, &page->panel);
	else
		show_drawing(&drawing, &page->panel);
	page->shown = count;
	page->changed = false;
}

static void take_line(void *context, struct line line)
{
	struct page *page = context;

	if (!page->scrolls)
		page->count = 0;
	add_line(page, line);
}

/* If one read brings several lines, the panel is drawn only after the last. */
static void follow(struct page *page, const struct source *source)
{
	struct error error;
	struct feed feed;

	if (feed_open(&feed, source, take_line, page, &error))
		fail_with(&error);
	while (!feed.ended) {
		if (feed_read(&feed, &error))
			fail_with(&error);
		if (page->changed)
			show(page);
	}
	feed_close(&feed);
}

static void print_all(struct page *page, const struct source *source)
{
	struct error error;
	struct lines lines;

	if (plain_read(&lines, source, &error))
		fail_with(&error);
	for (size_t i = 0; i < lines.count; i++) {
		/* A line that is not shown need not suit the panel. */
		if (page->count < (size_t)page->room)
			add_line(page, lines.line[i]);
		else
			page->count++;
	}
	lines_free(&lines);
	if (page->count > (size_t)page->room)
		warnx("only the first %d of %zu lines fit", page->room, page->count);
	show(page);
}

static int print(struct page *page)
{
	const struct options *options = page->options;
	struct source source = need_source(options);

	if (options->escapes && (options->alignment != ALIGN_LEFT || options->wrap))
		fail_usage("text with --escapes has no known width, so it cannot be %s",
			   options->wrap ? "wrapped" : "aligned");
	if (options->follow)
		follow(page, &source);
	else
		print_all(page, &source);

	for (int row = 0; row < page->room; row++)
		free(page->rows[row].bytes);
	return page->unanswered ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_print(const struct options *options)
{
	struct page page = page_for(options, need_canvas(options));

	return print(&page);
}

static struct panel need_alerts(const struct options *options)
{
	struct panel panel = need_panel(options);

	if (panel_screen_device(&panel, "alert", panel.device))
		fail("the driver that is loaded has no alerts; " RELOAD_ADVICE);
	panel.screen = ALERT_SCREEN;
	panel.named_row = -1;
	return panel;
}

int command_alert(const struct options *options)
{
	struct page page = page_for(options, need_alerts(options));
	struct drawing drawing;

	if (!options->clear) {
		/* With --follow, each line is an alert of its own. */
		page.scrolls = false;
		return print(&page);
	}

	if (options->argc || options->file || options->follow)
		fail_usage("--clear takes no text");
	begin_drawing(&drawing, options);
	fputs(TEXTLCD_CLEAR, drawing.stream);
	show_drawing(&drawing, &page.panel);
	return EXIT_SUCCESS;
}

int command_clear(const struct options *options)
{
	struct panel panel = need_panel(options);
	int row = need_row(options, &panel, -1);
	struct drawing drawing;

	begin_drawing(&drawing, options);
	if (row < 0)
		fputs(TEXTLCD_CLEAR, drawing.stream);
	else
		drawing_row(&drawing, row);
	show_drawing(&drawing, &panel);
	return EXIT_SUCCESS;
}
