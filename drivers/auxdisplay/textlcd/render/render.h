/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_RENDER_H
#define TEXTLCD_RENDER_H

#include "../text/screen.h"
#include "frame.h"
#include "marquee.h"
#include "slots.h"

void textlcd_render(const struct textlcd_screen *screen, const struct textlcd_marquee *marquee,
		    unsigned int chip, struct textlcd_slots *slots, struct textlcd_frame *frame);

#endif
