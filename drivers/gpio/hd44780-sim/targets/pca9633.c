// SPDX-License-Identifier: GPL-2.0
/* The PCA9633, which drives a colour backlight and starts asleep */

#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "target.h"

enum { MODE1, MODE2, PWM0, GRPPWM = 6, GRPFREQ, LEDOUT, ALLCALLADR = 12, REGISTERS };
enum { BLUE, GREEN, RED };
/* An output's two bits in LEDOUT */
enum { OFF, ON, DIMMED, DIMMED_WITH_GROUP };

#define MODE1_ALLCALL	0x01
#define MODE1_SLEEP	0x10
#define MODE2_INVRT	0x10
#define MODE2_DMBLNK	0x20

/* A message's first byte has the pointer, under three bits that say how it moves. */
#define POINTER		0x0f
#define AUTO_INCREMENT	0x80
#define RANGE(control)	((control) >> 5 & 3)

#define WAKE_NS		(500 * NSEC_PER_USEC)
#define FULL		255

static const u8 defaults[REGISTERS] = {
	MODE1_SLEEP | MODE1_ALLCALL, 0x05, 0, 0, 0, 0, FULL, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0
};

static void advance(struct sim_target *target)
{
	static const u8 first[] = { MODE1, PWM0, GRPPWM, PWM0 };
	static const u8 last[] = { ALLCALLADR, PWM0 + 3, GRPFREQ, GRPFREQ };
	unsigned int range = RANGE(target->control);

	if (!(target->control & AUTO_INCREMENT))
		return;
	if (target->pointer == last[range])
		target->pointer = first[range];
	else
		target->pointer = (target->pointer + 1) % REGISTERS;
}

static void pca9633_write(struct sim_target *target, unsigned int index, u8 byte)
{
	if (!index) {
		target->control = byte;
		target->pointer = byte & POINTER;
		return;
	}

	if (target->pointer == MODE1 && target->registers[MODE1] & MODE1_SLEEP)
		target->awake_at = target->wiring.sim->now + WAKE_NS;
	if (target->pointer < REGISTERS)
		target->registers[target->pointer] = byte;
	advance(target);
}

static u8 pca9633_read(struct sim_target *target)
{
	u8 byte = target->registers[target->pointer];

	advance(target);
	return byte;
}

static void pca9633_reset(struct sim_target *target)
{
	memcpy(target->registers, defaults, sizeof(defaults));
	target->control = AUTO_INCREMENT;
	target->pointer = MODE1;
}

static bool pca9633_shares(const struct sim_target *target, u16 address)
{
	return target->registers[MODE1] & MODE1_ALLCALL &&
	       address == target->registers[ALLCALLADR] >> 1;
}

/* Dimming needs the oscillator. A light that blinks is shown as it is when on. */
static unsigned int brightness(const struct sim_target *target, unsigned int output)
{
	const u8 *registers = target->registers;
	unsigned int mode = registers[LEDOUT] >> 2 * output & 3, level = registers[PWM0 + output];

	if (mode == ON)
		level = FULL;
	else if (mode == OFF || registers[MODE1] & MODE1_SLEEP ||
		 target->wiring.sim->now < target->awake_at)
		level = 0;
	else if (mode == DIMMED_WITH_GROUP && !(registers[MODE2] & MODE2_DMBLNK))
		level = level * registers[GRPPWM] / FULL;
	return registers[MODE2] & MODE2_INVRT ? FULL - level : level;
}

static void pca9633_show(struct seq_file *out, const struct sim_target *target)
{
	seq_printf(out, "red %u\ngreen %u\nblue %u\n", brightness(target, RED),
		   brightness(target, GREEN), brightness(target, BLUE));
}

const struct sim_target_type sim_pca9633 = {
	.name = "pca9633",
	.shares = pca9633_shares,
	.reset = pca9633_reset,
	.write = pca9633_write,
	.read = pca9633_read,
	.show = pca9633_show,
};
