// SPDX-License-Identifier: GPL-2.0
/* What a client's bytes from 0x80 up mean */

#include <iconv.h>
#include <strings.h>

#include "serial/serial.h"

/* Returns the character, '?' if the byte has none, or 0 if it is only the start of one. */
static wchar_t convert(iconv_t converter, char byte)
{
	wchar_t wide[4] = { '?' };
	char *in = &byte, *out = (char *)wide;
	size_t in_left = 1, out_left = sizeof(wide);

	if (iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1 && errno == EINVAL)
		return 0;
	/* Some converters hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &out_left);
	return *wide;
}

/* Returns false unless each byte is a character, and the letters are where ASCII has them. */
static bool fill_table(struct encoding *encoding, iconv_t converter)
{
	for (int byte = 1; byte <= UINT8_MAX; byte++) {
		wchar_t character = convert(converter, byte);

		if (!character || (byte == 'A' && character != 'A'))
			return false;
		if (byte >= FIRST_HIGH)
			encoding->high[byte - FIRST_HIGH] = character;
	}
	return true;
}

/* @name is "rom", "utf-8", iconv's name for an 8-bit character set, or NULL for Latin-1. */
int encoding_init(struct encoding *encoding, const char *name, struct error *error)
{
	iconv_t converter;
	bool suits;

	*encoding = (struct encoding){};
	/* These three work on a system that has none of iconv's modules. */
	if (name && (!strcasecmp(name, "utf-8") || !strcasecmp(name, "utf8"))) {
		encoding->is_utf8 = true;
		return 0;
	}
	if (!name || !strcmp(name, "latin1") || !strcmp(name, "rom")) {
		wchar_t flag = name && !strcmp(name, "rom") ? ROM_CODE : 0;

		for (size_t i = 0; i < ARRAY_SIZE(encoding->high); i++)
			encoding->high[i] = flag | (FIRST_HIGH + i);
		return 0;
	}

	converter = *name ? iconv_open("WCHAR_T", name) : (iconv_t)-1;
	suits = converter != (iconv_t)-1 && fill_table(encoding, converter);
	if (converter != (iconv_t)-1)
		iconv_close(converter);
	if (suits)
		return 0;
	return error_set_usage(error, "--charset must be %s, not '%s'",
			       "utf-8, rom, or an 8-bit extension of ASCII from 'iconv -l'", name);
}
