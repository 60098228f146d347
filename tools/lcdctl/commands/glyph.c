// SPDX-License-Identifier: GPL-2.0
/* glyph */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device/panel.h"
#include "glyph/built_in.h"
#include "glyph/reader.h"
#include "text/decode.h"
#include "utf8.h"

/* The most names that an error message has */
#define MAX_NAMES 20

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

static char *as_utf8(struct lines lines)
{
	size_t length = 1;
	char *text, *at;

	for (size_t y = 0; y < lines.count; y++)
		length += lines.line[y].length + 1;
	text = allocate(length, UTF8_MAX_SIZE);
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

/* Or else it is a mistyped name, of a glyph or a file. */
static bool has_rows(const char *source)
{
	size_t digits = strspn(source, HEX_DIGITS);

	return strpbrk(source, ",;\n[{(\\\"'=") || strstr(source, ": ") ||
	       strstr(source, "，") ||
	       (digits > TEXTLCD_GLYPH_ROWS && !source[digits]) ||
	       (strpbrk(source, " \t") && !source[strspn(source, HEX_DIGITS "xX \t")]);
}

static struct glyphs read_source(char *source, const char *encoding)
{
	const char *hex = find_built_in(source);

	if (hex)
		return glyphs_read(format("\"%s\": %s", source, hex));
	if (!strcmp(source, "-") || !access(source, F_OK))
		return glyphs_read(as_utf8(decode_file(source, encoding)));
	if (!has_rows(source))
		fail("'%s' is no file, and not a name that 'lcdctl glyph --list' knows", source);
	return glyphs_read(as_utf8(decode_arguments(1, &source, encoding)));
}

static const char *names_in(const struct glyphs *glyphs)
{
	const char *names = "";
	size_t count = 0;

	for (size_t i = 0; i < glyphs->count; i++)
		if (glyphs->glyph[i].likely && ++count <= MAX_NAMES)
			names = format("%s\n  %s", names, glyphs->glyph[i].name);
	if (count > MAX_NAMES)
		return format("%s\nand %zu more, which --list names", names, count - MAX_NAMES);
	return names;
}

static const struct glyph *pick_glyph(const struct glyphs *glyphs, const char *name)
{
	const struct glyph *chosen = NULL;

	for (size_t i = 0; i < glyphs->count; i++) {
		const struct glyph *glyph = &glyphs->glyph[i];

		if (name ? strcmp(name, glyph->name) : !glyph->likely)
			continue;
		if (chosen && !name)
			fail("there are several glyphs; choose one with --name:%s",
			     names_in(glyphs));
		if (!chosen || glyph->likely)
			chosen = glyph;
	}
	if (!chosen && glyphs->problem)
		fail("%s", glyphs->problem);
	if (!chosen)
		fail("no glyph is named '%s'; there are:%s", name, names_in(glyphs));
	return chosen;
}

static const char *rows_of(char *source, const struct options *options)
{
	struct glyphs glyphs = read_source(source, options->encoding);
	const struct glyph *glyph = pick_glyph(&glyphs, options->name);
	const struct rows *rows = &glyph->rows;
	const char *hex = "";

	if (rows->problem && glyph->line > 1)
		fail("from line %u: %s", glyph->line, rows->problem);
	if (rows->problem)
		fail("%s", rows->problem);
	if (rows->doubt)
		warnx("%s", rows->doubt);
	for (unsigned int i = 0; i < rows->count || i < TEXTLCD_GLYPH_ROWS; i++)
		hex = format("%s%02x", hex, i < rows->count ? rows->values[i] : 0);
	return hex;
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

	glyphs = read_source(options->argv[0], options->encoding);
	if (glyphs.problem)
		fail("%s", glyphs.problem);
	for (size_t i = 0; i < glyphs.count; i++)
		if (glyphs.glyph[i].likely)
			puts(glyphs.glyph[i].name);
}

/* Only the driver knows which font is in use, so both heights are offered to it. */
static void define(const struct panel *panel, const char *slot, const char *hex)
{
	const char *tall = format("%s%.*s", hex, 2 * TEXTLCD_TALL_GLYPH_ROWS - (int)strlen(hex),
				  "000000");

	if (!panel_try_set(panel, slot, hex) && !panel_try_set(panel, slot, tall))
		fail("%s does not take %zu rows: %s", slot, strlen(hex) / 2,
		     "a glyph has 8, and the tall font has only glyphs 0 to 3, of 11");
}

static bool is_slot(const char *word)
{
	char *end;

	strtol(word, &end, 10);
	return end != word && !*end && !has_rows(word);
}

int command_glyph(const struct options *options)
{
	const char *slot;
	struct panel panel;

	if (options->list) {
		list_names(options);
		return EXIT_SUCCESS;
	}
	if (!options->argc)
		fail_usage("glyph needs a slot, a name or a file");
	if (options->argc == 1 && !is_slot(options->argv[0])) {
		print_art(rows_of(options->argv[0], options));
		return EXIT_SUCCESS;
	}
	if (options->argc == 1 && options->name)
		fail_usage("--name chooses among the glyphs of a file, and none is given");

	slot = format("glyph%d", parse_number("the slot", options->argv[0], 0, TEXTLCD_GLYPHS - 1));
	panel = panel_find(options->device);
	if (options->argc == 2)
		define(&panel, slot, rows_of(options->argv[1], options));
	else if (*panel_get(&panel, slot))
		print_art(panel_get(&panel, slot));
	else
		fail("%s is free", slot);
	return EXIT_SUCCESS;
}
