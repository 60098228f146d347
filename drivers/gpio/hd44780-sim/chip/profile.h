/* SPDX-License-Identifier: GPL-2.0 */
/* Each controller's figures */
#ifndef HD44780_SIM_PROFILE_H
#define HD44780_SIM_PROFILE_H

#include <linux/types.h>

enum sim_corner { SIM_FAST, SIM_TYPICAL, SIM_SLOW, SIM_HOT, SIM_CORNERS };

/* Times are in nanoseconds. */
struct sim_profile {
	const char *name;
	u32 cycle, pulse_high, pulse_low;
	u32 address_setup, address_hold, data_setup, data_hold, read_delay;
	u32 busy_gap, counter_delay;
	u32 instruction[SIM_CORNERS], data[SIM_CORNERS], clear[SIM_CORNERS];
	u32 power_up;
	bool clear_keeps_address;
	bool oled;
	/* Its glass is dark until instructions start its own power circuit. */
	bool makes_v0;
	/* It has I2C in place of the parallel bus. */
	bool built_in;
	bool sitronix, fixed_oscillator, us2066;
};

const struct sim_profile *sim_profile_find(const char *name, bool built_in);

#endif
