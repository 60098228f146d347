// SPDX-License-Identifier: GPL-2.0
/*
 * The glyph reader's memory. It tries many readings of a text and keeps few, so
 * all that it allocates goes into one pool, which is freed at once.
 */

#include <setjmp.h>

#include "glyph/reader.h"

struct pool_block {
	struct pool_block *next;
	max_align_t data[];
};

/* The call of glyphs_read() that is under way */
static struct {
	struct pool_block *pool;
	jmp_buf stop;
	int err;
} reading;

void stop_reading(int err)
{
	reading.err = err;
	longjmp(reading.stop, 1);
}

/* Returns zeroed memory from the pool. */
void *allocate(size_t count, size_t size)
{
	struct pool_block *block = NULL;

	if (count <= INT_MAX / size)
		block = calloc(1, sizeof(*block) + count * size);
	if (!block)
		stop_reading(-ENOMEM);
	block->next = reading.pool;
	reading.pool = block;
	return block->data;
}

char *format(const char *template, ...)
{
	va_list arguments;
	size_t size;
	char *text;

	va_start(arguments, template);
	size = vsnprintf(NULL, 0, template, arguments) + 1;
	va_end(arguments);

	text = allocate(size, 1);
	va_start(arguments, template);
	vsnprintf(text, size, template, arguments);
	va_end(arguments);
	return text;
}

/**
 * glyphs_read() - find the glyphs in a drawing, a list or a program
 * @glyphs: filled in, for glyphs_free()
 * @text: UTF-8 with Unix line ends; it may be changed
 *
 * Return: 0 even if there is no glyph, -E2BIG if there are too many arrays, or -ENOMEM.
 */
int glyphs_read(struct glyphs *glyphs, char *text)
{
	reading.pool = NULL;
	if (setjmp(reading.stop)) {
		glyphs->pool = reading.pool;
		glyphs_free(glyphs);
		return reading.err;
	}
	*glyphs = find_glyphs(text);
	glyphs->pool = reading.pool;
	return 0;
}

void glyphs_free(struct glyphs *glyphs)
{
	while (glyphs->pool) {
		struct pool_block *block = glyphs->pool;

		glyphs->pool = block->next;
		free(block);
	}
}
