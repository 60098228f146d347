// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl's glyph reader. Any bitmap in any form reads back the same, or is refused if the form
 * is ambiguous. Any text at all gives rows or a reason.
 */

#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "glyph/reader.h"

struct bitmap {
	unsigned char rows[TALL_ROWS];
	unsigned int height;
};

struct input {
	const uint8_t *bytes;
	size_t left;
};

/* A row is written by @format, or as @width of @signs (unlit, lit); 0 is as few as it needs. */
static const struct notation {
	const char *format, *signs;
	int width;
	bool ambiguous, bare_only;
} notations[] = {
	{ "%u" }, { "0x%02x" }, { "0X%X" }, { "0x%02Xu" }, { "%u_u8" }, { "0o%o" },
	{ "B%s", "01", 5 }, { "0b%s", "01", 5 }, { "0b%s", "01", 0 }, { "0b000_%s", "01", 5 },
	{ "%s", "01", 5 }, { "%s", "01", 8 },
	{ "%03o", .ambiguous = true }, { "%03u", .ambiguous = true }, { "%02u", .ambiguous = true },
	{ "%02x", .ambiguous = true, .bare_only = true },
}, drawings[] = {
	{ "%s", ".#", 5 }, { "%s", " X", 5 }, { "%s", "-*", 5 }, { "%s", "_o", 5 },
	{ "%s", "0x", 5 }, { "%s", "01", 5 }, { "    %s", ".#", 5 },
};

/* @open has the name. With @bare, there is no program around the rows. */
static const struct form {
	const char *open, *between, *close;
	bool bare, ambiguous, drawn;
} forms[] = {
	{ "byte %s[] = {", ",", "};\n" },
	{ "const uint8_t %s[11] PROGMEM =\n{\n\t", ", // {1, 2}\n\t", " /* ] */\n};\n" },
	{ "%s = (\n", ",  # it's [3]\n", ",\n)\n" },
	{ "%s = bytearray([", ", ", "])\n" },
	{ "const %s: [u8; 8] = [", ", ", "];\n" },
	{ "var %s = [...]byte{", ", ", "}\n" },
	{ "{\"%s\": [", ",", "]}\n" },
	{ "{\"data\": [", ",", "], \"name\": \"%s\"}\n" },
	{ "%s:\n  - ", "\n  - ", "\n" },
	{ "- id: %s\n  data:\n  - ", " # row\n  - ", "\n" },
	{ "#define %s { ", ", \\\n", " }\n" },
	{ "", ",", "\n", .bare = true },
	{ "[", ", ", "]", .bare = true },
	{ "", " ", "\n", .bare = true, .ambiguous = true },
	{ "", "\n", "\n", .bare = true, .ambiguous = true },
	{ "", "\n", "\n", .bare = true, .drawn = true },
	{ "%s = ['", "',\n'", "']\n", .drawn = true },
	{ "%s = \"\"\"\n", "\n", "\n\"\"\"\n", .drawn = true },
};

static const char * const bystanders[] = {
	"", "#include <Wire.h>\n", "LiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n",
	"int ledPins[] = {9, 3, 5, 6, 10, 11, 12, 13};\n", "rgb = (1, 2, 3)\n",
	"void loop() { lcd.print(\"{1,2,3,4,5,6,7,9}\"); x[1] = 'a'; }\n",
	"byte rom[8] = {0x28, 0xff, 0x64, 0x1e, 0x93, 0x77, 0x02, 0xc1};\n",
	"// byte old[] = {1,1,1,1,1,1,1,1};\n",
};

static unsigned int take(struct input *input)
{
	if (!input->left)
		return 0;
	input->left--;
	return *input->bytes++;
}

#define PICK(input, table) (&(table)[take(input) % ARRAY_SIZE(table)])

static void write_row(FILE *out, const struct notation *notation, unsigned int row)
{
	char signs[9] = "";
	int width = notation->width ?: 32 - __builtin_clz(row | 1);

	if (!notation->signs) {
		fprintf(out, notation->format, row);
		return;
	}
	for (int x = 0; x < width; x++)
		signs[x] = notation->signs[row >> (width - 1 - x) & 1];
	fprintf(out, notation->format, signs);
}

/* Returns whether the reader may refuse it. */
static bool write_glyph(FILE *out, struct input *input, const struct form *form, const char *name,
			struct bitmap *bitmap)
{
	const struct notation *notation = form->drawn ? PICK(input, drawings) :
							PICK(input, notations);

