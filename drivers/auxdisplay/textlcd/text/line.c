// SPDX-License-Identifier: GPL-2.0
/* A line of text replaces one row. No sequence in it is obeyed, and nothing else changes. */

#include "stream.h"

static bool is_text(struct textlcd_parser *parser, u8 byte)
{
	return !textlcd_parser_drops(parser, byte) &&
	       byte != '\b' && byte != '\f' && byte != '\r' && byte != '\n';
}

static void replace_row(struct textlcd_screen *screen, unsigned int row, const u8 *bytes,
			size_t count, bool drops_cut)
{
	struct textlcd_cursor cursor = textlcd_screen_save(screen);
	struct textlcd_parser parser = { .utf8.drops_cut = drops_cut };
	u32 marquee_ms = screen->marquee_ms;
	int last_put = screen->last_put;
	bool wrap = screen->wrap;

	textlcd_screen_erase_boot_message(screen);
	/* What would have wrapped is dropped. */
	screen->wrap = false;
	screen->marquee_ms = wrap ? 0 : marquee_ms;
	textlcd_screen_erase_rows(screen, row, row + 1);
	textlcd_screen_move(screen, 0, row);
	for (; count; count--, bytes++) {
		if (is_text(&parser, *bytes))
			textlcd_utf8_put(&parser.utf8, screen, *bytes == '\t' ? ' ' : *bytes);
		else
			textlcd_utf8_end(&parser.utf8, screen);
	}
	textlcd_utf8_end(&parser.utf8, screen);

	screen->wrap = wrap;
	screen->marquee_ms = marquee_ms;
	textlcd_screen_restore(screen, cursor);
	if (last_put >= 0 && last_put / TEXTLCD_LONGEST_ROW != row)
		screen->last_put = last_put;
}

/* For a line that comes whole, as the value of an attribute does */
void textlcd_line_set(struct textlcd_screen *screen, unsigned int row, const char *bytes,
		      size_t count)
{
	replace_row(screen, row, (const u8 *)bytes, count, false);
}

/* Gives the row the line so far. Returns false if it had it already. */
bool textlcd_line_show(struct textlcd_line *line, struct textlcd_screen *screen)
{
	if (!line->unshown)
		return false;
	line->unshown = false;
	replace_row(screen, line->row, line->text, line->length, true);
	return true;
}

static void end_line(struct textlcd_line *line, struct textlcd_screen *screen, s64 now)
{
	line->unshown = line->length || now >= line->together_until;
	textlcd_line_show(line, screen);
	if (line->length)
		line->together_until = now + TEXTLCD_TOGETHER_NS;
	line->length = 0;
	line->parser.state = TEXTLCD_IN_TEXT;
}

/* Takes the next part of a stream, wherever that is cut. Returns whether a line ended in it. */
bool textlcd_line_feed(struct textlcd_line *line, struct textlcd_screen *screen, const u8 *bytes,
		       size_t count, s64 now)
{
	bool ended = false;

	for (; count; count--, bytes++) {
		if (*bytes == '\r' || (*bytes == '\n' && !line->after_return)) {
			end_line(line, screen, now);
			ended = true;
		} else if (is_text(&line->parser, *bytes) && line->length < sizeof(line->text)) {
			line->text[line->length++] = *bytes;
			line->unshown = true;
		}
		line->after_return = *bytes == '\r';
	}
	return ended;
}
