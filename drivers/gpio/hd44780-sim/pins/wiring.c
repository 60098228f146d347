// SPDX-License-Identifier: GPL-2.0
/* The wires between a provider's lines and the module's pins */

#include <linux/device.h>
#include <linux/property.h>

#include "pins.h"

int sim_wiring_read(struct sim_wiring *wiring, struct device *dev, struct fwnode_handle *node)
{
	int lines = fwnode_property_count_u32(node, "sim,signals");
	u32 numbers[SIM_MAX_LINES];

	if (lines <= 0 || lines > SIM_MAX_LINES ||
	    fwnode_property_read_u32_array(node, "sim,signals", numbers, lines))
		return dev_err_probe(dev, -EINVAL, "sim,signals needs 1 to %d cells\n",
				     SIM_MAX_LINES);

	wiring->lines = lines;
	while (lines--)
		wiring->signals[lines] = numbers[lines] < SIM_SIGNALS ? BIT(numbers[lines]) : 0;
	fwnode_property_read_u32(node, "sim,inverted", &wiring->inverted);
	wiring->reached = sim_wiring_to_signals(wiring, ~0UL);
	return 0;
}

/* Unlike sim_wiring_read(), this changes the pins and so needs the lock. */
void sim_wiring_connect(const struct sim_wiring *wiring)
{
	wiring->pins->wired |= wiring->reached;
	sim_pins_drive(wiring->pins, 0, 0, 0);
}

unsigned long sim_wiring_to_lines(const struct sim_wiring *wiring, u16 signals)
{
	unsigned long lines = 0;
	unsigned int line;

	for (line = 0; line < wiring->lines; line++)
		if (signals & wiring->signals[line])
			lines |= BIT(line);
	return lines;
}

/*
 * Sets all the lines of an expander's port. A data line that is not in @strong is only
 * pulled up, so the panel can drive it low.
 */
void sim_wiring_drive(const struct sim_wiring *wiring, unsigned long strong, unsigned long levels)
{
	u16 high = sim_wiring_to_signals(wiring, levels ^ wiring->inverted);
	u16 weak = sim_wiring_to_signals(wiring, ~strong) & SIM_DATA_PINS;

	sim_pins_drive(wiring->pins, wiring->reached, ~weak, high);
}

/*
 * Sets all the lines of a port whose inputs float. The lines in @strong are outputs. A
 * line in @pulled_up counts as driven if the panel has no pull-up of its own on that
 * pin.
 */
void sim_wiring_drive_tristate(const struct sim_wiring *wiring, unsigned long strong,
			       unsigned long pulled_up, unsigned long levels)
{
	u16 driven = sim_wiring_to_signals(wiring, strong) |
		     (sim_wiring_to_signals(wiring, pulled_up) & ~SIM_PULLED_UP);

	sim_pins_drive(wiring->pins, wiring->reached, driven,
		       sim_wiring_to_signals(wiring, levels ^ wiring->inverted));
}

/* Returns what an expander reads: its own @levels, less the lines that the panel pulls low. */
unsigned long sim_wiring_sample(const struct sim_wiring *wiring, unsigned long levels)
{
	u16 data = sim_pins_sample(wiring->pins, SIM_DATA_PINS);

	return levels & ~sim_wiring_to_lines(wiring, ~data & SIM_DATA_PINS);
}
