// SPDX-License-Identifier: GPL-2.0
/*
 * UTF-8. The C library's functions need a locale that small systems lack, and
 * glibc's accept numbers beyond the end of Unicode.
 */

#include "util.h"

#define LAST_CHARACTER	0x10ffff
#define FIRST_SURROGATE	0xd800
#define LAST_SURROGATE	0xdfff

/* Returns how many bytes @character takes, or 0 if Unicode has no such character. */
static int size_of(unsigned int character)
{
	if (character < 0x80)
		return 1;
	if (character < 0x800)
		return 2;
	if (character >= FIRST_SURROGATE && character <= LAST_SURROGATE)
		return 0;
	if (character < 0x10000)
		return 3;
	return character <= LAST_CHARACTER ? 4 : 0;
}

/* Returns the size of the first character, UTF8_UNFINISHED or UTF8_INVALID. @size is not 0. */
int utf8_decode(wchar_t *character, const char *bytes, size_t size)
{
	unsigned int value = (unsigned char)*bytes;
	int length = 2 + (value >= 0xe0) + (value >= 0xf0);

	if (value < 0x80) {
		*character = value;
		return 1;
	}
	if (value < 0xc2 || value > 0xf4)
		return UTF8_INVALID;

	value &= 0x7f >> length;
	for (int i = 1; i < length; i++) {
		if ((size_t)i == size)
			return UTF8_UNFINISHED;
		if ((bytes[i] & 0xc0) != 0x80)
			return UTF8_INVALID;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	*character = value;
	return size_of(value) == length ? length : UTF8_INVALID;
}

/* Returns how many bytes it has filled. A number that is no character becomes '?'. */
int utf8_encode(char bytes[UTF8_MAX_SIZE], wchar_t character)
{
	int length = size_of(character);

	if (length <= 1) {
		*bytes = length ? character : '?';
		return 1;
	}
	for (int i = length - 1; i; i--, character >>= 6)
		bytes[i] = 0x80 | (character & 0x3f);
	*bytes = 0xff00 >> length | character;
	return length;
}

void utf8_write(FILE *stream, wchar_t character)
{
	char bytes[UTF8_MAX_SIZE];

	fwrite(bytes, 1, utf8_encode(bytes, character), stream);
}
