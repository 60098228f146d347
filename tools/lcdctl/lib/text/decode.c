// SPDX-License-Identifier: GPL-2.0
/* The one place where the user's text comes in: its encoding and its line ends */

#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <sys/param.h>
#include <wctype.h>

#include "text/text.h"

#define DOS_END_OF_FILE	0x1a
/* No encoding takes more bytes than this for a character. */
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

/*
 * Opens the converter for a text that begins with these bytes, and names its
 * encoding. A byte-order mark outranks *@encoding, which may be NULL.
 */
int decode_open(iconv_t *converter, const char *bytes, size_t size, const char **encoding,
		struct error *error)
{
	const char *marked = marked_encoding(bytes, size);
	iconv_t opened;

	if (marked)
		*encoding = marked;
	else if (!*encoding)
		*encoding = guessed_encoding(bytes, size);

	opened = iconv_open("WCHAR_T", *encoding);
	if (opened == (iconv_t)-1)
		return error_set_usage(error, "the encoding '%s' is unknown; 'iconv -l' lists them",
				       *encoding);
	*converter = opened;
	return 0;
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
	/* In UTF-8, these begin Latin, Greek and Cyrillic letters, and signs. */
	if (strchr("\xc2\xc3\xc4\xc5\xce\xcf\xd0\xd1\xe2", byte))
		return false;
	/* These begin kana and emoji, but they also end words such as "irmã". */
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

/* Returns how many lines there are. Unless @lines is NULL, it fills them in. */
static size_t split(struct line *lines, const wchar_t *text, const wchar_t *end)
{
	size_t count = 0;

	text += text < end && *text == BYTE_ORDER_MARK;
	end -= text < end && end[-1] == DOS_END_OF_FILE;
	for (; text < end; count++) {
		const wchar_t *start = text;

		while (text < end && !ends_line(*text))
			text++;
		if (lines)
			lines[count] = (struct line){ start, text - start };
		text += text + 1 < end && text[0] == '\r' && text[1] == '\n' ? 2 : 1;
	}
	return count;
}

/* Returns the number of the line that a character at @end would be in. */
static size_t line_number(wchar_t *text, wchar_t *end)
{
	*end++ = '?';
	return split(NULL, text, end);
}

/* A few code pages make two characters of one byte. */
static size_t most_characters(size_t size)
{
	return 2 * size;
}

/* Returns how many characters it has put in @text, or a negative errno. */
static int convert(wchar_t *text, const struct source *source, char *in, size_t size,
		   struct error *error)
{
	const char *encoding = source->encoding, *name = source_name(source);
	size_t room = most_characters(size) * sizeof(*text), first_cut_line = 0;
	bool in_doubt = decode_is_in_doubt(in, size, encoding);
	char *out = (char *)text;
	iconv_t converter;
	int err;

	err = decode_open(&converter, in, size, &encoding, error);
	if (err)
		return err;

	while (iconv(converter, &in, &size, &out, &room) == (size_t)-1) {
		size_t cut = decode_cut_size(converter, in, size);
		wchar_t *end = (wchar_t *)out, previous = end > text ? end[-1] : 0;

		if (!cut || (cut == 1 && in_doubt && decode_may_be_letter(previous, *in))) {
			error_set(error, EILSEQ, "%s, line %zu: byte 0x%02x is not valid %s; %s",
				  name, line_number(text, end), (unsigned char)*in, encoding,
				  ENCODING_ADVICE);
			if (cut)
				error_append(error,
					     ", or --encoding=UTF-8 if it is half a character");
			iconv_close(converter);
			return -EILSEQ;
		}
		if (!first_cut_line)
			first_cut_line = line_number(text, end);
		in += cut;
		size -= cut;
	}
	if (first_cut_line)
		decode_warn_of_cut(FORMAT("%s, line %zu", name, first_cut_line), encoding);
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);
	return (wchar_t *)out - text;
}

static bool is_named_file(const struct source *source)
{
	return source->file && strcmp(source->file, "-");
}

/* Returns what to call the source in a message. */
const char *source_name(const struct source *source)
{
	if (source->count)
		return "the arguments";
	return is_named_file(source) ? source->file : "standard input";
}

/* Returns a file descriptor of the caller's own, even for standard input, or a negative errno. */
int source_open(const struct source *source, struct error *error)
{
	int fd = is_named_file(source) ? open(source->file, O_RDONLY | O_CLOEXEC) :
					 fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);

	return fd < 0 ? error_set(error, errno, "cannot read %s: %m", source_name(source)) : fd;
}

/* *@bytes is for free(). */
static int read_source(const struct source *source, char **bytes, size_t *size, struct error *error)
{
	int fd, err;

	if (source->count) {
		*bytes = join_words(source->count, source->words, "\n", "\n");
		if (!*bytes)
			return error_set_no_memory(error);
		*size = strlen(*bytes);
		return 0;
	}

	fd = source_open(source, error);
	if (fd < 0)
		return fd;
	err = read_all(fd, bytes, size);
	close(fd);
	if (err)
		error_set(error, -err, "cannot read %s: %s", source_name(source), strerror(-err));
	return err;
}

/* Reads all of @source, and divides it into lines, for lines_free(). */
int decode_source(struct lines *lines, const struct source *source, struct error *error)
{
	char *bytes __free(free) = NULL;
	size_t size = 0;
	int length, err;

	err = read_source(source, &bytes, &size, error);
	if (err)
		return err;

	lines->text = calloc(most_characters(size) + 1, sizeof(*lines->text));
	lines->line = calloc(size + 1, sizeof(*lines->line));
	if (lines->text && lines->line)
		length = convert(lines->text, source, bytes, size, error);
	else
		length = error_set_no_memory(error);
	if (length < 0) {
		lines_free(lines);
		return length;
	}
	lines->count = split(lines->line, lines->text, lines->text + length);
	return 0;
}

void lines_free(struct lines *lines)
{
	free(lines->line);
	free(lines->text);
}
