// SPDX-License-Identifier: GPL-2.0
/* Splits a byte stream into text, controls and sequences, by the grammar of ECMA-48 */

#include <linux/ctype.h>
#include <linux/string.h>

#include "private.h"
#include "stream.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define ESC	0x1b
#define DEL	0x7f

static bool is_intermediate(u8 byte)
{
	return byte >= 0x20 && byte <= 0x2f;
}

static bool is_final(u8 byte)
{
	return byte >= 0x40 && byte <= 0x7e;
}

static void enter(struct textlcd_parser *parser, enum textlcd_parser_state state)
{
	parser->state = state;
	parser->length = 0;
	parser->sequence[0] = '\0';
}

static bool collect(struct textlcd_parser *parser, u8 byte)
{
	if (parser->length == TEXTLCD_SEQUENCE_MAX)
		return false;
	parser->sequence[parser->length++] = byte;
	parser->sequence[parser->length] = '\0';
	return true;
}

static void in_text(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	if (byte < ' ')
		textlcd_utf8_end(&parser->utf8, screen);

	switch (byte) {
	case ESC:
		enter(parser, TEXTLCD_IN_ESCAPE);
		break;
	case '\b':
		textlcd_screen_backspace(screen);
		break;
	case '\t':
		textlcd_screen_put(screen, ' ');
		break;
	case '\n':
		textlcd_screen_newline(screen);
		break;
	case '\f':
		textlcd_screen_form_feed(screen);
		break;
	case '\r':
		textlcd_screen_return(screen);
		break;
	default:
		textlcd_utf8_put(&parser->utf8, screen, byte);
	}
}

static void in_escape(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	if (byte == '[') {
		enter(parser, TEXTLCD_IN_CSI);
	} else if (strchr("]PX^_", byte)) {
		enter(parser, TEXTLCD_IN_STRING);
	} else if (is_intermediate(byte)) {
		enter(parser, TEXTLCD_IN_INTERMEDIATE);
	} else {
		if (screen)
			textlcd_terminal_escape(screen, byte);
		enter(parser, TEXTLCD_IN_TEXT);
	}
}

static void in_csi(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	if (byte == 'L' && !parser->length) {
		enter(parser, TEXTLCD_IN_COMMAND);
	} else if (is_final(byte)) {
		if (screen)
			textlcd_terminal_csi(screen, parser->sequence, byte);
		enter(parser, TEXTLCD_IN_TEXT);
	} else if (!collect(parser, byte)) {
		enter(parser, TEXTLCD_IN_UNKNOWN);
	}
}

/* The backlight's commands are signs, not letters. */
static bool ends_command(u8 byte)
{
	return is_final(byte) || byte == '+' || byte == '-' || byte == '*';
}

/* A glyph's rows may be set apart in any way, and there may be too many of them. */
static bool is_surplus(const struct textlcd_parser *parser, u8 byte)
{
	return parser->sequence[0] == 'G' &&
	       (!isalnum(byte) || (isxdigit(byte) && parser->length == TEXTLCD_SEQUENCE_MAX));
}

static void in_command(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	if (!parser->length && !textlcd_command_has_arguments(byte)) {
		if (screen)
			textlcd_command_run(screen, byte);
		enter(parser, ends_command(byte) ? TEXTLCD_IN_TEXT : TEXTLCD_IN_UNKNOWN);
	} else if (byte == ';') {
		if (screen)
			textlcd_command_run_with_arguments(screen, parser->sequence);
		enter(parser, TEXTLCD_IN_TEXT);
	} else if (!is_surplus(parser, byte) && !collect(parser, byte)) {
		enter(parser, TEXTLCD_IN_TEXT);
	}
}

