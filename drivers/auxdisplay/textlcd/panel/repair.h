/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_REPAIR_H
#define TEXTLCD_REPAIR_H

#include "controllers.h"

/**
 * struct textlcd_repair - one repair of the controllers, which begins as all zeros
 * @stage: what its next part does
 * @reads: it reads the memory back, in place of writing it again
 * @in_cgram: each controller is being read there
 * @rest_ns: how long the controllers are busy with the last part
 */
struct textlcd_repair {
	unsigned int stage;
	bool reads, in_cgram[TEXTLCD_MAX_CHIPS];
	u32 rest_ns;
};

bool textlcd_repair_go_on(struct textlcd_repair *repair, struct textlcd_controllers *controllers,
			  const struct textlcd_frame *frames);

#endif
