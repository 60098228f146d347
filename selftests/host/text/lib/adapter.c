// SPDX-License-Identifier: GPL-2.0
/* Joins the driver's text/ to its render/, as panel/ and user/ do in the kernel */

#include "adapter.h"
#include "lib/util.h"
#include "render/render.h"
#include "text/stream.h"

static struct textlcd_settings settings = {
	.switches = { .display = true, .light = true },
	.brightness = TEXTLCD_FULL_LEVEL,
};

static struct textlcd_screen screen;
static struct textlcd_undo undo;
static struct textlcd_stream stream;
static struct textlcd_picture picture;
static struct textlcd_slots slots[TEXTLCD_MAX_CHIPS];
static struct textlcd_shadow shadows[TEXTLCD_MAX_CHIPS];

/* Each test is a process of its own, so the rest of the state is still zero. */
void driver_start(const struct board *board)
{
	struct textlcd_geometry geometry = {
		.columns = board->columns,
		.rows = board->rows,
		.chips = board->chips,
		.buffer_width = board->columns,
		.split_row = board->split,
		.tall_font = board->tall,
	};

	textlcd_screen_init(&screen, &geometry, &settings);
	if (driver_set("charset", board->charset))
		die("no charset is called %s", board->charset);
	for (unsigned int chip = 0; chip < board->chips; chip++)
		textlcd_shadow_invalidate(&shadows[chip], TEXTLCD_STALE_INIT);
}

void driver_open(void)
{
	memset(&stream, 0, sizeof(stream));
}

/* There is no clock here, so each write is a whole frame. */
void driver_write(const void *bytes, size_t size)
{
	textlcd_stream_feed(&stream, &screen, &undo, bytes, size);
	screen.pending_rows = 0;
}

static const struct textlcd_attribute *attribute_called(const char *name)
{
	for (const struct textlcd_attribute *attr = textlcd_attributes; attr->name; attr++)
		if (!strcmp(name, attr->name))
			return attr;
	die("the driver has no attribute %s", name);
}

int driver_set(const char *name, const char *value)
{
	const struct textlcd_attribute *attr = attribute_called(name);

	return attr->store(attr, &screen, value, strlen(value));
}

const char *driver_get(const char *name)
{
	const struct textlcd_attribute *attr = attribute_called(name);
	char *value = new_string();

	value[attr->show(attr, &screen, value) - 1] = '\0';
	return value;
}

void driver_flush(void (*send)(unsigned int chip, bool is_data, unsigned char value))
{
	/* Clear takes this many bytes' time on GPIOs. */
	static const struct textlcd_traits traits = { .clear_cost = 41 };

	textlcd_picture_take(&picture, &screen, 0);
	for (unsigned int chip = 0; chip < screen.geometry.chips; chip++) {
		struct textlcd_image image = { .new_screen = false };
		struct textlcd_plan plan;

		textlcd_render(&screen, &picture, chip, &slots[chip], &image);
		textlcd_update(&traits, &shadows[chip], &image, &plan);
		for (struct textlcd_step *step = plan.steps; step < plan.steps + plan.count; step++)
			if (!textlcd_step_is_one_pulse(*step))
				send(chip, step->kind == TEXTLCD_STEP_DATA, step->value);
	}
}
