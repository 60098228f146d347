// SPDX-License-Identifier: GPL-2.0
/* The lights' chips, each started as its vendor does */

#include "messages.h"

#define SGM31323	0x30
#define DFROBOT_V2	0x2d
#define SN3193		0x6b

/* Each register and its value go in a message of their own. */
static void set_pairs(METADATA, int address, const char *pairs, size_t size)
{
	for (size_t i = 0; i < size; i += 2)
		ASSERT_EQ(0, message(address, 0, &pairs[i], 2));
}

#define set_registers(address, literal) set_pairs(_metadata, address, literal, sizeof(literal) - 1)

LCD_TEST(an_sgm31323_is_dark_only_with_its_channels_off)
{
	start("loose_grove_rgb_v5");
	set_registers(SGM31323, "\x06\xbf\x07\x60\x08\xc0");
	EXPECT_COLOUR("000000");
	set_registers(SGM31323, "\x04\x15");
	EXPECT_COLOUR("ff80ff");
	set_registers(SGM31323, "\x06\x00\x07\x00\x08\x00");
	EXPECT_EQ(1, sim("light"));
	set_registers(SGM31323, "\x04\x00");
	EXPECT_EQ(0, sim("light"));
}

LCD_TEST(an_sgm31323s_reset_shows_is_not_acknowledged_and_takes_200_us)
{
	start("loose_grove_rgb_v5");
	set_registers(SGM31323, "\x04\x15");
	reset_counters();
	sim_write("i2c_hz", "1000000");
	EXPECT_EQ(EREMOTEIO, try_put(SGM31323, "\x00\x07"));
	set_registers(SGM31323, "\x04\x15");
	EXPECT_EQ(0, sim("light"));
	EXPECT_EQ(1, sim("light_changes"));
	EXPECT_CAUGHT("busy");
	sleep_ms(1);
	set_registers(SGM31323, "\x04\x15");
	EXPECT_EQ(1, sim("light"));
}

LCD_TEST(dfrobots_light_needs_no_start_and_takes_one_register_at_a_time)
{
	__u8 byte;

	start("loose_dfrobot_rgb_v2");
	put(DFROBOT_V2, "\x01\x0a\x0b");
	EXPECT_COLOUR("0a0000");
	set_registers(DFROBOT_V2, "\x02\x0b\x03\x0c");
	EXPECT_COLOUR("0a0b0c");
	fault("board-brown-out");
	EXPECT_COLOUR("000000");
	EXPECT_EQ(ENXIO, message(DFROBOT_V2, I2C_M_RD, &byte, 1));
	EXPECT_CAUGHT("read");
}

static void needs_waking_and_an_update(METADATA, const char *board, const char *colour)
{
	start(board);
	set_registers(SN3193, "\x04\x09\x07\x00");
	EXPECT_COLOUR("000000");
	set_registers(SN3193, "\x2f\x00\x00\x20\x01\x00\x02\x01\x03\x04\x06\x01\x05\x02\x04\x03");
	EXPECT_COLOUR("000000");
	set_registers(SN3193, "\x07\x00");
	EXPECT_COLOUR(colour);
	set_registers(SN3193, "\x2f\x00");
	EXPECT_COLOUR("000000");
	EXPECT_EQ(2, sim("light_changes"));
}

CHECKS(an_sn3193_needs_an_update, needs_waking_and_an_update, "loose_dfrobot_v1_1", "030303")
CHECKS(a_white_sn3193_has_one_level, needs_waking_and_an_update, "loose_waveshare_i2c", "030303")

LCD_TEST(an_absent_light_leaves_the_panel_and_comes_back_reset)
{
	start("loose_dfrobot_rgb_v2");
	set_registers(DFROBOT_V2, "\x01\xff");
	fault("light-absent");
	EXPECT_EQ(0, sim("light"));
	EXPECT_EQ(ENXIO, try_put(DFROBOT_V2, "\x01\xff"));
	put(CONTROLLER, "\x00");
	fault("light-absent 0");
	set_registers(DFROBOT_V2, "\x02\xff");
	EXPECT_COLOUR("00ff00");
}
