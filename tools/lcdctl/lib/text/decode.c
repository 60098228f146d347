// SPDX-License-Identifier: GPL-2.0
/* The one place where the user's text comes in: its encoding and its line ends */

#include <err.h>
#include <errno.h>
#include <string.h>
#include <sys/param.h>
#include <wctype.h>

#include "lcdctl.h"
#include "text/decode.h"
#include "utf8.h"

#define DOS_END_OF_FILE	0x1a
/* In bytes */
#define LONGEST_CHARACTER 4
#define ENCODING_ADVICE	"name the encoding, as in --encoding=CP1252"

static const char *marked_encoding(const char *bytes, size_t size)
{
	static const struct {
		const char *mark, *encoding;
		size_t size;
	} marks[] = {
		{ "\xef\xbb\xbf", "UTF-8", 3 },
		{ "\xff\xfe\0\0", "UTF-32LE", 4 }, { "\0\0\xfe\xff", "UTF-32BE", 4 },
		{ "\xff\xfe", "UTF-16LE", 2 }, { "\xfe\xff", "UTF-16BE", 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (size >= marks[i].size && !memcmp(bytes, marks[i].mark, marks[i].size))
			return marks[i].encoding;
	return NULL;
}

/* A character may be cut short at the end; or by a NUL, once a whole one has been seen. */
static bool is_utf8(const char *bytes, size_t size)
{
	bool seen_whole = false;

	for (size_t i = 0; i < size;) {
		size_t left = MIN(size - i, UTF8_MAX_SIZE);
		wchar_t character;
		int length;

		if (seen_whole && bytes[i])
			left = strnlen(bytes + i, left);
		length = utf8_decode(&character, bytes + i, left);
		if (length == UTF8_INVALID)
			return false;
		i += length == UTF8_UNFINISHED ? left : (size_t)length;
		seen_whole |= length > 1;
	}
	return true;
}

/* How many pairs of bytes are from @first to @last, with the high one at @high */
static size_t count_units(const char *bytes, size_t size, int high, int first, int last)
{
	size_t count = 0;

	for (size_t i = 0; i + 1 < size; i += 2) {
		int unit = (unsigned char)bytes[i + high] << 8 | (unsigned char)bytes[i + !high];

		count += unit >= first && unit <= last;
	}
	return count;
}

/*
 * In UTF-16, every space, digit and line end has a NUL, and always on the same
 * side. A C string or a list of them has NULs too, so what is valid UTF-8 must
 * also read mostly as alphabets or kana.
 */
static const char *guessed_encoding(const char *bytes, size_t size)
{
	static const char *const by_high_byte[] = { "UTF-16BE", "UTF-16LE" };
	size_t nuls[2] = {};

	for (size_t i = 0; i < size; i++)
		nuls[i % 2] += !bytes[i];
	if (size % 2)
		return "UTF-8";

	for (int high = 0; high < 2; high++) {
		size_t alphabets = count_units(bytes, size, high, 0x0001, 0x052f);
		size_t kana = count_units(bytes, size, high, 0x3041, 0x30ff);

		if (nuls[high] > nuls[!high] &&
		    (4 * (alphabets + kana) > size || !is_utf8(bytes, size)))
			return by_high_byte[high];
		/* A Greek or Cyrillic word has no NUL at all. */
		if (size > 2 && 2 * count_units(bytes, size, high, 0x0386, 0x045f) == size)
			return by_high_byte[high];
	}
	return "UTF-8";
}

/* Opens the converter for a text that begins with these bytes, and names its encoding. */
iconv_t decode_open(const char *bytes, size_t size, const char **encoding)
{
	iconv_t converter;

	*encoding = marked_encoding(bytes, size) ?: *encoding ?: guessed_encoding(bytes, size);
	converter = iconv_open("WCHAR_T", *encoding);
	if (converter == (iconv_t)-1)
		fail_usage("the encoding '%s' is unknown; 'iconv -l' lists them", *encoding);
	return converter;
}

/* The error that converting these few bytes gives, or 0 */
static int try_convert(iconv_t converter, const char *bytes, size_t size)
{
	wchar_t text[2 * LONGEST_CHARACTER];
	char *in = (char *)bytes, *out = (char *)text;
	size_t room = sizeof(text);

	return iconv(converter, &in, &size, &out, &room) == (size_t)-1 ? errno : 0;
}

/*
 * @bytes is where @converter stopped. Returns how many of them are the start of
 * a character that the end of the line or of the text cuts short, or 0.
 */
size_t decode_cut_size(iconv_t converter, const char *bytes, size_t size)
{
	for (size_t cut = 1; cut <= size && cut < LONGEST_CHARACTER; cut++) {
		if (try_convert(converter, bytes, cut) != EINVAL)
			break;
		/* A NUL ends a line too, but in UTF-16 no single byte does. */
		if (cut == size ||
		    (strchr("\r\n", bytes[cut]) && !try_convert(converter, bytes + cut, 1)))
			return cut;
	}
	return 0;
}

/* Whether only a guess says that a text which begins with these bytes is UTF-8 */
bool decode_is_in_doubt(const char *bytes, size_t size, const char *encoding)
{
	wchar_t character;

	for (size_t i = 0; i < size; i++)
		if (bytes[i] & 0x80 && utf8_decode(&character, bytes + i, size - i) > 1)
			return false;
	return !encoding && !marked_encoding(bytes, size) &&
	       !strcmp(guessed_encoding(bytes, size), "UTF-8");
}

/*
 * One byte that ends a line of ASCII may be what cut -c left of a character, or
 * a code page's letter, as in "café". Few words end in those letters that, in
 * UTF-8, begin what a panel can show.
 */
bool decode_may_be_letter(wchar_t previous, char byte)
{
	/* Latin, Greek, Cyrillic, and signs */
	if (strchr("\xc2\xc3\xc4\xc5\xce\xcf\xd0\xd1\xe2", byte))
		return false;
	/* Kana, their half-width forms, and emoji; but "irmã" */
	if (strchr("\xe3\xef\xf0", byte))
		return iswalpha(previous);
	/* No word ends in a capital after a small letter. */
	return (unsigned char)byte >= 0xdf || !iswlower(previous);
}

void decode_warn_of_cut(const char *where, const char *encoding)
{
	warnx("%s ends in half a character, which is dropped; if it is not %s, %s", where, encoding,
	      ENCODING_ADVICE);
}

bool ends_line(wchar_t character)
{
	return character && wcschr(L"\n\r\x85\u2028\u2029", character);
}

static struct lines split(const wchar_t *text, size_t length)
{
	struct lines lines = { allocate(length + 1, sizeof(*lines.line)), 0 };
	const wchar_t *end = text + length;

	text += length && *text == BYTE_ORDER_MARK;
	end -= text < end && end[-1] == DOS_END_OF_FILE;
	while (text < end) {
		struct line *line = &lines.line[lines.count++];

		for (line->characters = text; text < end && !ends_line(*text); text++)
			line->length++;
		text += text + 1 < end && text[0] == '\r' && text[1] == '\n' ? 2 : 1;
	}
	return lines;
}

/* Names the line that the character after @end would be in. */
static const char *place_of(const char *source, wchar_t *text, wchar_t *end)
{
	*end++ = '?';
	return format("%s, line %zu", source, split(text, end - text).count);
}

/* A byte-order mark outranks @encoding, which may be NULL. @source is for messages. */
struct lines decode_lines(const char *source, const char *bytes, size_t size, const char *encoding)
{
	bool in_doubt = decode_is_in_doubt(bytes, size, encoding);
	iconv_t converter = decode_open(bytes, size, &encoding);
	/* A few code pages make two characters of one byte. */
	size_t room = 2 * size * sizeof(wchar_t);
	wchar_t *text = allocate(2 * size + 1, sizeof(*text));
	char *in = (char *)bytes, *out = (char *)text;
	const char *first_cut = NULL;

	while (iconv(converter, &in, &size, &out, &room) == (size_t)-1) {
		size_t cut = decode_cut_size(converter, in, size);
		wchar_t *end = (wchar_t *)out;

		if (cut == 1 && in_doubt && decode_may_be_letter(end > text ? end[-1] : 0, *in))
			fail("%s: byte 0x%02x is not valid UTF-8; %s, %s",
			     place_of(source, text, end), (unsigned char)*in, ENCODING_ADVICE,
			     "or --encoding=UTF-8 if it is half a character");
		if (!cut)
			fail("%s: byte 0x%02x is not valid %s; %s", place_of(source, text, end),
			     (unsigned char)*in, encoding, ENCODING_ADVICE);
		first_cut = first_cut ?: place_of(source, text, end);
		in += cut;
		size -= cut;
	}
	if (first_cut)
		decode_warn_of_cut(first_cut, encoding);
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);
	return split(text, (wchar_t *)out - text);
}

/* Each argument is a line, or several. */
struct lines decode_arguments(int count, char **arguments, const char *encoding)
{
	const char *text = "";

	for (int i = 0; i < count; i++)
		text = format("%s%s\n", text, arguments[i]);
	return decode_lines("the arguments", text, strlen(text), encoding);
}

struct lines decode_file(const char *path, const char *encoding)
{
	size_t size;
	const char *bytes = read_input(path, &size);

	return decode_lines(strcmp(path, "-") ? path : "standard input", bytes, size, encoding);
}
