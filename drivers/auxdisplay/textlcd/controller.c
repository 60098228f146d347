// SPDX-License-Identifier: GPL-2.0
/* Sends each step as soon as the controller can take it, and no sooner */

#include <linux/minmax.h>

#include "controller.h"
#include "wait.h"

/* The init sequence has its own minimum waits, however fast the panel is. */
#define FIRST_WAKE_US	4100U
#define WAKE_US		100U

void textlcd_controller_init(struct textlcd_controller *controller, struct textlcd_bus *bus,
			     unsigned int chip, const struct textlcd_board *board)
{
	u32 *step_ns = controller->step_ns;

	controller->bus = bus;
	controller->chip = chip;
	controller->power_up_ns = board->model->power_up_ms * NSEC_PER_MSEC;
	step_ns[TEXTLCD_STEP_INSTRUCTION] = board->exec_us * NSEC_PER_USEC;
	step_ns[TEXTLCD_STEP_DATA] = board->exec_us * NSEC_PER_USEC;
	step_ns[TEXTLCD_STEP_SLOW] = board->clear_us * NSEC_PER_USEC;
	step_ns[TEXTLCD_STEP_FIRST_WAKE] = max(FIRST_WAKE_US, board->clear_us) * NSEC_PER_USEC;
	step_ns[TEXTLCD_STEP_WAKE] = max(WAKE_US, board->exec_us) * NSEC_PER_USEC;
}

/* Power may have come only now. */
void textlcd_controller_powered(struct textlcd_controller *controller)
{
	controller->busy_since = ktime_get();
	controller->busy_ns = controller->power_up_ns;
}

/* E fell out of turn, which may have started any step. */
void textlcd_controller_disturbed(struct textlcd_controller *controller)
{
	controller->busy_since = controller->bus->fell_at;
	controller->busy_ns = max(controller->busy_ns, controller->step_ns[TEXTLCD_STEP_SLOW]);
}

/* The wait comes before a step, not after it, so the caller's own work overlaps it. */
void textlcd_controller_send(struct textlcd_controller *controller, struct textlcd_step step)
{
	struct textlcd_bus *bus = controller->bus;
	bool rs = step.kind == TEXTLCD_STEP_DATA;

	textlcd_wait(controller->busy_since, controller->busy_ns);

	if (step.kind == TEXTLCD_STEP_FIRST_WAKE || step.kind == TEXTLCD_STEP_WAKE)
		textlcd_bus_pulse(bus, controller->chip, rs, step.value);
	else
		textlcd_bus_write(bus, controller->chip, rs, step.value);

	controller->busy_since = bus->fell_at;
	controller->busy_ns = controller->step_ns[step.kind];
}
