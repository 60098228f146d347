/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * Limits and escape sequences of /dev/lcd. The sequences are string literals,
 * to be joined into one write(); those that end in _FMT are printf formats.
 */
#ifndef _UAPI_LINUX_TEXTLCD_H
#define _UAPI_LINUX_TEXTLCD_H

#define TEXTLCD_DEVICE			"/dev/lcd"

#define TEXTLCD_MAX_COLUMNS		80
#define TEXTLCD_MAX_ROWS		4
#define TEXTLCD_MAX_CELLS		160
/* A write of up to this many bytes is atomic. */
#define TEXTLCD_ATOMIC_WRITE		4096
#define TEXTLCD_MAX_SHUTDOWN_MESSAGE	1024
/* Of contrast and backlight */
#define TEXTLCD_FULL_LEVEL		100
#define TEXTLCD_MIN_REFRESH_MS		100
#define TEXTLCD_MIN_MARQUEE_MS		50
#define TEXTLCD_MIN_ALERT_MS		100
/* Long rows of an alert or the idle screen move at this pace while marquee_ms is 0. */
#define TEXTLCD_DEFAULT_MARQUEE_MS	300
/* These are the limits of bus_max_hz. */
#define TEXTLCD_LOWEST_HZ		100
#define TEXTLCD_HIGHEST_HZ		8000000
/* The most cells that a row keeps for the marquee */
#define TEXTLCD_LONGEST_ROW		256

/* The tall font has half as many glyphs. */
#define TEXTLCD_GLYPHS			8
#define TEXTLCD_GLYPH_WIDTH		5
#define TEXTLCD_GLYPH_ROWS		8
#define TEXTLCD_TALL_GLYPH_ROWS		11

#define TEXTLCD_CLEAR			"\f"
#define TEXTLCD_HOME			"\033[H"
#define TEXTLCD_REINITIALISE		"\033[LI"
#define TEXTLCD_ERASE_TO_END_OF_ROW	"\033[Lk"

#define TEXTLCD_DISPLAY_ON		"\033[LD"
#define TEXTLCD_DISPLAY_OFF		"\033[Ld"
#define TEXTLCD_CURSOR_ON		"\033[LC"
#define TEXTLCD_CURSOR_OFF		"\033[Lc"
#define TEXTLCD_BLINK_ON		"\033[LB"
#define TEXTLCD_BLINK_OFF		"\033[Lb"
#define TEXTLCD_BACKLIGHT_ON		"\033[L+"
#define TEXTLCD_BACKLIGHT_OFF		"\033[L-"
#define TEXTLCD_BACKLIGHT_FLASH		"\033[L*"
#define TEXTLCD_SMALL_FONT		"\033[Lf"
#define TEXTLCD_TALL_FONT		"\033[LF"
#define TEXTLCD_ONE_LINE		"\033[Ln"
#define TEXTLCD_TWO_LINES		"\033[LN"
#define TEXTLCD_WRAP_ON			"\033[?7h"
#define TEXTLCD_WRAP_OFF		"\033[?7l"

#define TEXTLCD_SAVE_CURSOR		"\0337"
#define TEXTLCD_RESTORE_CURSOR		"\0338"
#define TEXTLCD_CURSOR_LEFT		"\033[Ll"
#define TEXTLCD_CURSOR_RIGHT		"\033[Lr"
#define TEXTLCD_SHIFT_LEFT		"\033[LL"
#define TEXTLCD_SHIFT_RIGHT		"\033[LR"

/* The column and the row, from 0 */
#define TEXTLCD_GOTO_FMT		"\033[Lx%uy%u;"
/* The glyph's number, and a string with two hex digits for each row, top first */
#define TEXTLCD_GLYPH_FMT		"\033[LG%u%s;"
/* How long this file's alert lasts. With 0, it lasts until the file is closed. */
#define TEXTLCD_ALERT_SECONDS_FMT	"\033[Lt%u;"

#endif /* _UAPI_LINUX_TEXTLCD_H */
