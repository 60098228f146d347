// SPDX-License-Identifier: GPL-2.0
/* After a sweep, all that shows is right, whatever was drawn amid it or is drawn later. */

#include "model.h"
#include "render/plan.h"

static const struct textlcd_traits traits = { .clear_cost = 12 };

static void draw(struct input *input, const struct textlcd_geometry *geometry,
		 struct textlcd_image *image)
{
	for (unsigned int cells = take(input) % 8; cells; cells--) {
		unsigned int column = take(input) % geometry->columns;
		unsigned int address = textlcd_geometry_address(geometry, column,
								take(input) % geometry->rows);

		image->ddram[hd44780_index(image->function, address)] = take(input) % 40;
	}
	image->cgram[take(input) % HD44780_CGRAM_SIZE] = take(input) % 32;
	image->shift = take(input) > 200 ? take(input) % HD44780_LINE_SIZE : 0;
	image->control = take(input) % 8;
}

static void check(const struct model *model, const struct textlcd_geometry *geometry,
		  const struct textlcd_image *image)
{
	for (unsigned int i = 0; i < geometry->rows * geometry->columns; i++) {
		unsigned int address = textlcd_geometry_address(geometry, i % geometry->columns,
								i / geometry->columns);
		u8 code;

		address = (address & 0x40) | ((address & 0x3f) + image->shift) % HD44780_LINE_SIZE;
		code = model->ddram[address];
		assert(code == image->ddram[hd44780_index(image->function, address)]);
		assert(code >= HD44780_FIRST_ROM_CODE ||
		       !memcmp(&model->cgram[code % 8 * 8], &image->cgram[code % 8 * 8], 8));
	}
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	struct textlcd_image image = { .function = 0x08, .slots = 0xff, .counter = -1 };
	struct textlcd_shadow shadow = { .stale = TEXTLCD_STALE_INIT };
	struct input input = { bytes, size };
	const u8 columns = 1 + take(&input) % 20;
	const struct textlcd_geometry geometry = { columns, 2 + take(&input) % 3, 1, columns };
	struct textlcd_sweep sweep = {};
	struct textlcd_plan plan;
	struct model model = {};
	bool swept = true;

	memset(image.ddram, ' ', sizeof(image.ddram));
	while (input.left) {
		draw(&input, &geometry, &image);
		textlcd_sweep_catch_up(&sweep, &shadow.image, &image);
		textlcd_update(&traits, &shadow, &image, &plan);
		model_obey(&model, &plan);

		if (swept) {
			check(&model, &geometry, &image);
			if (take(&input) % 2)
				continue;
			memset(model.ddram, 0xee, sizeof(model.ddram));
			memset(model.cgram, 0xee, sizeof(model.cgram));
			textlcd_sweep_begin(&sweep, &shadow.image, &geometry, 0, take(&input) % 2);
		}
		for (unsigned int parts = 1 + take(&input) % 4; parts; parts--) {
			textlcd_sweep_next(&sweep, &shadow.image, 1 + take(&input) % 60, &plan);
			model_obey(&model, &plan);
		}
		swept = !plan.count;
	}
	return 0;
}
