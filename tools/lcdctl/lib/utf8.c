// SPDX-License-Identifier: GPL-2.0
/* UTF-8 by iconv(), which unlike mbrtowc() and its kin needs no locale */

#include <errno.h>
#include <iconv.h>
#include <sys/param.h>

#include "lcdctl.h"
#include "utf8.h"

static iconv_t open_converter(const char *to, const char *from)
{
	iconv_t converter = iconv_open(to, from);

	if (converter == (iconv_t)-1)
		fail("cannot convert %s to %s: %m", from, to);
	return converter;
}

/* Returns the size of the first character, UTF8_UNFINISHED or UTF8_INVALID. */
int utf8_decode(wchar_t *character, const char *bytes, size_t size)
{
	static iconv_t converter;
	char *in = (char *)bytes, *out = (char *)character;
	size_t room = sizeof(*character);

	converter = converter ?: open_converter("WCHAR_T", "UTF-8");
	size = MIN(size, UTF8_MAX_SIZE);
	iconv(converter, &in, &size, &out, &room);
	if (!room)
		return in - bytes;
	return errno == EINVAL && size < UTF8_MAX_SIZE ? UTF8_UNFINISHED : UTF8_INVALID;
}

/* Returns how many bytes it has filled. What is no character becomes '?'. */
int utf8_encode(char bytes[UTF8_MAX_SIZE], wchar_t character)
{
	static iconv_t converter;
	size_t size = sizeof(character), room = UTF8_MAX_SIZE;
	char *in = (char *)&character, *out = bytes;

	converter = converter ?: open_converter("UTF-8", "WCHAR_T");
	if (iconv(converter, &in, &size, &out, &room) == (size_t)-1)
		*out++ = '?';
	return out - bytes;
}

void utf8_write(FILE *stream, wchar_t character)
{
	char bytes[UTF8_MAX_SIZE];

	fwrite(bytes, 1, utf8_encode(bytes, character), stream);
}
