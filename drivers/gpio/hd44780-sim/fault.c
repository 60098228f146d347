// SPDX-License-Identifier: GPL-2.0
/* Fault injection: what can happen to a panel without the driver knowing */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

/*
 * After a brown-out the chips have reset themselves and the driver cannot know it, so
 * the checks of the initialisation sequence do not apply.
 */
static void brown_out(struct sim_pins *pins)
{
	unsigned int i;

	sim_pins_power(pins, true);
	for (i = 0; i < pins->set.chip_count; i++)
		pins->set.chips[i].init_step = SIM_INIT_DONE;
	pins->built_in.sitronix.cold = false;
}

static void board_brown_out(struct sim_panel *sim)
{
	sim_board_reset(&sim->board);
	sim_analog_reset(&sim->analog);
	brown_out(&sim->host.pins);
}

static int disturb_chip(struct sim_pins *pins, const char *name, struct sim_chip *chip,
			const unsigned int *arguments)
{
	if (!strcmp(name, "instruction")) {
		if (pins->set.profile->built_in)
			sim_built_in_instruction(&pins->built_in, arguments[0]);
		else
			sim_chip_instruction(&pins->set, chip, arguments[0]);
	} else if (!strcmp(name, "nibble") && !pins->set.profile->built_in) {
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

static int fail_transfers(struct sim_wire *wire, const char *command)
{
	static const struct {
		const char *name;
		int error;
	} kinds[] = {
		{ "nak", -ENXIO }, { "remote", -EREMOTEIO }, { "timeout", -ETIMEDOUT },
		{ "busy", -EBUSY }, { "arbitration", -EAGAIN }, { "usb", -EPROTO },
	};
	unsigned int i, first = 0, count = 0;
	char kind[20] = "nak";

	if (sscanf(command, "%*s %i %i %19s", &first, &count, kind) < 0)
		return -EINVAL;
	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		if (strcmp(kind, kinds[i].name))
			continue;
		wire->error_in = first;
		wire->errors = count;
		wire->error = kinds[i].error;
		return 0;
	}
	return -EINVAL;
}

/* Documentation/textlcd/simulator.rst lists the commands. */
int sim_fault_inject(struct sim_panel *sim, const char *command)
{
	struct sim_wire *wire = &sim->i2c.wire;
	struct sim_pins *pins = &sim->host.pins;
	unsigned int n[3] = {};
	char name[20];
	int words;

	words = sscanf(command, "%19s %i %i %i", name, &n[0], &n[1], &n[2]);
	if (words < 1)
		return -EINVAL;

	if (!strcmp(name, "stray-pulse")) {
		pins->stray_in = n[0];
	} else if (!strcmp(name, "lost-pulse")) {
		pins->lose_in = n[0];
	} else if (!strcmp(name, "i2c-error")) {
		return fail_transfers(wire, command);
	} else if (!strcmp(name, "i2c-cut")) {
		wire->cut = true;
		wire->cut_after = n[0];
	} else if (!strcmp(name, "i2c-nak")) {
		wire->nak_address = n[0];
		wire->nak_register = n[1];
		wire->nak_at = n[2];
	} else if (!strcmp(name, "disconnect") || !strcmp(name, "reconnect")) {
		sim->board.disconnected = name[0] == 'd';
		board_brown_out(sim);
	} else if (!strcmp(name, "stuck-flag")) {
		pins->set.flag_stuck = n[0];
	} else if (!strcmp(name, "dead-flag")) {
		pins->set.flag_dead = n[0];
	} else if (!strcmp(name, "analog-error")) {
		sim->analog.error = n[0];
	} else if (!strcmp(name, "light-error")) {
		sim->analog.light_error = n[0];
	} else if (!strcmp(name, "light-absent")) {
		return sim_board_remove_light(&sim->board, words == 1 || n[0]);
	} else if (!strcmp(name, "press")) {
		return sim_board_press(&sim->board, n[0]);
	} else if (!strcmp(name, "board-brown-out")) {
		board_brown_out(sim);
	} else if (!strcmp(name, "power-cycle")) {
		sim_pins_power(pins, true);
	} else if (!strcmp(name, "brown-out")) {
		brown_out(pins);
	} else if (!strcmp(name, "unplug") || !strcmp(name, "replug")) {
		pins->unplugged = name[0] == 'u';
		brown_out(pins);
	} else if (n[0] < pins->set.chip_count) {
		return disturb_chip(pins, name, &pins->set.chips[n[0]], &n[1]);
	} else {
		return -EINVAL;
	}
	return 0;
}
