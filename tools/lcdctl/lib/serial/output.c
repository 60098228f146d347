// SPDX-License-Identifier: GPL-2.0
/* Keeps the panel as a client wants it. Clients repeat themselves, so only changes count. */

#include <err.h>
#include <string.h>
#include <sys/param.h>

#include "serial/serial.h"

/* A panel may lack the hardware. One that is unplugged keeps the value for its return. */
static void set(struct output *output, const char *name, const char *value)
{
	int err = sysfs_write(output->panel.directory, name, value);

	if (!err || err == -ENOENT || err == -EIO || output->warned)
		return;
	warnx("carrying on, but cannot write to %s/%s: %s", output->panel.directory, name,
	      strerror(-err));
	output->warned = true;
}

static void set_contrast(struct output *output, uint8_t contrast)
{
	int found = sysfs_read_number(output->panel.directory, "contrast");

	if (found < 0)
		return;
	if (found != output->set_contrast)
		output->usual_contrast = found;
	output->set_contrast = orbital_contrast_percent(contrast, output->usual_contrast);
	set(output, "contrast", FORMAT("%d", output->set_contrast));
}

/* This waits for the bus, so it is done only when there is a use for the slots. */
static void free_idle_slots(struct output *output)
{
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		if (output->held_slots & ~output->shown_slots & 1 << slot)
			set(output, FORMAT("glyph%d", slot), "");
	output->held_slots = output->shown_slots;
}

static int draw(struct output *output, const struct orbital_view *view)
{
	char *bytes __free(free) = NULL;
	struct slots slots;
	FILE *stream;
	size_t size;
	int err;

	/* The ROM is often named only once the accents have been seen to be wrong. */
	panel_read_charset(&output->panel);
	stream = open_memstream(&bytes, &size);
	if (!stream)
		return -ENOMEM;
	slots = frame_write(stream, &output->panel, view, &output->encoding);
	if (view->light != output->shown.light)
		fputs(view->light == ORBITAL_LIGHT_ON ? TEXTLCD_BACKLIGHT_ON :
							TEXTLCD_BACKLIGHT_OFF, stream);
	err = fclose(stream) ? -ENOMEM : write_whole(output->display.fd, bytes, size);
	if (err)
		return err;

	output->shown_slots = slots.shown;
	output->held_slots |= slots.shown;
	if (slots.wanted)
		free_idle_slots(output);
	return 0;
}

/* Checks that the panel can be used, and opens nothing yet. */
int output_init(struct output *output, const struct panel *panel, const struct encoding *encoding,
		struct error *error)
{
	*output = (struct output){
		.panel = *panel,
		.encoding = *encoding,
		/* An earlier program may have left any slot defined. */
		.held_slots = (1 << TEXTLCD_GLYPHS) - 1,
		.set_contrast = -1,
	};
	return display_init(&output->display, &output->panel, error);
}

/* Shows the blank @view, and leaves the light and the contrast as they are. */
int output_open(struct output *output, const struct orbital_view *view)
{
	int err = display_open(&output->display);

	if (err)
		return err;
	memcpy(&output->shown, view, sizeof(*view));
	err = draw(output, view);
	if (err)
		close(output->display.fd);
	return err;
}

int output_show(struct output *output, const struct orbital_view *view)
{
	const struct orbital_view *shown = &output->shown;
	int percent = MAX(1, view->brightness * TEXTLCD_FULL_LEVEL / ORBITAL_FULL_LEVEL), err;

	if (!memcmp(view, shown, sizeof(*view)))
		return 0;
	err = draw(output, view);
	if (err)
		return err;

	/* Writing a level would switch the light on, so one that is set in the dark waits. */
	if (view->light == ORBITAL_LIGHT_ON && view->brightness &&
	    (view->brightness != shown->brightness || view->light != shown->light))
		set(output, "backlight", FORMAT("%d", percent));
	if (view->contrast != shown->contrast)
		set_contrast(output, view->contrast);
	memcpy(&output->shown, view, sizeof(*view));
	return 0;
}

/* The picture stays. The contrast goes back, or the next run would take it for the usual. */
void output_close(struct output *output)
{
	if (output->shown.contrast != ORBITAL_USUAL_CONTRAST)
		set_contrast(output, ORBITAL_USUAL_CONTRAST);
	free_idle_slots(output);
	close(output->display.fd);
}
