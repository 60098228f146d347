/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_RESYNC_H
#define TEXTLCD_RESYNC_H

#include "dialect.h"
#include "plan.h"

void textlcd_resync(const struct textlcd_dialect *dialect, u8 function, bool showing,
		    struct textlcd_plan *plan);

#endif
