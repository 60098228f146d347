// SPDX-License-Identifier: GPL-2.0
/* Reads a pipe that may never close */

#include <err.h>
#include <string.h>

#include "text/text.h"

/* Each line will be given to @take. The feed is closed by feed_close(). */
int feed_open(struct feed *feed, const struct source *source,
	      void (*take)(void *context, struct line line), void *context, struct error *error)
{
	*feed = (struct feed){
		.name = source_name(source),
		.encoding = source->encoding,
		.escapes = source->escapes,
		.fd = source_open(source, error),
		.take = take,
		.context = context,
	};
	return feed->fd < 0 ? feed->fd : 0;
}

void feed_close(struct feed *feed)
{
	if (feed->converter)
		iconv_close(feed->converter);
	close(feed->fd);
}

static void end_line(struct feed *feed)
{
	feed->take(feed->context, plain_line(feed->line, feed->length, feed->escapes));
	feed->length = 0;
	feed->gave_line = true;
}

/* A progress meter begins each line with CR, which must not make an empty one. */
static void add(struct feed *feed, wchar_t character)
{
	bool soft_end = character == '\r' || (!character && !feed->escapes);
	bool second_half = character == '\n' && feed->after_cr;

	feed->in_doubt &= character < 0x80;
	if (soft_end && feed->length) {
		end_line(feed);
		feed->after_cr = true;
	} else if (!soft_end) {
		feed->after_cr = false;
		if (ends_line(character) && !second_half)
			end_line(feed);
		else if (!second_half && character != BYTE_ORDER_MARK &&
			 feed->length < FEED_LONGEST_LINE)
			feed->line[feed->length++] = character;
	}
}

/* One bad byte must not end a display that has run for months. Returns how many to skip. */
static size_t pass_over(struct feed *feed, const char *bad)
{
	size_t cut = decode_cut_size(feed->converter, bad, feed->size);
	wchar_t previous = feed->length ? feed->line[feed->length - 1] : 0;

	if (cut > 1 || (cut && !(feed->in_doubt && decode_may_be_letter(previous, *bad)))) {
		if (!feed->warned_of_cut)
			decode_warn_of_cut(FORMAT("a line of %s", feed->name), feed->encoding);
		feed->warned_of_cut = true;
		return cut;
	}

	if (!feed->warned_of_byte)
		warnx("%s: byte 0x%02x is not valid %s, and shows as '?'; %s", feed->name,
		      (unsigned char)*bad, feed->encoding, "--encoding names another");
	feed->warned_of_byte = true;
	add(feed, '?');
	return 1;
}

static void convert(struct feed *feed)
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
			add(feed, *at);
		if (error == EILSEQ || (error == EINVAL && feed->ended)) {
			size_t skipped = pass_over(feed, in);

			in += skipped;
			feed->size -= skipped;
		}
	} while (error && (error != EINVAL || feed->ended));
	memmove(feed->bytes, in, feed->size);
}

/* Reads once, which may wait, and hands on each line that is then whole. It sets @feed->ended. */
int feed_read(struct feed *feed, struct error *error)
{
	ssize_t got = read(feed->fd, feed->bytes + feed->size, sizeof(feed->bytes) - feed->size);
	int err;

	if (got < 0)
		return error_set(error, errno, "cannot read %s: %m", feed->name);
	feed->size += got;
	feed->ended = !got;

	if (!feed->converter) {
		feed->in_doubt = decode_is_in_doubt(feed->bytes, feed->size, feed->encoding);
		err = decode_open(&feed->converter, feed->bytes, feed->size, &feed->encoding,
				  error);
		if (err)
			return err;
	}
	convert(feed);
	/* A command that had nothing to say must not leave the old text standing. */
	if (feed->ended && (feed->length || !feed->gave_line))
		end_line(feed);
	return 0;
}
