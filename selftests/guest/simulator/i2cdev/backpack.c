// SPDX-License-Identifier: GPL-2.0
/* When a byte behind an expander is judged. The port is RS, R/W, E, light, DB4-7. */

#include "messages.h"

#define TWO_LETTERS "\x01\x45\x41\x15\x11\x45\x41\x25\x21"

/* Leaves the panel on, in 4-bit mode and idle. A byte keeps it busy for 100 us. */
static void start_backpack(METADATA)
{
	start("bare_pcf8574");
	fault("brown-out");
	put(EXPANDER, "\xfb\x00");
	fault("instruction 0 0x28");
	fault("instruction 0 0x0c");
	sleep_ms(1);
}

LCD_TEST(a_write_may_rise_while_busy)
{
	start_backpack(_metadata);
	set_byte_ns(50100);
	put(EXPANDER, TWO_LETTERS);
	EXPECT_GLASS("AB");
}

LCD_TEST(a_write_that_falls_while_busy_is_lost)
{
	start_backpack(_metadata);
	set_byte_ns(49900);
	put(EXPANDER, TWO_LETTERS);
	EXPECT_GLASS("A");
	EXPECT_CAUGHT("busy");
}

LCD_TEST(a_read_is_judged_as_e_rises)
{
	start_backpack(_metadata);
	set_byte_ns(49900);
	put(EXPANDER, "\x01\x45\x41\x15\x11\xf3\xf7\xf3\xf7\xf3");
	EXPECT_EQ(0, sim("data_reads"));
	EXPECT_CAUGHT("busy");
}

/* The second wake-up falls two bytes after the first, and must wait 4.1 ms. */
static void wakes(METADATA, int byte_ns, const char *caught)
{
	start("bare_pcf8574");
	sleep_ms(40);
	set_byte_ns(byte_ns);
	put(EXPANDER, "\xfb\x30\x34\x30\x34\x30");
	EXPECT_CAUGHT(caught);
}

CHECKS(an_init_wait_lasts_until_e_falls, wakes, 2060000, "")
CHECKS(a_wake_up_that_falls_early_is_caught, wakes, 2040000, "init-early")

LCD_TEST(a_pin_that_is_held_low_still_lights)
{
	start("loose_held_pcf");
	put(EXPANDER, "\xfb\x58");
	EXPECT_EQ(0x50, get(EXPANDER));
	EXPECT_EQ(1, sim("light"));
}