static void in_sequence(struct textlcd_parser *parser, struct textlcd_screen *screen, u8 byte)
{
	switch (parser->state) {
	case TEXTLCD_IN_ESCAPE:
		in_escape(parser, screen, byte);
		break;
	case TEXTLCD_IN_INTERMEDIATE:
		if (!is_intermediate(byte))
			enter(parser, TEXTLCD_IN_TEXT);
		break;
	case TEXTLCD_IN_CSI:
		in_csi(parser, screen, byte);
		break;
	case TEXTLCD_IN_UNKNOWN:
		if (is_final(byte))
			enter(parser, TEXTLCD_IN_TEXT);
		break;
	case TEXTLCD_IN_COMMAND:
		in_command(parser, screen, byte);
		break;
	default:
		break;
	}
}

/* These bytes cannot belong to the sequence, and keep their own meaning. */
static bool interrupts(const struct textlcd_parser *parser, u8 byte)
{
	return byte == ESC || byte == '\n' || (byte > DEL && parser->state != TEXTLCD_IN_STRING);
}

static bool cancels(const struct textlcd_parser *parser, u8 byte)
{
	return byte == CAN || byte == SUB || (byte == BEL && parser->state == TEXTLCD_IN_STRING);
}

/* Returns false for a byte that is not within a sequence. With no @screen, none is obeyed. */
static __always_inline bool take(struct textlcd_parser *parser, struct textlcd_screen *screen,
				 u8 byte)
{
	if (parser->state == TEXTLCD_IN_TEXT || interrupts(parser, byte)) {
		parser->state = TEXTLCD_IN_TEXT;
		return false;
	}

	if (cancels(parser, byte))
		parser->state = TEXTLCD_IN_TEXT;
	else if (byte >= ' ' && byte != DEL)
		in_sequence(parser, screen, byte);
	return true;
}

static void parse(struct textlcd_parser *parser, struct textlcd_screen *screen, const u8 *bytes,
		  size_t count)
{
	for (; count; count--, bytes++)
		if (!take(parser, screen, *bytes))
			in_text(parser, screen, *bytes);
}

/* For a stream in which no sequence is obeyed: whether @byte belongs to one */
bool textlcd_parser_drops(struct textlcd_parser *parser, u8 byte)
{
	if (byte != ESC)
		return take(parser, NULL, byte);
	enter(parser, TEXTLCD_IN_ESCAPE);
	return true;
}

/* Whether a part that has a form feed in it, and ends with @last, is the start of a frame */
static bool leaves_frame_open(const struct textlcd_screen *screen, u8 last)
{
	bool all_unreached = screen->pending_rows == GENMASK(screen->geometry.rows - 1, 0);

	return last == '\n' || (all_unreached && (last == '\f' || last == 'J'));
}

/*
 * Applies the next part of a stream. Where the parts begin and end makes a
 * difference only to @screen->pending_rows. Returns whether a frame began.
 */
bool textlcd_stream_feed(struct textlcd_stream *stream, struct textlcd_screen *screen,
			 const u8 *bytes, size_t count)
{
	u8 held = screen->pending_rows;
	unsigned int row;

	screen->form_fed = false;
	textlcd_utf8_resume(&stream->parser.utf8, screen, &stream->undo);
	parse(&stream->parser, screen, bytes, count);
	textlcd_utf8_pause(&stream->parser.utf8, screen, &stream->undo);

	for (row = 0; screen->pending_rows >> row; row++)
		if (screen->used[row])
			screen->pending_rows &= ~BIT(row);
	/* What a whole frame has not reached is not kept for another. */
	if (screen->form_fed)
		screen->pending_rows &= leaves_frame_open(screen, bytes[count - 1]) ? ~held : 0;
	return screen->form_fed;
}

/* Applies a stream that is complete in itself. */
void textlcd_stream_run(struct textlcd_screen *screen, const char *bytes, size_t count)
{
	struct textlcd_parser parser = {};

	parse(&parser, screen, (const u8 *)bytes, count);
	textlcd_utf8_end(&parser.utf8, screen);
	screen->pending_rows = 0;
}
