/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_STAGE_H
#define LCDCTL_STAGE_H

#include <linux/textlcd.h>

#include "device/panel.h"

/* The panel that pages are shown on */
struct stage {
	const char *wanted;
	struct panel panel;
	/* The rows' devices. There are none while the panel is unbound. */
	int rows[TEXTLCD_MAX_ROWS], count;
	/* The values to put back; -1 for a setting that is as it was found */
	int marquee_ms, wrap, backlight;
	/* The attributes can be written, and so must be again before a new panel is ready. */
	bool may_set;
	/* The last picture reached the glass. */
	bool answered;
};

void stage_open(struct stage *stage, const char *wanted);
bool stage_reopen(struct stage *stage);
void stage_lose(struct stage *stage);
void stage_restore(struct stage *stage);
void stage_export(const struct stage *stage);
void stage_show(struct stage *stage, const char *text, size_t size);
void stage_darken(struct stage *stage);
bool stage_light(struct stage *stage);

#endif
