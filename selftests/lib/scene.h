/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of repair share */
#ifndef SCENE_H
#define SCENE_H

#include "harness.h"

/* Long enough for even a backpack to have just one repair in it */
#define REFRESH_MS	4000

#define ON_EVERY_GPIO_BUS(name, check)					\
	CHECKS(name##_on_4_bits, check, "p20x4_4")			\
	CHECKS(name##_on_8_bits, check, "p20x4_8")			\
	CHECKS(name##_on_4_bits_readable, check, "readable_4")		\
	CHECKS(name##_on_8_bits_readable, check, "readable_8")		\
	CHECKS(name##_on_a_40x4, check, "p40x4_4")			\
	CHECKS(name##_on_a_readable_40x4, check, "readable_40x4")	\
	CHECKS(name##_on_a_backpack, check, "backpack")			\
	CHECKS(name##_on_a_readable_backpack, check, "readable_backpack")

#define ON_DIRECT_BACKPACKS(name, check)				\
	CHECKS(name##_on_a_direct_backpack, check, "pcf")		\
	CHECKS(name##_on_a_readable_direct_backpack, check, "readable_pcf")

#define ON_EVERY_BUS(name, check) ON_EVERY_GPIO_BUS(name, check) ON_DIRECT_BACKPACKS(name, check)

static inline int chips(void)
{
	return strstr(panel.board, "40x4") ? 2 : 1;
}

static inline int cells(void)
{
	return atoi(attribute("columns")) * atoi(attribute("rows"));
}

/* The light that is seen, as backlight_color has it */
static inline const char *color(void)
{
	return text("%02llx%02llx%02llx", sim("red"), sim("green"), sim("blue"));
}

/* Lets refresh_ms pass, and then keeps further repairs out of the way. */
static inline void await_repair(void)
{
	set_attribute("refresh_ms", text("%d", REFRESH_MS));
	sleep_ms(REFRESH_MS);
	set_attribute("refresh_ms", "0");
	if (fsync(panel.fd))
		die("fsync: %m");
}

/* A fault can put the protocol out of joint, but never the timing or who drives the bus. */
static inline void forgive_the_fault(void)
{
	char *names = (char *)violations(), *name;

	while ((name = strsep(&names, " ")))
		if (!strstr("busy busy-gap mixed-transfer invalid-address init-order wrong-set",
			    name))
			die("%s", sim_read("violations"));
	forgive();
}

/* All of the panel that can be seen, or that decides what the next write does */
static inline const char *appearance(void)
{
	static const char *const keys[] = {
		"eight_bit", "half_done", "two_lines", "increment", "auto_shift", "oled_",
		"light", "red", "green", "blue"
	};
	char *modes = (char *)text("%s\n%s\n", sim_read("cells"), cursor());
	char *state = (char *)sim_read("state"), *line;

	while ((line = strsep(&state, "\n")))
		for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
			if (!strncmp(line, keys[i], strlen(keys[i])))
				strcat(modes, line);
	return modes;
}

#endif
