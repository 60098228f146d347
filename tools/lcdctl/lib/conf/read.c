// SPDX-License-Identifier: GPL-2.0
/*
 * Reads panels.conf into lines. libinih parses each line by itself, because over
 * a whole file it would tell of only the first mistake, and would join an
 * indented line to the one before. It is given just the start of a line, and
 * says where the value begins. From there on the line is read here: most builds
 * of libinih cut it at 200 bytes, and at a semicolon even between quotes.
 */

#include <ctype.h>
#include <fcntl.h>
#include <iconv.h>
#include <ini.h>

#include "conf/conf.h"

#define BLANKS		" \t"
#define UTF8_MARK	"\xef\xbb\xbf"
/* libinih's buffer is small, so it is given only this much of a line to find the name in. */
#define HEAD_SIZE	160
#define TEXT_KEYS	"label bus boot_message shutdown_message row0 row1 row2 row3"

static bool starts_with(const char *text, const char *start)
{
	return !strncmp(text, start, strlen(start));
}

/* What is copied from a web page may have no-break spaces. */
static const char *skip_blanks(const char *text)
{
	while (*text && (strchr(BLANKS, *text) || starts_with(text, UTF8_NBSP)))
		text += strchr(BLANKS, *text) ? 1 : strlen(UTF8_NBSP);
	return text;
}

/* Returns where the blanks before @end begin. */
static const char *trim_end(const char *start, const char *end)
{
	const size_t wide = strlen(UTF8_NBSP);

	for (;;) {
		if (end > start && strchr(BLANKS, end[-1]))
			end--;
		else if (end >= start + wide && starts_with(end - wide, UTF8_NBSP))
			end -= wide;
		else
			return end;
	}
}

static bool is_comment_or_end(const char *text)
{
	return strchr("#;", *skip_blanks(text));
}

/* In text, a comment's mark needs a blank after it too, so that "Room #5" stays whole. */
static const char *find_comment(const char *value, bool is_text)
{
	const char *at;

	for (at = value; *at; at++) {
		bool after_blank = at > value && strchr(BLANKS, at[-1]);
		bool before_blank = strchr(BLANKS, at[1]);

		if (strchr("#;", *at) && (after_blank || at == value) &&
		    (before_blank || (after_blank && !is_text)))
			break;
	}
	return at;
}

