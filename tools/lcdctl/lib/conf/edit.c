// SPDX-License-Identifier: GPL-2.0
/*
 * Changes single lines of panels.conf, and stores the file. Each change parses
 * the text again, which ends the life of every pointer into the conf.
 */

#include <ctype.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "conf/conf.h"

static int explain(int err, const char *path, struct error *error)
{
	return error_set(error, err, "cannot save in %s: %s", path,
			 err == EACCES ? "no permission; use sudo" : strerror(err));
}

/*
 * Reads the usual file, once no other lcdctl is changing it. Returns a file
 * descriptor to close after conf_write(), or a negative errno. The lock is on the
 * directory, since the file itself gets replaced.
 */
int conf_open_to_edit(struct conf *conf, struct error *error)
{
	int fd, err;

	*conf = (struct conf){};
	if (!mkdir(CONF_DIRECTORY, 0755))
		chmod(CONF_DIRECTORY, 0755);
	else if (errno != EEXIST || access(CONF_DIRECTORY, W_OK))
		return explain(errno, CONF_FILE, error);

	fd = open(CONF_DIRECTORY, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd < 0)
		return explain(errno, CONF_FILE, error);
	err = flock(fd, LOCK_EX) ? explain(errno, CONF_FILE, error) : conf_read(conf, NULL, error);
	if (err)
		close(fd);
	return err ?: fd;
}

/* Replaces the text from @start to @end. */
PRINTF(5, 6) static int replace(struct conf *conf, size_t start, size_t end, struct error *error,
				const char *template, ...)
{
	char *middle __free(free) = NULL, *text;
	va_list arguments;
	int length;

	va_start(arguments, template);
	length = vasprintf(&text, template, arguments);
	va_end(arguments);
	if (length < 0)
		return error_set_no_memory(error);
	middle = text;

	if (asprintf(&text, "%.*s%s%s", (int)start, conf->text, middle, conf->text + end) < 0)
		return error_set_no_memory(error);
	return conf_parse(conf, text, error);
}

/* New lines end as the file's first line does. */
static const char *line_end(const struct conf *conf)
{
	const char *end = strpbrk(conf->text, "\r\n");

	if (!end || *end == '\n')
		return "\n";
	return end[1] == '\n' ? "\r\n" : "\r";
}

/* Adds a section to the end of the file, and returns it. */
int conf_add_section(struct conf *conf, const char *name, struct error *error)
{
	const char *end = line_end(conf), *unfinished = "", *gap = "";
	size_t size = strlen(conf->text);
	int last = -1, err;

	for (const struct conf_line *line = conf->lines; line->kind != CONF_END; line++) {
		unfinished = line->end == line->next ? end : "";
		gap = line->start < line->end ? end : "";
	}
	err = replace(conf, size, size, error, "%s%s[%s]%s", unfinished, gap, name, end);
	if (err)
		return err;
	while (conf_next_section(conf, &last))
		;
	return last;
}

static const char *quote_for(const char *value)
{
	/* There are quotes and blanks beyond ASCII too. */
	if (!strpbrk(value, "#;") && isgraph((unsigned char)*value) && !strchr("\"'", *value) &&
	    isgraph((unsigned char)value[strlen(value) - 1]))
		return "";
	return strchr(value, '"') && !strchr(value, '\'') ? "'" : "\"";
}

static int put_line(struct conf *conf, int section, const char *key, const char *value,
		    struct error *error)
{
	const struct conf_line *line, *last = conf_find_key(conf, section, key);
	const char *quote = quote_for(value);

	if (last) {
		size_t start = last->start + strspn(conf->text + last->start, " \t");
		const char *after = conf->text + last->content_end;

		return replace(conf, start, last->content_end, error, "%s = %s%s%s%s", key, quote,
			       value, quote, *after && strchr("#;", *after) ? " " : "");
	}

	/* A comment at the end of a section is likely to be about the next one. */
	last = &conf->lines[section];
	for (line = section_body(conf, section); is_surely_in_section(line); line++)
		if (line->kind == CONF_KEY)
			last = line;
	return replace(conf, last->end, last->end, error, "%s%s = %s%s%s", line_end(conf), key,
		       quote, value, quote);
}

/* Gives a key its value. If the section has the key, that line keeps its place and comment. */
int conf_put(struct conf *conf, int section, const char *key, const char *value,
	     struct error *error)
{
	int err = put_line(conf, section, key, value, error);
	const struct conf_line *line;

	if (err)
		return err;
	line = conf_find_key(conf, section, key);
	if (!line || line->mistake || strcmp(line->value, value))
		return error_set(error, EINVAL, "%s cannot hold '%s' for %s", conf->path, value,
				 key);
	return 0;
}

int conf_comment_out(struct conf *conf, int line, struct error *error)
{
	return replace(conf, conf->lines[line].start, conf->lines[line].start, error, "#");
}

static int remove_content(struct conf *conf, int index, struct error *error)
{
	const struct conf_line *line = &conf->lines[index];
	size_t comment = line->content_end + strspn(conf->text + line->content_end, " \t");

	return replace(conf, line->start, comment < line->end ? comment : line->next, error, "%s",
		       "");
}

/*
 * Its comments stay. A line that makes no sense becomes one, or it would spoil
 * another section, and so do the keys after what may be a damaged header.
 */
int conf_remove_section(struct conf *conf, int section, struct error *error)
{
	int last_own = section, last, err = 0;

	while (is_surely_in_section(&conf->lines[last_own + 1]))
		last_own++;
	for (last = last_own; is_in_section(&conf->lines[last + 1]);)
		last++;
	for (; last >= section && !err; last--) {
		const struct conf_line *line = &conf->lines[last];

		if (line->kind != CONF_OTHER && last <= last_own)
			err = remove_content(conf, last, error);
		else if (line->kind != CONF_OTHER || line->mistake)
			err = conf_comment_out(conf, last, error);
	}
	return err;
}

static int write_new_file(const char *path, const char *text, const struct stat *old)
{
	auto_fd_t fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);

	if (fd < 0)
		return -errno;
	for (ssize_t written; *text; text += written) {
		written = write(fd, text, strlen(text));
		if (written < 0)
			return -errno;
	}
	/* Only root may give a file away. Anyone else becomes its owner. */
	if (old && fchown(fd, old->st_uid, old->st_gid) && errno != EPERM)
		return -errno;
	return fchmod(fd, old ? old->st_mode & 07777 : 0644) || fsync(fd) ? -errno : 0;
}

static void sync_directory_of(const char *path)
{
	auto_fd_t fd = open(FORMAT("%.*s", (int)(base_name(path) - path), path),
			    O_RDONLY | O_CLOEXEC);

	fsync(fd);
}

/* A new file takes the old one's place, so whatever goes wrong, one of the two is there whole. */
int conf_write(const struct conf *conf, struct error *error)
{
	char path[PATH_MAX], new[PATH_MAX];
	struct stat old;
	int err;

	if (strlen(conf->text) > CONF_MAX_SIZE)
		return explain(EFBIG, conf->path, error);
	/* If the file is a link, it stays one. */
	if (!realpath(conf->path, path))
		format_into(path, sizeof(path), "%s", conf->path);
	format_into(new, sizeof(new), "%s.lcdctl-new", path);

	unlink(new);
	err = write_new_file(new, conf->text, stat(path, &old) ? NULL : &old);
	if (!err && rename(new, path))
		err = -errno;
	if (err) {
		unlink(new);
		return explain(-err, conf->path, error);
	}
	sync_directory_of(path);
	return 0;
}
