/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FRAME_H
#define LCDCTL_FRAME_H

#include "device/panel.h"
#include "serial/orbital.h"

/* What a frame needs of the panel's glyph slots */
struct slots {
	/* The mask of those that it defines and shows */
	unsigned int shown;
	/* Some character would look better with a free one. */
	bool wanted;
};

struct slots frame_write(FILE *stream, const struct panel *panel, const struct orbital_view *view,
			 bool rom_codes);

#endif
