/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_READBACK_H
#define TEXTLCD_READBACK_H

#include "../bus/bus.h"
#include "../render/frame.h"

bool textlcd_readback_status(struct textlcd_bus *bus, unsigned int chip,
			     struct textlcd_frame *have);
bool textlcd_readback_lines(struct textlcd_bus *bus, unsigned int chip, struct textlcd_frame *have);
bool textlcd_readback_plans(struct textlcd_bus *bus, const struct textlcd_plan *plans,
			    bool in_cgram[TEXTLCD_MAX_CHIPS]);

#endif
