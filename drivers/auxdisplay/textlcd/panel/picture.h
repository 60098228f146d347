/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_PICTURE_H
#define TEXTLCD_PICTURE_H

#include "../render/render.h"

/**
 * struct textlcd_picture - a moment of the screen, in the hardware's terms and under its lock
 * @marquee: the part of each row that shows
 * @slots: which glyph each controller has where; this and @marquee last
 * @frames: what each controller is to hold
 * @step_ms: the marquee's period, or 0 if nothing in view moves
 * @color: the light's
 * @contrast: its level
 * @light: likewise
 * @wants_init: the user has asked for this by name, so it is sent whatever the hardware holds
 * @wants_contrast: likewise
 * @wants_light: likewise
 */
struct textlcd_picture {
	struct textlcd_marquee marquee;
	struct textlcd_slots slots[TEXTLCD_MAX_CHIPS];
	struct textlcd_frame frames[TEXTLCD_MAX_CHIPS];
	u32 step_ms, color;
	u8 contrast, light;
	bool wants_init, wants_contrast, wants_light;
};

void textlcd_picture_take(struct textlcd_picture *picture, struct textlcd_screen *screen);

#endif
