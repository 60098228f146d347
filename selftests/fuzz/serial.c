// SPDX-License-Identifier: GPL-2.0
/* Whatever a client of lcdctl serial sends, the driver takes it for cells, glyphs and a cursor. */

#include "model.h"
#include "text/stream.h"

#include "serial/serial.h"

/* A sign that is spelled, as (C) is, spreads over the blanks after it. */
static bool follows_a_sign(const u8 *text, int column)
{
	while (column && text[column] <= ' ')
		column--;
	return text[column] >= 0xa0;
}

static void check_cell(const struct textlcd_screen *screen, const struct orbital_view *view,
		       int column, int row, bool rom_codes)
{
	u32 character = textlcd_screen_row(screen, row)[column].character;
	u8 byte = view->text[row][column];

	if (byte < TEXTLCD_GLYPHS)
		for (int i = 0; i < TEXTLCD_GLYPH_ROWS; i++)
			assert(screen->cgram[byte * TEXTLCD_GLYPH_ROWS + i] ==
			       (view->glyphs[byte][i] & 0x1f));

	if (byte < TEXTLCD_GLYPHS || (rom_codes && byte >= 0x80 && byte != 0xff))
		assert(character == (TEXTLCD_CODE | byte));
	else if (byte <= ' ')
		assert((u8)character == ' ' || follows_a_sign(view->text[row], column));
	else if (byte < '~')
		assert((character & ~TEXTLCD_CODE) == byte);
	else if (screen->settings->rom && byte >= 0xc0 && byte != 0xff)
		assert(character == byte);
}

/* In UTF-8 the columns move, but all of the row's ASCII must be there, in order. */
static void check_utf8_row(const struct textlcd_screen *screen, const u8 *text, int row)
{
	const struct textlcd_cell *cells = textlcd_screen_row(screen, row);
	int columns = screen->geometry.columns, at = 0;

	for (int column = 0; column < columns; column++) {
		/* An accent that follows may have changed a letter. */
		if (text[column] <= ' ' || text[column] >= '~' ||
		    (column + 1 < columns && text[column + 1] >= FIRST_HIGH))
			continue;
		while (at < columns && (cells[at].character & ~TEXTLCD_CODE) != text[column])
			at++;
		assert(at++ <= column);
	}
}

static void check_frame(struct textlcd_screen *screen, const struct panel *panel,
			const struct orbital_view *view, const struct encoding *encoding)
{
	u8 function = screen->function;
	bool wrap = screen->wrap;
	char *bytes;
	size_t size;
	FILE *stream = open_memstream(&bytes, &size);

	frame_write(stream, panel, view, encoding);
	fclose(stream);
	assert(size + strlen(TEXTLCD_BACKLIGHT_ON) <= TEXTLCD_ATOMIC_WRITE);
	textlcd_stream_run(screen, bytes, size);
	free(bytes);

	for (int row = 0; row < panel->rows; row++) {
		assert(textlcd_screen_length(screen, row) <= panel->columns);
		if (encoding->is_utf8)
			check_utf8_row(screen, view->text[row], row);
		for (int column = 0; column < panel->columns && !encoding->is_utf8; column++)
			check_cell(screen, view, column, row, *encoding->high & ROM_CODE);
	}
	assert(screen->switches->display && !screen->switches->light_written);
	assert(screen->cursor_style == (view->underline ? HD44780_CONTROL_UNDERLINE : 0));
	assert(screen->function == function && screen->wrap == wrap && !screen->shift);
	assert(!screen->settings->flash_requested && !screen->settings->init_requested);
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	static const char *const names[] = { "latin1", "utf-8", "rom", "utf-8" };
	struct input input = { bytes, size };
	struct textlcd_settings settings;
	struct panel panel = {};
	struct textlcd_screen screen;
	struct orbital orbital;
	u8 choice = take(&input);
	struct encoding encoding;
	struct error error;

	assert(!encoding_init(&encoding, names[choice >> 6], &error));
	take_screen(&input, &screen, &settings);
	strcpy(panel.charset, settings.rom ? settings.rom->name : TEXTLCD_RAW);
	panel.columns = screen.geometry.columns;
	panel.rows = screen.geometry.rows;
	orbital_init(&orbital, panel.columns, panel.rows);

	while (input.left) {
		u8 reply[ORBITAL_LONGEST_REPLY];
		size_t length = orbital_take(&orbital, take(&input), reply);
		int percent = orbital_contrast_percent(orbital.view.contrast, choice % 101);

		while (length--)
			assert(!isupper(reply[length]));
		assert(percent >= 0 && percent <= TEXTLCD_FULL_LEVEL);
		if (input.left % 128 == 0)
			check_frame(&screen, &panel, orbital_end_frame(&orbital), &encoding);
	}
	return 0;
}
