// SPDX-License-Identifier: GPL-2.0
/* glyph */

#include <err.h>
#include <string.h>

#include "commands.h"
#include "glyph/glyph.h"

/* The most names that an error message has */
#define MAX_NAMES 20
/* Room for the tallest glyph in hex */
#define HEX_SIZE (2 * TEXTLCD_TALL_GLYPH_ROWS + 1)

static void print_art(const char *hex)
{
	unsigned int row;

	for (; sscanf(hex, "%2x", &row) == 1; hex += 2) {
		for (int x = TEXTLCD_GLYPH_WIDTH; x--;)
			putchar(row >> x & 1 ? '#' : '.');
		putchar('\n');
	}
}

static const char *find_built_in(const char *name)
{
	for (const struct built_in *glyph = built_in_glyphs; glyph->name; glyph++)
		if (!strcmp(name, glyph->name))
			return glyph->hex;
	return NULL;
}

/* Web pages indent with no-break spaces, and East Asian keyboards type wide digits. */
static wchar_t plain(wchar_t character)
{
	if (character == L'\u00a0' || character == L'\u3000')
		return ' ';
	if (character == L'，' || (character >= L'０' && character <= L'９'))
		return character - L'０' + '0';
	return character;
}

/* Returns the text, for free(). */
static char *as_utf8(struct lines lines)
{
	size_t length = 1;
	char *text, *at;

	for (size_t y = 0; y < lines.count; y++)
		length += lines.line[y].length + 1;
	text = calloc(length, UTF8_MAX_SIZE);
	if (!text)
		fail("out of memory");
	at = text;
	for (size_t y = 0; y < lines.count; y++) {
		for (size_t x = 0; x < lines.line[y].length; x++) {
			if (!lines.line[y].characters[x])
				fail("line %zu of the glyph is not text", y + 1);
			at += utf8_encode(at, plain(lines.line[y].characters[x]));
		}
		*at++ = '\n';
	}
	return text;
}

/* Tells an argument that holds the rows themselves from a mistyped name of a glyph or a file. */
static bool has_rows(const char *source)
{
	size_t digits = strspn(source, HEX_DIGITS);

	return strpbrk(source, ",;\n[{(\\\"'=") || strstr(source, ": ") ||
	       strstr(source, "，") ||
	       (digits > TEXTLCD_GLYPH_ROWS && !source[digits]) ||
	       (strpbrk(source, " \t") && !source[strspn(source, HEX_DIGITS "xX \t")]);
}

/* @word is a built-in glyph's name, a file or the rows. Returns its text, for free(). */
static char *text_of(char *word, const char *encoding)
{
	struct source source = { .encoding = encoding };
	const char *hex = find_built_in(word);
	struct error error;
	struct lines lines;
	char *text;

	if (hex) {
		if (asprintf(&text, "\"%s\": %s", word, hex) < 0)
			fail("out of memory");
		return text;
	}

	if (!strcmp(word, "-") || !access(word, F_OK)) {
		source.file = word;
	} else if (has_rows(word)) {
		source.words = &word;
		source.count = 1;
	} else {
		fail("'%s' is no file, and not a name that 'lcdctl glyph --list' knows", word);
	}
	if (decode_source(&lines, &source, &error))
		fail_with(&error);
	text = as_utf8(lines);
	lines_free(&lines);
	return text;
}

static struct glyphs need_glyphs(char *word, const char *encoding)
{
	char *text __free(free) = text_of(word, encoding);
	struct glyphs glyphs;
	int err = glyphs_read(&glyphs, text);

	if (err == -E2BIG)
		fail("there are too many arrays; cut the glyph out");
	if (err)
		fail("out of memory");
	return glyphs;
}

NORETURN static void fail_with_names(struct error *error, const struct glyphs *glyphs)
{
	size_t count = 0;

	for (size_t i = 0; i < glyphs->count; i++)
		if (glyphs->glyph[i].likely && ++count <= MAX_NAMES)
			error_append(error, "\n  %s", glyphs->glyph[i].name);
	if (count > MAX_NAMES)
		error_append(error, "\nand %zu more, which --list names", count - MAX_NAMES);
	fail_with(error);
}

