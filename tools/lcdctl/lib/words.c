// SPDX-License-Identifier: GPL-2.0
/* Words as users type them: choices, misspellings and backslash escapes */

#include <ctype.h>
#include <string.h>
#include <sys/param.h>

#include "util.h"

/* No more of a word than this is compared. */
#define LONGEST_WORD 32

/* A backslash and one of these letters stand for the byte at the same place in the other. */
static const char escape_letters[] = "abfnrtv\\\"'", escaped_bytes[] = "\a\b\f\n\r\t\v\\\"'";

bool is_decimal(const char *text)
{
	return *text && !text[strspn(text, "0123456789")];
}

/* Tells whether @word is among @words, which have spaces between them, in any letter case. */
bool is_one_of(const char *word, const char *words)
{
	return !strchr(word, ' ') && strcasestr(FORMAT(" %s ", words), FORMAT(" %s ", word));
}

/* Counts the letters that must be added, dropped or changed to make one word of the other. */
static size_t edit_distance(const char *one, const char *other)
{
	size_t length = strnlen(other, LONGEST_WORD), costs[LONGEST_WORD + 1];

	for (size_t j = 0; j <= length; j++)
		costs[j] = j;
	for (size_t i = 0; one[i] && i < LONGEST_WORD; i++) {
		size_t diagonal = costs[0]++;

		for (size_t j = 0; j < length; j++) {
			size_t changed = diagonal + (tolower((unsigned char)one[i]) != other[j]);

			diagonal = costs[j + 1];
			costs[j + 1] = MIN(changed, MIN(costs[j], diagonal) + 1);
		}
	}
	return costs[length];
}

/* A word that has the whole of the wanted one, as display_width has width, counts as close. */
void nearest_consider(struct nearest *nearest, const char *word)
{
	size_t distance = edit_distance(nearest->wanted, word);

	if (strlen(nearest->wanted) > 3 && strcasestr(word, nearest->wanted))
		distance = MIN(distance, 2);
	if (!nearest->word || distance < nearest->distance) {
		nearest->word = word;
		nearest->distance = distance;
	}
}

/* Reads what follows a backslash, and moves past it. Returns 0 if that is no escape. */
static unsigned int read_escape(const char **text)
{
	const char *letter = **text ? strchr(escape_letters, **text) : NULL;
	bool hex = **text == 'x';
	unsigned int byte;
	size_t digits;

	if (letter) {
		++*text;
		return escaped_bytes[letter - escape_letters];
	}
	*text += hex;
	digits = hex ? MIN(strspn(*text, "0123456789abcdefABCDEF"), 2) :
		       MIN(strspn(*text, "01234567"), 3);
	byte = strtoul(FORMAT("%.*s", (int)digits, *text), NULL, hex ? 16 : 8);
	*text += digits;
	return byte > UCHAR_MAX ? 0 : byte;
}

/* Turns the escapes of the overlays' boot_message into bytes, and ends them with a NUL. */
int escapes_decode(char *bytes, size_t size, const char *text, struct error *error)
{
	size_t length = 0;

	while (*text) {
		const char *start = text++;

		if (length + 1 == size)
			return error_set_usage(error, "the text is longer than %zu bytes", length);
		bytes[length] = *start == '\\' ? (char)read_escape(&text) : *start;
		if (!bytes[length++])
			return error_set_usage(error, "'%.*s' is no escape; %s",
					       (int)MAX(text - start, 2), start,
					       "use \\n, \\f, \\\\ or \\x01 to \\xff, with \\x1b for ESC");
	}
	bytes[length] = '\0';
	return 0;
}

/* The reverse of escapes_decode(). @text may need four times the room of @bytes. Returns @text. */
const char *escapes_encode(char *text, size_t size, const char *bytes)
{
	*text = '\0';
	for (int length; *bytes; bytes += MAX(length, 1)) {
		const char *known = strchr(escaped_bytes, *bytes);
		wchar_t character;

		length = utf8_decode(&character, bytes, strlen(bytes));
		if (known && *bytes != '\'')
			format_append(text, size, "\\%c", escape_letters[known - escaped_bytes]);
		else if (length < 1 || iscntrl((unsigned char)*bytes))
			format_append(text, size, "\\x%02x", (unsigned char)*bytes);
		else
			format_append(text, size, "%.*s", length, bytes);
	}
	return text;
}
