// SPDX-License-Identifier: GPL-2.0
/* A line of text replaces one row. No sequence in it is obeyed, and nothing else changes. */

#include "private.h"

static bool is_text(struct textlcd_stream *stream, u8 byte)
{
	return !textlcd_stream_drops(stream, byte) &&
	       byte != '\b' && byte != '\f' && byte != '\r' && byte != '\n';
}

static void replace_row(struct textlcd_screen *screen, unsigned int row, const u8 *bytes,
			size_t count, bool drops_truncated)
{
	struct textlcd_cursor cursor = textlcd_screen_save(screen);
	struct textlcd_stream stream = { .utf8.drops_truncated = drops_truncated };
	bool wrap = screen->wrap, keeps_long_rows = screen->keeps_long_rows;
	int last_put = screen->last_put;

	textlcd_screen_erase_boot_message(screen);
	/* What would have wrapped is dropped. */
	screen->wrap = false;
	screen->keeps_long_rows = keeps_long_rows && !wrap;
	textlcd_screen_erase_rows(screen, row, row + 1);
	textlcd_screen_move(screen, 0, row);
	for (; count; count--, bytes++) {
		if (is_text(&stream, *bytes))
			textlcd_utf8_put(&stream.utf8, screen, *bytes == '\t' ? ' ' : *bytes);
		else
			textlcd_utf8_end(&stream.utf8, screen);
	}
	textlcd_utf8_end(&stream.utf8, screen);

	screen->wrap = wrap;
	screen->keeps_long_rows = keeps_long_rows;
	textlcd_screen_restore(screen, cursor);
	if (last_put >= 0 && last_put / TEXTLCD_LONGEST_ROW != row)
		screen->last_put = last_put;
}

/* Replaces a row with a line that comes whole, as the value of an attribute does. */
void textlcd_line_set(struct textlcd_screen *screen, unsigned int row, const char *bytes,
		      size_t count)
{
	replace_row(screen, row, (const u8 *)bytes, count, false);
}

/**
 * textlcd_line_show() - replace the row with the line so far
 * @line: the stream
 * @screen: the screen
 *
 * Return: false if the row had been given that line already.
 */
bool textlcd_line_show(struct textlcd_line *line, struct textlcd_screen *screen)
{
	if (!line->unshown)
		return false;
	line->unshown = false;
	replace_row(screen, line->row, line->text, line->length, true);
	return true;
}

static void end_line(struct textlcd_line *line, struct textlcd_screen *screen, ktime_t now)
{
	line->unshown = line->length || now >= line->burst_ends;
	textlcd_line_show(line, screen);
	if (line->length)
		line->burst_ends = ktime_add_ms(now, TEXTLCD_BURST_MS);
	line->length = 0;
	line->stream.state = TEXTLCD_IN_TEXT;
}

/**
 * textlcd_line_feed() - take the next part of a stream of lines
 * @line: the stream
 * @screen: the screen, which gets each line that ends
 * @bytes: the part, which may begin and end anywhere
 * @count: its length
 * @now: the time
 *
 * Return: whether a line ended in this part.
 */
bool textlcd_line_feed(struct textlcd_line *line, struct textlcd_screen *screen, const u8 *bytes,
		       size_t count, ktime_t now)
{
	bool ended = false;

	for (; count; count--, bytes++) {
		if (*bytes == '\r' || (*bytes == '\n' && !line->after_return)) {
			end_line(line, screen, now);
			ended = true;
		} else if (is_text(&line->stream, *bytes) && line->length < TEXTLCD_LINE_SIZE) {
			line->text[line->length++] = *bytes;
			line->unshown = true;
		}
		line->after_return = *bytes == '\r';
	}
	return ended;
}