/* Returns the end of the closing quote and fills in what is between, or else returns NULL. */
static const char *find_quoted(const char *value, const char **start, const char **end)
{
	static const char *const quotes[][2] = {
		{ "\"", "\"" }, { "'", "'" }, { "“", "”" }, { "‘", "’" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(quotes); i++) {
		if (!starts_with(value, quotes[i][0]))
			continue;
		*start = value + strlen(quotes[i][0]);
		for (*end = *start; **end; ++*end) {
			if (starts_with(*end, quotes[i][1]) &&
			    is_comment_or_end(*end + strlen(quotes[i][1])))
				return *end + strlen(quotes[i][1]);
			if (**end == '\\' && (*end)[1])
				++*end;
		}
	}
	return NULL;
}

static bool is_utf8(const char *text)
{
	wchar_t character;
	int length;

	for (size_t left = strlen(text); left; left -= length, text += length) {
		length = utf8_decode(&character, text, left);
		if (length < 1)
			return false;
	}
	return true;
}

static char *copy_trimmed(const char *text)
{
	text = skip_blanks(text);
	return strndup(text, trim_end(text, text + strlen(text)) - text);
}

/* Returns where the line's content ends. */
static const char *take_value(struct conf_line *line, const char *value)
{
	bool is_text = is_one_of(line->name, TEXT_KEYS);
	const char *start, *end, *content_end = find_quoted(value, &start, &end);

	if (!content_end) {
		const char *comment = find_comment(value, is_text);

		start = value;
		end = trim_end(value, comment);
		content_end = end;
		line->may_be_cut = *comment && strstr(line->name, "message");
	}
	line->value = strndup(start, end - start);
	if (line->value && !is_utf8(line->value))
		line->mistake = "the value is not UTF-8; save the file in that encoding";
	return content_end;
}

/* What libinih has found in one line */
struct found {
	char section[HEAD_SIZE], key[HEAD_SIZE];
};

static int take_found(void *context, const char *section, const char *key, const char *value)
{
	struct found *found = context;

	(void)value;
	format_into(found->section, sizeof(found->section), "%s", section);
	format_into(found->key, sizeof(found->key), "%s", key);
	return true;
}

/* libinih tells of a section only along with a key, so one is put after it. */
static const char *parse_section(struct conf_line *line, const char *text)
{
	const char *bracket = strchr(text, ']');
	struct found found = {};

	line->kind = CONF_SECTION;
	if (*text != '[' || !bracket ||
	    ini_parse_string(FORMAT("%.*s\nkey=", HEAD_SIZE, text), take_found, &found))
		line->mistake = "a section's name must be between [ and ]";
	else if (strlen(found.section) > CONF_MAX_NAME)
		line->mistake = "a section's name may have 48 bytes at most";
	else if (!*skip_blanks(found.section))
		line->mistake = "the section needs a name";
	else if (!is_comment_or_end(bracket + 1))
		line->mistake = "only a comment may follow a section's name";
	line->name = copy_trimmed(found.section);
	return line->mistake ? text + strlen(text) : bracket + 1;
}

static void name_key(struct conf_line *line, const char *key)
{
	line->kind = CONF_KEY;
	line->name = copy_trimmed(key);
	for (char *at = line->name; at && *at; at++)
		*at = strchr("- ", *at) ? '_' : tolower((unsigned char)*at);
}

static const char *parse_key(struct conf_line *line, const char *text)
{
	int first_word = strcspn(text, BLANKS);
	struct found found = {};

	/* As on the command line, a switch may be named alone. */
	if (parameter_is_switch(FORMAT("%.*s", first_word, text)) &&
	    is_comment_or_end(text + first_word)) {
		name_key(line, FORMAT("%.*s", first_word, text));
		line->value = strdup("on");
		return text + first_word;
	}
	if (ini_parse_string(FORMAT("%.*s", HEAD_SIZE, text), take_found, &found) || !*found.key) {
		line->mistake = "this is neither [section], key = value, nor a comment";
		return text + strlen(text);
	}

	name_key(line, found.key);
	/* After the key come blanks, the separator, and blanks again. */
	text += strlen(found.key);
	text += strcspn(text, "=:") + 1;
	return line->name ? take_value(line, skip_blanks(text)) : text;
}

static bool is_key(const char *word)
{
	return is_one_of(word, "module bus") || attribute_is_writable(word) ||
	       parameter_find(word) >= 0;
}

/* Such a line is "back" or "back:", but not "contrast 40". */
static bool may_be_header(const struct conf_line *line, const char *text)
{
	if (line->kind == CONF_KEY)
		return !*line->value && !is_key(line->name);
	return line->kind == CONF_OTHER && line->mistake &&
	       !is_key(FORMAT("%.*s", (int)strcspn(text, BLANKS), text));
}

static int parse_line(struct conf_line *line, const char *whole, size_t start)
{
	char *copy __free(free) = strndup(whole + start, strcspn(whole + start, "\r\n"));
	size_t length = strcspn(whole + start, "\r\n");
	const char *text, *content_end = copy;

	*line = (struct conf_line){ .kind = CONF_OTHER, .start = start, .end = start + length };
	line->next = line->end + (starts_with(whole + line->end, "\r\n") ? 2 : !!whole[line->end]);
	if (!copy)
		return -ENOMEM;

	text = skip_blanks(copy);
	if (*text == '[' || text[strcspn(text, "]=:#;")] == ']')
		content_end = parse_section(line, text);
	else if (!is_comment_or_end(text))
		content_end = parse_key(line, text);
	line->content_end = start + (content_end - copy);

	if (line->kind != CONF_OTHER && (!line->name || (line->kind == CONF_KEY && !line->value)))
		return -ENOMEM;
	line->may_be_header = may_be_header(line, text);
	return 0;
}

void conf_free(struct conf *conf)
{
	for (struct conf_line *line = conf->lines; line && line->kind != CONF_END; line++) {
		free(line->name);
		free(line->value);
	}
	free(conf->lines);
	free(conf->text);
	conf->lines = NULL;
	conf->text = NULL;
}

/* Replaces what @conf has with @text, which is from malloc() and is now the conf's, or NULL. */
int conf_parse(struct conf *conf, char *text, struct error *error)
{
	struct conf_line *line;
	size_t start, count = 2;

	conf_free(conf);
	if (!text)
		return error_set_no_memory(error);
	for (const char *at = text; (at = strpbrk(at, "\r\n")); at++)
		count++;
	conf->text = text;
	conf->lines = calloc(count, sizeof(*conf->lines));

	start = starts_with(text, UTF8_MARK) ? strlen(UTF8_MARK) : 0;
	for (line = conf->lines; line && text[start]; start = line++->next)
		if (parse_line(line, text, start))
			break;
	if (line && !text[start])
		return 0;
	conf_free(conf);
	return error_set_no_memory(error);
}

/* Returns the text in UTF-8, for free(), or NULL if it is not text. */
static char *to_utf8(char *bytes, size_t size)
{
	size_t room = 2 * size;
	iconv_t converter;
	char *text, *out;

	if (!starts_with(bytes, "\xff\xfe") && !starts_with(bytes, "\xfe\xff"))
		return memchr(bytes, '\0', size) ? NULL : strdup(bytes);

	converter = iconv_open("UTF-8", "UTF-16");
	if (converter == (iconv_t)-1)
		return NULL;
	text = calloc(room + 1, 1);
	out = text;
	if (text && (iconv(converter, &bytes, &size, &out, &room) == (size_t)-1 ||
		     text + strlen(text) != out)) {
		free(text);
		text = NULL;
	}
	iconv_close(converter);
	return text;
}

/* If @path is NULL, it is the usual file, which need not exist. */
int conf_read(struct conf *conf, const char *path, struct error *error)
{
	char *bytes __free(free) = NULL;
	auto_fd_t fd = open(path ?: CONF_FILE, O_RDONLY | O_CLOEXEC);
	int err = fd < 0 ? -errno : 0;
	size_t size = 0;
	char *text;

	*conf = (struct conf){ .path = path ?: CONF_FILE };
	if (err == -ENOENT && !path)
		return conf_parse(conf, strdup(""), error);
	if (!err)
		err = read_all(fd, &bytes, &size);
	if (err == -EFBIG || size > CONF_MAX_SIZE)
		return error_set(error, EFBIG, "%s is larger than %d KiB", conf->path,
				 CONF_MAX_SIZE / 1024);
	if (err)
		return error_set(error, -err, "cannot read %s: %s", conf->path, strerror(-err));

	text = to_utf8(bytes, size);
	if (!text)
		return error_set(error, EILSEQ, "%s is not plain text; save it in UTF-8",
				 conf->path);
	return conf_parse(conf, text, error);
}

/* Moves on to the next section, if there is one. The first one comes after -1. */
bool conf_next_section(const struct conf *conf, int *section)
{
	for (int i = *section + 1; conf->lines[i].kind != CONF_END; i++) {
		if (conf->lines[i].kind == CONF_SECTION) {
			*section = i;
			return true;
		}
	}
	return false;
}

/* Returns the section's last line with @key, which is the one that counts, or NULL. */
struct conf_line *conf_find_key(const struct conf *conf, int section, const char *key)
{
	struct conf_line *line, *found = NULL;

	for (line = section_body(conf, section); is_surely_in_section(line); line++)
		if (line->kind == CONF_KEY && !strcmp(line->name, key))
			found = line;
	return found;
}
