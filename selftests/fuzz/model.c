// SPDX-License-Identifier: GPL-2.0
#include "model.h"

u8 take(struct input *input)
{
	if (!input->left)
		return 0;
	input->left--;
	return *input->bytes++;
}

void take_screen(struct input *input, struct textlcd_screen *screen,
		 struct textlcd_settings *settings)
{
	static const struct textlcd_geometry geometries[] = {
		{ 16, 2, 1, 16 }, { 20, 4, 1, 20 }, { 40, 4, 2, 40 }, { 16, 1, 1, 16, true },
		{ 80, 1, 1, 80, false, true }, { 1, 1, 1, 1 }, { 16, 3, 1, 24 }, { 3, 3, 2, 3 },
	};
	static const char *const charsets[] = {
		"a00", "a02", "cyrillic", "european", "st7032", "raw"
	};
	const char *charset = charsets[take(input) % ARRAY_SIZE(charsets)];
	u8 choice = take(input);

	memset(settings, 0, sizeof(*settings));
	settings->switches = (struct textlcd_switches){ .display = true, .light = true };
	settings->brightness = TEXTLCD_FULL_LEVEL;
	settings->features = choice & 0x80 ? TEXTLCD_HAS_DIMMER : 0;
	assert(!textlcd_charset_find(charset, &settings->rom));

	textlcd_screen_init(screen, &geometries[choice % 8], settings);
	screen->wrap = choice & 0x20;
	screen->scroll = choice & 0x40;
	screen->keeps_long_rows = take(input) % 2;
}

static bool two_lines(const struct model *model)
{
	return model->function & 0x08;
}

static void write_data(struct model *model, u8 value)
{
	if (model->in_cgram) {
		u8 slot = BIT(model->address / 8);

		for (int i = 0; model->guarded & slot && i < 128; i++)
			assert(!(hd44780_slots(model->function, model->ddram[i]) & slot));
		model->cgram[model->address] = value;
		model->address = (model->address + 1) % 64;
		return;
	}

	assert(two_lines(model) ? model->address % 0x40 < 0x28 : model->address < 0x50);
	model->ddram[model->address++] = value;
	if (two_lines(model) && model->address == 0x28)
		model->address = 0x40;
	else if (model->address == (two_lines(model) ? 0x68 : 0x50))
		model->address = 0;
}

static void instruct(struct model *model, u8 code)
{
	if (code & 0xc0) {
		model->in_cgram = !(code & 0x80);
		model->address = code & (model->in_cgram ? 0x3f : 0x7f);
	} else if (code & 0x20) {
		if (model->function != (code & 0x0c))
			memset(model->ddram, 0xee, sizeof(model->ddram));
		model->function = code & 0x0c;
	} else if ((code & 0x18) == 0x18) {
		model->shift += code & 0x04 ? 79 : 1;
	} else if ((code & 0x18) == 0x08) {
		model->control = code & 0x07;
	} else if (code == 0x01) {
		/* As on the clones, the address stays. */
		memset(model->ddram, ' ', sizeof(model->ddram));
		model->shift = 0;
	} else if (code == 0x02) {
		model->in_cgram = false;
		model->address = 0;
		model->shift = 0;
	} else {
		assert(code == 0x06 || code == 0x17);
	}
}

void model_obey(struct model *model, const struct textlcd_plan *plan)
{
	assert(plan->count <= TEXTLCD_PLAN_MAX);
	for (unsigned int i = 0; i < plan->count; i++) {
		struct textlcd_step step = plan->steps[i];

		if (step.kind == TEXTLCD_STEP_DATA)
			write_data(model, step.value);
		else if (step.kind == TEXTLCD_STEP_INSTRUCTION || step.kind == TEXTLCD_STEP_SLOW)
			instruct(model, step.value);
	}
}

static u8 address_of(const struct model *model, int index)
{
	return two_lines(model) ? index / 40 * 0x40 + index % 40 : index;
}

void model_check(const struct model *model, const struct textlcd_image *image)
{
	assert(model->function == image->function && model->control == image->control);
	assert(model->shift % (two_lines(model) ? 40 : 80) == image->shift);
	for (int i = 0; i < 80; i++)
		assert(model->ddram[address_of(model, i)] == image->ddram[i]);
	for (int i = 0; i < 64; i++)
		assert(!(image->slots & BIT(i / 8)) || model->cgram[i] == image->cgram[i]);
	if (image->counter >= 0)
		assert(!model->in_cgram && model->address == address_of(model, image->counter));
}
