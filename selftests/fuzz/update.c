// SPDX-License-Identifier: GPL-2.0
/* The update from any frame to any other gives that other, and then nothing is left to send. */

#include "model.h"

static void take_frame(struct input *input, struct textlcd_frame *frame)
{
	unsigned int seed = take(input) << 8, density = take(input);

	seed |= take(input);
	frame->function = take(input) & (HD44780_FUNCTION_TWO_LINES | HD44780_FUNCTION_TALL);
	frame->control = take(input) % 8;
	frame->shift = take(input) % hd44780_ring(frame->function);
	frame->slots = take(input);
	frame->counter = take(input) % (HD44780_DDRAM_SIZE + 1) - 1;
	for (int i = 0; i < HD44780_DDRAM_SIZE; i++)
		frame->ddram[i] = rand_r(&seed) % 256 < density ? rand_r(&seed) % 40 : ' ';
	memset(frame->stand_ins, '?', sizeof(frame->stand_ins));
	for (int i = 0; i < HD44780_CGRAM_SIZE; i++)
		frame->cgram[i] = rand_r(&seed) % 2;
	for (int i = 0; i < TEXTLCD_GLYPHS; i++)
		frame->shapes[i] = rand_r(&seed) % 2;
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct input input = { bytes, size };
	u8 choice = take(&input);
	struct textlcd_dialect dialect = { choice & 1, choice & 2, choice / 4 };
	struct textlcd_mirror mirror = { .doubt = TEXTLCD_DOUBT_INIT };
	struct textlcd_frame frame;
	struct textlcd_plan plan;
	struct model model = {};

	while (input.left) {
		take_frame(&input, &frame);
		textlcd_update(&dialect, &mirror, &frame, &plan);
		model_obey(&model, &plan);
		model_check(&model, &frame);

		textlcd_update(&dialect, &mirror, &frame, &plan);
		assert(!plan.count);

		/* Whatever is doubted may be wrong. */
		textlcd_mirror_doubt(&mirror, take(&input) % 16 / 5 % (TEXTLCD_DOUBT_INIT + 1));
		if (mirror.doubt) {
			model.shift += 7;
			model.control ^= 7;
			model.in_cgram = true;
			memset(model.ddram, choice, sizeof(model.ddram));
			memset(model.cgram, choice, sizeof(model.cgram));
		}
	}
	return 0;
}
