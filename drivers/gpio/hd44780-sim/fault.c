// SPDX-License-Identifier: GPL-2.0
/* Things that happen to a panel behind the driver's back */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "chip/chip.h"
#include "pins/pins.h"
#include "side-door.h"
#include "targets/target.h"

/* The internal reset has run, so the chips owe no init sequence. */
static void brown_out(struct sim_panel *sim)
{
	unsigned int i;

	sim_pins_power(sim, true);
	for (i = 0; i < sim->chip_count; i++)
		sim->chips[i].init_step = SIM_INIT_DONE;
	sim->sitronix.cold = false;
}

static int disturb_chip(struct sim_panel *sim, const char *name, struct sim_chip *chip,
			const unsigned int *arguments)
{
	if (!strcmp(name, "instruction")) {
		if (sim->profile->built_in)
			sim_built_in_instruction(sim, arguments[0]);
		else
			sim_chip_instruction(sim, chip, arguments[0]);
	} else if (!strcmp(name, "nibble") && !sim->profile->built_in) {
		chip->eight_bit = false;
		chip->half_done = true;
		chip->half_read = false;
		chip->half_value = arguments[0] << 4;
		chip->half_rs = arguments[1];
	} else if (!strcmp(name, "ddram") && arguments[0] < sizeof(chip->ddram)) {
		chip->ddram[arguments[0]] ^= arguments[1];
	} else if (!strcmp(name, "cgram") && arguments[0] < sizeof(chip->cgram)) {
		chip->cgram[arguments[0]] ^= arguments[1];
	} else {
		return -EINVAL;
	}
	return 0;
}

/* Documentation/textlcd/simulator.rst lists the commands. */
int sim_fault_inject(struct sim_panel *sim, const char *command)
{
	struct sim_faults *faults = &sim->faults;
	unsigned int n[3] = {};
	char name[20];

	if (sscanf(command, "%19s %i %i %i", name, &n[0], &n[1], &n[2]) < 1)
		return -EINVAL;

	if (!strcmp(name, "stray-pulse")) {
		faults->stray_in = n[0];
	} else if (!strcmp(name, "lost-pulse")) {
		faults->lose_in = n[0];
	} else if (!strcmp(name, "i2c-error")) {
		faults->i2c_error_in = n[0];
		faults->i2c_errors = n[1];
	} else if (!strcmp(name, "i2c-cut")) {
		faults->i2c_cut = true;
		faults->i2c_cut_after = n[0];
	} else if (!strcmp(name, "disconnect") || !strcmp(name, "reconnect")) {
		faults->disconnected = name[0] == 'd';
		sim_board_reset(sim);
		brown_out(sim);
	} else if (!strcmp(name, "stuck-flag")) {
		faults->flag_stuck = n[0];
	} else if (!strcmp(name, "dead-flag")) {
		faults->flag_dead = n[0];
	} else if (!strcmp(name, "analog-error")) {
		faults->analog_error = n[0];
	} else if (!strcmp(name, "light-error")) {
		faults->light_error = n[0];
	} else if (!strcmp(name, "board-brown-out")) {
		sim_board_reset(sim);
		brown_out(sim);
	} else if (!strcmp(name, "power-cycle")) {
		sim_pins_power(sim, true);
	} else if (!strcmp(name, "brown-out")) {
		brown_out(sim);
	} else if (!strcmp(name, "unplug") || !strcmp(name, "replug")) {
		faults->unplugged = name[0] == 'u';
		brown_out(sim);
	} else if (n[0] < sim->chip_count) {
		return disturb_chip(sim, name, &sim->chips[n[0]], &n[1]);
	} else {
		return -EINVAL;
	}
	return 0;
}
