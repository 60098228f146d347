/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers and words, as people write them */
#ifndef TEXTLCD_SCAN_H
#define TEXTLCD_SCAN_H

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

/* Larger numbers read as this one, which as seconds is months, and cannot overflow. */
#define TEXTLCD_NUMBER_MAX	9999999

/* Reads the decimal digits at *@text and steps over them. Returns -1 if there are none. */
static inline int textlcd_take_number(const char **text)
{
	int number = 0;

	if (!isdigit(**text))
		return -1;
	for (; isdigit(**text); (*text)++)
		number = min(number * 10 + **text - '0', TEXTLCD_NUMBER_MAX);
	return number;
}

/* Returns the length of a value without its LF or CR LF. */
static inline size_t textlcd_line_length(const char *value, size_t length)
{
	if (!length || value[length - 1] != '\n')
		return length;
	return length - 1 - (length > 1 && value[length - 2] == '\r');
}

/* Either letter case will do, and a line end may follow. */
static inline bool textlcd_is_word(const char *value, const char *word)
{
	size_t length = textlcd_line_length(value, strlen(value));

	return length == strlen(word) && !strncasecmp(value, word, length);
}

#endif
