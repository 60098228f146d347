/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_READBACK_H
#define TEXTLCD_READBACK_H

#include "controller.h"
#include "frame.h"

bool textlcd_readback_status(struct textlcd_controller *controller, struct textlcd_frame *have);
bool textlcd_readback_memory(struct textlcd_controller *controller, struct textlcd_frame *have);

#endif
