// SPDX-License-Identifier: GPL-2.0
/* The PCA9633, which drives a colour backlight and starts asleep */

#include <linux/string.h>
#include <linux/time64.h>

#include "private.h"

enum { MODE1, MODE2, PWM0, GRPPWM = 6, GRPFREQ, LEDOUT, ALLCALLADR = 12, REGISTERS };
enum { BLUE, GREEN, RED };
/* Each output has two bits in LEDOUT, with these values. */
enum { OFF, ON, DIMMED, DIMMED_WITH_GROUP };

#define MODE1_ALLCALL	0x01
#define MODE1_SLEEP	0x10
#define MODE2_INVRT	0x10
#define MODE2_DMBLNK	0x20

/* A message's first byte has the register pointer, and three auto-increment bits above it. */
#define POINTER		0x0f
#define AUTO_INCREMENT	0x80
#define RANGE(control)	((control) >> 5 & 3)

#define WAKE_NS		(500 * NSEC_PER_USEC)
#define FULL		255

struct pca {
	struct sim_target target;
	u8 control, pointer, registers[REGISTERS];
	/* The oscillator is running from this time on. */
	s64 awake_at;
};

#define to_pca(t) container_of(t, struct pca, target)

static const u8 defaults[REGISTERS] = {
	MODE1_SLEEP | MODE1_ALLCALL, 0x05, 0, 0, 0, 0, FULL, 0, 0, 0xe2, 0xe4, 0xe8, 0xe0
};

static void advance(struct pca *pca)
{
	static const u8 first[] = { MODE1, PWM0, GRPPWM, PWM0 };
	static const u8 last[] = { ALLCALLADR, PWM0 + 3, GRPFREQ, GRPFREQ };
	unsigned int range = RANGE(pca->control);

	if (!(pca->control & AUTO_INCREMENT))
		return;
	if (pca->pointer == last[range])
		pca->pointer = first[range];
	else
		pca->pointer = (pca->pointer + 1) % REGISTERS;
}

static void pca9633_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct pca *pca = to_pca(target);

	if (!index) {
		pca->control = byte;
		pca->pointer = byte & POINTER;
		return;
	}

	if (pca->pointer == MODE1 && pca->registers[MODE1] & MODE1_SLEEP)
		pca->awake_at = sim_target_record(target)->now + WAKE_NS;
	if (pca->pointer < REGISTERS)
		pca->registers[pca->pointer] = byte;
	advance(pca);
}

static u8 pca9633_read(struct sim_target *target)
{
	struct pca *pca = to_pca(target);
	u8 byte = pca->pointer < REGISTERS ? pca->registers[pca->pointer] : 0;

	advance(pca);
	return byte;
}

static void pca9633_reset(struct sim_target *target)
{
	struct pca *pca = to_pca(target);

	memcpy(pca->registers, defaults, sizeof(defaults));
	pca->control = AUTO_INCREMENT;
	pca->pointer = MODE1;
}

static bool pca9633_has_alias(const struct sim_target *target, u16 address)
{
	const struct pca *pca = to_pca(target);

	return pca->registers[MODE1] & MODE1_ALLCALL &&
	       address == pca->registers[ALLCALLADR] >> 1;
}

/* Dimming needs the oscillator. A light that blinks is shown as it is when on. */
static unsigned int brightness(const struct pca *pca, unsigned int output)
{
	const u8 *registers = pca->registers;
	unsigned int mode = registers[LEDOUT] >> 2 * output & 3, level = registers[PWM0 + output];

	if (mode == ON)
		level = FULL;
	else if (mode == OFF || registers[MODE1] & MODE1_SLEEP ||
		 sim_target_record(&pca->target)->now < pca->awake_at)
		level = 0;
	else if (mode == DIMMED_WITH_GROUP && !(registers[MODE2] & MODE2_DMBLNK))
		level = level * registers[GRPPWM] / FULL;
	return registers[MODE2] & MODE2_INVRT ? FULL - level : level;
}

static u32 pca9633_get_light(const struct sim_target *target)
{
	const struct pca *pca = to_pca(target);

	return brightness(pca, RED) << 16 | brightness(pca, GREEN) << 8 | brightness(pca, BLUE);
}

/* This module has a white light on the first output. */
static u32 pca9633_mono_get_light(const struct sim_target *target)
{
	return brightness(to_pca(target), 0) * 0x010101;
}

const struct sim_target_type sim_pca9633 = {
	.name = "pca9633",
	.size = sizeof(struct pca),
	.has_alias = pca9633_has_alias,
	.reset = pca9633_reset,
	.write = pca9633_write,
	.read = pca9633_read,
	.get_light = pca9633_get_light,
	.show = sim_target_show_colour,
};

const struct sim_target_type sim_pca9633_mono = {
	.name = "pca9633-mono",
	.size = sizeof(struct pca),
	.has_alias = pca9633_has_alias,
	.reset = pca9633_reset,
	.write = pca9633_write,
	.read = pca9633_read,
	.get_light = pca9633_mono_get_light,
	.show = sim_target_show_colour,
};
