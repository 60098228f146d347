/* SPDX-License-Identifier: GPL-2.0 */
/* What the fuzzers share: their input as a screen, and a controller that obeys a plan */
#ifndef FUZZ_MODEL_H
#define FUZZ_MODEL_H

#include "render/plan.h"
#include "text/screen.h"

struct input {
	const u8 *bytes;
	size_t left;
};

struct model {
	u8 ddram[128], cgram[64], address, function, control;
	int shift;
	bool in_cgram;
	/* Slots that must not be redefined while a cell shows them */
	u8 guarded;
};

u8 take(struct input *input);
void take_screen(struct input *input, struct textlcd_screen *screen,
		 struct textlcd_settings *settings);
void model_obey(struct model *model, const struct textlcd_plan *plan);
void model_check(const struct model *model, const struct textlcd_image *image);

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size);

#endif