static const struct glyph *pick_glyph(const struct glyphs *glyphs, const char *name)
{
	const struct glyph *chosen = NULL;
	struct error error;

	for (size_t i = 0; i < glyphs->count; i++) {
		const struct glyph *glyph = &glyphs->glyph[i];

		if (name ? strcmp(name, glyph->name) : !glyph->likely)
			continue;
		if (chosen && !name) {
			error_set(&error, EINVAL,
				  "there are several glyphs; choose one with --name:");
			fail_with_names(&error, glyphs);
		}
		if (!chosen || glyph->likely)
			chosen = glyph;
	}
	if (!chosen && glyphs->problem)
		fail("%s", glyphs->problem);
	if (!chosen) {
		error_set(&error, ENOENT, "no glyph is named '%s'; there are:", name);
		fail_with_names(&error, glyphs);
	}
	return chosen;
}

static void read_glyph(char hex[HEX_SIZE], char *source, const struct options *options)
{
	struct glyphs glyphs = need_glyphs(source, options->encoding);
	const struct glyph *glyph = pick_glyph(&glyphs, options->name);
	const struct rows *rows = &glyph->rows;

	if (rows->problem && glyph->line > 1)
		fail("from line %u: %s", glyph->line, rows->problem);
	if (rows->problem)
		fail("%s", rows->problem);
	if (rows->doubt)
		warnx("%s", rows->doubt);
	*hex = '\0';
	for (unsigned int i = 0; i < rows->count || i < TEXTLCD_GLYPH_ROWS; i++)
		format_append(hex, HEX_SIZE, "%02x", i < rows->count ? rows->values[i] : 0);
	glyphs_free(&glyphs);
}

static void list_names(const struct options *options)
{
	struct glyphs glyphs;

	if (options->argc > 1 || options->name)
		fail_usage("glyph --list takes one file at most, and no --name");
	if (!options->argc) {
		for (const struct built_in *glyph = built_in_glyphs; glyph->name; glyph++)
			puts(glyph->name);
		return;
	}

	glyphs = need_glyphs(options->argv[0], options->encoding);
	if (glyphs.problem)
		fail("%s", glyphs.problem);
	for (size_t i = 0; i < glyphs.count; i++)
		if (glyphs.glyph[i].likely)
			puts(glyphs.glyph[i].name);
	glyphs_free(&glyphs);
}

/* Only the driver knows which font is in use, so both heights are offered to it. */
static void define(const struct panel *panel, const char *slot, const char *hex)
{
	const char *tall = FORMAT("%.*s", HEX_SIZE - 1, FORMAT("%s000000", hex));
	struct error error;
	int err;

	err = attribute_set(panel, slot, hex, &error);
	if (err == -EINVAL)
		err = attribute_set(panel, slot, tall, &error);
	if (err == -EINVAL)
		fail("%s does not take %zu rows: %s", slot, strlen(hex) / 2,
		     "a glyph has 8, and the tall font has only glyphs 0 to 3, of 11");
	if (err)
		fail_with(&error);
}

static void print_slot(const struct panel *panel, const char *slot)
{
	char hex[SYSFS_VALUE_SIZE];
	struct error error;

	if (attribute_get(panel, slot, hex, &error) < 0)
		fail_with(&error);
	if (!*hex)
		fail("%s is free", slot);
	print_art(hex);
}

static bool is_slot(const char *word)
{
	char *end;

	strtol(word, &end, 10);
	return end != word && !*end && !has_rows(word);
}

int command_glyph(const struct options *options)
{
	char hex[HEX_SIZE], slot[sizeof("glyph0")];
	struct panel panel;

	if (options->list) {
		list_names(options);
		return EXIT_SUCCESS;
	}
	if (!options->argc)
		fail_usage("glyph needs a slot, a name or a file");
	if (options->argc == 1 && !is_slot(options->argv[0])) {
		read_glyph(hex, options->argv[0], options);
		print_art(hex);
		return EXIT_SUCCESS;
	}
	if (options->argc == 1 && options->name)
		fail_usage("--name chooses among the glyphs of a file, and none is given");

	format_into(slot, sizeof(slot), "glyph%d",
		    parse_number("the slot", options->argv[0], 0, TEXTLCD_GLYPHS - 1));
	panel = need_panel(options);
	if (options->argc == 2) {
		read_glyph(hex, options->argv[1], options);
		define(&panel, slot, hex);
	} else {
		print_slot(&panel, slot);
	}
	return EXIT_SUCCESS;
}
