// SPDX-License-Identifier: GPL-2.0
/* Joins the driver's text/ to its render/, as panel/ and user/ do in the kernel */

#include "adapter.h"
#include "lib/util.h"
#include "render/render.h"
#include "text/settings.h"
#include "text/stream.h"

static struct textlcd_screen screen;
static struct textlcd_stream stream;
static struct textlcd_marquee marquee;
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

	textlcd_screen_init(&screen, &geometry);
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
	textlcd_stream_feed(&stream, &screen, bytes, size);
	screen.pending_rows = 0;
}

static enum textlcd_setting setting_called(const char *name)
{
	static const char *const names[TEXTLCD_SETTINGS] = {
		[TEXTLCD_GLYPH0] = "glyph0",
		[TEXTLCD_GLYPH0 + 1] = "glyph1",
		[TEXTLCD_BACKLIGHT] = "backlight",
		[TEXTLCD_CURSOR_POSITION] = "cursor_position",
		[TEXTLCD_CHARSET] = "charset",
		[TEXTLCD_WRAP] = "wrap",
		[TEXTLCD_SCROLL] = "scroll",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++)
		if (names[i] && !strcmp(name, names[i]))
			return i;
	die("the adapter has no attribute %s", name);
}

int driver_set(const char *name, const char *value)
{
	unsigned int row;

	if (sscanf(name, "row%u", &row) != 1)
		return textlcd_setting_set(&screen, setting_called(name), value);
	textlcd_line_set(&screen, row, value, strcspn(value, "\n"));
	return 0;
}

const char *driver_get(const char *name)
{
	char *value = new_string();
	unsigned int row;

	if (sscanf(name, "row%u", &row) == 1)
		value[textlcd_dump_row(&screen, row, value) - 1] = '\0';
	else
		textlcd_setting_get(&screen, setting_called(name), value);
	return value;
}

void driver_flush(void (*send)(unsigned int chip, bool is_data, unsigned char value))
{
	/* Clear takes this many bytes' time on GPIOs. */
	static const struct textlcd_dialect dialect = { .clear_cost = 41 };

	textlcd_marquee_follow(&marquee, &screen, 0);
	for (unsigned int chip = 0; chip < screen.geometry.chips; chip++) {
		struct textlcd_image image;
		struct textlcd_plan plan;

		textlcd_render(&screen, &marquee, chip, &slots[chip], &image);
		textlcd_update(&dialect, &shadows[chip], &image, &plan);
		for (struct textlcd_step *step = plan.steps; step < plan.steps + plan.count; step++)
			if (!textlcd_step_is_one_pulse(*step))
				send(chip, step->kind == TEXTLCD_STEP_DATA, step->value);
	}
}
