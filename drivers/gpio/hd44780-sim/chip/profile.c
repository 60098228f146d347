// SPDX-License-Identifier: GPL-2.0
/* The timing that each controller's datasheet gives */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "chip.h"

#define BUS(e_cycle, high, low, tas, tah, tds, tdh, valid)			\
	.cycle = (e_cycle), .pulse_high = (high), .pulse_low = (low),		\
	.address_setup = (tas), .address_hold = (tah), .data_setup = (tds),	\
	.data_hold = (tdh), .read_delay = (valid)

/*
 * Execution times are for an oscillator at 350, 270 and 190 kHz, and then for
 * the full temperature range. Only the SPLC780D1 has that last figure; the
 * others borrow it.
 */
#define HOT_SHORT	100000
#define HOT_LONG	4100000

#define SPLC780D1_TIMES							\
	.instruction = { 29000, 38000, 53000, HOT_SHORT },		\
	.data = { 29000, 38000, 53000, HOT_SHORT },		\
	.clear = { 1180000, 1520000, 2160000, HOT_LONG },		\
	.power_up = 40 * NSEC_PER_MSEC

#define HD44780U_TIMES							\
	.instruction = { 28500, 37000, 52600, HOT_SHORT },		\
	.data = { 28500, 37000, 52600, HOT_SHORT },			\
	.clear = { 1170000, 1520000, 2160000, HOT_LONG },		\
	.power_up = 40 * NSEC_PER_MSEC

/* These times are for 380 kHz, the slowest oscillator, and are used in every corner. */
#define SITRONIX							\
	.instruction = { 26300, 26300, 26300, 26300 },			\
	.data = { 26300, 26300, 26300, 26300 },				\
	.clear = { 1080000, 1080000, 1080000, 1080000 },		\
	.power_up = 40 * NSEC_PER_MSEC,					\
	.built_in = true, .sitronix = true, .makes_v0 = true

#define AIP31066_GAP	2600

static const struct sim_profile profiles[] = {
	{
		/* Each bus time is the worst of any controller, including the ST7066U. */
		.name = "strictest",
		BUS(1200, 480, 230, 100, 20, 195, 20, 360), SPLC780D1_TIMES,
	}, {
		.name = "splc780d1",
		BUS(400, 150, 0, 30, 10, 40, 10, 100), SPLC780D1_TIMES,
	}, {
		.name = "aip31066",
		BUS(500, 230, 230, 40, 10, 80, 10, 120),
		.busy_gap = AIP31066_GAP, .counter_delay = 7900,
		/* The hot times last until the next write, so the gap is taken off them. */
		.instruction = { 30100, 39000, 55400, HOT_SHORT - AIP31066_GAP },
		.data = { 33200, 43000, 61100, HOT_SHORT - AIP31066_GAP },
		.clear = { 1180000, 1530000, 2170000, HOT_LONG - AIP31066_GAP },
		.power_up = 40 * NSEC_PER_MSEC,
	}, {
		.name = "hd44780u",
		BUS(500, 230, 0, 40, 10, 80, 10, 160), HD44780U_TIMES,
	}, {
		.name = "hd44780u-3v",
		BUS(1000, 450, 0, 60, 20, 195, 10, 360), HD44780U_TIMES,
	}, {
		.name = "clone",
		BUS(500, 230, 0, 40, 10, 80, 10, 160), HD44780U_TIMES,
		.clear_keeps_address = true,
	}, {
		/* The datasheet gives only Clear's time. The others are an HD44780U's. */
		.name = "ws0010",
		BUS(500, 250, 0, 20, 0, 40, 20, 180),
		.instruction = { 28500, 37000, 52600, HOT_SHORT },
		.data = { 28500, 37000, 52600, HOT_SHORT },
		.clear = { 6200000, 6200000, 6200000, 6200000 },
		.power_up = 500 * NSEC_PER_MSEC, .oled = true, .makes_v0 = true,
	}, {
		/* The datasheet's 190 to 350 kHz already cover the full temperature range. */
		.name = "aip31068l",
		.instruction = { 30086, 39000, 55422, 55422 },
		.data = { 33172, 43000, 61106, 61106 },
		.clear = { 1180286, 1530000, 2174211, 2174211 },
		.power_up = 15 * NSEC_PER_MSEC, .built_in = true,
	}, {
		.name = "st7032i", SITRONIX,
	}, {
		.name = "st7036i", SITRONIX, .fixed_oscillator = true,
	}, {
		/*
		 * The datasheet gives no times. Clear's is the delay that Newhaven
		 * uses, and the others are an HD44780's.
		 */
		.name = "us2066",
		.instruction = { 37000, 37000, 37000, 37000 },
		.data = { 37000, 37000, 37000, 37000 },
		.clear = { 2000000, 2000000, 2000000, 2000000 },
		.power_up = NSEC_PER_MSEC, .built_in = true, .us2066 = true, .makes_v0 = true,
	},
};

const struct sim_profile *sim_profile_find(const char *name, bool built_in)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(profiles); i++)
		if (profiles[i].built_in == built_in && sysfs_streq(name, profiles[i].name))
			return &profiles[i];
	return NULL;
}