	if (notation->bare_only && !form->bare)
		notation = notations;
	bitmap->height = take(input) % 4 ? TEXTLCD_GLYPH_ROWS : TEXTLCD_TALL_GLYPH_ROWS;
	fprintf(out, form->open, name);
	for (unsigned int y = 0; y < bitmap->height; y++) {
		bitmap->rows[y] = take(input) & FULL_ROW;
		fputs(y ? form->between : "", out);
		write_row(out, notation, bitmap->rows[y]);
	}
	fprintf(out, form->close, name);
	return notation->ambiguous || (form->ambiguous && !strncmp(notation->format, "%u", 2));
}

/* Padding is all that marks hex and octal, so rows that need none are rightly decimal. */
static bool reads_as_decimal(const char *text, const struct bitmap *bitmap)
{
	for (unsigned int y = 0; y < bitmap->height; y++)
		if (bitmap->rows[y] < 0x10 || bitmap->rows[y] > 0x19)
			return false;
	return strchr(text, ',');
}

/* And three 0s and 1s a line are rightly a narrow drawing. */
static bool reads_as_drawing(const char *text)
{
	return strcspn(text, "\n") == 3 && !text[strspn(text, "01\n")];
}

static void check_forms(struct input *input)
{
	static const char * const names[] = { "up", "Bell_2", "spinner" };
	const struct form *form = PICK(input, forms);
	size_t count = form->bare ? 1 : 1 + take(input) % ARRAY_SIZE(names), size, likely = 0;
	struct bitmap written[ARRAY_SIZE(names)] = {};
	bool may_refuse[ARRAY_SIZE(names)];
	struct glyphs glyphs;
	char *text;
	FILE *out = open_memstream(&text, &size);

	for (size_t i = 0; i < count; i++) {
		fputs(form->bare ? "" : *PICK(input, bystanders), out);
		may_refuse[i] = write_glyph(out, input, form, names[i], &written[i]);
	}
	fputs(form->bare ? "" : *PICK(input, bystanders), out);
	fclose(out);

	assert(!glyphs_read(&glyphs, text));
	for (size_t i = 0; i < count; i++) {
		const struct rows *read = NULL;
		unsigned char rows[TALL_ROWS] = {};
		bool same;

		for (size_t j = 0; j < glyphs.count; j++)
			if (form->bare || !strcmp(glyphs.glyph[j].name, names[i]))
				read = &glyphs.glyph[j].rows;
		if (read && !read->problem)
			memcpy(rows, read->values, read->count);
		same = read && !read->problem && !memcmp(rows, written[i].rows, sizeof(rows));
		if (same || (read && may_refuse[i] &&
			     (read->problem || read->doubt || reads_as_drawing(text) ||
			      (form->bare && reads_as_decimal(text, written)))))
			continue;
		fprintf(stderr, "%s is misread in:\n%s\n", names[i], text);
		abort();
	}
	for (size_t j = 0; j < glyphs.count; j++)
		likely += glyphs.glyph[j].likely;
	if (likely > count) {
		fprintf(stderr, "something else is taken for a glyph in:\n%s\n", text);
		abort();
	}
	glyphs_free(&glyphs);
	free(text);
}

static void check_text(const struct input *input)
{
	char *text = strndup((const char *)input->bytes, input->left);
	struct glyphs glyphs;
	bool likely = false;

	assert(!glyphs_read(&glyphs, text));
	for (size_t i = 0; i < glyphs.count; i++) {
		const struct glyph *glyph = &glyphs.glyph[i];

		assert(glyph->rows.count);
		for (size_t y = 0; !glyph->rows.problem && y < glyph->rows.count; y++)
			assert(y < TALL_ROWS && glyph->rows.values[y] <= FULL_ROW);
		if (!glyph->likely)
			continue;
		/* The user can choose each by its name. */
		likely = true;
		assert(*glyph->name);
		for (size_t j = 0; j < i; j++)
			assert(!glyphs.glyph[j].likely ||
			       strcmp(glyph->name, glyphs.glyph[j].name));
	}
	assert(likely == !glyphs.problem);
	glyphs_free(&glyphs);
	free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
	struct input input = { bytes, size };

	check_text(&input);
	check_forms(&input);
	return 0;
}
