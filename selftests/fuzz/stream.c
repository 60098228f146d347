// SPDX-License-Identifier: GPL-2.0
/* A stream gives the same dots whole or in parts, and the controllers follow every part. */

#include "model.h"
#include "render/render.h"
#include "text/screen.h"
#include "text/stream.h"

struct pipeline {
	struct textlcd_settings settings;
	struct textlcd_screen screen;
	struct textlcd_undo undo;
	struct textlcd_stream stream;
	struct textlcd_picture picture;
	struct textlcd_slots slots[TEXTLCD_MAX_CHIPS];
	struct textlcd_image images[TEXTLCD_MAX_CHIPS];
	struct textlcd_shadow shadows[TEXTLCD_MAX_CHIPS];
	struct model models[TEXTLCD_MAX_CHIPS];
};

/* Nanoseconds; past this, a row that is half drawn counts as whole. */
#define SETTLED	1000000000

static void show(struct pipeline *p, s64 now)
{
	static const struct textlcd_traits traits = { .clear_cost = 12 };
	struct textlcd_plan plan;

	textlcd_picture_take(&p->picture, &p->screen, now);
	for (int chip = 0; chip < p->screen.geometry.chips; chip++) {
		const struct textlcd_image *have = &p->shadows[chip].image;
		struct textlcd_image *want = &p->images[chip];
		struct model *model = &p->models[chip];

		textlcd_render(&p->screen, &p->picture, chip, &p->slots[chip], want);
		model->guarded = 0;
		for (int slot = 0; slot < TEXTLCD_GLYPHS &&
		     have->function == want->function; slot++)
			if (have->shapes[slot] != want->shapes[slot])
				model->guarded |= BIT(slot) & have->slots;

		textlcd_update(&traits, &p->shadows[chip], want, &plan);
		model_obey(model, &plan);
		model_check(model, want);
	}
}

static void write_part(struct pipeline *p, const u8 *bytes, size_t size)
{
	if (textlcd_stream_feed(&p->stream, &p->screen, &p->undo, bytes, size))
		textlcd_frame_begin(&p->picture, p, 0);
	textlcd_frame_continue(&p->picture, &p->screen, p);
	show(p, 0);
}

static void end_frame(struct pipeline *p)
{
	textlcd_frame_end(&p->picture, p);
	show(p, 0);
	show(p, SETTLED);
}

/* Which slot a glyph has does not show. */
static void check_same_dots(const struct textlcd_image *one, const struct textlcd_image *other)
{
	assert(one->function == other->function && one->control == other->control);
	assert(one->shift == other->shift && one->counter == other->counter);
	for (int i = 0; i < HD44780_DDRAM_SIZE; i++) {
		u8 slots = hd44780_slots(one->function, one->ddram[i]);
		u8 other_slots = hd44780_slots(other->function, other->ddram[i]);

		if (slots && other_slots)
			assert(!memcmp(one->cgram + 8 * __ffs(slots),
				       other->cgram + 8 * __ffs(other_slots), 8 * hweight8(slots)));
		else
			assert(one->ddram[i] == other->ddram[i]);
	}
}

/* Whatever slots each had before, the two go on showing the same dots. */
static void check_marquees(struct pipeline *one, struct pipeline *other, unsigned int steps)
{
	const struct textlcd_geometry *geometry = &one->screen.geometry;

	while (textlcd_marquee_moves(&one->picture, &one->screen) && steps--) {
		textlcd_marquee_step(&one->picture, &one->screen);
		textlcd_marquee_step(&other->picture, &other->screen);
		show(one, SETTLED);
		show(other, SETTLED);
		for (int chip = 0; chip < geometry->chips; chip++)
			check_same_dots(&one->images[chip], &other->images[chip]);
	}
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct pipeline whole = { .shadows = { [0 ... 1].stale = TEXTLCD_STALE_INIT } }, parts;
	char text[TEXTLCD_DUMP_SIZE], other_text[TEXTLCD_DUMP_SIZE];
	struct input input = { bytes, size };
	unsigned int seed = take(&input);
	size_t length;

	take_screen(&input, &whole.screen, &whole.settings);
	parts = whole;
	parts.screen.settings = &parts.settings;
	parts.screen.switches = &parts.settings.switches;
	write_part(&whole, input.bytes, input.left);
	do {
		length = 1 + rand_r(&seed) % 12;
		length = min(length, input.left);
		write_part(&parts, input.bytes, length);
		input.bytes += length;
		input.left -= length;
	} while (input.left);
	end_frame(&whole);
	end_frame(&parts);

	for (int chip = 0; chip < whole.screen.geometry.chips; chip++)
		check_same_dots(&whole.images[chip], &parts.images[chip]);
	assert(whole.screen.alert_seconds == parts.screen.alert_seconds);
	length = textlcd_dump(&whole.screen, text);
	assert(length == textlcd_dump(&parts.screen, other_text));
	assert(!memcmp(text, other_text, length));
	check_marquees(&whole, &parts, rand_r(&seed) % 24);
	return 0;
}
