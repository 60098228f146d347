// SPDX-License-Identifier: GPL-2.0
/* bar and big. Both are plain text, so they leave the user's glyphs alone. */

#include <string.h>
#include <sys/param.h>

#include "commands.h"

#define DIGIT_WIDTH 3
/* Sums of rounded figures, and sensors, give a little over 100. */
#define PERCENT_LEEWAY 10

/* This also skips the no-break spaces that French and others put before the sign. */
static const char *skip_spaces(const char *text)
{
	for (;;) {
		text += strspn(text, " \t\r\n");
		if (!strncmp(text, "\u00a0", strlen("\u00a0")))
			text += strlen("\u00a0");
		else if (!strncmp(text, "\u202f", strlen("\u202f")))
			text += strlen("\u202f");
		else
			return text;
	}
}

/* The sign may come first, as in Turkish. */
static double parse_percent(const char *given)
{
	const char *text = skip_spaces(given), *rest;
	bool sign_first = *text == '%';
	char *number = FORMAT("%s", skip_spaces(text + sign_first)), *end;
	double percent;

	if (strchr(number, ','))
		*strchr(number, ',') = '.';
	percent = strtod(number, &end);
	rest = skip_spaces(end);
	rest = skip_spaces(rest + (!sign_first && *rest == '%'));

	if (end == number || *rest || !(percent > -1 && percent <= 100 + PERCENT_LEEWAY))
		fail_usage("the value must be a percentage from 0 to 100, not '%s'", given);
	return MAX(0, MIN(percent, 100));
}

static void need_rom(const struct panel *panel, const char *what)
{
	struct error error;

	if (check_rom_is_known(panel, what, &error))
		fail_with(&error);
}

static struct cells label_cells(const struct options *options, struct panel *panel)
{
	char *label = (char *)options->label;
	struct source source = { .words = &label, .count = 1 };
	struct error error;
	struct lines lines;
	struct cells cells;

	if (decode_source(&lines, &source, &error))
		fail_with(&error);
	cells = need_cells(options, panel, *lines.line);
	lines_free(&lines);
	return cells;
}

int command_bar(const struct options *options)
{
	static const char *const by_dots[] = { " ", "▏", "▍", "▌", "▊", "█" };
	double percent = parse_percent(options->argv[0]);
	struct panel panel = need_canvas(options);
	int row = need_row(options, &panel, panel.rows - 1), room = panel.columns, dots;
	struct cells label = {};
	struct drawing drawing;

	need_rom(&panel, "a bar");
	if (options->label) {
		label = label_cells(options, &panel);
		room -= label.count + 1;
	}
	if (room <= 0)
		fail_usage("the label leaves no room for a bar in %d columns", panel.columns);

	begin_drawing(&drawing, options);
	drawing_row(&drawing, row);
	cells_write(drawing.stream, label, 0, label.count);
	free(label.cell);
	if (options->label)
		fputc(' ', drawing.stream);
	dots = room * TEXTLCD_GLYPH_WIDTH * percent / 100 + 0.5;
	for (; dots > 0; dots -= TEXTLCD_GLYPH_WIDTH)
		fputs(by_dots[dots < TEXTLCD_GLYPH_WIDTH ? dots : TEXTLCD_GLYPH_WIDTH],
		      drawing.stream);
	show_drawing(&drawing, &panel);
	return EXIT_SUCCESS;
}

/* The seven segments, clockwise from the top as a to f, and g across the middle */
static const char *segments_of(char character)
{
	static const char *const digits[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg"
	};

	if (character >= '0' && character <= '9')
		return digits[character - '0'];
	if (character == '-')
		return "g";
	return character == ' ' ? "" : NULL;
}

static void write_digit_row(FILE *stream, const char *segments, int row, int height)
{
	bool upper = row < height / 2;
	bool top = !row && strchr(segments, 'a');
	bool bottom = (row == height / 2 - 1 && strchr(segments, 'g')) ||
		      (row == height - 1 && strchr(segments, 'd'));
	static const char *const bars[2][2] = { { " ", "▂" }, { "▔", "〓" } };
	const char *across = bars[top][bottom];

	fputs(strchr(segments, upper ? 'f' : 'e') ? "█" : across, stream);
	fputs(across, stream);
	fputs(strchr(segments, upper ? 'b' : 'c') ? "█" : across, stream);
}

/* Returns the width. A colon or a point stands in the gap between two digits. */
static int write_big_row(FILE *stream, const char *text, int row, int height)
{
	int width = 0;

	for (const char *at = text; *at; at++) {
		const char *segments = segments_of(*at);

		if (segments && at > text && segments_of(at[-1]))
			width += fprintf(stream, " ");
		if (segments)
			write_digit_row(stream, segments, row, height);
		else if (*at == ':')
			fputs(row == height / 2 || row == height / 2 - 1 ? "·" : " ", stream);
		else if (*at == '.' || *at == ',')
			fputc(row == height - 1 ? *at : ' ', stream);
		else
			fail_usage("big shows digits, spaces and ':', '.', ',' and '-', not '%s'",
				   at);
		width += segments ? DIGIT_WIDTH : 1;
	}
	return width;
}

int command_big(const struct options *options)
{
	struct panel panel = need_canvas(options);
	int first = need_row(options, &panel, 0);
	int height = options->row < 0 && panel.rows == 4 ? 4 : 2;
	struct drawing drawing;

	need_rom(&panel, "a big digit");
	if (first + height > panel.rows)
		fail("big digits need two rows, and %s has only one from row %d", panel.device,
		     first);

	begin_drawing(&drawing, options);
	for (int row = 0; row < height; row++) {
		int width;

		drawing_row(&drawing, first + row);
		width = write_big_row(drawing.stream, options->argv[0], row, height);
		if (width > panel.columns)
			fail("'%s' needs %d columns, and %s has %d", options->argv[0], width,
			     panel.device, panel.columns);
	}
	show_drawing(&drawing, &panel);
	return EXIT_SUCCESS;
}
