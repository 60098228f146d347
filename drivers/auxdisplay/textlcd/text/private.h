/* SPDX-License-Identifier: GPL-2.0 */
/* What the parser's files share among themselves */
#ifndef TEXTLCD_TEXT_PRIVATE_H
#define TEXTLCD_TEXT_PRIVATE_H

#include "stream.h"

void textlcd_utf8_decode(struct textlcd_utf8 *utf8, struct textlcd_screen *screen, u8 byte);
void textlcd_utf8_end(struct textlcd_utf8 *utf8, struct textlcd_screen *screen);
void textlcd_utf8_pause(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			struct textlcd_undo *undo);
void textlcd_utf8_resume(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
			 const struct textlcd_undo *undo);

/* Returns the character for a byte that is not part of a longer one. */
static inline u32 textlcd_utf8_single(const struct textlcd_screen *screen, u8 byte)
{
	if (screen->settings->rom && byte >= ' ' && byte <= '~')
		return byte;
	return TEXTLCD_CODE | byte;
}

static inline void textlcd_utf8_put(struct textlcd_utf8 *utf8, struct textlcd_screen *screen,
				    u8 byte)
{
	if (utf8->count || byte >= 0x80)
		textlcd_utf8_decode(utf8, screen, byte);
	else
		textlcd_screen_put(screen, textlcd_utf8_single(screen, byte));
}

bool textlcd_stream_drops(struct textlcd_stream *stream, u8 byte);

bool textlcd_command_has_arguments(char letter);
void textlcd_command_run(struct textlcd_screen *screen, char letter);
void textlcd_command_run_with_arguments(struct textlcd_screen *screen, const char *command);

void textlcd_terminal_escape(struct textlcd_screen *screen, char final);
void textlcd_terminal_csi(struct textlcd_screen *screen, const char *parameters, char final);

#endif
