// SPDX-License-Identifier: GPL-2.0
/* Whatever is written to a row, and whatever came before it, nothing else changes. */

#include "model.h"
#include "text/screen.h"
#include "text/stream.h"

/* Cuts the stream into parts of @most bytes or fewer, and closes the file. */
static void feed(struct textlcd_screen *screen, unsigned int row, struct input input, size_t most)
{
	u8 text[TEXTLCD_LINE_SIZE];
	struct textlcd_line line = { .row = row, .text = text };
	unsigned int seed = input.left;

	while (input.left) {
		size_t size = most - rand_r(&seed) % most / 2;

		size = min(size, input.left);
		textlcd_line_feed(&line, screen, input.bytes, size, 0);
		input.bytes += size;
		input.left -= size;
	}
	textlcd_line_show(&line, screen);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	char shown[TEXTLCD_DUMP_SIZE];
	struct input input = { bytes, size };
	struct textlcd_screen screen, before, parts;
	struct textlcd_settings settings, settings_before;
	size_t row = take(&input), history = take(&input), start;

	take_screen(&input, &screen, &settings);
	row %= screen.geometry.rows;
	history = min(history, input.left);
	textlcd_stream_run(&screen, (const char *)input.bytes, history);

	memcpy(&before, &screen, sizeof(screen));
	memcpy(&settings_before, &settings, sizeof(settings));
	input.bytes += history;
	input.left -= history;
	if (size % 2) {
		textlcd_line_set(&screen, row, (const char *)input.bytes, input.left);
	} else {
		memcpy(&parts, &screen, sizeof(screen));
		feed(&screen, row, input, 2 * size + 1);
		feed(&parts, row, input, 1 + size % 5);
		assert(!memcmp(&parts, &screen, sizeof(screen)));
	}
	assert(textlcd_screen_length(&screen, row) <= textlcd_screen_width(&screen));
	assert(shown[textlcd_dump_row(&screen, row, shown) - 1] == '\n');

	start = row * TEXTLCD_LONGEST_ROW;
	memcpy(&before.cells[start], &screen.cells[start],
	       TEXTLCD_LONGEST_ROW * sizeof(*screen.cells));
	before.used[row] = screen.used[row];
	before.pending_rows &= screen.pending_rows | ~BIT(row);
	before.arrivals = screen.arrivals;
	before.revision = screen.revision;
	/* A stream with no line in it leaves the row alone. */
	if (screen.last_put < 0 && before.last_put / TEXTLCD_LONGEST_ROW == row)
		before.last_put = -1;
	assert(!memcmp(&before, &screen, sizeof(screen)));
	assert(!memcmp(&settings_before, &settings, sizeof(settings)));
	return 0;
}
