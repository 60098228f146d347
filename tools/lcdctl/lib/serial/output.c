// SPDX-License-Identifier: GPL-2.0
/* Keeps the panel as a client wants it. Clients repeat themselves, so only changes count. */

#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <unistd.h>

#include "serial/frame.h"
#include "serial/output.h"

/* Unlike panel_get() and panel_set(), these leave no memory behind, and never exit. */
static char *get(const struct panel *panel, const char *name)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", panel->directory, name);
	return try_read_line(path);
}

/* A panel may lack the hardware. One that is unplugged keeps the value for its return. */
static void set(const struct panel *panel, const char *name, const char *line)
{
	static bool warned;
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", panel->directory, name);
	if (write_once(path, line, strlen(line)) || errno == ENOENT || errno == EIO || warned)
		return;
	warn("carrying on, but cannot write to %s", path);
	warned = true;
}

static void set_percent(const struct panel *panel, const char *name, int percent)
{
	char line[sizeof("-2147483648\n")];

	sprintf(line, "%d\n", percent);
	set(panel, name, line);
}

static void set_contrast(struct output *output, uint8_t contrast)
{
	char *found = get(output->display.panel, "contrast");

	if (!found)
		return;
	if (atoi(found) != output->set_contrast)
		output->usual_contrast = atoi(found);
	free(found);
	output->set_contrast = orbital_contrast_percent(contrast, output->usual_contrast);
	set_percent(output->display.panel, "contrast", output->set_contrast);
}

/* This waits for the bus, so it is done only when there is a use for the slots. */
static void free_idle_slots(struct output *output)
{
	char name[] = "glyph0";

	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++) {
		name[strlen("glyph")] = '0' + slot;
		if (output->held_slots & ~output->shown_slots & 1 << slot)
			set(output->display.panel, name, "\n");
	}
	output->held_slots = output->shown_slots;
}

static void draw(struct output *output, const struct orbital_view *view)
{
	struct panel panel = *output->display.panel;
	/* The ROM is often named only once the accents have been seen to be wrong. */
	char *charset = get(&panel, "charset"), *bytes;
	struct slots slots;
	FILE *stream;
	size_t size;

	panel.charset = charset ?: panel.charset;
	stream = open_memstream(&bytes, &size);
	if (!stream)
		fail("out of memory");
	slots = frame_write(stream, &panel, view, output->rom_codes);
	if (view->light != output->shown.light)
		fputs(view->light == ORBITAL_LIGHT_ON ? TEXTLCD_BACKLIGHT_ON :
							TEXTLCD_BACKLIGHT_OFF, stream);
	if (fclose(stream) || write(output->display.fd, bytes, size) != (ssize_t)size)
		panel_fail(&panel, "write to");
	free(bytes);
	free(charset);

	output->shown_slots = slots.shown;
	output->held_slots |= slots.shown;
	if (slots.wanted)
		free_idle_slots(output);
}

void output_init(struct output *output, const struct panel *panel, bool rom_codes)
{
	/* An earlier program may have left any slot defined. */
	*output = (struct output){
		.rom_codes = rom_codes, .held_slots = (1 << TEXTLCD_GLYPHS) - 1, .set_contrast = -1
	};
	display_init(&output->display, panel);
}

/* The panel starts as @view, which is blank, without a word to its light or its contrast. */
void output_open(struct output *output, const struct orbital_view *view)
{
	if (!display_open(&output->display))
		panel_fail(output->display.panel, "write to");
	memcpy(&output->shown, view, sizeof(*view));
	draw(output, view);
}

void output_show(struct output *output, const struct orbital_view *view)
{
	const struct orbital_view *shown = &output->shown;

	if (!memcmp(view, shown, sizeof(*view)))
		return;
	draw(output, view);
	/* Writing a level would switch the light on, so one that is set in the dark waits. */
	if (view->light == ORBITAL_LIGHT_ON && view->brightness &&
	    (view->brightness != shown->brightness || view->light != shown->light))
		set_percent(output->display.panel, "backlight",
			    MAX(1, view->brightness * TEXTLCD_FULL_LEVEL / ORBITAL_FULL_LEVEL));
	if (view->contrast != shown->contrast)
		set_contrast(output, view->contrast);
	memcpy(&output->shown, view, sizeof(*view));
}

/* The picture stays. The contrast goes back, or the next run would take it for the usual. */
void output_close(struct output *output)
{
	if (output->shown.contrast != ORBITAL_USUAL_CONTRAST)
		set_contrast(output, ORBITAL_USUAL_CONTRAST);
	free_idle_slots(output);
	close(output->display.fd);
}
