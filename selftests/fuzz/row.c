// SPDX-License-Identifier: GPL-2.0
/* Whatever is written to a row, and whatever came before it, nothing else changes. */

#include "model.h"
#include "text/dump.h"
#include "text/parser.h"

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	char shown[TEXTLCD_DUMP_SIZE];
	struct input input = { bytes, size };
	struct textlcd_screen screen, before;
	size_t row = take(&input), history = take(&input), start;

	take_screen(&input, &screen);
	row %= screen.geometry.rows;
	history = min(history, input.left);
	textlcd_stream_run(&screen, (const char *)input.bytes, history);

	memcpy(&before, &screen, sizeof(screen));
	textlcd_stream_row(&screen, row, (const char *)input.bytes + history, input.left - history);
	assert(textlcd_screen_length(&screen, row) <= textlcd_screen_width(&screen));
	assert(shown[textlcd_dump_row(&screen, row, shown) - 1] == '\n');

	start = row * TEXTLCD_LONGEST_ROW;
	memcpy(&before.cells[start], &screen.cells[start],
	       TEXTLCD_LONGEST_ROW * sizeof(*screen.cells));
	before.used[row] = screen.used[row];
	before.arrivals = screen.arrivals;
	before.revision = screen.revision;
	if (before.last_put >= 0 && before.last_put / TEXTLCD_LONGEST_ROW == row)
		before.last_put = -1;
	assert(!memcmp(&before, &screen, sizeof(screen)));
	return 0;
}
