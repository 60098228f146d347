// SPDX-License-Identifier: GPL-2.0
/* Reads a pipe that may never close */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "text/feed.h"

struct taker {
	void (*take)(void *context, struct line line);
	void *context;
};

struct feed *feed_open(const struct options *options)
{
	bool from_file = options->file && strcmp(options->file, "-");
	struct feed *feed = allocate(1, sizeof(*feed));

	if (options->argc)
		fail_usage("--follow reads standard input or --file, and takes no text");
	feed->options = options;
	feed->encoding = options->encoding;
	feed->source = from_file ? options->file : "standard input";
	feed->fd = from_file ? open(options->file, O_RDONLY) : STDIN_FILENO;
	if (feed->fd < 0)
		fail("cannot read %s: %m", feed->source);
	return feed;
}

static void end_line(struct feed *feed, struct taker taker)
{
	taker.take(taker.context, plain_line(feed->line, feed->length, feed->options));
	feed->length = 0;
	feed->gave_line = true;
}

/* A progress meter begins each line with CR, which must not make an empty one. */
static void add(struct feed *feed, wchar_t character, struct taker taker)
{
	bool soft_end = character == '\r' || (!character && !feed->options->escapes);
	bool second_half = character == '\n' && feed->after_cr;

	feed->in_doubt &= character < 0x80;
	if (soft_end && feed->length) {
		end_line(feed, taker);
		feed->after_cr = true;
	} else if (!soft_end) {
		feed->after_cr = false;
		if (ends_line(character) && !second_half)
			end_line(feed, taker);
		else if (!second_half && character != BYTE_ORDER_MARK &&
			 feed->length < FEED_LONGEST_LINE)
			feed->line[feed->length++] = character;
	}
}

/* One bad byte must not end a display that has run for months. Returns how many to skip. */
static size_t pass_over(struct feed *feed, const char *bad, struct taker taker)
{
	size_t cut = decode_cut_size(feed->converter, bad, feed->size);
	wchar_t previous = feed->length ? feed->line[feed->length - 1] : 0;

	if (cut > 1 || (cut && !(feed->in_doubt && decode_may_be_letter(previous, *bad)))) {
		if (!feed->warned_of_cut)
			decode_warn_of_cut(format("a line of %s", feed->source), feed->encoding);
		feed->warned_of_cut = true;
		return cut;
	}

	if (!feed->warned_of_byte)
		warnx("%s: byte 0x%02x is not valid %s, and shows as '?'; %s", feed->source,
		      (unsigned char)*bad, feed->encoding, "--encoding names another");
	feed->warned_of_byte = true;
	add(feed, '?', taker);
	return 1;
}

static void convert(struct feed *feed, struct taker taker)
{
	char *in = feed->bytes;
	int error;

	do {
		wchar_t text[256], *at;
		size_t room = sizeof(text);
		char *out = (char *)text;

		error = 0;
		if (iconv(feed->converter, &in, &feed->size, &out, &room) == (size_t)-1)
			error = errno;
		for (at = text; at < (wchar_t *)out; at++)
			add(feed, *at, taker);
		if (error == EILSEQ || (error == EINVAL && feed->ended)) {
			size_t skipped = pass_over(feed, in, taker);

			in += skipped;
			feed->size -= skipped;
		}
	} while (error && (error != EINVAL || feed->ended));
	memmove(feed->bytes, in, feed->size);
}

/* Reads once, which may wait, and gives @take each line that is then whole. Sets feed->ended. */
void feed_read(struct feed *feed, void (*take)(void *context, struct line line), void *context)
{
	ssize_t got = read(feed->fd, feed->bytes + feed->size, sizeof(feed->bytes) - feed->size);
	struct taker taker = { take, context };

	if (got < 0)
		fail("cannot read %s: %m", feed->source);
	feed->size += got;
	feed->ended = !got;

	if (!feed->converter) {
		feed->in_doubt = decode_is_in_doubt(feed->bytes, feed->size, feed->encoding);
		feed->converter = decode_open(feed->bytes, feed->size, &feed->encoding);
	}
	convert(feed, taker);
	/* A command that had nothing to say must not leave the old text standing. */
	if (feed->ended && (feed->length || !feed->gave_line))
		end_line(feed, taker);
}
