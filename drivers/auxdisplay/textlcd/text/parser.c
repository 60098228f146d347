// SPDX-License-Identifier: GPL-2.0
/* Splits a byte stream into text, controls and sequences, by the grammar of ECMA-48 */

#include <linux/ctype.h>
#include <linux/string.h>

#include "private.h"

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

static void enter(struct textlcd_stream *stream, enum textlcd_parser_state state)
{
	stream->state = state;
	stream->length = 0;
	stream->sequence[0] = '\0';
}

static bool collect(struct textlcd_stream *stream, u8 byte)
{
	if (stream->length == TEXTLCD_SEQUENCE_MAX)
		return false;
	stream->sequence[stream->length++] = byte;
	stream->sequence[stream->length] = '\0';
	return true;
}

static void in_text(struct textlcd_stream *stream, struct textlcd_screen *screen, u8 byte)
{
	if (byte < ' ')
		textlcd_utf8_end(&stream->utf8, screen);

	switch (byte) {
	case ESC:
		enter(stream, TEXTLCD_IN_ESCAPE);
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
		textlcd_utf8_put(&stream->utf8, screen, byte);
	}
}

static void in_escape(struct textlcd_stream *stream, struct textlcd_screen *screen, u8 byte)
{
	if (byte == '[') {
		enter(stream, TEXTLCD_IN_CSI);
	} else if (strchr("]PX^_", byte)) {
		enter(stream, TEXTLCD_IN_STRING);
	} else if (is_intermediate(byte)) {
		enter(stream, TEXTLCD_IN_INTERMEDIATE);
	} else {
		if (screen)
			textlcd_terminal_escape(screen, byte);
		enter(stream, TEXTLCD_IN_TEXT);
	}
}

static void in_csi(struct textlcd_stream *stream, struct textlcd_screen *screen, u8 byte)
{
	if (byte == 'L' && !stream->length) {
		enter(stream, TEXTLCD_IN_COMMAND);
	} else if (is_final(byte)) {
		if (screen)
			textlcd_terminal_csi(screen, stream->sequence, byte);
		enter(stream, TEXTLCD_IN_TEXT);
	} else if (!collect(stream, byte)) {
		enter(stream, TEXTLCD_IN_UNKNOWN);
	}
}

/* The backlight's commands are signs, not letters. */
static bool ends_command(u8 byte)
{
	return is_final(byte) || byte == '+' || byte == '-' || byte == '*';
}

/* A glyph's rows may have any signs between them, and rows past the last are ignored. */
static bool is_surplus(const struct textlcd_stream *stream, u8 byte)
{
	return stream->sequence[0] == 'G' &&
	       (!isalnum(byte) || (isxdigit(byte) && stream->length == TEXTLCD_SEQUENCE_MAX));
}

static void in_command(struct textlcd_stream *stream, struct textlcd_screen *screen, u8 byte)
{
	if (!stream->length && !textlcd_command_has_arguments(byte)) {
		if (screen)
			textlcd_command_run(screen, byte);
		enter(stream, ends_command(byte) ? TEXTLCD_IN_TEXT : TEXTLCD_IN_UNKNOWN);
	} else if (byte == ';') {
		if (screen)
			textlcd_command_run_with_arguments(screen, stream->sequence);
		enter(stream, TEXTLCD_IN_TEXT);
	} else if (!is_surplus(stream, byte) && !collect(stream, byte)) {
		enter(stream, TEXTLCD_IN_TEXT);
	}
}

static void in_sequence(struct textlcd_stream *stream, struct textlcd_screen *screen, u8 byte)
{
	switch (stream->state) {
	case TEXTLCD_IN_ESCAPE:
		in_escape(stream, screen, byte);
		break;
	case TEXTLCD_IN_INTERMEDIATE:
		if (!is_intermediate(byte))
			enter(stream, TEXTLCD_IN_TEXT);
		break;
	case TEXTLCD_IN_CSI:
		in_csi(stream, screen, byte);
		break;
	case TEXTLCD_IN_UNKNOWN:
		if (is_final(byte))
			enter(stream, TEXTLCD_IN_TEXT);
		break;
	case TEXTLCD_IN_COMMAND:
		in_command(stream, screen, byte);
		break;
	default:
		break;
	}
}

