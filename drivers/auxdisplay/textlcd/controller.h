/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_CONTROLLER_H
#define TEXTLCD_CONTROLLER_H

#include "bus.h"
#include "plan.h"

/**
 * struct textlcd_controller - one chip on the bus, and when it will be ready
 * @bus: shared with the other chip of a 40x4
 * @chip: which enable line is this one's
 * @step_ns: the longest that each kind of step takes
 * @power_up_ns: the wait after power is applied
 * @busy_since: when the last step, or power, was applied
 * @busy_ns: the longest that it takes
 */
struct textlcd_controller {
	struct textlcd_bus *bus;
	unsigned int chip;
	u32 step_ns[TEXTLCD_STEP_KINDS];
	u32 power_up_ns;
	ktime_t busy_since;
	u32 busy_ns;
};

void textlcd_controller_init(struct textlcd_controller *controller, struct textlcd_bus *bus,
			     unsigned int chip, const struct textlcd_board *board);
void textlcd_controller_powered(struct textlcd_controller *controller);
void textlcd_controller_disturbed(struct textlcd_controller *controller);
void textlcd_controller_send(struct textlcd_controller *controller, struct textlcd_step step);

#endif
