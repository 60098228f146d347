/* SPDX-License-Identifier: GPL-2.0 */
/* The sources of V0 and of the backlight's current */
#ifndef HD44780_SIM_ANALOG_H
#define HD44780_SIM_ANALOG_H

#include <linux/types.h>

struct sim_host;

struct sim_analog {
	struct sim_host *host;
	/* Shares of full scale, in hundredths of a percent; -1 if not driven */
	int v0, dimmer;
	bool v0_from_converter;
	/* Faults: of all these and the supply, and of the light's PWM alone */
	bool error, light_error;
};

void sim_analog_init(struct sim_analog *analog, struct sim_host *host);
int sim_analog_add(struct sim_analog *analog);
void sim_analog_reset(struct sim_analog *analog);

#endif