/* These bytes cannot belong to the sequence, and keep their own meaning. */
static bool interrupts(const struct textlcd_stream *stream, u8 byte)
{
	if (stream->state == TEXTLCD_IN_COMMAND && stream->sequence[0] == 't')
		return !isdigit(byte) && byte != ';';
	return byte == ESC || byte == '\n' || (byte > DEL && stream->state != TEXTLCD_IN_STRING);
}

static bool cancels(const struct textlcd_stream *stream, u8 byte)
{
	return byte == CAN || byte == SUB || (byte == BEL && stream->state == TEXTLCD_IN_STRING);
}

/* Returns whether a sequence took the byte. If @screen is NULL, the sequence is not obeyed. */
static __always_inline bool take(struct textlcd_stream *stream, struct textlcd_screen *screen,
				 u8 byte)
{
	if (stream->state == TEXTLCD_IN_TEXT || interrupts(stream, byte)) {
		stream->state = TEXTLCD_IN_TEXT;
		return false;
	}

	if (cancels(stream, byte))
		stream->state = TEXTLCD_IN_TEXT;
	else if (byte >= ' ' && byte != DEL)
		in_sequence(stream, screen, byte);
	return true;
}

static void parse(struct textlcd_stream *stream, struct textlcd_screen *screen, const u8 *bytes,
		  size_t count)
{
	for (; count; count--, bytes++)
		if (!take(stream, screen, *bytes))
			in_text(stream, screen, *bytes);
}

/* Parses a stream without obeying it. Returns whether @byte belongs to a sequence. */
bool textlcd_stream_drops(struct textlcd_stream *stream, u8 byte)
{
	if (byte != ESC)
		return take(stream, NULL, byte);
	enter(stream, TEXTLCD_IN_ESCAPE);
	return true;
}

/*
 * A write had a form feed in it, and ended with @last. Returns whether more of the
 * frame is likely to follow, as it does from a shell that writes a line at a time.
 */
static bool leaves_frame_open(const struct textlcd_screen *screen, u8 last)
{
	bool all_pending = screen->pending_rows == GENMASK(screen->geometry.rows - 1, 0);

	return last == '\n' || (all_pending && (last == '\f' || last == 'J'));
}

/**
 * textlcd_stream_feed() - apply the next part of a stream to a screen
 * @stream: what the earlier parts have left half sent
 * @screen: the screen
 * @undo: the panel's room for taking half a character back
 * @bytes: the part
 * @count: its length
 *
 * Where the parts begin and end makes a difference only to &textlcd_screen.pending_rows.
 *
 * Return: whether a frame began in this part.
 */
bool textlcd_stream_feed(struct textlcd_stream *stream, struct textlcd_screen *screen,
			 struct textlcd_undo *undo, const u8 *bytes, size_t count)
{
	u8 held = screen->pending_rows;
	unsigned int row;

	screen->form_fed = false;
	textlcd_utf8_resume(&stream->utf8, screen, undo);
	parse(stream, screen, bytes, count);
	textlcd_utf8_pause(&stream->utf8, screen, undo);

	for (row = 0; screen->pending_rows >> row; row++)
		if (screen->used[row])
			screen->pending_rows &= ~BIT(row);
	/* A row that the previous frame never reached is not held a second time. */
	if (screen->form_fed)
		screen->pending_rows &= leaves_frame_open(screen, bytes[count - 1]) ? ~held : 0;
	return screen->form_fed;
}

/**
 * textlcd_stream_run() - apply a whole stream, such as the boot message, to a screen
 * @screen: the screen
 * @bytes: the stream
 * @count: its length
 */
void textlcd_stream_run(struct textlcd_screen *screen, const char *bytes, size_t count)
{
	struct textlcd_stream stream = {};

	parse(&stream, screen, (const u8 *)bytes, count);
	textlcd_utf8_end(&stream.utf8, screen);
	screen->pending_rows = 0;
}
