/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_OUTPUT_H
#define LCDCTL_OUTPUT_H

#include "serial/orbital.h"
#include "session/display.h"

struct output {
	struct display display;
	bool rom_codes;
	struct orbital_view shown;
	/* Masks of the glyph slots that were defined, and of those that are on the screen */
	unsigned int held_slots, shown_slots;
	/* In percent: as the user adjusted it, and as a client last set it, or -1 */
	int usual_contrast, set_contrast;
};

void output_init(struct output *output, const struct panel *panel, bool rom_codes);
void output_open(struct output *output, const struct orbital_view *view);
void output_show(struct output *output, const struct orbital_view *view);
void output_close(struct output *output);

#endif
