// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight chips whose behaviour is known only from other drivers. Those drivers
 * never read, and write one register in each message, so the models support nothing
 * else.
 */

#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "private.h"

enum { SGM_CONTROL, SGM_CHANNELS = 4, SGM_RED = 6, SGM_GREEN, SGM_BLUE };
#define SGM_RESET		0x07
#define SGM_RESET_NS		(200 * NSEC_PER_USEC)
#define SGM_DEFAULT_CURRENT	0x4f
#define SGM_HIGHEST_CURRENT	191

enum { DFROBOT_RED = 1, DFROBOT_GREEN, DFROBOT_BLUE };

enum { SN_POWER, SN_MODE = 2, SN_PWM = 4, SN_UPDATE = 7, SN_OUTPUTS = 0x1d, SN_RESET = 0x2f };
#define SN_SHUTDOWN		0x01
#define SN_ENABLE		0x20
#define SN_MODE_PROGRAM		0x20

#define CHANNELS		3

struct light {
	struct sim_target target;
	u8 pointer, registers[256];
	/* An SGM31323 finishes its reset at this time. */
	s64 ready_at;
	/* An SN3193 latches its outputs here on an update, the first in the lowest byte. */
	u32 updated;
};

#define to_light(t) container_of(t, struct light, target)

static bool light_acks(struct sim_target *target, bool read)
{
	if (read)
		sim_violate(sim_target_record(target), SIM_READ, 0, 0);
	return !read;
}

static void light_reset(struct sim_target *target)
{
	struct light *light = to_light(target);

	memset(light->registers, 0, sizeof(light->registers));
	light->ready_at = 0;
	light->updated = 0;
}

static void light_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct light *light = to_light(target);

	if (!index)
		light->pointer = byte;
	else if (index == 1)
		light->registers[light->pointer] = byte;
}

static void sgm_reset(struct sim_target *target)
{
	light_reset(target);
	memset(&to_light(target)->registers[SGM_RED], SGM_DEFAULT_CURRENT, CHANNELS);
}

static void sgm_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct sim_record *record = sim_target_record(target);
	struct light *light = to_light(target);

	if (index && record->now < light->ready_at) {
		sim_violate(record, SIM_BUSY, record->now, light->ready_at);
		return;
	}

	light_write(target, index, byte);
	if ((light->registers[SGM_CONTROL] & SGM_RESET) == SGM_RESET) {
		sgm_reset(target);
		light->ready_at = record->now + SGM_RESET_NS;
	}
}

/* The chip resets before it can acknowledge the byte that asked for the reset. */
static unsigned int sgm_unacknowledged(const u8 *bytes, unsigned int length)
{
	if (length < 2 || bytes[0] != SGM_CONTROL)
		return 0;
	return (bytes[1] & SGM_RESET) == SGM_RESET ? 2 : 0;
}

static u32 sgm_brightness(u8 level)
{
	return min_t(u32, level, SGM_HIGHEST_CURRENT) * 255 / SGM_HIGHEST_CURRENT;
}

/* A channel has two bits. One that is on passes some current even at level 0. */
static u32 sgm_get_light(const struct sim_target *target)
{
	const u8 *registers = to_light(target)->registers;
	unsigned int i;
	u32 light = 0;

	for (i = 0; i < CHANNELS; i++)
		if (registers[SGM_CHANNELS] >> 2 * i & 3)
			light |= SIM_LIGHT_ON |
				 sgm_brightness(registers[SGM_RED + i]) << (16 - 8 * i);
	return light;
}

static u32 dfrobot_get_light(const struct sim_target *target)
{
	const u8 *levels = to_light(target)->registers;

	return levels[DFROBOT_RED] << 16 | levels[DFROBOT_GREEN] << 8 | levels[DFROBOT_BLUE];
}

static void sn_reset(struct sim_target *target)
{
	struct light *light = to_light(target);

	light_reset(target);
	light->registers[SN_POWER] = SN_SHUTDOWN;
	light->registers[SN_OUTPUTS] = GENMASK(CHANNELS - 1, 0);
}

static void sn_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct light *light = to_light(target);
	unsigned int i;

	light_write(target, index, byte);
	if (index == 1 && light->pointer == SN_RESET) {
		sn_reset(target);
	} else if (index == 1 && light->pointer == SN_UPDATE) {
		light->updated = 0;
		for (i = 0; i < CHANNELS; i++)
			if (light->registers[SN_OUTPUTS] & BIT(i))
				light->updated |= light->registers[SN_PWM + i] << 8 * i;
	}
}

/* DFRobot and Waveshare both wire a white light to the first output. */
static u32 sn_get_light(const struct sim_target *target)
{
	const struct light *light = to_light(target);

	if ((light->registers[SN_POWER] & (SN_ENABLE | SN_SHUTDOWN)) != SN_ENABLE ||
	    light->registers[SN_MODE] & SN_MODE_PROGRAM)
		return 0;
	return (light->updated & 0xff) * 0x010101;
}

const struct sim_target_type sim_sgm31323 = {
	.name = "sgm31323",
	.size = sizeof(struct light),
	.acks = light_acks,
	.unacknowledged = sgm_unacknowledged,
	.reset = sgm_reset,
	.write = sgm_write,
	.get_light = sgm_get_light,
	.show = sim_target_show_colour,
};

const struct sim_target_type sim_dfrobot_v2 = {
	.name = "dfrobot-v2",
	.size = sizeof(struct light),
	.acks = light_acks,
	.reset = light_reset,
	.write = light_write,
	.get_light = dfrobot_get_light,
	.show = sim_target_show_colour,
};

const struct sim_target_type sim_sn3193 = {
	.name = "sn3193",
	.size = sizeof(struct light),
	.acks = light_acks,
	.reset = sn_reset,
	.write = sn_write,
	.get_light = sn_get_light,
	.show = sim_target_show_colour,
};

const struct sim_target_type sim_sn3193_mono = {
	.name = "sn3193-mono",
	.size = sizeof(struct light),
	.acks = light_acks,
	.reset = sn_reset,
	.write = sn_write,
	.get_light = sn_get_light,
	.show = sim_target_show_colour,
};
