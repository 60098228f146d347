// SPDX-License-Identifier: GPL-2.0
/* Divides a program's output into characters, controls and sequences, as in ECMA-48 */

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "terminal/terminal.h"

#define CANCEL		0x18
#define SUBSTITUTE	0x1a
#define ESCAPE		0x1b
#define DEL		0x7f
#define LAST_CONTROL	0x9f
/* As in the driver, this is the degree sign of A00, and begins no character. */
#define DEGREE_CODE	0xdf
#define MAX_NUMBER	9999
#define PALETTE_DIGITS	7

/* The rest of a character is not coming, so its bytes are ROM codes, as in the driver. */
void parser_end_text(struct parser *parser, struct console *console)
{
	for (size_t i = 0; i < parser->length; i++)
		console_character(console, ROM_CODE | (unsigned char)parser->bytes[i]);
	parser->length = 0;
}

static void take_high_byte(struct parser *parser, struct console *console, unsigned char byte)
{
	wchar_t character;
	int result;

	if (byte >= 0xc0)
		parser_end_text(parser, console);
	parser->bytes[parser->length++] = byte;
	result = utf8_decode(&character, parser->bytes, parser->length);

	if (result == (int)parser->length) {
		parser->length = 0;
		if (character > LAST_CONTROL)
			console_character(console, character);
	} else if (result != UTF8_UNFINISHED || byte == DEGREE_CODE ||
		   parser->length == sizeof(parser->bytes)) {
		parser_end_text(parser, console);
	}
}

static void take_in_escape(struct parser *parser, struct console *console, char byte)
{
	char intermediate = parser->sequence.intermediate;

	if (byte < '0') {
		parser->sequence.intermediate = byte;
	} else if (!intermediate && byte == '[') {
		parser->state = IN_SEQUENCE;
	} else if (!intermediate && byte == ']') {
		parser->state = IN_COMMAND;
	} else if (!intermediate && strchr("PX^_", byte)) {
		parser->state = IN_STRING;
	} else {
		parser->state = IN_TEXT;
		console_escape(console, intermediate, byte);
	}
}

static void take_in_sequence(struct parser *parser, struct console *console, char byte)
{
	struct sequence *sequence = &parser->sequence;
	int *number = &sequence->parameter[sequence->count - 1];

	if (byte < '0') {
		sequence->intermediate = byte;
	} else if (byte <= '9') {
		*number = MIN(*number * 10 + byte - '0', MAX_NUMBER);
	} else if (byte <= ';') {
		if (sequence->count < MAX_PARAMETERS)
			sequence->joined[sequence->count++] = byte == ':';
	} else if (byte <= '?') {
		sequence->prefix = byte;
	} else {
		sequence->final = byte;
		parser->state = IN_TEXT;
		console_sequence(console, sequence);
	}
}

/* Titles and the like are dropped. The console's two palette commands have no terminator. */
static void take_in_string(struct parser *parser, unsigned char byte)
{
	if (parser->state == IN_PALETTE) {
		if (!isxdigit(byte) || !--parser->digits_left)
			parser->state = IN_TEXT;
	} else if (byte == '\a' || byte == '\n' || (parser->state == IN_COMMAND && byte == 'R')) {
		parser->state = IN_TEXT;
	} else {
		parser->state = parser->state == IN_COMMAND && byte == 'P' ? IN_PALETTE : IN_STRING;
		parser->digits_left = PALETTE_DIGITS;
	}
}

static void take(struct parser *parser, struct console *console, unsigned char byte)
{
	if (byte <= DEL)
		parser_end_text(parser, console);

	if (byte == ESCAPE) {
		parser->state = IN_ESCAPE;
		parser->sequence = (struct sequence){ .count = 1 };
	} else if (byte == CANCEL || byte == SUBSTITUTE) {
		parser->state = IN_TEXT;
	} else if (parser->state >= IN_COMMAND) {
		take_in_string(parser, byte);
	} else if (byte < ' ' || byte == DEL) {
		console_control(console, byte);
	} else if (byte > DEL) {
		parser->state = IN_TEXT;
		take_high_byte(parser, console, byte);
	} else if (parser->state == IN_ESCAPE) {
		take_in_escape(parser, console, byte);
	} else if (parser->state == IN_SEQUENCE) {
		take_in_sequence(parser, console, byte);
	} else {
		console_character(console, byte);
	}
}

void parser_feed(struct parser *parser, struct console *console, const char *bytes, size_t size)
{
	while (size--)
		take(parser, console, *bytes++);
}
