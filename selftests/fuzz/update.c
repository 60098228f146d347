// SPDX-License-Identifier: GPL-2.0
/* The update from any image to any other gives that other, and then nothing is left to send. */

#include "model.h"

static void take_image(struct input *input, struct textlcd_image *image)
{
	unsigned int seed = take(input) << 8, density = take(input);

	seed |= take(input);
	image->function = take(input) & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_TALL);
	image->control = take(input) % 8;
	image->shift = take(input) % hd44780_ring(image->function);
	image->slots = take(input);
	image->new_screen = seed % 2;
	image->counter = take(input) % (HD44780_DDRAM_SIZE + 1) - 1;
	for (int i = 0; i < HD44780_DDRAM_SIZE; i++)
		image->ddram[i] = rand_r(&seed) % 256 < density ? rand_r(&seed) % 40 : ' ';
	memset(image->fallbacks, '?', sizeof(image->fallbacks));
	for (int i = 0; i < HD44780_CGRAM_SIZE; i++)
		image->cgram[i] = rand_r(&seed) % 2;
	for (int i = 0; i < TEXTLCD_GLYPHS; i++)
		image->shapes[i] = rand_r(&seed) % 2;
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct input input = { bytes, size };
	u8 choice = take(&input);
	struct textlcd_traits traits = { choice & 1, choice & 2, choice / 4 };
	struct textlcd_shadow shadow = { .stale = TEXTLCD_STALE_INIT };
	struct textlcd_image image;
	struct textlcd_plan plan;
	struct model model = {};

	while (input.left) {
		take_image(&input, &image);
		textlcd_update(&traits, &shadow, &image, &plan);
		model_obey(&model, &plan);
		model_check(&model, &image);

		textlcd_update(&traits, &shadow, &image, &plan);
		assert(!plan.count);

		/* Whatever is doubted may be wrong. */
		textlcd_shadow_invalidate(&shadow,
					  take(&input) % 16 / 5 % (TEXTLCD_STALE_INIT + 1));
		if (shadow.stale) {
			model.shift += 7;
			model.control ^= 7;
			model.in_cgram = true;
			memset(model.ddram, choice, sizeof(model.ddram));
			memset(model.cgram, choice, sizeof(model.cgram));
		}
	}
	return 0;
}
